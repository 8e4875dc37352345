import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{require_picocolors}from"./chunk-M43O6DRU.js";import{conclusionOf,diagnosticText}from"./chunk-W6JXGQYX.js";import{counts,dependencyNote,failedNote,hiddenNote,plainPlace,skippedNote}from"./chunk-4Y3SC27E.js";
import{printable}from"./chunk-4DBQF227.js";import{isFailing}from"./chunk-VEITSERF.js";import{__toESM}from"./chunk-AT45G5OY.js";var import_picocolors=__toESM(require_picocolors(),1);function renderTerminal(report,options){let colors=import_picocolors.default.createColors(options.color),counted=report.findings.filter(counts),blocks=[...counted.filter(({level})=>!isFailing(level)),
...counted.filter(({level})=>isFailing(level))].map(finding=>options.color?paintFinding(finding,colors):diagnosticText(finding)),conclusion=options.conclusion===!1?[]:conclusionOf(report),labelled=(label,text)=>text===
null?[]:[`${colors.bold(paintOf(label,colors)(label))}: ${printable(text.trimEnd())}`],remarks=[...report.audit.flatMap(({path,line,description,reason})=>labelled("note",`${plainPlace(path,line)} ${description}\
 (${reason===null?"no reason given":reason})`)),...report.dependencies.flatMap(dependency=>labelled("warning",dependencyNote(dependency))),...[hiddenNote(report),skippedNote(report),failedNote(report)].
flatMap(note=>labelled("note",note)),...report.notices.flatMap(({message,prominent})=>labelled(prominent?"warning":"note",message)),...report.problems.filter(problem=>!conclusion.includes(`  ${problem}`)).
flatMap(problem=>labelled("error",problem))];remarks.length>0&&blocks.push(remarks.join(`
`));let[verdict,...rest]=conclusion;return verdict!==void 0&&blocks.push([colors.bold((report.verdict==="pass"?colors.green:colors.red)(verdict)),...rest].join(`
`)),blocks.length>0?`${blocks.join(`

`)}
`:""}function paintFinding(finding,colors){let{bold,blue}=colors,paint=paintOf(isFailing(finding.level)?"error":"warning",colors),[heading="",...lines]=diagnosticText(finding).split(`
`),split=heading.indexOf(": "),painted=lines.map(line=>{let margin=/^(?: *-->| *\d* \|| *=)/.exec(line)?.[0];if(margin===void 0)return line.replace(/^(?:help|note)(?=:)/,label=>bold(colors.cyan(label)));
let rest=line.slice(margin.length);if(margin.endsWith("="))return bold(blue(margin))+rest.replace(/^ \w+(?=:)/,bold);let isMarker=/^ *\|$/.test(margin);return bold(blue(margin))+(isMarker?rest.replace(
/\^.*/,marks=>bold(paint(marks))):rest)});return[bold(paint(heading.slice(0,split))+heading.slice(split)),...painted].join(`
`)}function paintOf(label,colors){return{note:colors.cyan,warning:colors.yellow,error:colors.red}[label]}export{renderTerminal};
