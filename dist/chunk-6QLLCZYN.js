import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{MissingProgramError,run,scratchDirectory}from"./chunk-DCAFB3LC.js";import{ancestorsOf,readIfPresent}from"./chunk-3HDOCKID.js";import{UserError}from"./chunk-VKE4HITF.js";var CLEARED=["GIT_DIR","GIT_COMMON_DIR","GIT_WORK_TREE","GIT_INDEX_FILE","GIT_OBJECT_DIRECTORY","GIT_ALTERNATE_OBJECT_DIRECTORIES","GIT_SHALLOW_FILE","GIT_NAMESPACE","GIT_PREFIX","GIT_DIFF_OPTS","GIT_\
GLOB_PATHSPECS","GIT_NOGLOB_PATHSPECS","GIT_ICASE_PATHSPECS"],ENVIRONMENT={...Object.fromEntries(CLEARED.map(name=>[name,void 0])),LC_ALL:"C",GIT_LITERAL_PATHSPECS:"1",GIT_OPTIONAL_LOCKS:"0",GIT_TERMINAL_PROMPT:"\
0",GCM_INTERACTIVE:"never",GIT_LFS_SKIP_SMUDGE:"1"},SETTINGS=["core.hooksPath=/dev/null","core.fsmonitor=","core.splitIndex=false","core.safecrlf=false","core.longpaths=true","gc.auto=0","maintenance.\
auto=false","fetch.writeCommitGraph=false"].flatMap(setting=>["-c",setting]);async function git(context,args,options){let result=await tryGit(context,args,options);if(result.code===0)return result.stdout;
let command=args.find((arg,index)=>arg!=="-c"&&args[index-1]!=="-c");throw new UserError(`\`git ${command}\` failed in ${context.cwd}: ${complaintOf(result)}`)}function tryGit(context,args,options){return run(
"git",[...SETTINGS,...args],{...options,cwd:context.cwd,env:{...ENVIRONMENT,...context.env}})}async function ask(context,args){let result=await tryGit(context,args);return result.code===0&&result.stdout.
toString().split(`
`)[0]||null}function complaintOf({stderr,stopped,code}){if(stopped)return"it took too long";let lines=stderr.split(/[\r\n]+/).filter(Boolean);return(lines.find(line=>/^(fatal|error): /.test(line))??lines.
at(-1))?.replace(/^(fatal|error): /,"")??`exit code ${code}`}function records(output,encoding="utf8"){return output.toString(encoding).split("\0").slice(0,-1)}function decodeName(bytes){return Buffer.
from(bytes,"latin1").toString()}function abbreviate(commit){return commit.slice(0,10)}import{copyFileSync,existsSync,mkdirSync,readdirSync,statSync,utimesSync,writeFileSync}from"node:fs";import{join,resolve}from"node:path";var QUESTIONS=["--show-cdup","--git-dir","--git-common-dir","--verify","--quiet","HEAD"];async function openStore(directory){let answer=await discover(directory);if(answer===null)return null;let[up="",
gitDirectory="",commonDirectory="",commit]=answer,root=resolve(directory,up),own=resolve(directory,gitDirectory),common=resolve(directory,commonDirectory),objects=join(common,"objects"),objectFormat=/objectformat\s*=\s*sha256/i.
test(readIfPresent(join(common,"config"))??"")?"sha256":"sha1",privateDirectory=scratchDirectory("git");initRepository(privateDirectory,objectFormat),copyIndex(join(own,"index"),join(privateDirectory,
"index"));let isShallow=existsSync(join(common,"shallow"));isShallow&&copyFileSync(join(common,"shallow"),join(privateDirectory,"shallow"));let packs=join(objects,"pack"),isPartial=existsSync(packs)&&
readdirSync(packs).some(name=>name.endsWith(".promisor"));return{cwd:root,env:{GIT_DIR:own,GIT_WORK_TREE:root,GIT_INDEX_FILE:join(privateDirectory,"index"),GIT_SHALLOW_FILE:join(privateDirectory,"shal\
low"),GIT_OBJECT_DIRECTORY:join(privateDirectory,"objects"),GIT_ALTERNATE_OBJECT_DIRECTORIES:quoteAlternate(objects)},commit:commit||null,directory:privateDirectory,objectFormat,user:{gitDirectory:own,
objects,isShallow,isPartial}}}function initRepository(directory,objectFormat,head="ref: refs/heads/none"){for(let part of["objects/info","objects/pack","refs"])mkdirSync(join(directory,part),{recursive:!0});
writeFileSync(join(directory,"HEAD"),`${head}
`);let extension=`[extensions]
objectformat = ${objectFormat}
`,format=objectFormat==="sha1"?`0
`:`1
${extension}`;writeFileSync(join(directory,"config"),`[core]
repositoryformatversion = ${format}`)}function quoteAlternate(path){return`"${path.replace(/["\\]/g,"\\$&").replaceAll(`
`,"\\n")}"`}function copyIndex(from,to){let stats=statSync(from,{throwIfNoEntry:!1});stats&&(copyFileSync(from,to),utimesSync(to,stats.atime,Math.floor(stats.mtimeMs/1e3)))}async function discover(directory,env={}){
let result=await tryGit({cwd:directory,env},["rev-parse",...QUESTIONS]).catch(error=>{if(error instanceof MissingProgramError)return null;throw error});if(result===null||/not a git repository \(or any/.
test(result.stderr))return null;if(result.code===0||result.code===1){let lines=result.stdout.toString().split(`
`);if(/^(\.\.\/)*$/.test(lines[0]??""))return lines;throw new UserError(`${directory} is inside a git directory; run in a work tree`)}let root=/dubious ownership|unsafe repository/.test(result.stderr)&&
!env.GIT_DIR&&rootOwnedLike(directory);if(root)return discover(directory,{GIT_DIR:join(root,".git"),GIT_WORK_TREE:root});throw new UserError(`git cannot open the repository around ${directory}: ${complaintOf(
result)}`)}function rootOwnedLike(directory){let root=ancestorsOf(directory).find(ancestor=>existsSync(join(ancestor,".git")));return root===void 0||root===directory?root??null:process.platform!=="win\
32"&&statSync(join(root,".git")).uid===statSync(directory).uid?root:null}export{git,tryGit,ask,complaintOf,records,decodeName,abbreviate,openStore,initRepository,quoteAlternate};
