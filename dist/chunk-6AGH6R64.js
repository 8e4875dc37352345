import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{jsonEscape}from"./chunk-4DBQF227.js";var FINDINGS_PER_PIECE=100;function renderJson(value){return`${safeJson(value)}
`}function*renderReportJson({version,verdict,findings,...rest}){yield`${safeJson({version,verdict}).slice(0,-1)},"findings":[`;for(let start=0;start<findings.length;start+=FINDINGS_PER_PIECE)yield(start>
0?",":"")+safeJson(findings.slice(start,start+FINDINGS_PER_PIECE)).slice(1,-1);yield`],${renderJson(rest).slice(1)}`}function safeJson(value){return JSON.stringify(value).replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
jsonEscape)}export{renderJson,renderReportJson};
