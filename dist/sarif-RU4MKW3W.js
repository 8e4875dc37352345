import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{renderSarif}from"./chunk-MSUPGSG2.js";import"./chunk-6AGH6R64.js";import"./chunk-KYJQ5ZKS.js";import"./chunk-4Y3SC27E.js";import"./chunk-72CDK7OM.js";import"./chunk-4DBQF227.js";
import"./chunk-VEITSERF.js";import"./chunk-AT45G5OY.js";export{renderSarif};
