import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var UNPRINTABLE=new RegExp("[^\\P{Cc}\\n\\t]|[\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069]|\\p{Cs}","gu"),MAY_NEED_CARE=/[^ -~\n]|##\[|(?:^|[\n ])::/,OUR_MARKER=/<!--(?=\s{0,9}\/?lintgate)/gi,LIVE_WORD=/@.|#\d|gh-\d|:\/\/|www\.|:[\w+-]+:/i,
ENTITIES={"&":"&amp;","<":"&lt;",">":"&gt;","`":"&grave;","|":"&vert;"};function escapeMarkdown(text){let markdown="",pendingCode="";for(let piece of piecesOf(visible(joinLines(text)).trim()))piece.isCode?
pendingCode+=piece.text:piece.text!==""&&(markdown+=(pendingCode&&code(pendingCode))+escapePunctuation(piece.text),pendingCode="");return markdown+=pendingCode&&code(pendingCode),markdown.replace(/^[#+=:-]/,
"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function code(text){let inside=withoutMarker(withoutInlineCommand(visible(joinLines(text)))).trim()||" ",ticks="`".repeat(longestBacktickRun(inside)+1),
padding=ticks.length>1||inside.endsWith("\\")?" ":"";return`${ticks}${padding}${inside}${padding}${ticks}`}function fence(text,language="text"){let inside=withoutMarker(printable(text)),ticks="`".repeat(
Math.max(3,longestBacktickRun(inside)+1));return`${ticks}${language}
${inside}${inside&&`
`}${ticks}`}function survivesFence(text){return withoutMarker(printable(text))===text}function cell(markdown){return markdown.replaceAll("\\|","\\\u2060|").replaceAll("|","\\|")}function fold(title,markdown){
return`<details><summary>${title}</summary>

${markdown}

</details>`}function printable(text){return MAY_NEED_CARE.test(text)?withoutInlineCommand(visible(text)).replace(/^([^\S\n]*)::/gm,"$1\\::"):text}function oneLine(text){return printable(joinLines(text))}
function jsonEscape(character){return`\\u${character.charCodeAt(0).toString(16).padStart(4,"0")}`}function shorten(text,maxLength){return text.length<=maxLength?text:`${text.slice(0,Math.max(0,maxLength-
1)).replace(/[\ud800-\udbff]$/,"")}\u2026`}function*piecesOf(line){for(let[index,part]of line.split(/(?<!`)`([^`]+)`(?!`)/).entries()){if(index%2===1){yield{text:part,isCode:!0};continue}for(let word of part.
split(/( )/))if(LIVE_WORD.test(word)){let start=/^[("']/.test(word)?1:0,end=word.length-(/[)"']?[.,;]?$/.exec(word)?.[0].length??0);yield{text:word.slice(0,start),isCode:!1},yield{text:word.slice(start,
end),isCode:!0},yield{text:word.slice(end),isCode:!1}}else yield{text:word,isCode:!1}}}function escapePunctuation(text){return text.replace(/[&<>`|\\*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi,character=>ENTITIES[character]??
`\\${character}`)}function joinLines(text){return text.replace(/\s+/g,space=>/[\n\r\t]/.test(space)?" ":space)}function visible(text){return text.replaceAll(`\r
`,`
`).replace(UNPRINTABLE,pictureOf)}function withoutInlineCommand(text){return text.replaceAll("##[","##\\[")}function withoutMarker(text){return text.replace(OUR_MARKER,"<!\u2060--")}function longestBacktickRun(text){
let longest=0;for(let[run]of text.matchAll(/`+/g))longest=Math.max(longest,run.length);return longest}function pictureOf(character){let unit=character.charCodeAt(0);return unit<32?String.fromCharCode(
9216+unit):"\uFFFD"}export{escapeMarkdown,code,fence,survivesFence,cell,fold,printable,oneLine,jsonEscape,shorten};
