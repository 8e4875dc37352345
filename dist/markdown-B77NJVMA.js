import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{encodePath}from"./chunk-KYJQ5ZKS.js";import{plural}from"./chunk-4Y3SC27E.js";import"./chunk-72CDK7OM.js";import{groupBy}from"./chunk-GK5Z42CU.js";import{cell,code,escapeMarkdown}from"./chunk-4DBQF227.js";
import"./chunk-VEITSERF.js";import"./chunk-AT45G5OY.js";function renderGuide({capLints,groups,breakingChanges,rules,exceptions}){let unexplained=exceptions.filter(({reason})=>reason===null);return`${["# Lint policy",`${plural(rules.length,"rule")} and ${plural(
exceptions.length,"exception")}, ${unexplained.length} of them with no reason. Lints that are not named here have their tool's default level. Made by \`lintgate reasons\`.`,...capLints?[`Every level i\
s capped at ${code(capLints)}.`]:[],...section("Rules",table(["Lint","Level","Reason","Set at"],rulesRows(rules))),...section("Becoming hard errors",table(["Lint","Stage","Since","Reason","Fix","Set a\
t"],breakingChanges.map(breakingRow))),...section("Groups",table(["Group","Members"],Object.entries(groups).map(([name,members])=>[code(name),members.map(code).join(", ")]))),...section("Exceptions",byLint(
exceptions.filter(({reason})=>reason!==null)).flatMap(exceptionsTable)),...section("Exceptions with no reason",byLint(unexplained).flatMap(exceptionsTable))].join(`

`)}
`}function rulesRows(rules){let alike=groupBy(rules,({lint,level,reason})=>JSON.stringify([lint,level,reason]));return Array.from(alike.values(),same=>[code(same[0].lint),same[0].level,escapeMarkdown(
same[0].reason??""),same.map(placeOf).join("<br>")])}function breakingRow({lint,stage,since,reason,fix,source}){return[code(lint),stage,since??"",escapeMarkdown(reason??""),escapeMarkdown(fix??""),linkTo(
source)]}function exceptionsTable(entries){let rows=entries.map(entry=>[placeOf(entry),entry.level,escapeMarkdown(entry.reason??""),`${entry.count??""}`,entry.until??""]);return[`### ${code(entries[0].
lint)}`,...table(["Place","Level","Reason","Count","Until"],rows)]}function placeOf({source,item,paths,condition,ignored}){return[linkTo(source),item&&`in ${code(item)}`,paths&&`for ${paths.map(code).
join(", ")}`,condition&&`if ${code(condition)}`,ignored&&"(on a macro call, where the compiler ignores it)"].filter(Boolean).join(" ")}function linkTo({path="",line}){let label=code(line?`${path}:${line}`:
path),address=path.includes("`")?null:encodePath(path);return address===null?label:`[${label}](/${address}${line?`#L${line}`:""})`}function section(title,blocks){return blocks.length>0?[`## ${title}`,
...blocks]:[]}function table(titles,rows){let isUsed=titles.map((_,column)=>rows.some(row=>row[column])),line=cells=>`| ${cells.filter((_,column)=>isUsed[column]).map(cell).join(" | ")} |`;return rows.
length>0?[[titles,titles.map(()=>"---"),...rows].map(line).join(`
`)]:[]}function byLint(entries){return[...groupBy(entries,({lint})=>lint).values()]}export{renderGuide};
