#!/usr/bin/env node
import { VERSION } from '../model/version.ts';

const args = process.argv.slice(2);
if (args.length === 1 && (args[0] === '--version' || args[0] === '-V')) {
  console.log(`lintgate ${VERSION}`);
} else {
  await (await import('./program.ts')).runProgram(args);
}
