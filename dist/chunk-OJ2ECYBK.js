import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{commentReason}from"./chunk-BRLDMZHM.js";import{sourceText}from"./chunk-N3ZLZRUE.js";import{compareText}from"./chunk-OUEAZDNQ.js";import{UserError}from"./chunk-VKE4HITF.js";
import{ParseError,getStaticTOMLValue,parseTOML}from"./chunk-TIYPARLG.js";var MANIFEST_LEVELS=["allow","warn","deny","forbid"];function manifestLints(path,text){if(!text.includes("lints"))return{package:[],workspace:[],inherits:!1};let source=sourceText(path,text.replace(/^\ufeff/,
"").replaceAll(`\r
`,`
`)),program=parseManifest(source),comments=program.comments.map(({range:[start,end]})=>({start,end,body:{start:start+1,end},isDoc:!1})),leaves=program.body[0].body.flatMap(node=>leavesOf(node,[],[]));
return{package:settingsUnder(["lints"],leaves,source,comments),workspace:settingsUnder(["workspace","lints"],leaves,source,comments),inherits:leaves.some(({keys,value})=>keys.join(".")==="lints.worksp\
ace"&&value===!0)}}function parseManifest({path,text}){try{return parseTOML(text,{tomlVersion:"1.1"})}catch(error){throw error instanceof ParseError?new UserError(`${path}:${error.lineNumber}: invalid\
 TOML: ${error.message}`):error}}function leavesOf(node,outerKeys,outerSpans){let own=getStaticTOMLValue(node.key),[start,end]=node.type==="TOMLTable"?node.key.range:node.range,keys=[...outerKeys,...own],
spans=[...outerSpans,...own.map(()=>({start,end}))],content=node.type==="TOMLTable"?node:node.value;return content.type==="TOMLTable"||content.type==="TOMLInlineTable"?content.body.flatMap(pair=>leavesOf(
pair,keys,spans)):[{keys,spans,value:content.type==="TOMLValue"?content.value:null}]}function settingsUnder(prefix,leaves,source,comments){let entries=new Map;for(let{keys,spans,value}of leaves){let[tool,
bare,field="level"]=keys.slice(prefix.length),span=spans[prefix.length+1];if(!bare||!span||tool==="cargo"||prefix.some((key,index)=>keys[index]!==key))continue;let name=tool==="rust"?bare:`${tool}::${bare}`;
entries.set(name,entries.get(name)??{bare,span,fields:new Map}),entries.get(name)?.fields.set(field,value)}let priorityOf=fields=>Number(fields.get("priority")??0);return[...entries].sort(([,a],[,b])=>priorityOf(
a.fields)-priorityOf(b.fields)||compareText(b.bare,a.bare)).flatMap(([name,{bare,span,fields}])=>{let level=MANIFEST_LEVELS.find(known=>known===fields.get("level"));if(!level)return[];let given=fields.
get("reason"),{line}=source.placeOf(span);return{level,name:name.replaceAll("-","_"),source:{kind:"manifest",path:source.path,line,text:`${bare} = "${level}"`},reason:typeof given=="string"?given:commentReason(
source,comments,span)}})}export{manifestLints};
