import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{oneLine}from"./chunk-4DBQF227.js";import"./chunk-AT45G5OY.js";function renderExplanation({path,line,lint,steps,outcomes,notes}){let levelWidth=Math.max(...steps.map(({setting})=>setting.level.length),0),whereWidth=Math.max(...steps.map(({setting})=>where(setting).
length),0),rows=steps.flatMap(({setting,wins,remark})=>{let text=setting.source.text??setting.name,details=[setting.reason&&`reason: ${setting.reason}`,remark].flatMap(detail=>detail||[]);return[`${wins?
"  > ":"    "}${setting.level.padEnd(levelWidth)}  ${where(setting).padEnd(whereWidth)}  ${oneLine(text)}`,...details.map(detail=>" ".repeat(levelWidth+whereWidth+8)+oneLine(detail))]}),results=outcomes.
map(({name,level,setting,cappedFrom})=>{let origin=setting.source.kind==="default"?"by default":`set ${setting.source.path?"at":"on the"} ${where(setting)}`,through=setting.name===name?"":` through \`${setting.
name}\``,cap=cappedFrom?`, capped from ${cappedFrom}`:"";return oneLine(`\`${name}\` is ${level==="error"?"a hard error":level}${cap}, ${origin}${through}`)}),here=oneLine(`${path}:${line}`);return`${[
[steps.length===0?`nothing sets a level at ${here}, so every lint has its default`:`${lint?`scopes of \`${oneLine(lint)}\``:"scopes"} at ${here}, outermost first:`],rows,results,notes.map(note=>`note:\
 ${oneLine(note)}`)].flatMap(lines=>lines.join(`
`)||[]).join(`

`)}
`}function where({source}){return source.path?oneLine(source.line?`${source.path}:${source.line}`:source.path):source.kind.replace("-"," ")}export{renderExplanation};
