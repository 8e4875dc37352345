import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{jsonEscape}from"./chunk-4DBQF227.js";function renderJson(value){return`${JSON.stringify(value).replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,jsonEscape)}
`}export{renderJson};
