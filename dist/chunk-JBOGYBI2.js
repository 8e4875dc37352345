import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{memoize}from"./chunk-FVJ5JVMH.js";import{decodeText}from"./chunk-OUEAZDNQ.js";import{LIMITS,tooLarge}from"./chunk-3CL3DGET.js";import{UserError,codeOf}from"./chunk-VKE4HITF.js";import{readFileSync,realpathSync,statSync}from"node:fs";import{isAbsolute,relative,resolve,sep}from"node:path";var NOT_A_FILE=new Set(["ENOENT","ENOTDIR","ELOOP","ENAMETOOLONG","EACCES","ERR_INVALID_ARG_VALUE"]),IRREGULAR=/^[^/]|\/\.{0,2}(\/|$)/;function openCheckout(directory){let root=realpathSync.native(directory);
return{root,tree:treeOf(path=>readInside(root,path))}}function treeOf(bytesOf){let read=memoize(path=>{let bytes=bytesOf(path),text=bytes&&decodeText(bytes);return text===null||text.includes("\0")?null:
text.replaceAll(`\r
`,`
`)});return{read,lines:memoize(path=>read(path)?.split(`
`)??null)}}function relativeInside(root,path){if(sep==="/"&&path.startsWith(`${root}/`)&&!IRREGULAR.test(path))return path.slice(root.length+1);let inside=relative(root,resolve(root,path));return inside===
".."||inside.startsWith(`..${sep}`)||isAbsolute(inside)?null:sep==="/"?inside:inside.replaceAll(sep,"/")}function realPath(path){try{return realpathSync.native(path)}catch(error){if(NOT_A_FILE.has(codeOf(
error)??""))return null;throw error}}function unlessTooLarge(read){try{return read()}catch(error){if(error instanceof UserError)return null;throw error}}function readInside(root,path){let real=realPath(
resolve(root,path)),inside=real===null?null:relativeInside(root,real);if(real===null||inside===null||inside.toLowerCase().split("/").includes(".git"))return null;let stats=statSync(real);if(!stats.isFile())
return null;if(stats.size>LIMITS.sourceFileBytes)throw tooLarge(path,LIMITS.sourceFileBytes,"a source file");return readFileSync(real)}export{openCheckout,treeOf,relativeInside,realPath,unlessTooLarge,readInside};
