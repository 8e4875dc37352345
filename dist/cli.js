#!/usr/bin/env node
import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{VERSION}from"./chunk-F3MXBLRF.js";import"./chunk-AT45G5OY.js";var args=process.argv.slice(2);args.length===1&&(args[0]==="--version"||args[0]==="-V")?console.log(`lintgate ${VERSION}`):await(await import("./program-XTDNXE75.js")).runProgram(args);
