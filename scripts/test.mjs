// Installs what is missing, builds dist/, and runs one of the two suites against it.
//   npm test [-- VITEST_ARGS]               needs only Node, git and Rust
//   npm run test:programs [-- VITEST_ARGS]  runs the files named *.programs.test.ts, which need other programs
import { rmSync } from 'node:fs';
import { ensureClippy, installApiDescription, installPackages, installPrograms, run } from './setup.mjs';

const [suite, ...args] = process.argv.slice(2);
installPackages();
ensureClippy();
installApiDescription();
if (suite === 'programs') installPrograms();
run(process.execPath, ['scripts/build.mjs']);
// The tests share a store, which an earlier build of lintgate must not have filled.
rmSync(new URL('../.tools/cache', import.meta.url), { recursive: true, force: true });
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', `--project=${suite}*`, ...args]);
