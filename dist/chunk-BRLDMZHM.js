import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{countWhile,startsItsLine}from"./chunk-N3ZLZRUE.js";var DIRECTIVE_START=/^\s*lintgate(!?):(?!:)/,LICENCE=/\bcopyright\b|SPDX-License/i,NOT_PROSE=[/^(#!?\[|\w+(::\w+)?,\s*(\/\/|$)|\w+::\w+$)/,/^((pub|fn|use|let|mod|impl|const|static|struct|enum|type)\b.*[;{}]|[\w:.]+!?\(.*\);|[)\]}]+[;,]?)$/,
/^([\w."'-]+\s*=\s*(["'{[]|(\d+|true|false)\s*(#|$))|\[[\w.-]+\]$)/,/^[-=*#]{3}.*\w.*[-=*#]{3}$/];function commentReason(source,comments,span){return commentBeside(source,comments,span)??commentAbove(
source,comments,span)}function isProse(commentBody){let text=commentBody.trim();return/^\s\s/.test(commentBody)||text.length>500||!NOT_PROSE.some(pattern=>pattern.test(text))}function commentBeside(source,comments,span){
let next=comments[countWhile(comments,comment=>comment.start<span.end)];return!next||next.isDoc||next.start>source.lineAround(span.end).end||isDirective(source,next)?null:prose(source,[next])}function commentAbove(source,comments,span){
let run=[],lineStart=source.lineAround(span.start).start;for(let index=countWhile(comments,comment=>comment.end<=span.start)-1;;index--){let comment=comments[index];if(!comment||comment.isDoc||!startsItsLine(
source,comment.start))break;let lineEnd=source.lineAround(comment.end).end;if(lineEnd+1<lineStart||source.text.slice(comment.end,Math.min(lineEnd,span.start)).trim()!==""||!isProse(source.text.slice(comment.
body.start,comment.body.end)))break;if(!isDirective(source,comment))run.push(comment);else if(run.length>0||comments[index+1]?.start===span.start)break;lineStart=source.lineAround(comment.start).start}
let text=prose(source,run.reverse());return text!==null&&LICENCE.test(text)?null:text}function isDirective(source,{body}){return DIRECTIVE_START.test(source.text.slice(body.start,body.end))}function prose(source,comments){
return comments.flatMap(({body})=>source.text.slice(body.start,body.end).split(`
`)).map(line=>line.trim().replace(/^[*#/]+(\s+|$)/,"")).filter(line=>/[\p{L}\p{N}]/u.test(line)).join(" ")||null}export{DIRECTIVE_START,commentReason,isProse};
