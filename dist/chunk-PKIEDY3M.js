import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{fetchCommits,missingCommits}from"./chunk-JZAOXCRG.js";import{abbreviate,ask,git,initRepository,openStore,quoteAlternate,records}from"./chunk-6QLLCZYN.js";import{byPath}from"./chunk-DKN42OVV.js";
import{scratchDirectory}from"./chunk-DCAFB3LC.js";import{readIfPresent}from"./chunk-3HDOCKID.js";import{openCheckout,realPath,relativeInside,treeOf}from"./chunk-JBOGYBI2.js";import{LIMITS,
tooLarge}from"./chunk-3CL3DGET.js";import{UserError,codeOf}from"./chunk-VKE4HITF.js";import{posix}from"node:path";var KINDS={12e4:"link","040000":"directory",16e4:"submodule"},LINKS_IN_A_ROW=8;async function listCommit(store,commit){let entries=records(await git(store,["ls-tree","-r","-t","-z",commit]));return new Map(
entries.map(entry=>{let tab=entry.indexOf("	"),[mode,,id=""]=entry.slice(0,tab).split(" ");return[entry.slice(tab+1),{kind:KINDS[mode]??"file",id}]}))}async function readFiles(store,listing,paths){let contents=new Map,
pending=paths.map(path=>({path,at:path}));for(let round=0;round<LINKS_IN_A_ROW&&pending.length>0;round++){let found=pending.flatMap(({path,at})=>{let entry=listing.get(at);return entry?.kind==="file"||
entry?.kind==="link"?[{path,at,...entry}]:[]}),blobs=await readBlobs(store,found.map(({id})=>id));pending=[];for(let{path,at,kind,id}of found){let bytes=blobs.get(id);if(!bytes)throw new UserError(`th\
is clone lacks the base's version of ${path}; fetch it, or clone again`);kind==="file"?contents.set(path,bytes):pending.push({path,at:posix.join(posix.dirname(at),bytes.toString())})}}return treeOf(path=>{
let bytes=contents.get(path)??null;if(bytes===null||bytes.length<=LIMITS.sourceFileBytes)return bytes;throw tooLarge(`${path} in the base`,LIMITS.sourceFileBytes,"a source file")})}async function readBlobs(store,ids){
let blobs=new Map;if(ids.length===0)return blobs;let output=await git(store,["cat-file","--batch"],{input:`${[...new Set(ids)].join(`
`)}
`});for(let offset=0;offset<output.length;){let start=output.indexOf(`
`,offset)+1||output.length,[id="",type,size]=output.toString("latin1",offset,start-1).split(" ");type==="blob"&&blobs.set(id,output.subarray(start,start+Number(size))),offset=type==="blob"?start+Number(
size)+1:start}return blobs}import{copyFileSync as copyFileSync2,existsSync,lstatSync,mkdirSync as mkdirSync2,symlinkSync as symlinkSync2,writeFileSync}from"node:fs";import{dirname as dirname2,join as join2,posix as posix2}from"node:path";import{copyFileSync,mkdirSync,readdirSync,statSync,symlinkSync}from"node:fs";import{homedir}from"node:os";import{dirname,join,relative,sep}from"node:path";var LARGEST_COPY=1024*1024;function shadowOf(root){let scratch=scratchDirectory("base");if(relativeInside(root,scratch)!==null)throw new UserError(`the temporary directory ${dirname(scratch)} is insid\
e the repository; set TMPDIR to another`);let ancestor=dirname(root);for(;relativeInside(ancestor,scratch)===null&&ancestor!==dirname(ancestor);)ancestor=dirname(ancestor);let cargoHome=realPath(process.
env.CARGO_HOME||join(homedir(),".cargo")),[real,shadow]=[ancestor,scratch];for(let step of relative(ancestor,root).split(sep)){let isShared=relativeInside(real,scratch)!==null;for(let entry of entriesOf(
real)){let source=join(real,entry.name),isFoundAnyway=entry.name===".cargo"&&(isShared||realPath(source)===cargoHome);entry.name===step||entry.name===".git"||source===scratch||isFoundAnyway||mirror(source,
join(shadow,entry.name),entry)}[real,shadow]=[join(real,step),join(shadow,step)],mkdirSync(shadow)}return shadow}function mirror(source,target,entry){let mustCopy=entry.name==="Cargo.lock"||process.platform===
"win32"&&entry.isFile();try{mustCopy?(entry.name==="Cargo.lock"||statSync(source).size<=LARGEST_COPY)&&copyFileSync(source,target):symlinkSync(source,target,"junction")}catch(error){if(!isOutOfReach(error))
throw error}}function entriesOf(directory){try{return readdirSync(directory,{withFileTypes:!0})}catch(error){if(isOutOfReach(error))return[];throw error}}function isOutOfReach(error){return["EACCES","\
EPERM","EBUSY","ENOENT"].includes(codeOf(error)??"")}async function checkOutBase(source,ignored){let root=shadowOf(source.store.cwd);return await writeCommit(source,root),await lendUncommitted(source,ignored,root),openCheckout(root)}async function writeCommit({
store,commit,listing,files,remote},root){let gitDirectory=join2(root,".git");initRepository(gitDirectory,store.objectFormat,commit);let alternates=[join2(store.directory,"objects"),store.user.objects].
map(quoteAlternate);writeFileSync(join2(gitDirectory,"objects/info/alternates"),`${alternates.join(`
`)}
`),writeFileSync(join2(gitDirectory,"shallow"),`${readIfPresent(join2(store.directory,"shallow"))??""}${commit}
`);let env={...store.env,GIT_WORK_TREE:root,GIT_INDEX_FILE:join2(gitDirectory,"index")};await git({cwd:root,env},["read-tree","--reset","-u","--no-recurse-submodules",commit]);let changed=byPath(files,
"oldPath");for(let[path,{kind,id}]of listing){if(kind!=="submodule")continue;let inHead=join2(store.cwd,changed.get(path)?.newPath??path),submodule=existsSync(join2(inHead,".git"))?await openStore(inHead):
null;if(!submodule)continue;await fetchSubmodule(submodule,path,id,remote);let inner={store:submodule,commit:id,listing:await listCommit(submodule,id),files:[],remote};await writeCommit(inner,join2(root,
path))}}async function fetchSubmodule(store,path,commit,parent){if((await missingCommits(store,[commit])).length===0)return;let url=await ask(store,["config","--get","remote.origin.url"]);if(url===null)
throw new UserError(`the submodule ${path} lacks the base's commit, ${abbreviate(commit)}; fetch it`);let isSameServer=parent&&URL.canParse(url)&&URL.canParse(parent.url)&&new URL(url).origin===new URL(
parent.url).origin;await fetchCommits(store,{url,token:isSameServer?parent.token:null},[commit])}var COPIED=/(^|\/)(\.cargo\/config(\.toml)?|Cargo\.lock)$/,COPIED_IF_IGNORED=/\.rs$|(^|\/)(\.env|\.?clippy\.toml|rust-toolchain(\.toml)?)$/,
LINKED=/(^|\/)(node_modules|vendor|\.?venv)\/$/;async function lendUncommitted({store,listing,files},listed,root){let ignored=listed.flatMap(path=>posix2.basename(path)===".cargo"?["config","config.to\
ml"].map(name=>posix2.join(path,name)):[path]),added=files.flatMap(({oldPath,newPath})=>oldPath===null&&newPath&&COPIED.test(newPath)?[newPath]:[]),committed=added.length>0&&store.commit?await listCommit(
store,store.commit):null,uncommitted=added.filter(path=>path.endsWith("Cargo.lock")||!committed?.has(path));for(let path of[...ignored,...uncommitted]){let isLinked=LINKED.test(path);if(!isLinked&&!COPIED.
test(path)&&!COPIED_IF_IGNORED.test(path))continue;let name=path.replace(/\/$/,""),[source,target]=[join2(store.cwd,name),join2(root,name)];listing.has(name)||!existsSync(source)||!makeRoomFor(root,target)||
(isLinked?symlinkSync2(source,target,"junction"):copyFileSync2(source,target))}}function makeRoomFor(root,target){let parent=root;for(let step of relativeInside(root,dirname2(target))?.split("/")??[]){
parent=join2(parent,step);let found=lstatSync(parent,{throwIfNoEntry:!1});if(!found)mkdirSync2(parent);else if(!found.isDirectory())return!1}return realPath(target)===null}export{listCommit,readFiles,checkOutBase,COPIED_IF_IGNORED};
