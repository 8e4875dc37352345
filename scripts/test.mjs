// npm test [-- VITEST_ARGS]: installs what is missing, builds dist/, and runs the tests against it.
import { ensureClippy, installPackages, installTestTools, run } from './setup.mjs';

installPackages();
ensureClippy();
installTestTools();
run(process.execPath, ['scripts/build.mjs']);
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)]);
