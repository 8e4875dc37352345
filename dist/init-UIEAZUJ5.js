import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{defaultBranch}from"./chunk-PI7STXBY.js";import{openRepository}from"./chunk-B566DHCY.js";import"./chunk-JZAOXCRG.js";import{ask}from"./chunk-6QLLCZYN.js";import{manifestsAbove}from"./chunk-EKKUZ2TK.js";
import"./chunk-DCAFB3LC.js";import"./chunk-3HDOCKID.js";import{CONFIG_PATHS}from"./chunk-2XX2LXBR.js";import{realPath}from"./chunk-JBOGYBI2.js";import"./chunk-FVJ5JVMH.js";
import"./chunk-OUEAZDNQ.js";import"./chunk-3CL3DGET.js";import{UserError,codeOf,messageOf}from"./chunk-VKE4HITF.js";import"./chunk-AT45G5OY.js";import{mkdirSync,writeFileSync}from"node:fs";import{dirname,join,posix}from"node:path";function workflowFor({action,defaultBranch:defaultBranch2,cargoDirectory}){let inDirectory=cargoDirectory!==null&&cargoDirectory!==".",directory=inDirectory?`working-directory: ${quoted(cargoDirectory)}`:
"",steps=["- uses: actions/checkout@v5","  with:","    # Build scripts run in this job, and must not find the token.","    persist-credentials: false",...cargoDirectory===null?["# Install the linters \
that the configuration runs here."]:["- run: rustup component add clippy"],...inDirectory?[`  ${directory}`]:[],`- uses: ${action}`,...inDirectory?["  with:",`    ${directory}`]:[]];return`name: lintg\
ate

on:
  pull_request:
  merge_group:
  # The default branch owns the tracking issues.
  push:
    branches: [${quoted(defaultBranch2.replace(/[+!]/g,"\\$&"))}]

permissions: {}

concurrency:
  group: lintgate-\${{ github.ref }}
  cancel-in-progress: \${{ github.event_name == 'pull_request' }}

jobs:
  lintgate:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write # the review and the summary
      issues: write # tracking issues; not needed with \`tracking-issues: false\`
    steps:
${steps.map(line=>`      ${line}`).join(`
`)}
`}var RUST_EXAMPLES=`# levels:
#   clippy::unwrap_used: { level: deny, reason: a library must not panic }
#   lintgate::policy_loosened: deny

# overrides:
#   - paths: ['**/tests/**', '**/benches/**']
#     levels: { clippy::unwrap_used: allow }
#     reason: a test reports its failure by panicking
`,OTHER_EXAMPLES=`# tools:
#   eslint: { run: [npx, eslint, -f, json, .], format: eslint }

# rules:
#   project::no_fixme: { pattern: '\\bFIXME\\b', message: unfinished work, reason: open an issue instead }
`;function configurationFor({cargoDirectory}){return`# Every key is optional. They are described in lintgate's docs/configuration.md.
version: 1

# Fail a pull request for the warnings that it adds. Those that were there before never count.
# deny-warnings: true

${cargoDirectory===null?OTHER_EXAMPLES:RUST_EXAMPLES}`}function quoted(text){return/^[a-z][\w/-]{3,}$/i.test(text)&&!/^(true|false|null)$/i.test(text)?text:JSON.stringify(text)}var WORKFLOW_PATHS=[".github/workflows/lintgate.yml",".github/workflows/lintgate.yaml"],PLACEHOLDER="OWNER/lintgate@v1";async function initialize(directory,action=PLACEHOLDER){if(!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.
test(action))throw new UserError(`\`${action}\` does not name an action; write it as OWNER/REPOSITORY@REF or ./DIRECTORY`);let repository=await openRepository(directory),[cargoDirectory=null,...others]=await cargoDirectoriesOf(
repository),project={action,defaultBranch:await defaultBranchOf(repository),cargoDirectory},lines=[],create=(paths,text,advice)=>{let existing=paths.find(path=>realPath(join(repository.root,path))!==null);
existing===void 0&&writeNew(repository.root,paths[0],text)?lines.push(`wrote ${paths[0]}${advice?`; ${advice}`:""}`):lines.push(`kept ${existing??paths[0]}, which already exists`)};return create(WORKFLOW_PATHS,
workflowFor(project),action===PLACEHOLDER&&"replace OWNER in it with the account that holds lintgate"),create(CONFIG_PATHS,configurationFor(project),project.cargoDirectory===null&&"there is no Cargo.t\
oml, so name your linters in it"),others.length>0&&lines.push(`${others.join(", ")} may be outside the workspace in ${cargoDirectory}; if so, list each under \`runs\``),lines}function writeNew(root,path,text){
try{return mkdirSync(dirname(join(root,path)),{recursive:!0}),writeFileSync(join(root,path),text,{flag:"wx"}),!0}catch(error){if(codeOf(error)==="EEXIST"&&error.syscall==="open")return!1;throw new UserError(
`cannot write ${path}: ${messageOf(error)}`)}}async function defaultBranchOf({git}){return git===null?"main":(await defaultBranch(git.store))?.name??await ask(git.store,["for-each-ref","--format=%(ref\
name:lstrip=2)","refs/heads/main","refs/heads/master"])??await ask(git.store,["symbolic-ref","--quiet","--short","HEAD"])??"main"}async function cargoDirectoriesOf(repository){let manifests=new Set((await repository.
listFiles()).filter(path=>posix.basename(path)==="Cargo.toml"));return[...manifests].filter(path=>!manifestsAbove(path).some(above=>above!==path&&manifests.has(above))).sort((a,b)=>a.split("/").length-
b.split("/").length).map(path=>posix.dirname(path))}export{initialize};
