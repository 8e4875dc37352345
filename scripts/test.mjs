// Installs what is missing, builds dist/, and runs one of the two suites against it.
//   npm test [-- VITEST_ARGS]               needs only Node, git and Rust
//   npm run test:programs [-- VITEST_ARGS]  runs the files named *.programs.test.ts, which need other programs
import { ensureClippy, installApiDescription, installPackages, installPrograms, run } from './setup.mjs';

const [suite, ...args] = process.argv.slice(2);
installPackages();
ensureClippy();
installApiDescription();
if (suite === 'programs') installPrograms();
run(process.execPath, ['scripts/build.mjs']);
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', `--project=${suite}`, ...args]);
