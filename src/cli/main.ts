#!/usr/bin/env node
// The `lintgate` command. Each subcommand turns its flags into a call to the other folders and prints the result.
// `--version` is answered here, before the rest of the program is loaded.
import { VERSION } from '../model/version.ts';

// `cargo lintgate check` starts this program as `cargo-lintgate lintgate check`.
const args = process.argv.slice(process.argv[2] === 'lintgate' ? 3 : 2);
if (args.length === 1 && (args[0] === '--version' || args[0] === '-V')) {
  console.log(`lintgate ${VERSION}`);
} else {
  await (await import('./program.ts')).runProgram(args);
}
