import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{isFailing}from"./chunk-VEITSERF.js";var EXIT_CODES={pass:0,fail:1,error:2};function verdictOf(report){return report.findings.some(failsTheCheck)?"fail":report.problems.length>0?"error":"pass"}function failsTheCheck(finding){return finding.
level==="error"||finding.counted&&isFailing(finding.level)}function tally(findings){let errors=0,warnings=0;for(let finding of findings)failsTheCheck(finding)?errors++:finding.counted&&warnings++;return{
errors,warnings}}export{EXIT_CODES,verdictOf,failsTheCheck,tally};
