import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{UserError}from"./chunk-VKE4HITF.js";import{basename,resolve}from"node:path";var GIT_URL=/^([a-z][a-z0-9+.-]*:\/\/|[\w.-]+@[\w.-]+:)/i;function parseTargets(given,directory){let texts=[...new Set(given.map(text=>text.trim()).filter(text=>text!==""))];if(texts.length===0)throw new UserError(
"the list of projects is empty; leave it out to measure this workspace");let targets=texts.map(text=>parseTarget(text,directory)),uses=new Map;for(let{name}of targets)uses.set(name,(uses.get(name)??0)+
1);return targets.map((target,index)=>uses.get(target.name)===1?target:{...target,name:withoutCredentials(texts[index]??"")})}function parseShard(text){let[index=0,count=0]=/^(\d{1,6})\/(\d{1,6})$/.exec(
text.trim())?.slice(1).map(Number)??[];if(index<1||index>count)throw new UserError(`\`--shard\` is \`${text}\`, but must be I/N with I from 1 to N, such as \`1/4\``);return{index,count}}function inShard(items,shard){
return items.filter((_,position)=>shard===null||position%shard.count===shard.index-1)}function withoutCredentials(text){return text.replaceAll(/(:\/\/)[^/@\s]*@/g,"$1")}function parseTarget(text,directory){
if(!GIT_URL.test(text)){let path2=resolve(directory,text);return{name:basename(path2),directory:path2}}let[url="",...ref]=text.split("#"),path=withoutCredentials(url).replace(/\/?(\.git)?\/*$/,"");return{
name:path.split(/[/:]/).at(-1)||path,url,ref:ref.join("#")||null}}export{parseTargets,parseShard,inShard,withoutCredentials};
