// Runs one of the project's TypeScript scripts, which Node 20 cannot do by itself: node scripts/run.mjs FILE [ARGS]
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [entry] = process.argv.splice(2, 1);
// Two levels down, like test/support/, so that paths relative to a module still reach the project's root.
const outfile = join(import.meta.dirname, '../.tools/scripts', `${basename(entry, '.ts')}.mjs`);
await build({
  entryPoints: [resolve(entry)],
  outfile,
  bundle: true,
  loader: { '.rs': 'text' },
  packages: 'external',
  format: 'esm',
  platform: 'node',
  logLevel: 'warning',
});
await import(pathToFileURL(outfile).href);
