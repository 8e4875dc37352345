import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{abbreviate,ask,complaintOf,git,records,tryGit}from"./chunk-6QLLCZYN.js";import{UserError}from"./chunk-VKE4HITF.js";var GoneError=class extends UserError{},GONE=/not our ref|couldn't find remote ref|no such remote ref|unadvertised object/i,REFUSED=/authentication failed|could not read username|error: 40\d|not found/i,
TIMEOUT_MS=10*6e4;async function fetchCommits(store,remote,commits){let{isPartial}=store.user,wanted=isPartial?[...new Set(commits)]:await missingCommits(store,commits);if(wanted.length===0)return;let alternates=isPartial?
void 0:store.env.GIT_ALTERNATE_OBJECT_DIRECTORIES,env={GIT_DIR:store.directory,GIT_ALTERNATE_OBJECT_DIRECTORIES:alternates};await fromRemoteOrOrigin(store,remote,source=>fetchInto({cwd:store.cwd,env},
store,source,["--depth=1"],wanted))}function fromRemoteOrOrigin(store,remote,fetchFrom){return fetchFrom(remote).catch(async error=>{if(!(error instanceof UserError)||error instanceof GoneError)throw error;
let url=await ask(store,["config","--get","remote.origin.url"]);if(url===null||url===remote.url)throw error;await fetchFrom({url,token:null}).catch(second=>{throw second instanceof UserError?error:second})})}
async function missingCommits(store,commits){let distinct=[...new Set(commits)],env={GIT_DIR:store.directory,GIT_ALTERNATE_OBJECT_DIRECTORIES:store.env.GIT_ALTERNATE_OBJECT_DIRECTORIES},input=distinct.
map(commit=>`${commit}
`).join(""),answers=(await git({cwd:store.cwd,env},["cat-file","--batch-check"],{input})).toString().split(`
`);return distinct.filter((_,index)=>answers[index]?.split(" ")[1]!=="commit")}async function fetchInto(target,store,remote,options,refspecs){let shared=["http.lowSpeedLimit=1","http.lowSpeedTime=60",
...await transportSettings(store)],attempt=credentials2=>{let quoted=[...shared,...credentials2,`remote.lintgate.url=${remote.url}`,"protocol.version=2"].map(setting=>`'${setting.replaceAll("'","'\\''")}\
'`),flags=["--quiet","--no-tags","--no-recurse-submodules",...options];return tryGit({cwd:target.cwd,env:{...target.env,GIT_CONFIG_PARAMETERS:quoted.join(" ")}},["fetch",...flags,"--","lintgate",...refspecs],
{timeoutMs:TIMEOUT_MS})},first=await attempt(tokenSettings(remote));if(first.code===0)return;let credentials=REFUSED.test(first.stderr)?[]:tokenSettings(remote),last=first.stopped||GONE.test(first.stderr)?
first:await attempt(credentials);if(last.code===0)return;let what=`${refspecs.map(refspec=>/refs\/heads\/([^:]+)/.exec(refspec)?.[1]??abbreviate(refspec.replace(/^\+/,""))).join(" and ")} from ${remote.
url.replace(/\/\/[^/]*@/,"//")}`;throw GONE.test(last.stderr)?new GoneError(`cannot fetch ${what}: ${complaintOf(last)}`):new UserError(`cannot fetch ${what} to compare with: ${complaintOf(first)}; gi\
ve the job \`contents: read\`, or check out with \`fetch-depth: 0\``)}function tokenSettings({url,token}){if(!token||!/^https?:\/\//i.test(url))return[];let basic=Buffer.from(`x-access-token:${token}`).
toString("base64");return[`http.${url}.extraheader=`,`http.${url}.extraheader=Authorization: Basic ${basic}`]}async function transportSettings(store){let pattern="^(http|url|credential|protocol)\\.|^co\
re\\.sshcommand$",{stdout}=await tryGit(store,["config","--local","--includes","-z","--get-regexp",pattern]);return records(stdout).map(entry=>entry.replace(`
`,"="))}export{GoneError,fetchCommits,fromRemoteOrOrigin,missingCommits,fetchInto};
