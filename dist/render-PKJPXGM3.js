import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{OUTCOMES,WARNING_CYCLE_FROM,isInconclusive}from"./chunk-UXJMIBGI.js";import{capitalized,nameOf,numeral,plainPlace,plural}from"./chunk-4Y3SC27E.js";import"./chunk-72CDK7OM.js";
import{cell,code,escapeMarkdown,fold,oneLine,shorten}from"./chunk-4DBQF227.js";import"./chunk-4RAG4O7B.js";import"./chunk-VEITSERF.js";import"./chunk-AT45G5OY.js";var MAX_MARKDOWN_PROJECTS=200,MAX_LINTS_PER_PROJECT=5,MAX_TEXT_LENGTH=200;function renderImpactText(impact){let projects=byOutcome(impact).flatMap(({name,outcome,cause,lints})=>[`${outcome.padEnd(9)} \
 ${name}`,...cause?[`    ${cause}`]:[],...lints.flatMap(entry=>[`    ${nameOf(entry)}: ${plural(entry.count,"place")}`,...entry.examples.map(({path,line,message})=>`      ${path?`${plainPlace(path,line)}\
: `:""}${message}`)])]),totals=totalsByLint(impact).map(({lint,places,projects:projects2})=>`${lint}: ${plural(places,"place")} in ${plural(projects2,"project")}`),conclusion=[...impact.notices.map(notice=>`\
note: ${notice}`),tallyOf(impact),`recommendation: ${recommendationOf(impact)}`];return`${[[headingOf(impact)],projects,totals,conclusion].filter(lines=>lines.length>0).map(lines=>lines.map(oneLine).join(
`
`)).join(`

`)}
`}function renderImpactMarkdown(impact){let totals=totalsByLint(impact).slice(0,MAX_MARKDOWN_PROJECTS).map(({lint,places,projects})=>`| ${cell(code(lint))} | ${numeral(projects)} | ${numeral(places)} \
|`),sections=OUTCOMES.flatMap(outcome=>{let projects=impact.projects.filter(project=>project.outcome===outcome);if(projects.length===0)return[];let more=projects.length-MAX_MARKDOWN_PROJECTS,list=[...projects.
slice(0,MAX_MARKDOWN_PROJECTS).flatMap(projectLines),...more>0?[`- ${numeral(more)} more, in the JSON`]:[]].join(`
`),title=`${capitalized(outcome)} (${numeral(projects.length)})`;return[outcome==="unchanged"?fold(title,list):`### ${title}

${list}`]});return`${[`## ${escapeMarkdown(capitalized(headingOf(impact)))}`,`${tallyOf(impact)}.`,`**Recommendation:** ${recommendationOf(impact)}.`,...impact.notices.slice(0,MAX_MARKDOWN_PROJECTS).map(
notice=>`> ${prose(notice)}`),...totals.length>0?[["| Lint | Projects | Places |","| --- | ---: | ---: |",...totals].join(`
`)]:[],...sections].join(`

`)}
`}function projectLines({name,cause,lints}){let more=lints.length-MAX_LINTS_PER_PROJECT;return[`- ${code(name)}${cause?`: ${prose(cause)}`:""}`,...lints.slice(0,MAX_LINTS_PER_PROJECT).map(lintLine),...more>
0?[`  - ${plural(more,"more lint")}`]:[]]}function lintLine(entry){let places=entry.examples.flatMap(({path,line})=>path?[code(plainPlace(path,line))]:[]),where=places.length>0?`, ${entry.count>places.
length?"such as":"at"} ${places.join(", ")}`:"";return`  - ${code(nameOf(entry))}: ${plural(entry.count,"place")}${where}: ${prose(entry.examples[0]?.message??"")}`}function prose(text){return escapeMarkdown(
shorten(text,MAX_TEXT_LENGTH))}function headingOf({trial,shard}){return`impact${trial&&` of \`${trial}\``}${shard?`, shard ${shard.index} of ${shard.count}`:""}`}function tallyOf({projects}){let counts=OUTCOMES.
map(outcome=>`${projects.filter(one=>one.outcome===outcome).length} ${outcome}`);return`${plural(projects.length,"project")}: ${counts.join(", ")}`}function recommendationOf({projects,recommendation,shard}){
let caveat=shard&&shard.count>1?" in this shard; merge all shards before deciding":"";if(isInconclusive(projects))return`warn for a cycle first, since no project could be measured${caveat}`;if(recommendation===
"warn-first")return`warn for a cycle first, since ${WARNING_CYCLE_FROM} or more projects are affected`;let broken=projects.filter(({outcome})=>outcome==="broken").length;return`go straight to an error\
, since${broken>0?`, not counting ${plural(broken,"broken project")},`:""} fewer than ${WARNING_CYCLE_FROM} projects are affected${caveat}`}function byOutcome({projects}){return OUTCOMES.toReversed().
flatMap(outcome=>projects.filter(project=>project.outcome===outcome))}function totalsByLint({projects}){let totals=new Map;for(let entry of projects.flatMap(({outcome,lints})=>outcome==="regressed"?lints:
[])){let lint=nameOf(entry),{places=0,projects:projects2=0}=totals.get(lint)??{};totals.set(lint,{lint,places:places+entry.count,projects:projects2+1})}return[...totals.values()].sort((a,b)=>b.projects-
a.projects||b.places-a.places)}export{renderImpactMarkdown,renderImpactText};
