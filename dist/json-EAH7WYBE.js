import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{renderJson,renderReportJson}from"./chunk-6AGH6R64.js";import"./chunk-4DBQF227.js";import"./chunk-AT45G5OY.js";export{renderJson,renderReportJson};
