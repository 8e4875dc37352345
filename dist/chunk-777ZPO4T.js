import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{isCompilerLint,normalizeLintName,toolOf}from"./chunk-STYDEISB.js";import{UserError}from"./chunk-VKE4HITF.js";var LINT_ROW=/^\s*([\w:-]+) {2}(allow|warn|deny|forbid)(?: |$)/,GROUP_ROW=/^\s*([\w:-]+) {2}([\w:-]+(?:, [\w:-]+)*)\s*$/,RUST_PATH=/^[a-z_]\w*(::[a-z_]\w*)?$/;async function loadRegistry(ask,editions,names,askRustdoc){
let lints=new Map,groups=new Map,questions=[...new Set(editions.length>0?editions:["2021"])].flatMap(edition=>(askRustdoc?[ask,askRustdoc]:[ask]).map(async program=>({edition,text:await helpOf(program,
edition)})));for(let{edition,text}of await Promise.all(questions)){let inGroups=!1;for(let line of text.split(/\r?\n/)){line.startsWith("Lint ")&&(inGroups=line.startsWith("Lint groups"));let[,written,
rest]=(inGroups?GROUP_ROW:LINT_ROW).exec(line)??[];if(!written||!rest||["name","warnings","----"].includes(written))continue;let name=normalizeLintName(written);inGroups?groups.set(name,new Set(rest.split(
", ").map(normalizeLintName))):lints.set(name,(lints.get(name)??new Map).set(edition,rest==="forbid"?"deny":rest))}}let registry={lints,groups,renamed:new Map,removed:new Map},tools=new Set([...lints.
keys()].map(toolOf)),answerable=[...new Set(names.map(normalizeLintName))].filter(name=>RUST_PATH.test(name)&&isCompilerLint(name)&&name!=="warnings"&&!lints.has(name)&&!groups.has(name)).filter(name=>tools.
has(toolOf(name))&&toolOf(name)!=="rustdoc"),answers=answerable.length>0?await askAbout(answerable,ask):[];for(let[index,name]of answerable.entries()){let answer=answers[index],renamed=/has been renamed to `([^`]+)`/.
exec(answer??"")?.[1],removed=/has been removed: ([\s\S]*)/.exec(answer??"")?.[1];renamed?registry.renamed.set(name,renamed):removed?registry.removed.set(name,removed):answer?.includes("is deprecated")?
registry.renamed.set(name,`clippy::${name.replace(/^clippy_?/,"")||"all"}`):answer===void 0&&lints.set(name,new Map)}return registry}async function helpOf(ask,edition){let{code,stdout,stderr}=await ask(
["-W","help",`--edition=${edition}`]),text=stdout.toString();if(code===0&&text.includes("Lint checks"))return text;let cause=stderr.split(`
`).find(line=>line.trim()!=="")??`exit code ${code}`;throw new UserError(`the compiler would not list its lints for edition ${edition}: ${cause.trim()}`)}async function askAbout(names,ask){let source=names.
map(name=>`#![allow(${name.replace(/\w+/g,"r#$&")})]
`).join(""),args=["-","--crate-type=lib","--crate-name=probe","--emit=metadata=-","--error-format=json"],{stderr}=await ask(args,source),answers=[];for(let line of stderr.split(`
`).filter(each=>each.startsWith("{"))){let{message,spans}=JSON.parse(line),index=(spans?.[0]?.line_start??0)-1;index>=0&&(answers[index]??=message)}return answers}export{loadRegistry};
