// Bundles src/ into dist/, or into the directory given as the argument.
// The npm script is named `bundle`: with one named `build`, an install from git would fetch every development package.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

const project = resolve(import.meta.dirname, '..');
const outdir = resolve(process.argv[2] ?? join(project, 'dist'));

/** Zod's index pulls in its messages in every language, 300 KB that each run would parse. We show only English. */
const englishZod = {
  name: 'english-zod',
  setup: (plugin) =>
    plugin.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    })),
};

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: project,
  entryPoints: { cli: 'src/cli/main.ts', action: 'src/action/main.ts' },
  outdir,
  bundle: true,
  // Chunks load on demand, so `--version` and a local check never pay for Octokit.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  preserveSymlinks: true,
  assetNames: '[name]',
  loader: { '.rs': 'text', '.wasm': 'file' },
  banner: {
    js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
  },
  plugins: [englishZod],
  metafile: true,
  logLevel: 'warning',
});

writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
writeFileSync(join(outdir, 'licenses.txt'), bundledPackages(metafile).map(licenceOf).join('\n\n'));
chmodSync(join(outdir, 'cli.js'), 0o755);

function bundledPackages({ inputs }) {
  const directories = Object.keys(inputs).map((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0]);
  return [...new Set(directories.filter((directory) => directory && existsSync(join(project, directory))))].sort();
}

function licenceOf(directory) {
  const read = (file) => readFileSync(join(project, directory, file), 'utf8').replaceAll('\r\n', '\n');
  const { name, version, license } = JSON.parse(read('package.json'));
  const file = readdirSync(join(project, directory)).find((entry) => /^(licen[sc]e|copying)/i.test(entry));
  return `${'='.repeat(80)}\n${name} ${version} (${license})\n\n${file ? read(file).trim() : ''}\n`;
}
