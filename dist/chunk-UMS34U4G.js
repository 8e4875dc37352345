import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{endOfValue}from"./chunk-5V52LDFJ.js";import{memoize}from"./chunk-FVJ5JVMH.js";import{encodingOf}from"./chunk-OUEAZDNQ.js";import{LIMITS,tooLarge}from"./chunk-3CL3DGET.js";
import{UserError,messageOf}from"./chunk-VKE4HITF.js";import{StringDecoder}from"node:string_decoder";var TERMINAL_CODE=/\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\(B)/g;async function*decodeReport(bytes){let decode,head=Buffer.alloc(0),size=0,unfinished="";for await(let chunk of bytes){
if(size+=chunk.length,size>LIMITS.reportBytes)throw reportSizeError();if(decode===void 0){if(head=Buffer.concat([head,chunk]),head.length<2)continue;decode=decoderFor(head),chunk=head}let text=decode(
chunk),end=text.lastIndexOf(`
`)+1;end>0&&(yield clean(unfinished+text.slice(0,end))),unfinished=end>0?text.slice(end):unfinished+text}let rest=decode===void 0?head.toString():unfinished;rest&&(yield clean(rest))}function reportSizeError(){
return tooLarge("it",LIMITS.reportBytes,"a report")}function withoutTerminalCodes(text){return text.includes("\x1B")?text.replace(TERMINAL_CODE,""):text}async function forEachLine(chunks,take){let number=0;
for await(let chunk of chunks)for(let start=0;start<chunk.length;){let found=chunk.indexOf(`
`,start),end=found<0?chunk.length:found;take(chunk.slice(start,end),++number),start=end+1}}async function wholeText(chunks){let text="";for await(let chunk of chunks)text+=chunk;return text}function excerpt(text){
let[line=""]=text.trimStart().slice(0,200).split(`
`);return`\`${line.replace(new RegExp("\\p{Cc}","gu")," ").trim()}\``}function decoderFor(head){let encoding=encodingOf(head);if(encoding==="utf-8"){let decoder2=new StringDecoder("utf8");return chunk=>decoder2.
write(chunk)}let decoder=new TextDecoder(encoding);return chunk=>decoder.decode(chunk,{stream:!0})}function clean(lines){let plain=withoutTerminalCodes(lines.includes("\r")?lines.replace(/\r+\n?/g,`
`):lines);return plain.includes("\uFEFF")?plain.replace(/^\ufeff+/gm,""):plain}var DOCUMENT_START=/\{\s*"|\[\s*\{\s*["}]|^[ \t]*\[\s*\][ \t]*$|^[ \t]*[[{][\s{]{0,200}(?![\s\S])/gm;async function forEachDocument(chunks,expected,take){let text=await wholeText(chunks),starts=new RegExp(
DOCUMENT_START),found=!1,afterDocument=0;for(let match=starts.exec(text);match;match=starts.exec(text)){let start=match.index,line=()=>lineNumberAt(text,start),end=endOfValue(text,start);if(end===null)
throw new UserError(`it is cut off: the JSON that starts on line ${line()} never ends`);let parsed=parse(text.slice(start,end));if(!(parsed instanceof SyntaxError))found=take(parsed)||found,afterDocument=
end;else if(start===afterDocument||text[start-1]===`
`||end-start>LONGEST_LOG_LINE)throw new UserError(`the JSON that starts on line ${line()} is not valid: ${messageOf(parsed)}`);starts.lastIndex=end}if(!found)throw new UserError(`it holds no ${expected}\
; it starts with ${excerpt(text)}`)}var LONGEST_LOG_LINE=200;async function forEachRecord(chunks,{expected,key},take){let found=!1,firstOther;if(await forEachLine(chunks,(line,number)=>{let start=line[0]===
"{"?0:line.search(/\{\s*("|$)/),json=start<0?null:line.slice(start);json!==null&&mayPassLimits(json)&&endOfValue(json,0);let parsed=json===null?null:parse(json);if(parsed instanceof SyntaxError){if(/^\s*\{\s*("|$)/.
test(line)||line.includes(`"${key}"`))throw new UserError(`line ${number} is cut off, or is not one whole JSON object: ${excerpt(line)}`)}else isObject(parsed)&&take(parsed,number)&&(found=!0);!found&&
firstOther===void 0&&line.trim()&&(firstOther=line)}),!found&&firstOther!==void 0)throw new UserError(`it holds no ${expected}; it starts with ${excerpt(firstOther)}`)}function isObject(value){return typeof value==
"object"&&value!==null&&!Array.isArray(value)}var NOTHING={};function asObject(value){return isObject(value)?value:NOTHING}function asList(value){return Array.isArray(value)?value:[]}function asText(value){
return typeof value=="string"&&value!==""?value:void 0}function asCount(value){let number=typeof value=="string"&&value!==""?Number(value):value;return typeof number=="number"&&Number.isSafeInteger(number)&&
number>=0?number:void 0}function asPosition(value){return asCount(value)||void 0}function requireObjects(value,name){if(Array.isArray(value)&&value.every(isObject))return value;throw new UserError(`it\
s \`${name}\` is not a list of objects`)}function parse(json){try{return JSON.parse(json)}catch(error){if(error instanceof SyntaxError)return error;throw error}}function mayPassLimits(json){if(json.length>
LIMITS.reportValues)return!0;if(json.length<=2*LIMITS.nesting||json.length<=5*LIMITS.nesting&&!json.includes("["))return!1;let brackets=0;for(let at=json.indexOf("{");at>=0;at=json.indexOf("{",at+1))brackets++;
for(let at=json.indexOf("[");at>=0;at=json.indexOf("[",at+1))brackets++;return brackets>LIMITS.nesting}function lineNumberAt(text,offset){let line=1;for(let at=text.indexOf(`
`);at>=0&&at<offset;at=text.indexOf(`
`,at+1))line++;return line}var MILD=["warning","warn","note","notice","info","information","hint","style"],SEVERITIES=new Map([["fatal","error"],["error","deny"],...MILD.map(word=>[word,"warn"]),["none","allow"],["ignore","allo\
w"]]),severityOf=memoize(word=>SEVERITIES.get(word.trim().toLowerCase())??null);function severityNamed(word){if(word==null||word==="")return"warn";let severity=typeof word=="string"?severityOf(word):null;
if(severity!==null)return severity;throw new UserError(`it has the unknown severity ${excerpt(JSON.stringify(word))}; write \`error\` or \`warning\``)}export{decodeReport,reportSizeError,withoutTerminalCodes,forEachLine,wholeText,excerpt,forEachDocument,forEachRecord,isObject,asObject,asList,asText,asCount,asPosition,requireObjects,severityNamed};
