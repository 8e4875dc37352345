import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{renderJson}from"./chunk-6M6AX75O.js";import"./chunk-4DBQF227.js";import"./chunk-AT45G5OY.js";export{renderJson};
