#!/usr/bin/env node
import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  VERSION
} from "./shared-model-version.js";
import "./shared-runtime.js";

// src/cli/main.ts
var args = process.argv.slice(process.argv[2] === "lintgate" ? 3 : 2);
if (args.length === 1 && (args[0] === "--version" || args[0] === "-V")) {
  console.log(`lintgate ${VERSION}`);
} else {
  await (await import("./cli-program.js")).runProgram(args);
}
