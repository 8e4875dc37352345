import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{adviceFor,diagnosticText,verdictPhrase}from"./chunk-W6JXGQYX.js";import{dependencyKey,docsUrlOf,findingLink,link,placeLink,upstreamLink}from"./chunk-KYJQ5ZKS.js";import{FUTURE_INCOMPATIBLE,
capitalized,countedByLevel,counts,dependencyNote,failedNote,helpOf,hiddenNote,levelOrigin,levelPhrase,listOf,mendedCount,nameOf,numeral,occurrence,plural,skippedNote,stillFails,uncounted}from"./chunk-4Y3SC27E.js";
import{failsTheCheck}from"./chunk-72CDK7OM.js";import{cell,code,escapeMarkdown,fence,fold,shorten}from"./chunk-4DBQF227.js";import{isFailing}from"./chunk-VEITSERF.js";var MAX_BODY_LENGTH=6e4,FAIR_SHARE=5,FRAME_LENGTH=140,LAST_LINE_LENGTH=50;function renderWithin(room,shown,byPriority){if(room<LAST_LINE_LENGTH)return"";let fitted=fitSections(byPriority,room-LAST_LINE_LENGTH),
blocks=shown.flatMap(section=>fitted.get(section)??[]),missing=shown.filter(({count})=>count>0).length-blocks.length;return missing>0&&blocks.push(`${plural(missing,"more section")} did not fit here.`),
blocks.map(block=>`

${block}`).join("")}function fitSections(byPriority,room){let taken=new Map,left=room,take=(section,lines,limit)=>{for(;lines.length<Math.min(limit,section.count,section.max??limit);){let line=section.
line(lines.length);if(line.length>=left)return;left-=line.length+1,lines.push(line)}};for(let section of byPriority){let frame=FRAME_LENGTH+section.title.length+(section.header?.length??0);if(section.
count===0||frame>left)continue;left-=frame;let lines=[];taken.set(section,lines),take(section,lines,FAIR_SHARE)}for(let[section,lines]of taken)take(section,lines,Number.POSITIVE_INFINITY);return new Map(
[...taken].map(([section,lines])=>[section,renderSection(section,lines)]))}function renderSection({title,count,header,open},lines){let leftOut=count>lines.length?`${numeral(count-lines.length)} more n\
ot listed here.`:"",paragraphs=(...parts)=>parts.filter(Boolean).join(`

`),list=some=>(header&&some.length>0?[header,...some]:some).join(`
`);if(open===0)return fold(title,paragraphs(list(lines),leftOut));let shown=lines.length>open*1.5?open:lines.length,rest=lines.slice(shown),folded=rest.length>0?fold(`${numeral(rest.length)} more`,list(
rest)):"";return paragraphs(header&&shown>0?"":`**${title}**`,list(lines.slice(0,shown)),folded,leftOut)}var MAX_PROSE=600;function prose(text){return escapeMarkdown(shorten(text,MAX_PROSE))}function exceedsProse(text){return text.length>MAX_PROSE||text.trim().includes(`
`)}function hasMoreToSay({rendered,notes,message}){return!!(rendered||notes?.length)||exceedsProse(message)}function iconOf(finding){return isFailing(finding.level)?"\u274C":"\u26A0\uFE0F"}function lintLink(finding){
return finding.lint===null?null:link(code(shorten(finding.lint,100)),docsUrlOf(finding))}function linkedOrigin(finding,links){return levelOrigin(finding,escapeMarkdown,(path,line)=>placeLink(links,path,
line))}var ICONS={pass:"\u2705",fail:"\u274C",error:"\u2757"},OPEN_LINES=10,MAX_UNCOUNTED_LISTED=100,MAX_FULL_TEXTS=5,MAX_FULL_TEXT_LENGTH=3e3;function renderSummary(report,{links,onLines,maxLength}){let counted=countedByLevel(
report),unplaced=counted.filter(({fingerprint})=>!onLines.has(fingerprint)),hasComments=unplaced.length<counted.length,elsewhere=hasComments?" with no review comment":"",{existing,notCompared,outside}=uncounted(
report),findings=(title,list)=>listing(`${title} (${numeral(list.length)})`,list,finding=>findingLine(finding,links)),background=(title,list)=>({...findings(title,list),open:0,max:MAX_UNCOUNTED_LISTED}),
problems=listing("What went wrong",report.problems,prose),cautions=listing("Take note",cautionsOf(report),prose),errors=findings(`Errors${elsewhere}`,unplaced.filter(failsTheCheck)),warnings=findings(
`Warnings${elsewhere}`,unplaced.filter(finding=>!failsTheCheck(finding))),audit=listing("This change loosens the policy",report.audit,entry=>auditLine(entry,links)),dependencies=listing("Dependencies \
that will stop compiling",report.dependencies,dependency=>dependencyLine(dependency,links)),details=fullTexts(report.problems,unplaced),table=lintTable(report,counted),notes=listing("Notes",notesOf(report,
links),note=>note),rest=[background("Not compared with the base",notCompared),background("Existing findings, not counted",existing),background("Findings outside the change, not counted",outside)],heading=`\
### ${ICONS[report.verdict]} lintgate ${verdictPhrase(report)}`,opening=shorten(heading,maxLength),why=whyOf(report,counted,hasComments);why&&opening.length+why.length<maxLength/2&&(opening+=`

${why}`);let footer=`

${footerOf(report)}
`,closing=footer.length<(maxLength-opening.length)/4?footer:"",shown=[problems,cautions,errors,details,warnings,audit,dependencies,table,notes,...rest],byPriority=[problems,errors,cautions,audit,dependencies,
table,notes,warnings,details,...rest];return opening+renderWithin(maxLength-opening.length-closing.length,shown,byPriority)+closing}function isWorthSaying(report){return report.verdict!=="pass"||report.
findings.some(counts)||report.audit.length>0||report.notices.some(({prominent})=>prominent)||report.dependencies.some(({introduced})=>introduced)}function listing(title,items,describe){return{title,count:items.
length,line:index=>`- ${describe(items[index])}`,open:OPEN_LINES}}function whyOf(report,counted,hasComments){let failing=counted.filter(failsTheCheck),lintsAt=(level,participle)=>{let lints=new Set(failing.
filter(finding=>finding.level===level).map(nameOf));return lints.size===0?null:`${listOf([...lints])} ${lints.size===1?"is":"are"} ${participle}.`},mended=mendedCount(report),sentences=[lintsAt("forbi\
d","forbidden"),lintsAt("deny","denied"),...adviceFor(report).map(advice=>`${capitalized(advice)}.`),report.verdict==="pass"&&counted.length>0&&"Warnings do not fail the check.",report.verdict==="pass"&&
counted.length===0&&"Nothing counts against this change.",hasComments&&"See the review comments.",mended>0&&`This change mends ${plural(mended,"finding")}.`];return escapeMarkdown(sentences.filter(Boolean).
join(" "))}function fullTexts(problems,unplaced){let texts=[...problems.filter(exceedsProse),...unplaced.filter(finding=>finding.level==="error"&&hasMoreToSay(finding))];return{title:"In full",count:texts.
length,open:0,max:MAX_FULL_TEXTS,line(index){let text=texts[index]??"";return fence(shorten(typeof text=="string"?text:diagnosticText(text),MAX_FULL_TEXT_LENGTH))}}}function cautionsOf(report){return[
...report.notices.filter(({prominent})=>prominent).map(({message})=>message),...[stillFails(report.findings),failedNote(report)].flatMap(note=>note??[])]}function notesOf(report,links){let hidden=hiddenNote(
report),issues=[...new Set(report.hidden.map(({lint})=>links?.issues.get(lint)))].filter(Boolean).slice(0,5),skipped=skippedNote(report);return[...hidden?[[prose(hidden),...issues.map(url=>link("track\
ing issue",url))].join(" \xB7 ")]:[],...report.notices.filter(({prominent})=>!prominent).map(({message})=>prose(message)),...skipped?[prose(skipped)]:[]]}function findingLine(finding,links){let help=counts(
finding)&&helpOf(finding),where=occurrence(finding),issue=links?.issues.get(finding.lint??""),isUpcoming=finding.futureIncompatible!==null&&finding.level!=="error";return[[iconOf(finding),findingLink(
links,finding),prose(finding.message)].filter(Boolean).join(" "),lintLink(finding),finding.cappedFrom&&levelPhrase(finding),finding.reason&&counts(finding)&&`why: ${prose(finding.reason)}`,help&&`help\
: ${prose(help)}`,failsTheCheck(finding)&&linkedOrigin(finding,links),isUpcoming&&`\u23F3 ${FUTURE_INCOMPATIBLE}`,issue&&link("tracking issue",issue),where&&escapeMarkdown(where)].filter(Boolean).join(
" \xB7 ")}function auditLine({path,line,description,reason},links){let why=reason===null?"**no reason given**":`why: ${prose(reason)}`;return`${placeLink(links,path,line)} ${prose(description)} \xB7 ${why}`}
function dependencyLine(dependency,links){let issue=links?.issues.get(dependencyKey(dependency.name));return[escapeMarkdown(dependencyNote(dependency)),issue&&link("tracking issue",issue),...(dependency.
urls??[]).slice(0,3).map(upstreamLink),!dependency.newerVersions?.length&&dependency.repository&&link("its repository",dependency.repository)].filter(Boolean).join(" \xB7 ")}function lintTable(report,counted){
let{existing,notCompared,outside}=uncounted(report),once=findings=>findings.map(finding=>({lint:nameOf(finding),count:1})),columns=Object.entries({[report.policy.filterMode==="new"?"New":"Counted"]:once(
counted),Existing:once(existing),"Not compared":once(notCompared),"Outside the change":once(outside),Mended:report.mended}).filter(([,entries],index)=>index===0||entries.length>0),totals=new Map;for(let[
column,[,entries]]of columns.entries())for(let{lint,count}of entries){let row=totals.get(lint)??columns.map(()=>0);row[column]=(row[column]??0)+count,totals.set(lint,row)}let strongest=new Map(counted.
toReversed().map(finding=>[nameOf(finding),finding])),rows=[...totals];return{title:"Findings by lint",header:`| Lint | ${columns.map(([name])=>name).join(" | ")} |
| :-- |${" --: |".repeat(columns.length)}`,count:rows.length,open:counted.length>0?OPEN_LINES:0,line(index){let[lint="",numbers=[]]=rows[index]??[],finding=strongest.get(lint);return`| ${`${finding?`${iconOf(
finding)} `:""}${cell(code(shorten(lint,100)))}`} | ${numbers.map(numeral).join(" | ")} |`}}}function footerOf({name,toolchain,policy,commits}){return`<sub>${[name&&code(shorten(name,100)),(commits.head??
commits.checkout)?.slice(0,7),toolchain&&escapeMarkdown(shorten(toolchain,100)),code(`filter-mode: ${policy.filterMode}`),policy.denyWarnings&&code("deny-warnings"),policy.capLints&&code(`cap-lints: ${policy.
capLints}`)].filter(Boolean).join(" \xB7 ")}</sub>`}export{MAX_BODY_LENGTH,prose,hasMoreToSay,iconOf,lintLink,linkedOrigin,renderSummary,isWorthSaying};
