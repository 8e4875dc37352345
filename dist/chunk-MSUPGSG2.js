import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{renderJson}from"./chunk-6AGH6R64.js";import{docsUrlOf,encodePath,link}from"./chunk-KYJQ5ZKS.js";import{FUTURE_INCOMPATIBLE,counts,levelOrigin,nameOf,occurrence,plural}from"./chunk-4Y3SC27E.js";
import{failsTheCheck}from"./chunk-72CDK7OM.js";import{code,escapeMarkdown,oneLine,printable,shorten}from"./chunk-4DBQF227.js";import{isFailing,rank}from"./chunk-VEITSERF.js";var MAX_RESULTS=25e3,MAX_RULE_ID=255,MAX_DESCRIPTION=1024,MAX_RELATED=100,MAX_MESSAGE=4096;function renderSarif(report){let hasFile=finding=>finding.path!==null&&encodePath(finding.path)!==null,placed=report.
findings.filter(hasFile),kept=placed.length>MAX_RESULTS?placed.toSorted(byImportance).slice(0,MAX_RESULTS):placed,examples=new Map;for(let finding of kept){let id=ruleIdOf(finding);examples.get(id)?.push(
finding)||examples.set(id,[finding])}let ruleIndexes=new Map([...examples.keys()].map((id,index)=>[id,index])),leftOut=placed.length-kept.length,notifications=[...report.problems.map(problem=>notification(
"error",problem)),...report.findings.filter(finding=>!hasFile(finding)).map(finding=>notification(levelOf(finding),`${nameOf(finding)}: ${finding.message}`)),...report.notices.map(({message,prominent})=>notification(
prominent?"warning":"note",message)),...leftOut>0?[notification("warning",`${plural(leftOut,"result")} left out: code scanning takes no more`)]:[]],run={tool:{driver:{name:"lintgate",version:report.lintgateVersion,
rules:[...examples].map(([id,findings])=>ruleOf(id,findings))}},columnKind:"unicodeCodePoints",invocations:[{executionSuccessful:report.problems.length===0&&report.verdict!=="error",toolExecutionNotifications:notifications}],
results:kept.map(finding=>resultOf(finding,ruleIndexes.get(ruleIdOf(finding)))),properties:{verdict:report.verdict}};return renderJson({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"\
2.1.0",runs:[run]})}function ruleOf(id,findings){let[first]=findings,docsUrl=docsUrlOf(first),reason=findings.every(finding=>finding.reason===first.reason)?first.reason:null,description=shorten(reason?.
trim()||id,MAX_DESCRIPTION/2);return{id,name:id,shortDescription:{text:plainMessage(id)},fullDescription:{text:plainMessage(description)},helpUri:docsUrl??void 0,help:{text:plainMessage(docsUrl?`${description}\

${docsUrl}`:description),markdown:withLiteralBraces([link(code(id),docsUrl),reason&&escapeMarkdown(description)].filter(Boolean).join(": "))},defaultConfiguration:{level:findings.every(({level})=>isFailing(
level))?"error":"warning"},properties:{tags:first.futureIncompatible?["future-incompatible"]:[]}}}function resultOf(finding,ruleIndex){let origin=levelOrigin(finding),lines=[shorten(finding.message,MAX_MESSAGE),
finding.reason&&`Reason: ${shorten(finding.reason,MAX_DESCRIPTION)}`,origin&&`Level: ${shorten(origin,MAX_DESCRIPTION)}`,finding.futureIncompatible&&finding.level!=="error"&&`Note: ${FUTURE_INCOMPATIBLE}`,
occurrence(finding)?.replace(/^/,"Note: ")],related=[{...finding.source,label:"the level is set here"},...(finding.callSites??[]).map(place=>({...place,label:"in this macro call"})),...(finding.notes??
[]).map(({place,message})=>({...place,label:message}))].filter(({path})=>path!==void 0&&encodePath(path)!==null);return{ruleId:ruleIdOf(finding),ruleIndex,level:levelOf(finding),message:{text:plainMessage(
lines.filter(Boolean).join(`
`))},locations:[{physicalLocation:physicalLocation(finding.path??"",finding)}],relatedLocations:related.slice(0,MAX_RELATED).map((place,index)=>({id:index+1,physicalLocation:physicalLocation(place.path??
"",place),message:{text:plainMessage(shorten(place.label,MAX_DESCRIPTION))}})),partialFingerprints:{"lintgate/v1":finding.fingerprint},baselineState:finding.status&&{new:"new",existing:"unchanged","no\
t-compared":void 0}[finding.status],fixes:finding.fix&&encodePath(finding.fix.path)!==null?[fixOf(finding.fix)]:void 0,properties:{level:finding.level,counted:counts(finding)}}}function fixOf({message,
path,line,before,after}){let last=before.at(-1),isWholeLines=last===void 0||after.length===0,end=isWholeLines?{endLine:line+before.length,endColumn:1}:{endLine:line+before.length-1,endColumn:[...last].
length+1},text=isWholeLines?after.map(added=>`${added}
`).join(""):after.join(`
`),replacement={deletedRegion:{startLine:line,startColumn:1,...end},insertedContent:{text}};return{description:{text:plainMessage(shorten(message,MAX_DESCRIPTION))},artifactChanges:[{artifactLocation:artifactLocation(
path),replacements:[replacement]}]}}function physicalLocation(path,{line,column,endLine,endColumn}){let startLine=line??1,end=endLine!=null&&(endLine>startLine||endLine===startLine&&(endColumn??0)>=(column??
1))?{endLine,endColumn:endColumn??void 0}:{};return{artifactLocation:artifactLocation(path),region:{startLine,startColumn:column??void 0,...end}}}function artifactLocation(path){return{uri:encodePath(
path),uriBaseId:"%SRCROOT%"}}function notification(level,text){return{level,message:{text:plainMessage(shorten(text,MAX_MESSAGE))}}}function plainMessage(text){let linkless=printable(text).replace(/\]\(/g,
"]\u2060(");return withLiteralBraces(linkless).trim()||"(no message)"}function withLiteralBraces(text){return text.replace(/[{}]/g,"$&$&")}function ruleIdOf(finding){return shorten(oneLine(nameOf(finding)),
MAX_RULE_ID).trim()||"error"}function levelOf({level}){return isFailing(level)?"error":"warning"}function byImportance(a,b){let weight=finding=>Number(failsTheCheck(finding))+Number(finding.counted);return weight(
b)-weight(a)||rank(b.level)-rank(a.level)}export{renderSarif};
