import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{GoneError,fetchCommits,fetchInto,fromRemoteOrOrigin,missingCommits}from"./chunk-JZAOXCRG.js";import{abbreviate,ask,git,initRepository,records}from"./chunk-6QLLCZYN.js";import{scratchDirectory}from"./chunk-DCAFB3LC.js";
import{readIfPresent}from"./chunk-3HDOCKID.js";import{UserError}from"./chunk-VKE4HITF.js";import{join as join2}from"node:path";import{existsSync}from"node:fs";import{join}from"node:path";var DEPTHS=[64,1024,2**31-1];async function findFork(store,remote,tip,others){if(!existsSync(join(store.directory,"shallow"))){let local=others.map(other=>other.replace(/^refs\/heads\//,"refs/remotes/\
origin/"));if((await missingCommits(store,[tip,...local])).length===0)return forkIn(store,[tip,...local],tip)}let directory=scratchDirectory("history");initRepository(directory,store.objectFormat);let history={
cwd:store.cwd,env:{GIT_DIR:directory}},wanted=[tip,...others],names=wanted.map((_,index)=>`refs/wanted/${index}`),refspecs=wanted.map((source,index)=>`+${source}:${names[index]}`),namesBranch=others.some(
other=>other.startsWith("refs/heads/")),fork=null;for(let depth of DEPTHS){let fetchFrom=source=>fetchInto(history,store,source,["--filter=tree:0",`--depth=${depth}`],refspecs);await(namesBranch?fetchFrom(
remote):fromRemoteOrOrigin(store,remote,fetchFrom)),fork=await forkIn(history,names,tip);let edges=new Set((readIfPresent(join(directory,"shallow"))??"").split(`
`).filter(Boolean));if(edges.size===0)break;if(!fork)continue;if(!(await git(history,["rev-list",...names,`^${fork.base}`])).toString().split(`
`).some(commit=>edges.has(commit)))break}return fork}async function forkIn(context,revisions,tip){let base=await ask(context,["merge-base",...revisions]);if(base===null)return null;let log=["log","-z",
"--format=%B","--encoding=UTF-8","--no-show-signature","--no-notes",`${base}..${tip}`,"--"];return{base,messages:async()=>records(await git(context,log)).map(message=>message.trim())}}async function parentsOf(store,commit){
let[header=""]=(await git(store,["cat-file","commit",commit])).toString().split(`

`,1);return header.match(/(?<=^parent )[0-9a-f]+$/gm)??[]}function resolveBase(store,checkout,request){return request.kind==="local"?localBase(store,checkout,request.ref):request.kind==="commit"?commitBase(store,checkout,request):pullRequestBase(store,checkout,
request)}async function localBase(store,checkout,named){let usual=await defaultBranch(store),ref=named??usual?.ref??null;if(ref===null)return{why:"no remote's default branch is known, and `--base` nam\
es no other base"};let other=named===null?ref:await commitNamed(store,named);if(other===null)throw new UserError(`the base \`${ref}\` does not exist; name a branch, tag or commit that this clone has`);
let merging=(readIfPresent(join2(store.user.gitDirectory,"MERGE_HEAD"))??"").split(`
`).filter(Boolean),fork=await forkIn(store,[other,checkout,...merging],checkout),branch=/^ref: refs\/heads\/(.*)/.exec(readIfPresent(join2(store.user.gitDirectory,"HEAD"))??"")?.[1];if(fork)return{...fork,
head:checkout,onDefaultBranch:usual?.name===branch&&usual!==null};let name=ref.replace(/^refs\/remotes\//,""),why=store.user.isShallow?`this shallow clone does not reach back to where HEAD left \`${name}\
\` (\`git fetch --unshallow\` gets the rest)`:`HEAD and \`${name}\` have no commit in common`;if(named===null)return{why};throw new UserError(why)}async function commitNamed(store,name){return/^[-^]/.
test(name)?null:ask(store,["rev-parse","--verify","--quiet",`${name}^{commit}`])}async function defaultBranch(store){let branches=["HEAD","main","master"],patterns=branches.map(branch=>`refs/remotes/*\
/${branch}`),listed=await git(store,["for-each-ref","--format=%(refname) %(symref)",...patterns]),refs=new Map(listed.toString().split(`
`).map(line=>line.split(" "))),found=["origin",...[...refs.keys()].map(ref2=>ref2.split("/")[2])].flatMap(remote=>branches.map(branch=>`refs/remotes/${remote}/${branch}`)).find(candidate=>refs.has(candidate)),
ref=found&&(refs.get(found)||found);return ref?{ref,name:ref.split("/").slice(3).join("/")}:null}async function pullRequestBase(store,checkout,request){let{head,remote}=request,{published,mergedInto}=await locate(
store,checkout,head);if(mergedInto)return await fetchCommits(store,remote,[mergedInto,head]),{base:mergedInto,head,messages:()=>messagesSince(store,remote,mergedInto,head)};let fork=await forkOfBranch(
store,published,request);if(!fork)throw new UserError("the pull request and its base branch have no commit in common");if(fork.base===published&&published!==head)throw new UserError(`the checkout, ${abbreviate(
checkout)}, is the base branch and has nothing of the pull request; check out its merge commit or its head, ${abbreviate(head)}`);return await fetchCommits(store,remote,[fork.base,head]),{...fork,head}}
var LOCAL_COMMITS=20;async function locate(store,checkout,head){let inspect=async commit=>{if(commit===head)return{published:head};let[first,second]=await parentsOf(store,commit);return first&&second===
head?{published:commit,mergedInto:first}:null},atTop=await inspect(checkout);if(atTop)return atTop;let below=await git(store,["rev-list","--first-parent","--skip=1",`-${LOCAL_COMMITS}`,checkout]);for(let commit of below.
toString().split(`
`).filter(Boolean)){let found=await inspect(commit);if(found)return found}return{published:checkout}}async function forkOfBranch(store,tip,request){let{base,baseBranch,remote}=request,without=error=>{
if(error instanceof UserError)return null;throw error},fork=baseBranch?await findFork(store,remote,tip,[base,`refs/heads/${baseBranch}`]).catch(without):null,isMerged=fork?.base===tip&&tip===request.head;
return fork&&!isMerged?fork:findFork(store,remote,tip,[base])}async function commitBase(store,head,request){let{commit,fallbackBranch,remote}=request,named=commit===null||/^0+$/.test(commit)?null:commit;
if(named&&await unlessGone(fetchCommits(store,remote,[named]))!==null)return{base:named,head,messages:()=>messagesSince(store,remote,named,head)};let lack=named?`the commit before this one, ${abbreviate(
named)}, is gone`:"no commit comes before this push";if(fallbackBranch===null)return{why:lack};let fork=await unlessGone(findFork(store,remote,head,[`refs/heads/${fallbackBranch}`]));if(!fork)return{why:`${lack}\
, and there is no commit in common with \`${fallbackBranch}\``};await fetchCommits(store,remote,[fork.base]);let remark=`${lack}, so the change is compared with where it left \`${fallbackBranch}\``;return named?
{...fork,head,remark}:{...fork,head}}async function messagesSince(store,remote,base,head){return(await findFork(store,remote,head,[base]))?.messages()??[]}function unlessGone(fetching){return fetching.
catch(error=>{if(error instanceof GoneError)return null;throw error})}export{resolveBase,defaultBranch};
