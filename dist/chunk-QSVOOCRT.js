import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{askCompiler,errorBlocks,findCompiler,loadRegistry,partOf,readWorkspace,toolchainOf}from"./chunk-EXS7XRHE.js";import{buildPolicy,cargoArgumentsOf,readSurroundings}from"./chunk-CMXO7SHA.js";
import{namesIn}from"./chunk-UJ5DWFV2.js";import{readLintFlags,takeDenyWarnings}from"./chunk-ZF236YCD.js";import{run,scratchDirectory}from"./chunk-DCAFB3LC.js";import{ancestorsOf,readIfPresent,
writeAtomically}from"./chunk-3HDOCKID.js";import{realPath,relativeInside}from"./chunk-JBOGYBI2.js";import{UserError,codeOf}from"./chunk-VKE4HITF.js";function inBackground(work){return Promise.allSettled([work]),work}var targetCfgs=new Map;async function cfgsOf(site,argv){let{toolchain}=site,cfgs=[...toolchain.clippy===null?[]:["clippy"],...argv.includes("--test")?["test"]:[]],deciding=[];for(let[index,arg]of argv.
entries()){let previous=argv[index-1];previous==="--cfg"||arg.startsWith("--cfg=")?cfgs.push(arg.replace(/^--cfg=/,"").replace(/\s*=\s*/,"=")):previous==="--target"||previous==="--crate-type"&&arg==="\
proc-macro"?deciding.push(previous,arg):/^(-C)?(opt-level|debug-assertions|panic|target-feature|target-cpu)=/.test(arg)&&deciding.push(`-C${arg.replace(/^-C/,"")}`)}let key=JSON.stringify([toolchain.version,
deciding]),printed=targetCfgs.get(key)??run(toolchain.rustc,["--print=cfg",...deciding],{cwd:site.workspace.root,env:toolchain.env}).then(({stdout})=>stdout.toString().split(/\r?\n/).filter(Boolean));
return targetCfgs.set(key,printed),[...await printed,...cfgs]}import{join as join4}from"node:path";var LINTS_BY_CODE={E0133:"unsafe_op_in_unsafe_fn",E0170:"bindings_with_variant_name",E0365:"pub_use_of_private_extern_crate",E0566:"conflicting_repr_hints",E0602:"unknown_lints"},ERROR_CODE=/^E\d{4}$/,
TALLY=/^(aborting due to |\d+ warnings? emitted)/,COLOUR=/\u001b\[[\d;]*m/g;function toDiagnostics(raw,origin,isHard=looksHard(raw)){let isError=raw.level.startsWith("error");if(!isError&&raw.level!==
"warning"||!raw.code&&TALLY.test(raw.message))return[];let hard=isError&&isHard,lint=hard?raw.code?.code??null:lintOf(raw),primaries=(raw.spans??[]).filter(span=>span.is_primary!==!1),shared={lint,severity:hard?
"error":isError?"deny":"warn",part:origin.part,package:origin.package,suggestion:suggestionOf(raw,origin),rendered:raw.rendered?.replace(COLOUR,"").trimEnd(),futureIncompatible:hard||lint===null?void 0:
futureIncompatibilityOf(raw)},children=(raw.children??[]).map(child=>noteOf(child,origin));if(lint==="dead_code"&&primaries.length>1)return primaries.map(span=>({...shared,notes:children,...placed(deadItem(
raw.message,span),span,origin)}));let notes=[...labelsOf(raw,primaries[0],origin),...children],items=lint==="unused_imports"&&primaries.map(span=>importedItem(raw.message,span,origin));return[{...shared,
notes,...placed(raw.message,primaries[0],origin),...items&&{items}}]}function isRustcDiagnostic(value){let{message,level,code,spans,children,rendered}=Object(value);return typeof message=="string"&&typeof level==
"string"&&typeof(code?.code??"")=="string"&&typeof(rendered??"")=="string"&&(spans==null||Array.isArray(spans)&&spans.every(isSpan))&&(children==null||Array.isArray(children)&&children.every(isRustcDiagnostic))}
function lintOf(raw){let code=raw.code?.code??null;return code!==null&&ERROR_CODE.test(code)?LINTS_BY_CODE[code]??lintNamedInNotes(raw):code}function futureIncompatibilityOf(raw){let children=raw.children??
[],reference=children.find(child=>child.message.startsWith("for more information, see "))?.message??"",url=/https?:\/\/[^\s>]+/.exec(reference)?.[0],warning=children.find(child=>child.level==="warning")?.
message??"",isEditionLint=/\bedition\b|Rust 20\d\d/.test(warning)&&!warning.includes("all editions"),isAnnounced=reference.includes("see issue #")||warning.includes("future release");return url!==void 0&&
isAnnounced&&!isEditionLint?{url}:void 0}function isSpan(value){let{file_name,line_start,line_end,column_start,column_end,label,suggested_replacement,expansion}=Object(value);return typeof file_name==
"string"&&[line_start,line_end??1,column_start??1,column_end??1].every(Number.isSafeInteger)&&[label??"",suggested_replacement??""].every(text=>typeof text=="string")&&(expansion==null||isSpan(expansion.
span))}function looksHard(raw){let code=raw.code?.code;return code===void 0||code==="long_running_const_eval"?!0:!ERROR_CODE.test(code)||code==="E0133"&&raw.children?.some(({message})=>message.includes(
"unsafe-op-in-unsafe-fn"))?!1:code==="E0453"||futureIncompatibilityOf(raw)===void 0&&lintNamedInNotes(raw)===null&&!hasLevelNote(raw)}function hasLevelNote(raw){return(raw.children??[]).some(child=>/^(the lint level is defined here|requested on the command)/.
test(child.message))}function lintNamedInNotes(raw){for(let{message}of raw.children??[]){let name=/^`(?:#\[\w+\(([\w:]+)\)\]|-[WDF] ([\w:-]+))`/.exec(message);if(name)return(name[1]??name[2]??"").replaceAll(
"-","_")}return null}function placed(message,span,origin){let[place,...callSites]=placesOf(span,origin);return place?callSites.length>0?{message,place,callSites}:{message,place}:!span||span.file_name.
startsWith("<")?{message,place:null}:{message:`${message} (in ${span.file_name.split(/[\\/]/).at(-1)}:${span.line_start})`,place:null}}function placesOf(first,origin){let places=[];for(let span=first;span;span=
span.expansion?.span){let place=placeOf(span,origin),last=places.at(-1);place&&!(last&&last.path===place.path&&last.line===place.line&&last.column===place.column)&&places.push(place)}return places}function placeOf(span,origin){
let path=origin.locate(span.file_name);if(path===null)return null;let line=Math.max(1,span.line_start),column=Math.max(1,span.column_start??1);return{path,line,column,endLine:Math.max(line,span.line_end??
line),endColumn:Math.max(1,span.column_end??column)}}function deadItem(message,span){let parts=/^(?:multiple )?([a-z ]+?)s (?:`.*` )?are never (\w+)$/.exec(message),name=textUnder(span);return parts&&
new RegExp("^(r#)?\\p{XID_Continue}+$","u").test(name)?`${parts[1]} \`${name}\` is never ${parts[2]}`:message}function importedItem(message,span,origin){let name=new RegExp("(\\p{XID_Continue}+(::\\*| a\
s _)?|\\*)$","u").exec(textUnder(span).slice(-200))?.[0];return name===void 0||span.column_end===void 0||span.line_end!==span.line_start?placed(message,span,origin):placed(`unused import: \`${name}\``,
{...span,column_start:span.column_end-[...name].length},origin)}function textUnder(span){let text=span.text?.[0];return typeof text?.text!="string"?"":[...text.text].slice(text.highlight_start-1,text.
highlight_end-1).join("")}function labelsOf(raw,primary,origin){return(raw.spans??[]).flatMap(span=>{let[place]=placesOf(span,origin);return span!==primary&&span.label&&place?[{kind:"note",message:span.
label,place}]:[]})}function noteOf(child,origin){let kind=child.level==="help"?"help":"note",[span,...others]=child.spans??[],replacement=span?.suggested_replacement;if(replacement!=null){let isShort=others.
length===0&&replacement.trim()!==""&&!replacement.includes(`
`);return{kind,message:isShort?`${child.message}: \`${replacement}\``:child.message}}let[place]=placesOf(span,origin);return place?{kind,message:child.message,place}:{kind,message:child.message}}function suggestionOf(raw,origin){
let edits=[],message;for(let child of[raw,...raw.children??[]])for(let span of child.spans??[]){if(span.suggested_replacement==null||span.suggestion_applicability!=="MachineApplicable")continue;let place=placeOf(
span,origin);if(place===null)return;edits.some(edit=>overlap(edit.place,place))||(message??=child.message,edits.push({place,replacement:span.suggested_replacement}))}return message===void 0?void 0:{message,
edits}}function overlap(a,b){let startsBeforeEnd=(first,second)=>first.line<second.endLine||first.line===second.endLine&&first.column<second.endColumn;return a.path===b.path&&startsBeforeEnd(a,b)&&startsBeforeEnd(
b,a)}import{join as join3}from"node:path";import{join}from"node:path";function readGraph(workspace){let library=new Map,all=new Map,link=(edges,from,to)=>{edges.set(from,(edges.get(from)??new Set).add(to))},names=new Set(workspace.members.map(member=>member.name)),lock=readLockFile(
workspace),locked=lockedPackages(lock??"");for(let{name,isLocal,dependencies}of locked)if(!(isLocal&&names.has(name)))for(let dependency of dependencies)for(let edges of[library,all])link(edges,name,dependency);
for(let{name,dependencies}of workspace.members)for(let dependency of dependencies)link(all,name,dependency.name),dependency.kind!=="dev"&&link(library,name,dependency.name);let isPatched=/^\s*\[?\s*(patch|replace)\b/m.
test(readIfPresent(join(workspace.root,"Cargo.toml"))??""),lockedNames=new Set(locked.map(({name})=>name)),isLocked=workspace.members.every(member=>member.dependencies.every(({name})=>lockedNames.has(
name)));return{library,all,lock,foreignLocalCount:locked.filter(({name,isLocal})=>isLocal&&!names.has(name)).length,isComplete:isLocked||!isPatched&&foreignPathDependencies(workspace).length===0}}function correctedGraph(graph,workspace){
if(!graph.isComplete||readLockFile(workspace)===graph.lock)return null;let current=readGraph(workspace),names=new Set(workspace.members.map(member=>member.name));return[...current.all].some(([name,used])=>!names.
has(name)&&[...used].some(next=>names.has(next)))?current:null}function readLockFile(workspace){return readIfPresent(join(workspace.root,"Cargo.lock"))}function foreignPathDependencies({members}){let own=new Set(
members.map(member=>member.directory)),paths=members.flatMap(member=>member.dependencies.flatMap(({path})=>path===null?[]:[path]));return[...new Set(paths)].filter(path=>!own.has(path))}function librariesUnder(graph,name){
let found=new Set(graph.all.get(name));for(let next of found)for(let dependency of graph.library.get(next)??[])found.add(dependency);return found}function withDependants(graph,members,names){let reaches=name=>names.
has(name)||[...librariesUnder(graph,name)].some(used=>names.has(used));return new Set(members.map(member=>member.name).filter(reaches))}function leavesOf(graph,members){if(!graph.isComplete)return[];let used=new Set(
[...graph.all.values()].flatMap(dependencies=>[...dependencies])),onlyLibrary=member=>member.targets.filter(({kinds})=>!kinds.includes("custom-build")).length===1;return members.filter(member=>!used.has(
member.name)&&onlyLibrary(member)).map(member=>member.name)}function chainTo(graph,members,target){let chains=new Map(members.map(({name})=>[name,[name]]));for(let[name,chain]of chains)for(let dependency of[
...graph.all.get(name)??[]].sort()){if(dependency===target)return chain;chains.has(dependency)||chains.set(dependency,[...chain,dependency])}return[]}function lockedPackages(lock){return lock.split(/^\[\[package\]\]/m).
slice(1).map(entry=>({name:/^name = "(.+)"/m.exec(entry)?.[1]??"",isLocal:!/^source = /m.test(entry),dependencies:[...(/^dependencies = \[([^\]]*)\]/m.exec(entry)?.[1]??"").matchAll(/"([^" ]+)[^"]*"/g)].
map(match=>match[1]??"")}))}import{linkSync,mkdirSync,readFileSync,statSync}from"node:fs";import{dirname,join as join2}from"node:path";import{createHash}from"node:crypto";function hashOf(...values){return createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0,16)}var wrapper_default=`//! Stands between cargo and the compiler for workspace members, so that a denied lint does not stop the build.
//!
//! Each unit is compiled uncapped. All that the compiler said goes to lintgate inside one diagnostic, which cargo
//! caches and replays. There is no policy here; lintgate's variables say what to run and what to leave out.
//!
//! A fresh runner waits for this file to compile. Iterator adapters and std's string searches would be most of that wait,
//! and are slow without optimisation, so it keeps to loops and one kind of list.

use std::env;
use std::fs;
use std::io::{self, Write};
use std::path::MAIN_SEPARATOR as SLASH;
use std::process::{exit, Command, Stdio};

/// \`name\` leaves out a package, and \`name/targets\` all of it but the library.
const SKIP: &str = "CARGO_LINTGATE_SKIP";
/// The packages whose library no other unit reads.
const LEAVES: &str = "CARGO_LINTGATE_LEAVES";

type Word = &'static str;

fn main() {
    exit(match wrap() {
        Ok(code) => code,
        Err(error) => {
            eprintln!("lintgate's compiler wrapper failed: {error}");
            101
        }
    })
}

fn wrap() -> io::Result<i32> {
    let mut compiler = split(variable("CARGO_LINTGATE_PREFIX"), 0x1f);
    let (mut given, mut argv, mut has_file) = (Vec::new(), Vec::new(), false);
    let mut arguments = env::args();
    arguments.next();
    if let Some(rustc) = arguments.next() {
        compiler.push(rustc.leak());
    }
    for arg in arguments {
        let arg: Word = arg.leak();
        given.push(arg);
        // Cargo moves a command line that is too long for the system into a file.
        if arg.starts_with("@") {
            has_file = true;
            argv.append(&mut split(fs::read_to_string(&arg[1..])?.leak(), b'\\n'));
        } else {
            argv.push(arg);
        }
    }

    let (mut out_dir, mut crate_name, mut suffix, mut crate_type) = ("", "", "", "");
    let (mut is_unit, mut is_query, mut only_checked, mut reads_stand_in) = (false, false, false, false);
    let mut previous = "";
    for &arg in &argv {
        match previous {
            "--out-dir" if out_dir.is_empty() => out_dir = arg,
            "--crate-name" if crate_name.is_empty() => crate_name = arg,
            "--crate-type" if crate_type.is_empty() => crate_type = arg,
            "--extern" => reads_stand_in |= matches!(fs::metadata(after(arg, "=")), Ok(file) if file.len() == 0),
            _ if suffix.is_empty() && arg.starts_with("extra-filename=") => suffix = after(arg, "="),
            _ => {}
        }
        is_unit |= arg.starts_with("--json=") && find(arg, "artifacts").is_some();
        is_query |= arg.starts_with("--print");
        only_checked |= arg == "--emit=dep-info,metadata";
        previous = arg;
    }
    if !is_unit || is_query || out_dir.is_empty() {
        return Ok(command(&compiler, &given).status()?.code().unwrap_or(101));
    }
    let dep_info: Word = format!("{out_dir}{SLASH}{crate_name}{suffix}.d").leak();
    let package = variable("CARGO_PKG_NAME");
    let is_library = !crate_type.is_empty() && crate_type != "bin";
    let unit = format!("\\"argv\\":{},\\"primary\\":{}", json(&argv), !variable("CARGO_PRIMARY_PACKAGE").is_empty());

    // A stand-in for the metadata is recorded as depending on the variable that allowed it, so cargo never reuses it
    // once something may read it.
    let stand_in = |rules: &str, name: &str| -> io::Result<()> {
        fs::write(&*format!("{out_dir}{SLASH}lib{crate_name}{suffix}.rmeta"), "")?;
        fs::write(dep_info, &*format!("{rules}\\n# env-dep:{name}={}\\n", variable(name)))
    };
    // An example can be a library too, and be built on a dev-dependency that was left out.
    let is_extra = !is_library || reads_stand_in;
    if only_checked && (lists(SKIP, package) || (is_extra && lists(SKIP, &format!("{package}/targets")))) {
        stand_in(&format!("{dep_info}:\\n"), SKIP)?;
        return report(&format!("{unit},\\"skipped\\":true"), &[], 0);
    }

    let mut args = without_policy_flags(&argv);
    args.append(&mut split(variable("CARGO_LINTGATE_FLAGS"), 0x1f));
    if has_file {
        let mut text = String::new();
        for arg in &args {
            text += &format!("{arg}\\n");
        }
        let named: Word = format!("@{out_dir}{SLASH}{crate_name}{suffix}.args").leak();
        fs::write(&named[1..], &*text)?;
        args.clear();
        args.push(named);
    }
    if fs::metadata(dep_info).is_ok() {
        fs::remove_file(dep_info)?;
    }
    let (code, lines) = compile(&compiler, &args)?;
    let unit = format!("{unit},\\"output\\":{}", json(&lines));
    let (mut has_lints, mut has_others, mut may_hang) = (false, false, false);
    for &line in if code == 1 { &lines[..] } else { &[] } {
        let Some(error) = error_code(line) else { continue };
        let is_lint = matches!(error.as_bytes(), [b'a'..=b'z', ..]);
        has_lints |= is_lint;
        has_others |= !is_lint;
        may_hang |= error.starts_with("long_running_const_eval\\"");
    }
    if code != 1 || may_hang {
        return report(&unit, &lines, code);
    }
    if has_lints && !has_others && only_checked && (!is_library || lists(LEAVES, package)) {
        if let Ok(rules) = fs::read_to_string(dep_info) {
            stand_in(&rules, LEAVES)?;
            return report(&unit, &[], 0);
        }
    }
    // The first cap on the command line wins. A cap of \`allow\` would switch Clippy off, and \`cfg(clippy)\` with it.
    compiler.push("--cap-lints=warn");
    let (code, lines) = compile(&compiler, &args)?;
    report(&format!("{unit},\\"capped\\":{}", json(&lines)), &lines, code)
}

/// The compiler's exit code, and the lines of its stderr.
fn compile(compiler: &[Word], args: &[Word]) -> io::Result<(i32, Vec<Word>)> {
    let output = command(compiler, args).stdout(Stdio::inherit()).output()?;
    let text = format!("{}", String::from_utf8_lossy(&output.stderr)).leak();
    Ok((output.status.code().unwrap_or(101), split(text, b'\\n')))
}

fn command(compiler: &[Word], args: &[Word]) -> Command {
    let mut command = Command::new(compiler[0]);
    command.args(&compiler[1..]).args(args);
    command
}

/// Tells lintgate about the unit, and cargo about its artifacts.
fn report(unit: &str, lines: &[Word], code: i32) -> io::Result<i32> {
    let mut text = format!(
        "{{\\"$message_type\\":\\"diagnostic\\",\\"message\\":\\"\\",\\"code\\":null,\\"level\\":\\"note\\",\\"spans\\":[],\\
         \\"children\\":[],\\"rendered\\":\\"\\",\\"lintgate\\":{{{unit},\\"exit\\":{code}}}}}\\n"
    );
    for &line in lines {
        if !line.starts_with("{") || find(line, "\\"artifact\\":\\"").is_some() {
            text += line;
            text += "\\n";
        }
    }
    io::stderr().write_all(text.as_bytes())?;
    Ok(code)
}

/// Takes \`-D warnings\` and \`--cap-lints\` off the rustflags, which follow \`--out-dir\`: lintgate applies those itself.
fn without_policy_flags(argv: &[Word]) -> Vec<Word> {
    let (mut kept, mut in_rustflags, mut previous) = (Vec::new(), false, "");
    let is_built_once = !variable("CARGO_LINTGATE_ONCE").is_empty();
    for &arg in argv {
        in_rustflags |= arg == "--out-dir";
        match (previous, arg) {
            ("-D" | "--deny", "warnings") | ("--cap-lints", _) if in_rustflags => drop(kept.pop()),
            (_, "-Dwarnings" | "--deny=warnings") if in_rustflags => {}
            _ if in_rustflags && arg.starts_with("--cap-lints=") => {}
            _ if is_built_once && arg.starts_with("incremental=") => drop(kept.pop()),
            _ => kept.push(arg),
        }
        previous = arg;
    }
    kept
}

/// For a line that reports an error, the text from its code on; empty if it has none. A quote inside a JSON string is
/// escaped, so the first match of each key is the diagnostic's own.
fn error_code(line: Word) -> Option<Word> {
    if !after(line, "\\"level\\":\\"").starts_with("error") || after(line, "\\"message\\":\\"").starts_with("aborting due to") {
        return None;
    }
    let code = after(line, "\\"code\\":");
    Some(if code.starts_with("{\\"code\\":\\"") { after(code, ":\\"") } else { "" })
}

/// Empty if it is not set.
fn variable(name: &str) -> Word {
    match env::var(name) {
        Ok(value) => value.leak(),
        Err(_) => "",
    }
}

fn lists(name: &str, wanted: &str) -> bool {
    find(&format!(",{},", variable(name)), &format!(",{wanted},")).is_some()
}

fn json(strings: &[Word]) -> String {
    let (mut text, mut comma) = (String::new(), "");
    for &string in strings {
        text += comma;
        text += "\\"";
        let (bytes, mut start, mut at) = (string.as_bytes(), 0, 0);
        while at < bytes.len() {
            if let byte @ (b'\\\\' | b'"' | 0..=0x1f) = bytes[at] {
                text += &string[start..at];
                text += if byte < b' ' { " " } else { "\\\\" };
                start = if byte < b' ' { at + 1 } else { at };
            }
            at += 1;
        }
        text += &string[start..];
        text += "\\"";
        comma = ",";
    }
    format!("[{text}]")
}

/// The pieces that \`end\` ends. The last needs none, and a line may end in CR LF.
fn split(text: Word, end: u8) -> Vec<Word> {
    let (bytes, mut pieces, mut start, mut at) = (text.as_bytes(), Vec::new(), 0, 0);
    while start < bytes.len() {
        if at == bytes.len() || bytes[at] == end {
            let has_return = end == b'\\n' && at > start && bytes[at - 1] == b'\\r';
            pieces.push(&text[start..at - has_return as usize]);
            start = at + 1;
        }
        at += 1;
    }
    pieces
}

/// What follows the first \`key\`; empty if there is none.
fn after(text: Word, key: &str) -> Word {
    match find(text, key) {
        Some(at) => &text[at + key.len()..],
        None => "",
    }
}

fn find(text: &str, key: &str) -> Option<usize> {
    let (text, key, mut at, mut matched) = (text.as_bytes(), key.as_bytes(), 0, 0);
    while matched < key.len() && at + matched < text.len() {
        (at, matched) = if text[at + matched] == key[matched] { (at, matched + 1) } else { (at + 1, 0) };
    }
    if matched == key.len() {
        Some(at)
    } else {
        None
    }
}
`;var FILE_NAME=process.platform==="win32"?"lintgate-wrapper.exe":"lintgate-wrapper",compiling=new Map;async function installWrapper(toolchain,cacheDirectory,identity){let compiled=await compileWrapper(
toolchain,cacheDirectory),path=join2(dirname(compiled),hashOf(toolchain.version,toolchain.clippy,identity),FILE_NAME);if(canRun(path))return path;mkdirSync(dirname(path),{recursive:!0});try{linkSync(compiled,
path)}catch{canRun(path)||writeAtomically(path,readFileSync(compiled),493)}return path}function compileWrapper(compiler,cacheDirectory){let path=join2(cacheDirectory,"wrappers",hashOf(wrapper_default,
compiler.host),FILE_NAME),pending=compiling.get(path)??compileTo(path,compiler);return compiling.set(path,pending),pending}async function compileTo(path,{name,rustc,directory,env}){if(canRun(path))return path;
let draft=join2(scratchDirectory("wrapper"),FILE_NAME),args=["-","--edition=2021","--crate-name=lintgate_wrapper","--cap-lints=allow","-Cstrip=symbols","-Cpanic=abort","-Cdebug-assertions=off","-o",draft],
{code,stderr}=await run(rustc,args,{cwd:directory,env,input:wrapper_default});if(code!==0)throw new UserError(`${name} cannot build lintgate's compiler wrapper: ${stderr.trim().split(`
`,3).join(" ")}`);return canRun(path)||writeAtomically(path,readFileSync(draft),493),path}function canRun(path){let mode=statSync(path,{throwIfNoEntry:!1})?.mode;return mode!==void 0&&(process.platform===
"win32"||(mode&64)!==0)}async function invokeCargo(site,command,plan,extraEnv={}){let result={messages:[],artifacts:[],buildScripts:[],stderr:[]},ours=["--keep-going","--message-format=json","--color=never","--target-dir",site.
targetDirectory],finished=!1,{code}=await run("cargo",[...command,...ours],{cwd:site.directory,env:{...await wrapperEnvironment(site,plan),...extraEnv},onStdoutLine(line){let message=parseLine(line);message?.
reason==="compiler-message"&&isRustcDiagnostic(message.message)?(result.messages.push(message),message.message.lintgate?.output&&inBackground(cfgsOf(site,message.message.lintgate.argv))):message?.reason===
"compiler-artifact"?result.artifacts.push(message):message?.reason==="build-script-executed"?result.buildScripts.push(message):message?.reason==="build-finished"?finished=message.success===!0:message?.
reason===void 0&&site.progress.chatter(line)},onStderrLine(line){result.stderr.push(line),plan.skip.includes(/^ +Checking (\S+) v/.exec(line)?.[1]??"")||site.progress.chatter(line)}});return{...result,
succeeded:code===0&&finished,errors:errorBlocks(result.stderr)}}function buildScriptOutput(outDirectory){let beside=(...path)=>readIfPresent(join3(outDirectory,"..",...path));return beside("output")??
beside("run","stdout")??""}function parseLine(line){if(!line.startsWith("{"))return null;try{return JSON.parse(line)}catch(error){if(error instanceof SyntaxError)return null;throw error}}function parsePackageId(id){
let old=/^(\S+) (\S+) \((.+)\)$/.exec(id);if(old)return{name:old[1]??"",version:old[2]??"",source:old[3]??""};let source=id.slice(0,id.lastIndexOf("#")),[version="",name]=id.slice(source.length+1).split(
"@").reverse();return{name:name??source.split("?")[0]?.split("/").at(-1)??"",version,source}}async function wrapperEnvironment(site,{flags,skip}){let{toolchain,surroundings,args,base}=site,identity={tree:base?.
commit??site.workspace.root,flags,userWrapper:surroundings.userWrapper,clippyFiles:surroundings.clippyFiles,selection:args.noDeps?[args.selection,site.workspace.defaultMembers]:null},joined=(words,end)=>words.
map(word=>word===null?"":word+end).join(""),hasClippy=toolchain.clippy!==null;return{...toolchain.env,RUSTC_WORKSPACE_WRAPPER:await installWrapper(toolchain,site.cacheDirectory,identity),CLIPPY_ARGS:hasClippy?
joined([args.noDeps?"--no-deps":null,...flags],"__CLIPPY_HACKERY__"):void 0,CARGO_LINTGATE_PREFIX:joined([surroundings.userWrapper,toolchain.clippy],""),CARGO_LINTGATE_FLAGS:hasClippy?"":joined(flags,
""),CARGO_LINTGATE_SKIP:skip.join(","),CARGO_LINTGATE_LEAVES:leavesOf(site.graph,site.workspace.members).join(","),CARGO_LINTGATE_ONCE:base?"1":void 0,...surroundings.buildWarnings===null?{}:{CARGO_BUILD_WARNINGS:"\
warn"},...base&&site.buildDirectory!==site.targetDirectory?{CARGO_BUILD_BUILD_DIR:site.buildDirectory}:{}}}async function memberUnit(site,member,target,envelope){let{argv,output=[]}=envelope,origin=originOf(site,member.name),diagnostics=diagnosticsOf(envelope,origin),rustflags=readLintFlags(argv.slice(argv.
indexOf("--out-dir"))),{denies}=takeDenyWarnings(rustflags.settings),fromManifest=readLintFlags(argv.slice(0,argv.indexOf("--out-dir"))).settings,takesOurFlags=envelope.primary||!site.args.noDeps,isExplained=diagnostics.
length>0;return{...plainUnit(site,member.name,target,argv.includes("--test")),cfgs:await cfgsOf(site,argv),flags:[...isExplained?await withManifestSources(site,member,fromManifest):fromManifest,...stillGiven(
rustflags.settings)],diagnostics,takesOurFlags,rustflags:{deniesWarnings:denies===!0,cap:rustflags.cap},hidden:hiddenIn(output,diagnostics,origin)}}function plainUnit(site,packageName,target,isTest=!1){
return{package:packageName,label:labelOf(target,isTest),root:site.locate(target.src_path),edition:target.edition,cfgs:[],flags:[],diagnostics:[],takesOurFlags:!1,rustflags:{deniesWarnings:!1,cap:null},
hidden:[]}}function originOf(site,packageName){return{locate:site.locate,part:partOf(packageName),package:packageName}}function futureIncompatibleIn(lines){return lines.filter(line=>line.includes('"fu\
ture_incompat_report"')).flatMap(line=>parseLine(line)?.future_incompat_report??[]).map(entry=>entry.diagnostic).filter(isRustcDiagnostic)}async function manifestSettings(site,member){let{manifestLints}=await import("./manifest-2MJT5XD5.js"),
read=file=>{let path=site.locate(file),text=path===null?null:site.checkout.tree.read(path);return path===null||!text?.includes("lints")?null:manifestLints(path,text)},own=read(member.manifestPath);return(own?.
inherits?read(join4(site.workspace.root,"Cargo.toml"))?.workspace:own?.package)??[]}function stillGiven(settings){return settings.filter(({name,level})=>name!=="warnings"||level!=="deny")}async function withManifestSources(site,member,flags){
if(flags.length===0)return flags;let settings=await manifestSettings(site,member);return flags.map(flag=>settings.find(({name,level})=>name===flag.name&&level===flag.level)??{...flag,source:{...flag.source,
kind:"manifest"}})}function diagnosticsOf({output=[],capped},origin){let parse=lines=>lines.map(parseLine).filter(isRustcDiagnostic),first=parse(output);if(capped===void 0)return first.flatMap(raw=>toDiagnostics(
raw,origin));let second=parse(capped),isError=raw=>raw.level.startsWith("error"),lowered=new Set(second.filter(raw=>!isError(raw)).map(keyOf)),seen=new Set(first.map(keyOf)),wasCutShort=first.some(raw=>raw.
code?.code==="E0453");return[...first.flatMap(raw=>toDiagnostics(raw,origin,raw.code&&lowered.has(keyOf(raw))?!1:void 0)),...second.filter(raw=>!seen.has(keyOf(raw))&&(wasCutShort||isError(raw))).flatMap(
raw=>toDiagnostics(raw,origin))]}function keyOf({code,message,spans}){let span=spans?.find(candidate=>candidate.is_primary);return JSON.stringify([code?.code,message,span?.file_name,span?.line_start,span?.
column_start])}function hiddenIn(output,shown,origin){let spot=({lint,place})=>JSON.stringify([lint,place]),reported=futureIncompatibleIn(output).flatMap(raw=>toDiagnostics(raw,origin,!1)),spots=new Set(
reported.length>0?shown.map(spot):[]);return reported.flatMap(diagnostic=>{let{lint,place,futureIncompatible}=diagnostic;return lint===null||!futureIncompatible||spots.has(spot(diagnostic))?[]:[{lint,
path:place?.path??null,line:place?.line??null,url:futureIncompatible.url,reason:null}]})}function labelOf({kind,name},isTest){let named=["bin","test","example","bench"].find(candidate=>kind.includes(candidate));
return kind.includes("custom-build")?"build script":named==="test"||named==="bench"?`${named} "${name}"`:`${named?`${named} "${name}"`:"lib"}${isTest?" test":""}`}import{resolve}from"node:path";async function openSite(request,known){let{checkout,directory,args,toolchain,base}=request,workspace=known??await readWorkspace(directory,args.metadata,toolchain.env),named=args.targetDirectory===null?
null:resolve(directory,args.targetDirectory),targetDirectory=base?.targetDirectory??named??workspace.targetDirectory,hasOwnBuildDirectory=workspace.buildDirectory!==workspace.targetDirectory,buildDirectory=base?.
buildDirectory??(hasOwnBuildDirectory?workspace.buildDirectory:targetDirectory),located=new Map,find=fileName=>{let path=realPath(resolve(workspace.root,fileName)),built=realPath(buildDirectory);return path===
null||built!==null&&relativeInside(built,path)!==null?null:relativeInside(checkout.root,path)};return{...request,workspace,graph:readGraph(workspace),surroundings:await readSurroundings(directory,workspace,
toolchain.env,args.configs),targetDirectory,buildDirectory,locate(fileName){return located.has(fileName)||located.set(fileName,find(fileName)),located.get(fileName)??null}}}import{accessSync,constants,existsSync,mkdirSync as mkdirSync2,statSync as statSync2}from"node:fs";import{homedir}from"node:os";import{join as join5,resolve as resolve2}from"node:path";async function plannedRuns({options,repository,config},hasOtherLinters){if(options.onlyInputs)return{runs:[],notices:[]};if(config.runs.length>0)return{runs:config.runs,notices:[]};let isAskedFor=options.
cargoArgs!==void 0||config.args!==null||config.rustdoc;if(ancestorsOf(options.directory).some(directory=>existsSync(join5(directory,"Cargo.toml")))||cargoArgumentsOf(config,options).metadata.includes(
"--manifest-path"))return{runs:[void 0],notices:[]};let[elsewhere]=(await repository.listFiles()).filter(path=>path.endsWith("/Cargo.toml")).sort((a,b)=>a.split("/").length-b.split("/").length),missing=`\
there is no Cargo.toml in ${relativeInside(repository.root,realPath(options.directory)??"")||"the repository's root"}`,hint=elsewhere&&`to lint ${elsewhere}, name its directory with \`working-directory\
\` or \`-C\``;if((hasOtherLinters||config.policy.tools.size>0&&!hint)&&!isAskedFor)return{runs:[],notices:hint?[{message:`cargo did not run, as ${missing}; ${hint}`,prominent:!0}]:[]};throw new UserError(
`${missing}; ${hint??"run lintgate in a cargo project, or configure `tools` or `rules`"}`)}async function prepareRun(setting,runConfig){let{options,repository,config}=setting,args=cargoArgumentsOf(config,
options,runConfig),policy={...buildPolicy(config,options,runConfig),tools:setting.tools},directory=realPath(runConfig?.workingDirectory?resolve2(repository.root,runConfig.workingDirectory):options.directory);
if(directory===null||!statSync2(directory).isDirectory())throw new UserError(`the working directory \`${runConfig?.workingDirectory}\` does not exist`);let runEnv=runConfig?.env??{},namedToolchain=args.
toolchain??runConfig?.toolchain??options.toolchain??null,compiler=await findCompiler(directory,namedToolchain,runEnv),{cacheDirectory,notices}=writableCache(options.cacheDirectory??userCacheDirectory());
inBackground(compileWrapper(compiler,cacheDirectory));let workspace=inBackground(readWorkspace(directory,args.metadata,compiler.env)),toolchain=await toolchainOf(compiler,namedToolchain),request={checkout:repository,
directory,args,toolchain,runEnv,rustdoc:config.rustdoc,cacheDirectory,progress:options.progress},site=await openSite(request,await workspace),registry=await registryFor(site,policy);return{site,policy,
registry,namedToolchain,notices:toolchain.clippy===null?[...notices,withoutClippy(site,policy)]:notices}}function registryFor({toolchain,workspace,rustdoc},policy){let editions=new Set(workspace.members.
flatMap(({targets})=>targets.map(({edition})=>edition))),askRustdoc=(args,input)=>run("rustdoc",args,{cwd:toolchain.directory,env:toolchain.env,input});return loadRegistry((args,input)=>askCompiler(toolchain,
args,input),[...editions].sort(),namesIn(policy),rustdoc?askRustdoc:void 0)}function withoutClippy({toolchain,workspace,checkout,locate},policy){let install="install it with `rustup component add clip\
py`",asking=[join5(workspace.root,"Cargo.toml"),...workspace.members.map(member=>member.manifestPath)].map(locate).find(path=>path!==null&&/^\s*\[(workspace\.)?lints\.clippy\b|^\s*(lints\.)?clippy[.\w-]*\s*=/m.
test(checkout.tree.read(path)??"")),lint=namesIn(policy).find(name=>name.startsWith("clippy::"));if(lint!==void 0||asking)throw new UserError(`${lint?`\`${lint}\` is asked for`:`${asking} sets Clippy'\
s lints`}, but ${toolchain.name} has no Clippy; ${install}`);return{message:`Clippy is not installed, so only rustc's own lints were checked; ${install}`,prominent:!0}}function writableCache(wanted){try{
for(let directory of[join5(wanted,"wrappers"),join5(wanted,"findings")])mkdirSync2(directory,{recursive:!0}),accessSync(directory,constants.W_OK);return{cacheDirectory:wanted,notices:[]}}catch(error){
let code=codeOf(error);if(code===void 0)throw error;let message=`the cache directory ${wanted} cannot be written (${code}), so every run lints from the start; name another with \`cache-dir\``;return{cacheDirectory:scratchDirectory(
"cache"),notices:[{message}]}}}function userCacheDirectory(){return join5(process.env.XDG_CACHE_HOME||process.env.LOCALAPPDATA||join5(homedir(),".cache"),"lintgate")}export{inBackground,hashOf,readGraph,correctedGraph,readLockFile,foreignPathDependencies,librariesUnder,withDependants,chainTo,cfgsOf,toDiagnostics,isRustcDiagnostic,lintOf,futureIncompatibilityOf,invokeCargo,
buildScriptOutput,parseLine,parsePackageId,memberUnit,plainUnit,originOf,futureIncompatibleIn,manifestSettings,openSite,plannedRuns,prepareRun,registryFor};
