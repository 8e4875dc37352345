import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{FUTURE_INCOMPATIBLE,countPhrase,countedByLevel,levelOrigin,mendedCount,nameOf,occurrence,plainPlace,plural,stillFails,uncountedPhrase}from"./chunk-4Y3SC27E.js";import{failsTheCheck,tally}from"./chunk-72CDK7OM.js";
import{oneLine,printable,shorten}from"./chunk-4DBQF227.js";import{isFailing}from"./chunk-VEITSERF.js";var MAX_LISTED=5;function conclusionOf(report){let failing=countedByLevel({findings:report.findings.filter(failsTheCheck)}),causes=[...listed(failing,describeFailure,"error"),...listed(report.problems,
problem=>shorten(problem,1e3),"problem")],notes=[uncountedPhrase(report)?.replace(/^/,"not counted: "),mendedCount(report)>0&&`this change mends ${plural(mendedCount(report),"finding")}`,report.verdict===
"pass"&&stillFails(report.findings)];return[oneLine(`lintgate ${verdictPhrase(report)}`),...causes.map(cause=>`  ${oneLine(cause)}`),...notes.flatMap(note=>note?[oneLine(`note: ${note}`)]:[]),...adviceFor(
report).map(advice=>oneLine(`help: ${advice}`))]}function verdictPhrase(report){let found=countPhrase(tally(report.findings));return report.verdict==="fail"?found?`failed: ${found}`:"failed":report.verdict===
"error"?"could not finish, so nothing has passed":found?`passed with ${found}`:"passed"}function adviceFor(report){let failing=report.findings.filter(failsTheCheck),denied=failing.filter(({level})=>level===
"deny"),advice=[];return failing.some(({level})=>level==="error")&&advice.push("a hard error must be fixed: no level or filter lifts it"),failing.some(({level})=>level==="forbid")&&advice.push("a forb\
idden lint must be fixed: it cannot be allowed"),denied.length>0&&advice.push(`fix the code, or ${exceptionFor(denied)}`),advice}function exceptionFor(denied){let lints=[...new Set(denied.map(nameOf))],
lint=lints.length===1?shorten(lints.join(""),100):"LINT",takesAttribute=lints.filter(name=>/^(clippy::|rustdoc::)?\w+$/.test(name)).length;if(lints.every(name=>/^(lintgate::|unfulfilled_lint_expectations$)/.
test(name)))return"change its level where it was set";let attribute=`\`#[expect(${lint}, reason = "\u2026")]\``,directive=`a comment \`lintgate: expect(${lint}, reason = "\u2026")\``;return`explain th\
e exception with ${[takesAttribute>0&&attribute,takesAttribute<lints.length&&directive].filter(Boolean).join(" or ")}`}function describeFailure(finding){let place=finding.path===null?"":`${plainPlace(
finding.path,finding.line,finding.column)}: `;return`${shorten(place,300)}${shorten(finding.message,300)}${finding.lint===null?"":` [${shorten(finding.lint,100)}]`}`}function listed(items,describe,noun){
let rest=items.length-MAX_LISTED,more=rest>0?[`and ${plural(rest,`more ${noun}`)}`]:[];return[...items.slice(0,MAX_LISTED).map(describe),...more]}import{stripVTControlCharacters}from"node:util";var RUSTC_HEADING=/^(?:warning|error)(?:\[[^\]\n]*\])?: (.*)/,LEVEL_NOTE=/^ *= (?:note: (?:`#\[(?:warn|deny|forbid)\(|`(?:-[WDF]|--force-warn) |requested on the command line)|help: to override `)/,LEVEL_BLOCK="\
note: the lint level is defined here",PLAIN=/^[ -~]*$/,MAX_SNIPPET_LENGTH=240,MAX_NOTES=100;function diagnosticText(finding){let{lint,level,message,notes,fix,docsUrl}=finding,compilers=compilerLines(finding),
body=compilers??snippetLines(finding),lines=[`${isFailing(level)?"error":"warning"}${lint===null?"":`[${lint}]`}: ${message}`].concat(body),margin=`${/^ {1,9}(?=-->)/.exec(body[0]??"")?.[0]??" "} `,note=(kind,text)=>{
if(!text)return;let indented=text.includes(`
`)?text.trimEnd().replaceAll(`
`,`
${margin}${" ".repeat(kind.length+4)}`):text;lines.push(`${margin}= ${kind}: ${indented}`)},said=compilers?.join(" ").replace(/\s+/g," ")??"";for(let{kind,message:message2,place}of notes?.slice(0,MAX_NOTES)??
[])said.includes(message2.replace(/\s+/g," ").trim())||note(kind,place?`${message2} (${plainPlace(place.path,place.line,place.column)})`:message2);return note("reason",finding.reason),note("level",levelOrigin(
finding)),finding.futureIncompatible&&level!=="error"&&!said.includes("hard error")&&note("note",FUTURE_INCOMPATIBLE),note("note",occurrence(finding)),docsUrl&&!said.includes(docsUrl)&&note("help",`fo\
r further information visit ${docsUrl}`),fix&&!compilers&&lines.push(`help: ${fix.message}`,diffOf(fix)),printable(lines.join(`
`))}function diffOf({before,after}){return[...before.map(line=>`- ${line}`),...after.map(line=>`+ ${line}`)].join(`
`)}function compilerLines({rendered,message,path,reason}){if(rendered===void 0)return null;let text=stripVTControlCharacters(rendered),heading=RUSTC_HEADING.exec(text)?.[1];if(heading===void 0||!message.
startsWith(heading.trimEnd()))return null;let all=text.trimEnd().split(/\r?\n/),start=all.findIndex(line=>/^ *(--> |\|$|= )/.test(line)),lines=[],inLevelBlock=!1;for(let line of start===-1?[]:all.slice(
start))line===LEVEL_BLOCK?inLevelBlock=!0:/^(?: *= |note: |help: |warning: )/.test(line)&&(inLevelBlock=!1),!inLevelBlock&&!LEVEL_NOTE.test(line)&&line.trim()!==`= note: ${reason}`&&lines.push(line);let[
,arrow,file,position]=/^( *--> )(.+?)(:\d+:\d+)$/.exec(lines[0]??"")??[];return file&&`/${path}`.endsWith(`/${file.replaceAll("\\","/")}`)&&(lines[0]=`${arrow}${path}${position}`),lines}function snippetLines({
path,line,column,endLine,endColumn,snippet}){if(path===null)return[];let gutter=" ".repeat(String(line??0).length),place=`${gutter}--> ${plainPlace(path,line,column)}`;if(line===null||!snippet)return[
place];let start=(column??1)-1,end=endLine===line&&endColumn!==null?Math.max(start,endColumn-1):snippet.length,{text,indent,width}=snippet.length<=MAX_SNIPPET_LENGTH&&PLAIN.test(snippet)?{text:snippet,
indent:Math.min(start,snippet.length),width:Math.min(end,snippet.length)-start}:excerptOf(snippet,start,end),carets=column===null?"":` ${" ".repeat(indent)}${"^".repeat(Math.max(1,width))}`;return[place,
`${gutter} |`,`${line} | ${text}`,`${gutter} |${carets}`]}function excerptOf(line,start,end){let skipped=start>MAX_SNIPPET_LENGTH/2?start-MAX_SNIPPET_LENGTH/4:0,characters=[...line.slice(0,2*(skipped+
MAX_SNIPPET_LENGTH))].slice(skipped),lead=skipped>0?"\u2026":"",shown=(from,to)=>characters.slice(from,to).join("").replaceAll("	","    "),indent=widthOf(lead+shown(0,start-skipped)),width=Math.min(widthOf(
shown(start-skipped,end-skipped)),MAX_SNIPPET_LENGTH-indent);return{text:shorten(lead+shown(0),MAX_SNIPPET_LENGTH),indent,width}}function widthOf(text){let wide=/[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;
return[...text.replace(/[\p{Mn}\p{Cf}]/gu,"").replace(wide,"  ")].length}export{conclusionOf,verdictPhrase,adviceFor,diagnosticText,diffOf};
