// `npm run demo`. It may be the first thing run in a fresh clone, so it imports nothing that needs installing.
import { ensureClippy, installPackages, run } from './setup.mjs';

installPackages();
ensureClippy();
run(process.execPath, ['scripts/run.mjs', 'scripts/demo/main.ts', ...process.argv.slice(2)]);
