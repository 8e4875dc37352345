import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var REPORT_FORMATS=["sarif","rdjson","rdjsonl","checkstyle","eslint","gcc","cargo"];export{REPORT_FORMATS};
