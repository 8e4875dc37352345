import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{renderTerminal}from"./chunk-42IQOJNN.js";import"./chunk-M43O6DRU.js";import"./chunk-W6JXGQYX.js";import"./chunk-4Y3SC27E.js";import"./chunk-72CDK7OM.js";import"./chunk-4DBQF227.js";
import"./chunk-VEITSERF.js";import"./chunk-AT45G5OY.js";export{renderTerminal};
