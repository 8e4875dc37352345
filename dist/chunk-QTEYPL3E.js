import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{MissingProgramError,run,scratchDirectory}from"./chunk-DCAFB3LC.js";import{ancestorsOf,readIfPresent}from"./chunk-3HDOCKID.js";import{openCheckout,realPath,relativeInside}from"./chunk-JBOGYBI2.js";
import{memoize,once}from"./chunk-FVJ5JVMH.js";import{decodeText}from"./chunk-OUEAZDNQ.js";import{LIMITS}from"./chunk-3CL3DGET.js";import{UserError,codeOf}from"./chunk-VKE4HITF.js";var CLEARED=["GIT_DIR","GIT_COMMON_DIR","GIT_WORK_TREE","GIT_INDEX_FILE","GIT_OBJECT_DIRECTORY","GIT_ALTERNATE_OBJECT_DIRECTORIES","GIT_SHALLOW_FILE","GIT_NAMESPACE","GIT_PREFIX","GIT_DIFF_OPTS","GIT_\
GLOB_PATHSPECS","GIT_NOGLOB_PATHSPECS","GIT_ICASE_PATHSPECS"],ENVIRONMENT={...Object.fromEntries(CLEARED.map(name=>[name,void 0])),LC_ALL:"C",GIT_LITERAL_PATHSPECS:"1",GIT_OPTIONAL_LOCKS:"0",GIT_TERMINAL_PROMPT:"\
0",GCM_INTERACTIVE:"never",GIT_LFS_SKIP_SMUDGE:"1"},SETTINGS=["core.hooksPath=/dev/null","core.fsmonitor=","core.splitIndex=false","core.safecrlf=false","core.longpaths=true","gc.auto=0","maintenance.\
auto=false","fetch.writeCommitGraph=false"].flatMap(setting=>["-c",setting]);async function git(context,args,options){let result=await tryGit(context,args,options);if(result.code===0)return result.stdout;
let command=args.find((arg,index)=>arg!=="-c"&&args[index-1]!=="-c");throw new UserError(`\`git ${command}\` failed in ${context.cwd}: ${complaintOf(result)}`)}function tryGit(context,args,options){return run(
"git",[...SETTINGS,...args],{...options,cwd:context.cwd,env:{...ENVIRONMENT,...context.env}})}async function ask(context,args){let result=await tryGit(context,args);return result.code===0&&result.stdout.
toString().split(`
`)[0]||null}function complaintOf({stderr,stopped,code}){if(stopped)return"it took too long";let lines=stderr.split(/[\r\n]+/).filter(Boolean);return(lines.find(line=>/^(fatal|error): /.test(line))??lines.
at(-1))?.replace(/^(fatal|error): /,"")??`exit code ${code}`}function records(output,encoding="utf8"){return output.toString(encoding).split("\0").slice(0,-1)}function decodeName(bytes){return Buffer.
from(bytes,"latin1").toString()}function abbreviate(commit){return commit.slice(0,10)}import{existsSync as existsSync2,lstatSync,readdirSync as readdirSync2,statSync as statSync3}from"node:fs";import{join as join3,posix}from"node:path";import{createHash}from"node:crypto";import{statSync}from"node:fs";import{join}from"node:path";var DIFF_FORMAT=["--raw","-z","--patch","--unified=0","--src-prefix=//","--dst-prefix=//"],ENTRY=/^:(\d{6}) (\d{6}) [0-9a-f]+ [0-9a-f]+ ([ADMRTU])\d*$/,HUNK=/^@@ -(\d{1,15})(?:,(\d{1,15}))? \+(\d{1,15})(?:,(\d{1,15}))? @@/,
SUBMODULE_MODE="160000",[NUL,NEWLINE,PLUS,MINUS,COLON]=Buffer.from(`\0
+-:`);function parseDiff(output){let offset=0,take=(terminator,keep=!0)=>{let found=output.indexOf(terminator??0,offset);if(found<0)throw unreadable("it is cut off");let text=keep?output.toString("lat\
in1",offset,found):"";return offset=found+1,text},byHeader=new Map,submodules=new Set;for(;output[offset]===COLON;){let[,oldMode,newMode,status]=ENTRY.exec(take(NUL))??[];if(!status)throw unreadable("\
an entry of its list of files is malformed");let from=take(NUL),to=status==="R"?take(NUL):from,file2={oldPath:status==="A"?null:decodeName(from),newPath:status==="D"?null:decodeName(to),hunks:[]};byHeader.
set(`diff --git //${from} //${to}`,file2),(oldMode===SUBMODULE_MODE||newMode===SUBMODULE_MODE)&&submodules.add(file2)}output[offset]===NUL&&offset++;let binary=new Set,file;for(;offset<output.length;){
let line=take(NEWLINE,output[offset]!==PLUS&&output[offset]!==MINUS);if(line.startsWith("diff --git ")){if(file=byHeader.get(unquote(line)),!file)throw unreadable("it has a patch for a file that it do\
es not list")}else if(line.startsWith("@@")){if(!file)throw unreadable("it has a hunk outside any file");submodules.has(file)||addHunk(file.hunks,parseHunk(line))}else file&&line.startsWith("Binary fi\
les ")&&binary.add(file)}return{files:[...byHeader.values()],binary}}function parseHunk(line){let[,oldStart,oldCount="1",newStart,newCount="1"]=HUNK.exec(line)??[];if(!oldStart||!newStart)throw unreadable(
"the header of a hunk is malformed");return{oldStart:Number(oldStart)+(oldCount==="0"?1:0),oldCount:Number(oldCount),newStart:Number(newStart)+(newCount==="0"?1:0),newCount:Number(newCount)}}function addHunk(hunks,hunk){
let last=hunks.at(-1);if(!last||hunk.oldStart>=last.oldStart+last.oldCount&&hunk.newStart>=last.newStart+last.newCount)hunks.push(hunk);else if(hunks.length===1&&last.newCount===0&&hunk.oldCount===0)last.
newCount=hunk.newCount;else throw unreadable("its hunks are out of order")}var ESCAPES={a:"\x07",b:"\b",f:"\f",n:`
`,r:"\r",t:"	",v:"\v"};function unquote(header){return header.replace(/"|\\([0-7]{3})|\\(.)/g,(_,octal,letter)=>octal?String.fromCharCode(Number.parseInt(octal,8)):ESCAPES[letter??""]??letter??"")}function unreadable(why){
return new UserError(`cannot read the output of \`git diff\`: ${why}`)}var DIFF=["-c","diff.autoRefreshIndex=true","-c","diff.relative=false","-c",`core.bigFileThreshold=${LIMITS.sourceFileBytes}`,"diff",...DIFF_FORMAT,"--no-color","--no-ext-diff","--no-textconv","-O/dev\
/null","--inter-hunk-context=0","--diff-algorithm=myers","--indent-heuristic","--ignore-cr-at-eol","--find-renames","-l5000","--submodule=short","--ignore-submodules=untracked"],FILES_PER_COMMAND=50;async function includeUntracked(store,names){
if(names.length===0)return;let empty=createHash(store.objectFormat).update("blob 0\0").digest("hex"),input=Buffer.from(names.map(name=>`100644 ${empty}	${name}\0`).join(""),"latin1");await git(store,[
"update-index","-z","--index-info"],{input})}async function diffWorkTree(store,checkout,commit){let diff=async(...more)=>parseDiff(await git(store,[...DIFF,...more])),{files,binary}=await diff(commit,
"--"),texts=[...binary].filter(({newPath})=>newPath!==null&&isText(checkout,newPath));for(let start=0;start<texts.length;start+=FILES_PER_COMMAND){let batch=texts.slice(start,start+FILES_PER_COMMAND),
paths=batch.flatMap(({oldPath,newPath})=>[oldPath,newPath]).filter(path=>path!==null),again=await diff("--text",commit,"--",...new Set(paths));for(let file of batch)file.hunks=again.files.find(({newPath})=>newPath===
file.newPath)?.hunks??[]}return files}function isText({root,tree},path){let real=realPath(join(root,path));return real!==null&&statSync(real).size<=LIMITS.sourceFileBytes&&tree.read(path)!==null}import{copyFileSync,existsSync,mkdirSync,readdirSync,statSync as statSync2,utimesSync,writeFileSync}from"node:fs";import{join as join2,resolve}from"node:path";var QUESTIONS=["--show-cdup","--git-dir","--git-common-dir","--verify","--quiet","HEAD"];async function openStore(directory){let answer=await discover(directory);if(answer===null)return null;let[up="",
gitDirectory="",commonDirectory="",commit]=answer,root=resolve(directory,up),own=resolve(directory,gitDirectory),common=resolve(directory,commonDirectory),objects=join2(common,"objects"),objectFormat=/objectformat\s*=\s*sha256/i.
test(readIfPresent(join2(common,"config"))??"")?"sha256":"sha1",privateDirectory=scratchDirectory("git");initRepository(privateDirectory,objectFormat),copyIndex(join2(own,"index"),join2(privateDirectory,
"index"));let isShallow=existsSync(join2(common,"shallow"));isShallow&&copyFileSync(join2(common,"shallow"),join2(privateDirectory,"shallow"));let packs=join2(objects,"pack"),isPartial=existsSync(packs)&&
readdirSync(packs).some(name=>name.endsWith(".promisor"));return{cwd:root,env:{GIT_DIR:own,GIT_WORK_TREE:root,GIT_INDEX_FILE:join2(privateDirectory,"index"),GIT_SHALLOW_FILE:join2(privateDirectory,"sh\
allow"),GIT_OBJECT_DIRECTORY:join2(privateDirectory,"objects"),GIT_ALTERNATE_OBJECT_DIRECTORIES:quoteAlternate(objects)},commit:commit||null,directory:privateDirectory,objectFormat,user:{gitDirectory:own,
objects,isShallow,isPartial}}}function initRepository(directory,objectFormat,head="ref: refs/heads/none"){for(let part of["objects/info","objects/pack","refs"])mkdirSync(join2(directory,part),{recursive:!0});
writeFileSync(join2(directory,"HEAD"),`${head}
`);let extension=`[extensions]
objectformat = ${objectFormat}
`,format=objectFormat==="sha1"?`0
`:`1
${extension}`;writeFileSync(join2(directory,"config"),`[core]
repositoryformatversion = ${format}`)}function quoteAlternate(path){return`"${path.replace(/["\\]/g,"\\$&").replaceAll(`
`,"\\n")}"`}function copyIndex(from,to){let stats=statSync2(from,{throwIfNoEntry:!1});stats&&(copyFileSync(from,to),utimesSync(to,stats.atime,Math.floor(stats.mtimeMs/1e3)))}async function discover(directory,env={}){
let result=await tryGit({cwd:directory,env},["rev-parse",...QUESTIONS]).catch(error=>{if(error instanceof MissingProgramError)return null;throw error});if(result===null||/not a git repository \(or any/.
test(result.stderr))return null;if(result.code===0||result.code===1){let lines=result.stdout.toString().split(`
`);if(/^(\.\.\/)*$/.test(lines[0]??""))return lines;throw new UserError(`${directory} is inside a git directory; run in a work tree`)}let root=/dubious ownership|unsafe repository/.test(result.stderr)&&
!env.GIT_DIR&&rootOwnedLike(directory);if(root)return discover(directory,{GIT_DIR:join2(root,".git"),GIT_WORK_TREE:root});throw new UserError(`git cannot open the repository around ${directory}: ${complaintOf(
result)}`)}function rootOwnedLike(directory){let root=ancestorsOf(directory).find(ancestor=>existsSync(join2(ancestor,".git")));return root===void 0||root===directory?root??null:process.platform!=="wi\
n32"&&statSync2(join2(root,".git")).uid===statSync2(directory).uid?root:null}async function openRepository(directory){let real=realPath(directory);if(real===null||!statSync3(real).isDirectory())throw new UserError(`the directory ${directory} does not exist`);let store=await openStore(
real);return store!==null?withGit(store):{...openCheckout(real),commit:null,listFiles:once(async()=>walk(real,"").sort()),listIgnored:async()=>[],isClean:async()=>!1,readLeftOut:async()=>null,git:null}}
function withGit(store){let{commit}=store,checkout=openCheckout(store.cwd),indexed=once(async()=>includeUntracked(store,await listUntracked(store))),changesSince=memoize(since=>indexed().then(()=>diffWorkTree(
store,checkout,since))),isNewLock=({oldPath,newPath})=>oldPath===null&&posix.basename(newPath??"")==="Cargo.lock";return{...checkout,commit,listFiles:once(async()=>(await indexed(),[...new Set(records(
await git(store,["ls-files","-z"])))].filter(path=>isFileOrLink(join3(store.cwd,path))).sort())),listIgnored:once(async()=>records(await git(store,["ls-files","-z","--others","--ignored","--exclude-st\
andard","--directory"]))),isClean:async()=>commit!==null&&(await changesSince(commit)).every(isNewLock),readLeftOut:path=>readLeftOut(store,path),git:{store,changesSince}}}async function readLeftOut(store,path){
return!existsSync2(join3(store.user.gitDirectory,"info/sparse-checkout"))||relativeInside(store.cwd,path)===null||existsSync2(join3(store.cwd,path))||!records(await git(store,["ls-files","-t","-z","--",
path])).includes(`S ${path}`)?null:decodeText(await git(store,["cat-file","blob",`:0:${path}`])).replaceAll(`\r
`,`
`)}async function listUntracked(store){let names=records(await git(store,["ls-files","-z","--others","--exclude-standard"]),"latin1"),caches=names.filter(name=>name.includes("/")&&CACHE_MARKS.includes(
posix.basename(name))).map(name=>`${posix.dirname(name)}/`);return names.filter(name=>!name.endsWith("/")&&!caches.some(cache=>name.startsWith(cache)))}var CACHE_MARKS=["CACHEDIR.TAG",".rustc_info.jso\
n"];function walk(root,directory){return readdirSync2(join3(root,directory),{withFileTypes:!0}).flatMap(entry=>{let path=posix.join(directory,entry.name);return entry.name===".git"||entry.name==="node\
_modules"?[]:entry.isDirectory()?CACHE_MARKS.some(mark=>existsSync2(join3(root,path,mark)))?[]:walk(root,path):[path]})}function isFileOrLink(path){try{return lstatSync(path,{throwIfNoEntry:!1})?.isDirectory()===
!1}catch(error){if(codeOf(error)==="ENOTDIR")return!1;throw error}}export{git,tryGit,ask,complaintOf,records,abbreviate,openStore,initRepository,quoteAlternate,openRepository};
