import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  decodeText,
  groupBy,
  hashOf,
  memoize,
  once
} from "./shared-system-text.js";
import {
  countWhile,
  sourceText
} from "./shared-system-source-text.js";
import {
  LIMITS,
  UserError,
  codeOf,
  messageOf,
  tooLarge,
  unlessInvalid
} from "./shared-model-limits.js";

// src/system/cleanup.ts
import { randomUUID } from "node:crypto";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  unlinkSync,
  writeFileSync
} from "node:fs";
import { constants, hostname, tmpdir } from "node:os";
import { join } from "node:path";
var duties = /* @__PURE__ */ new Set();
var listening = false;
function atExit(duty) {
  if (!listening) {
    listening = true;
    process.once("exit", cleanUp);
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
      process.once(signal, () => process.exit(128 + constants.signals[signal]));
    }
  }
  duties.add(duty);
  return () => duties.delete(duty);
}
function cleanUp() {
  for (const duty of [...duties].reverse()) if (duties.delete(duty)) duty();
}
var CHOOSE_TEMPORARY = `set ${process.platform === "win32" ? "TEMP" : "TMPDIR"} to another`;
function scratchDirectory(purpose, standsFor) {
  const parent = temporaryDirectory();
  try {
    removeAbandoned();
    for (let attempt = 0; ; attempt++) {
      const name = join(parent, `lintgate-${purpose}-${hashOf(standsFor ?? randomUUID(), attempt).slice(0, 6)}`);
      try {
        mkdirSync(name, { mode: 448 });
      } catch (error) {
        if (codeOf(error) === "EEXIST") continue;
        throw error;
      }
      atExit(() => remove(name));
      rmSync(name + OWNER, { force: true });
      writeFileSync(name + OWNER, `${process.pid} ${machine()}`, { flag: "wx" });
      return realpathSync.native(name);
    }
  } catch (cause) {
    const why = messageOf(cause).replace(/^\w+: |, mkdir .*/g, "");
    throw new UserError(`cannot write to the temporary directory ${parent} (${why}); ${CHOOSE_TEMPORARY}`, { cause });
  }
}
var OWNER = ".owner";
function temporaryDirectory() {
  return process.env.RUNNER_TEMP || tmpdir();
}
function remove(directory) {
  rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
  rmSync(directory + OWNER, { force: true });
}
var machine = once(() => `${hostname()} ${existsSync("/proc/self/ns/pid") ? readlinkSync("/proc/self/ns/pid") : ""}`);
var removeAbandoned = once(() => {
  for (const name of readdirSync(temporaryDirectory()).filter((each) => /^lintgate-.*\.owner$/.test(each))) {
    const file = join(temporaryDirectory(), name);
    try {
      const [, pid, place] = /^(\d+) (.*)/.exec(readFileSync(file, "utf8")) ?? [];
      const isOurs = place === machine() && lstatSync(file).uid === (process.getuid?.() ?? 0);
      if (!isOurs || isRunning(Number(pid))) continue;
      unlinkSync(file);
      rmSync(file.slice(0, -OWNER.length), { recursive: true, force: true });
    } catch (error) {
      if (codeOf(error) === void 0) throw error;
    }
  }
});
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

// src/system/process.ts
import { spawn, spawnSync } from "node:child_process";
import { existsSync as existsSync2 } from "node:fs";
import { constants as constants2 } from "node:os";
import { delimiter, isAbsolute, join as join3 } from "node:path";
import { StringDecoder } from "node:string_decoder";

// src/system/environment.ts
var TOKEN_VARIABLE = /^(INPUT_.*|GITHUB_TOKEN|GH_TOKEN|GH_ENTERPRISE_TOKEN|ACTIONS_\w*TOKEN)$/i;
var OF_GIT_HOOK = /^GIT_((COMMON_)?DIR|WORK_TREE|(INDEX|SHALLOW)_FILE|(ALTERNATE_)?OBJECT_DIRECTOR(Y|IES)|NAMESPACE|PREFIX)$/;
var secrets = [];
var passed = /* @__PURE__ */ new Set();
function withholdFromChildren(secret) {
  if (secret) secrets.push(secret, Buffer.from(`x-access-token:${secret}`).toString("base64"));
}
function passToChildren(names) {
  passed.clear();
  for (const name of names) if (!/^INPUT_/i.test(name)) passed.add(asSystemSees(name));
}
function environmentWithoutTokens() {
  const isKept = (name, value = "") => passed.has(asSystemSees(name)) || !(TOKEN_VARIABLE.test(name) || OF_GIT_HOOK.test(name) || secrets.some((secret) => value.includes(secret)));
  const env = Object.fromEntries(Object.entries(process.env).filter(([name, value]) => isKept(name, value)));
  for (const [, number] of Object.keys(process.env).map((name) => /^GIT_CONFIG_KEY_(\d+)$/.exec(name) ?? [])) {
    const [key, value] = [`GIT_CONFIG_KEY_${number}`, `GIT_CONFIG_VALUE_${number}`];
    if (number === void 0 || key in env && value in env) continue;
    Object.assign(env, { [key]: "lintgate.withheld", [value]: "true" });
  }
  return env;
}
function asSystemSees(name) {
  return process.platform === "win32" ? name.toUpperCase() : name;
}

// src/system/files.ts
import { randomUUID as randomUUID2 } from "node:crypto";
import { chmodSync, closeSync, mkdirSync as mkdirSync2, openSync, readFileSync as readFileSync2, renameSync, rmSync as rmSync2, writeFileSync as writeFileSync2 } from "node:fs";
import { dirname, join as join2 } from "node:path";
function readIfPresent(path) {
  try {
    return decodeText(readFileSync2(path));
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes(codeOf(error) ?? "")) return null;
    throw error;
  }
}
function writeAtomically(path, content, mode) {
  mkdirSync2(dirname(path), { recursive: true });
  const draft = join2(dirname(path), `.${randomUUID2()}`);
  try {
    writeFileSync2(draft, content, { mode });
    if (mode !== void 0) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync2(draft, { force: true });
    throw error;
  }
}
function replaceFile(path, content, mode) {
  rmSync2(path, { force: true });
  writeFileSync2(path, content, { mode });
}
function writeInPieces(path, pieces) {
  mkdirSync2(dirname(path), { recursive: true });
  const descriptor = openSync(path, "w");
  try {
    for (const piece of pieces) writeFileSync2(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}
function ancestorsOf(directory) {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}

// src/system/process.ts
var EXE = process.platform === "win32" ? ".exe" : "";
var DIRECT = "CARGO_LINTGATE_DIRECT";
var MissingProgramError = class extends UserError {
};
async function run(program, args, options) {
  const start = process.platform === "win32" ? (await import("./cross-spawn.js")).default : spawn;
  const env = { ...environmentWithoutTokens(), ...options.env, [DIRECT]: "1" };
  const file = process.platform === "win32" ? onPathOfWindows(program, env) : program;
  if (file === null) throw missing(program);
  const child = start(file, [...args], {
    cwd: options.cwd,
    env,
    detached: process.platform !== "win32",
    windowsHide: true
  });
  const signal = options.endsItsChildren ? "SIGTERM" : "SIGKILL";
  const forget = atExit(() => endProcessTree(child, signal));
  const unwatch = watchGroup(child.pid, signal);
  let stopped = null;
  const stop = (why) => {
    stopped ??= why;
    endProcessTree(child, signal);
  };
  const timer = options.timeoutMs === void 0 ? void 0 : setTimeout(stop, options.timeoutMs, "timeout");
  const stdout = gather(child.stdout, options.onStdoutLine, options.maxStdoutBytes, () => stop("output"));
  const stderr = gather(child.stderr, options.onStderrLine);
  try {
    const code2 = await new Promise((resolve3, reject) => {
      child.once("error", reject).once("close", resolve3);
      child.stdin?.on("error", (error) => ["EPIPE", "EOF"].includes(codeOf(error) ?? "") || reject(error));
      child.stdin?.end(options.input);
    });
    return { code: code2, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString(), stopped };
  } catch (error) {
    if (codeOf(error) === "ENOENT") throw missing(program);
    if (codeOf(error) === "EACCES") throw new UserError(`\`${program}\` is not executable`);
    throw error;
  } finally {
    clearTimeout(timer);
    forget();
    unwatch();
  }
}
async function runAttached([program = "", ...args], { cwd, firstOnPath, stdout }) {
  const start = process.platform === "win32" ? (await import("./cross-spawn.js")).default : spawn;
  const path = Object.keys(process.env).find((name) => /^path$/i.test(name)) ?? "PATH";
  const env = { ...process.env, [path]: firstOnPath + delimiter + process.env[path], [DIRECT]: void 0 };
  const child = start(program, args, { cwd, env, stdio: ["inherit", stdout, "inherit"] });
  const forget = atExit(() => child.kill());
  return new Promise((resolve3, reject) => {
    child.once(
      "error",
      (error) => reject(
        codeOf(error) === "ENOENT" ? missing(program) : new UserError(`\`${program}\` does not start: ${error.message}`)
      )
    );
    child.once("exit", (code2, signal) => resolve3(code2 ?? 128 + constants2.signals[signal ?? "SIGKILL"]));
  }).finally(forget);
}
function missing(program) {
  return new MissingProgramError(`\`${program}\` is not installed, or not on the PATH`);
}
function onPathOfWindows(program, env) {
  if (/[\\/]/.test(program)) return program;
  const path = Object.entries(env).findLast(([name, value]) => /^path$/i.test(name) && value)?.[1] ?? "";
  const endings = /\.(com|exe|bat|cmd)$/i.test(program) ? [""] : [".com", ".exe", ".bat", ".cmd"];
  const directories = path.split(";").map((each) => each.replaceAll('"', "")).filter(isAbsolute);
  return directories.flatMap((each) => endings.map((ending) => join3(each, program + ending))).find(existsSync2) ?? null;
}
var WATCHER = 'while read -r line; do groups=$line; done; set -- $groups; while [ $# -gt 1 ]; do kill "-$1" "-$2"; shift 2; done';
var groups = /* @__PURE__ */ new Set();
var watcher = once(() => {
  const child = spawn("/bin/sh", ["-c", WATCHER], {
    cwd: "/",
    env: {},
    detached: true,
    stdio: ["pipe", "ignore", "ignore"]
  });
  for (const each of [child, child.stdin]) each.on("error", () => void 0);
  child.unref();
  child.stdin.unref();
  return child.stdin;
});
function watchGroup(pid, signal) {
  if (pid === void 0 || process.platform === "win32") return () => void 0;
  const tell = () => void watcher().write(`${[...groups].join(" ")}
`);
  const entry = `${signal.slice("SIG".length)} ${pid}`;
  groups.add(entry);
  tell();
  return () => {
    groups.delete(entry);
    tell();
  };
}
function gather(stream, onLine, maxBytes = Number.POSITIVE_INFINITY, onExcess) {
  const chunks = [];
  let bytes = 0;
  stream?.on("data", (chunk) => {
    bytes += chunk.length;
    if (bytes > maxBytes) onExcess?.();
    else if (!onLine) chunks.push(chunk);
  });
  if (stream && onLine) forEachLine(stream, onLine);
  return chunks;
}
function forEachLine(stream, onLine) {
  const decoder = new StringDecoder();
  let unfinished = "";
  let followsReturn = false;
  stream.on("data", (chunk) => {
    const text = decoder.write(chunk);
    const [first = "", ...rest] = (followsReturn && text.startsWith("\n") ? text.slice(1) : text).split(/\r\n?|\n/);
    followsReturn = text.endsWith("\r");
    unfinished += first;
    for (const next of rest) {
      onLine(unfinished);
      unfinished = next;
    }
  });
  stream.on("end", () => {
    const last = unfinished + decoder.end();
    if (last !== "") onLine(last);
  });
}
function endProcessTree(child, signal) {
  if (child.pid === void 0) return;
  if (process.platform === "win32") {
    spawnSync(onPathOfWindows("taskkill", process.env) ?? "taskkill", ["/pid", String(child.pid), "/t", "/f"]);
    return;
  }
  try {
    process.kill(-child.pid, signal);
  } catch (error) {
    if (codeOf(error) !== "ESRCH" && codeOf(error) !== "EPERM") throw error;
  }
}
var systemIdentity = once(
  () => hashOf(process.platform, process.arch, readIfPresent("/etc/os-release"))
);

// src/git/git.ts
var CLEARED = ["GIT_DIFF_OPTS", "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS"];
var ENVIRONMENT = {
  ...Object.fromEntries(CLEARED.map((name) => [name, void 0])),
  // We tell some failures apart by their wording.
  LC_ALL: "C",
  GIT_LITERAL_PATHSPECS: "1",
  // Without this, the `git status` that a diff runs in each submodule rewrites that submodule's index.
  GIT_OPTIONAL_LOCKS: "0",
  GIT_TERMINAL_PROMPT: "0",
  GCM_INTERACTIVE: "never",
  GIT_LFS_SKIP_SMUDGE: "1"
};
var SETTINGS = [
  "core.fsmonitor=",
  "core.splitIndex=false",
  "core.safecrlf=false",
  "core.longpaths=true",
  "gc.auto=0",
  "maintenance.auto=false",
  "fetch.writeCommitGraph=false"
].flatMap((setting) => ["-c", setting]);
var noHooks = once(() => ["-c", `core.hooksPath=${scratchDirectory("hooks")}`]);
async function git(context, args, options) {
  const result = await tryGit(context, args, options);
  if (result.code === 0) return result.stdout;
  const command = args.find((arg, index) => arg !== "-c" && args[index - 1] !== "-c");
  throw new UserError(`\`git ${command}\` failed in ${context.cwd}: ${complaintOf(result)}`);
}
function tryGit(context, args, options) {
  return run("git", [...SETTINGS, ...noHooks(), ...args], {
    ...options,
    cwd: context.cwd,
    env: { ...ENVIRONMENT, ...context.env }
  });
}
async function ask(context, args) {
  const result = await tryGit(context, args);
  return result.code === 0 && result.stdout.toString().split("\n")[0] || null;
}
function complaintOf({ stderr, stopped, code: code2 }) {
  if (stopped) return "it took too long";
  const lines = stderr.split(/[\r\n]+/).filter(Boolean);
  const cause = lines.find((line) => /^(fatal|error): /.test(line)) ?? lines.at(-1);
  return cause?.replace(/^(fatal|error): /, "") ?? `exit code ${code2}`;
}
function records(output, encoding = "utf8") {
  return output.toString(encoding).split("\0").slice(0, -1);
}
function decodeName(bytes) {
  return Buffer.from(bytes, "latin1").toString();
}
function abbreviate(commit) {
  return commit.slice(0, 10);
}

// src/git/private-repo.ts
import { copyFileSync, existsSync as existsSync3, mkdirSync as mkdirSync3, readdirSync as readdirSync2, statSync, utimesSync, writeFileSync as writeFileSync3 } from "node:fs";
import { join as join4, resolve } from "node:path";
var QUESTIONS = ["--show-cdup", "--git-dir", "--git-common-dir", "--verify", "--quiet", "HEAD"];
async function openPrivateRepo(directory, index) {
  const answer = await discover(directory);
  if (answer === null) return null;
  const [up = "", gitDirectory = "", commonDirectory = "", commit] = answer;
  const root = resolve(directory, up);
  const own = resolve(directory, gitDirectory);
  const common = resolve(directory, commonDirectory);
  const objects = join4(common, "objects");
  const objectFormat = /objectformat\s*=\s*sha256/i.test(readIfPresent(join4(common, "config")) ?? "") ? "sha256" : "sha1";
  const privateDirectory = scratchDirectory("git");
  initRepository(privateDirectory, objectFormat);
  copyIndex(index ?? join4(own, "index"), join4(privateDirectory, "index"));
  const isShallow = existsSync3(join4(common, "shallow"));
  if (isShallow) copyFileSync(join4(common, "shallow"), join4(privateDirectory, "shallow"));
  const packs = join4(objects, "pack");
  const isPartial = existsSync3(packs) && readdirSync2(packs).some((name) => name.endsWith(".promisor"));
  return {
    cwd: root,
    env: {
      GIT_DIR: own,
      GIT_WORK_TREE: root,
      GIT_INDEX_FILE: join4(privateDirectory, "index"),
      GIT_SHALLOW_FILE: join4(privateDirectory, "shallow"),
      GIT_OBJECT_DIRECTORY: join4(privateDirectory, "objects"),
      GIT_ALTERNATE_OBJECT_DIRECTORIES: quoteAlternate(objects)
    },
    commit: commit || null,
    directory: privateDirectory,
    objectFormat,
    user: { gitDirectory: own, objects, isShallow, isPartial }
  };
}
function initRepository(directory, objectFormat, head = "ref: refs/heads/none") {
  for (const part of ["objects/info", "objects/pack", "refs"]) mkdirSync3(join4(directory, part), { recursive: true });
  writeFileSync3(join4(directory, "HEAD"), `${head}
`);
  const extension = `[extensions]
objectformat = ${objectFormat}
`;
  const format = objectFormat === "sha1" ? "0\n" : `1
${extension}`;
  writeFileSync3(join4(directory, "config"), `[core]
repositoryformatversion = ${format}`);
}
function quoteAlternate(path) {
  return `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
function copyIndex(from, to) {
  const stats = statSync(from, { throwIfNoEntry: false });
  if (!stats) return;
  copyFileSync(from, to);
  utimesSync(to, stats.atime, Math.floor(stats.mtimeMs / 1e3));
}
async function discover(directory, env = {}) {
  const result = await tryGit({ cwd: directory, env }, ["rev-parse", ...QUESTIONS]).catch((error) => {
    if (error instanceof MissingProgramError) return null;
    throw error;
  });
  if (result === null || /not a git repository \(or any/.test(result.stderr)) return null;
  if (result.code === 0 || result.code === 1) {
    const lines = result.stdout.toString().split("\n");
    if (/^(\.\.\/)*$/.test(lines[0] ?? "")) return lines;
    throw new UserError(`${directory} is inside a git directory; run in a work tree`);
  }
  const root = /dubious ownership|unsafe repository/.test(result.stderr) && !env.GIT_DIR && rootOwnedLike(directory);
  if (root) return discover(directory, { GIT_DIR: join4(root, ".git"), GIT_WORK_TREE: root });
  throw new UserError(`git cannot open the repository around ${directory}: ${complaintOf(result)}`);
}
function rootOwnedLike(directory) {
  const root = ancestorsOf(directory).find((ancestor) => existsSync3(join4(ancestor, ".git")));
  if (root === void 0 || root === directory) return root ?? null;
  return process.platform !== "win32" && statSync(join4(root, ".git")).uid === statSync(directory).uid ? root : null;
}

// src/system/tree.ts
import { readFileSync as readFileSync3, realpathSync as realpathSync2, statSync as statSync2 } from "node:fs";
import { isAbsolute as isAbsolute2, relative, resolve as resolve2, sep } from "node:path";
var NOT_A_FILE = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "EACCES", "ERR_INVALID_ARG_VALUE"]);
var IRREGULAR = /^[^/]|\/\.{0,2}(\/|$)/;
var SOURCE_FILE = /\.(rs|toml|[ch](c|pp)?|go|py|rb|java|sh|[cm]?[jt]sx?)$/;
function openCheckout(directory) {
  const root = realpathSync2.native(directory);
  return { root, tree: treeOf((path) => readInside(root, path)) };
}
function treeOf(bytesOf) {
  const read = memoize((path) => {
    const bytes = bytesOf(path);
    const text = bytes && decodeText(bytes);
    return text === null || text.includes("\0") && !SOURCE_FILE.test(path) ? null : text.replaceAll("\r\n", "\n");
  });
  return { read, lines: memoize((path) => read(path)?.split("\n") ?? null) };
}
function relativeInside(root, path) {
  if (sep === "/" && path.startsWith(`${root}/`) && !IRREGULAR.test(path)) return path.slice(root.length + 1);
  const inside2 = relative(root, resolve2(root, path));
  if (inside2 === ".." || inside2.startsWith(`..${sep}`) || isAbsolute2(inside2)) return null;
  return sep === "/" ? inside2 : inside2.replaceAll(sep, "/");
}
var respelt = /* @__PURE__ */ new Map();
function spellAs(root, paths) {
  const groups2 = [...groupBy(paths, folded)];
  respelt.set(root, new Map(groups2.flatMap(([key, [only, other]]) => other === void 0 ? [[key, only]] : [])));
}
function pathIn(root, real) {
  const path = relativeInside(root, real);
  return path && (respelt.get(root)?.get(folded(path)) ?? path);
}
function folded(path) {
  return path.normalize("NFC").toLowerCase();
}
function realPath(path) {
  try {
    return realpathSync2.native(path);
  } catch (error) {
    if (NOT_A_FILE.has(codeOf(error) ?? "")) return null;
    throw error;
  }
}
function readInside(root, path) {
  const real = realPath(resolve2(root, path));
  const inside2 = real === null ? null : relativeInside(root, real);
  if (real === null || inside2 === null || inside2.toLowerCase().split("/").includes(".git")) return null;
  const stats = statSync2(real);
  if (!stats.isFile()) return null;
  if (stats.size > LIMITS.sourceFileBytes) {
    throw tooLarge(path, LIMITS.sourceFileBytes, "a source file");
  }
  return readFileSync3(real);
}

// node_modules/diff
var enqueueTaskCalls=0;var lastSetTimeoutTime=0;function enqueueTask(callback){if(++enqueueTaskCalls%10==0&&Date.now()-lastSetTimeoutTime>=50){lastSetTimeoutTime=Date.now();setTimeout(callback,0);return}
const{port1,port2}=new MessageChannel;port1.onmessage=()=>{port1.close();callback()};port2.postMessage(void 0)}var Diff=class _Diff{diff(oldStr,newStr,options={}){let callback;if(typeof options==="fun\
ction"){callback=options;options={}}else if("callback"in options){callback=options.callback}const oldString=this.castInput(oldStr,options);const newString=this.castInput(newStr,options);const oldTokens=this.
removeEmpty(this.tokenize(oldString,options));const newTokens=this.removeEmpty(this.tokenize(newString,options));return this.diffWithOptionsObj(oldTokens,newTokens,options,callback)}diffWithOptionsObj(oldTokens,newTokens,options,callback){
var _a;const done=lastComponent=>{let components=[];for(let component=lastComponent;component;){const previous=component.previousComponent;delete component.previousComponent;components.push(component);
component=previous}components.reverse();if(plan){components=this.expandDiscarded(components,plan,options)}let value=this.buildValues(components,newTokens,oldTokens);value=this.postProcess(value,options);
if(callback){enqueueTask(function(){callback(value)});return void 0}else{return value}};let editLength=1;let maxEditLength=oldTokens.length+newTokens.length;if(options.maxEditLength!=null){maxEditLength=
Math.min(maxEditLength,options.maxEditLength)}const maxExecutionTime=(_a=options.timeout)!==null&&_a!==void 0?_a:Infinity;const abortAfterTimestamp=Date.now()+maxExecutionTime;const oldNormalizedAll=oldTokens.
map(token=>this.normalizeToken(token,options)),newNormalizedAll=newTokens.map(token=>this.normalizeToken(token,options));const plan=this.buildDiscardPlan(oldTokens,newTokens,oldNormalizedAll,newNormalizedAll,
options);const oldNormalized=plan?plan.discard.oldSkNorm:oldNormalizedAll;const newNormalized=plan?plan.discard.newSkNorm:newNormalizedAll;const newLen=newNormalized.length,oldLen=oldNormalized.length;
if(plan){maxEditLength-=plan.discard.discardedOld+plan.discard.discardedNew}if(maxEditLength<0){if(callback){enqueueTask(function(){callback(void 0)})}return void 0}const initialPath={oldPos:-1,lastComponent:void 0};
let newPos=this.extractCommon(initialPath,newNormalized,oldNormalized,0,options);if(initialPath.oldPos+1>=oldLen&&newPos+1>=newLen){return done(initialPath.lastComponent)}const offset=newLen+1;const bestPath=new Array(
oldLen+newLen+3);bestPath[offset]=initialPath;let minDiagonalToConsider=-Infinity,maxDiagonalToConsider=Infinity;if(initialPath.oldPos+1>=oldLen){maxDiagonalToConsider=-1}if(newPos+1>=newLen){minDiagonalToConsider=
1}const execEditLength=()=>{for(let k=Math.max(minDiagonalToConsider,-editLength);k<=Math.min(maxDiagonalToConsider,editLength);k+=2){let basePath;const removePath=bestPath[offset+k-1],addPath=bestPath[offset+
k+1];if(removePath){bestPath[offset+k-1]=void 0}const canAdd=addPath&&addPath.oldPos-k<newLen;const canRemove=removePath&&removePath.oldPos+1<oldLen;if(!canAdd&&!canRemove){bestPath[offset+k]=void 0;continue}
if(!canRemove||canAdd&&removePath.oldPos<addPath.oldPos){basePath=this.addToPath(addPath,true,false,0,options)}else{basePath=this.addToPath(removePath,false,true,1,options)}newPos=this.extractCommon(basePath,
newNormalized,oldNormalized,k,options);if(basePath.oldPos+1>=oldLen&&newPos+1>=newLen){return done(basePath.lastComponent)||true}else{bestPath[offset+k]=basePath;if(basePath.oldPos+1>=oldLen){maxDiagonalToConsider=
Math.min(maxDiagonalToConsider,k-1)}if(newPos+1>=newLen){minDiagonalToConsider=Math.max(minDiagonalToConsider,k+1)}}}editLength++};if(callback){(function exec(){enqueueTask(function(){if(editLength>maxEditLength||
Date.now()>abortAfterTimestamp){return callback(void 0)}if(!execEditLength()){exec()}})})()}else{while(editLength<=maxEditLength&&Date.now()<=abortAfterTimestamp){const ret=execEditLength();if(ret){return ret}}}}addToPath(path,added,removed,oldPosInc,options){
const last=path.lastComponent;if(last&&!options.oneChangePerToken&&last.added===added&&last.removed===removed){return{oldPos:path.oldPos+oldPosInc,lastComponent:{count:last.count+1,added,removed,previousComponent:last.
previousComponent}}}else{return{oldPos:path.oldPos+oldPosInc,lastComponent:{count:1,added,removed,previousComponent:last}}}}extractCommon(basePath,newTokens,oldTokens,k,options){const newLen=newTokens.
length,oldLen=oldTokens.length;let oldPos=basePath.oldPos,newPos=oldPos-k,commonCount=0;while(newPos+1<newLen&&oldPos+1<oldLen&&this.equals(oldTokens[oldPos+1],newTokens[newPos+1],options)){newPos++;oldPos++;
commonCount++;if(options.oneChangePerToken){basePath.lastComponent={count:1,previousComponent:basePath.lastComponent,added:false,removed:false}}}if(commonCount&&!options.oneChangePerToken){basePath.lastComponent=
{count:commonCount,previousComponent:basePath.lastComponent,added:false,removed:false}}basePath.oldPos=oldPos;return newPos}equals(left,right,options){if(options.comparator){return options.comparator(
left,right)}else{return left===right}}normalizeToken(token,options){if(options.ignoreCase&&typeof token==="string"){return token.toLowerCase()}return token}buildDiscardPlan(oldTokens,newTokens,oldNormalized,newNormalized,options){
if(options.comparator){return void 0}if(this.equals!==_Diff.prototype.equals){return void 0}const minLen=Math.min(oldNormalized.length,newNormalized.length);let prefixLen=0;while(prefixLen<minLen&&oldNormalized[prefixLen]===
newNormalized[prefixLen]){prefixLen++}const oldValues=new Set;for(let i=prefixLen;i<oldNormalized.length;i++){oldValues.add(oldNormalized[i])}const newValues=new Set;for(let i=prefixLen;i<newNormalized.
length;i++){newValues.add(newNormalized[i])}function buildSkeleton(norm,otherValues){const skNorm=[];const skToOrig=[];for(let i=prefixLen;i<norm.length;i++){if(!Number.isNaN(norm[i])&&otherValues.has(
norm[i])){skNorm.push(norm[i]);skToOrig.push(i)}}return{skNorm,skToOrig}}const oldS=buildSkeleton(oldNormalized,newValues);const newS=buildSkeleton(newNormalized,oldValues);return{prefixLen,discard:{oldSkNorm:oldS.
skNorm,newSkNorm:newS.skNorm,oldSkToOrig:oldS.skToOrig,newSkToOrig:newS.skToOrig,discardedOld:oldNormalized.length-prefixLen-oldS.skNorm.length,discardedNew:newNormalized.length-prefixLen-newS.skNorm.
length}}}expandDiscarded(components,plan,options){const{prefixLen,discard}=plan;const endOld=prefixLen+discard.discardedOld+discard.oldSkNorm.length;const endNew=prefixLen+discard.discardedNew+discard.
newSkNorm.length;const out=[];function emit(count,added,removed){if(options.oneChangePerToken){for(let i=0;i<count;i++){out.push({added,removed,count:1})}}else if(count){out.push({added,removed,count})}}
emit(prefixLen,false,false);let skOld=0,skNew=0;let oldGapStart=prefixLen,newGapStart=prefixLen;for(const component of components){if(component.added){skNew+=component.count}else if(component.removed){
skOld+=component.count}else{let equalCount=0;for(let i=0;i<component.count;i++){const oldGapEnd=discard.oldSkToOrig[skOld++];const newGapEnd=discard.newSkToOrig[skNew++];if(oldGapEnd!==oldGapStart||newGapEnd!==
newGapStart){emit(equalCount,false,false);equalCount=0;emit(oldGapEnd-oldGapStart,false,true);emit(newGapEnd-newGapStart,true,false)}equalCount++;oldGapStart=oldGapEnd+1;newGapStart=newGapEnd+1}emit(equalCount,
false,false)}}emit(endOld-oldGapStart,false,true);emit(endNew-newGapStart,true,false);return out}removeEmpty(array){const ret=[];for(let i=0;i<array.length;i++){if(array[i]){ret.push(array[i])}}return ret}castInput(value,options){
return value}tokenize(value,options){return Array.from(value)}join(chars){return chars.join("")}postProcess(changeObjects,options){return changeObjects}get useLongestToken(){return false}buildValues(components,newTokens,oldTokens){
const componentLen=components.length;let componentPos=0,newPos=0,oldPos=0;for(;componentPos<componentLen;componentPos++){const component=components[componentPos];if(!component.removed){if(!component.added&&
this.useLongestToken){let value=newTokens.slice(newPos,newPos+component.count);value=value.map(function(value2,i){const oldValue=oldTokens[oldPos+i];return oldValue.length>value2.length?oldValue:value2});
component.value=this.join(value)}else{component.value=this.join(newTokens.slice(newPos,newPos+component.count))}newPos+=component.count;if(!component.added){oldPos+=component.count}}else{component.value=
this.join(oldTokens.slice(oldPos,oldPos+component.count));oldPos+=component.count}}return components}};var LineDiff=class extends Diff{constructor(){super(...arguments);this.tokenize=tokenize}normalizeToken(token,options){
token=super.normalizeToken(token,options);if(options.ignoreWhitespace){if(!options.newlineIsToken||!token.includes("\n")){token=token.trim()}}else if(options.ignoreNewlineAtEof&&!options.newlineIsToken){
if(token.endsWith("\n")){token=token.slice(0,-1)}}return token}};var lineDiff=new LineDiff;function diffLines(oldStr,newStr,options){return lineDiff.diff(oldStr,newStr,options)}function tokenize(value,options){
if(options.stripTrailingCr){value=value.replace(/\r\n/g,"\n")}if(options.newlineIsToken){const tokens=value.split(/(\n|\r\n)/);if(!tokens[tokens.length-1]){tokens.pop()}return tokens}return value.match(
/.*?\n|.+$/gs)||[]}function needsQuoting(s){if(s.startsWith(" ")||s.endsWith(" ")){return true}for(let i=0;i<s.length;i++){if(s[i]<" "||s[i]>"~"||s[i]==='"'||s[i]==="\\"){return true}}return false}function quoteFileNameIfNeeded(s){
if(!needsQuoting(s)){return s}let result='"';const bytes=new TextEncoder().encode(s);let i=0;while(i<bytes.length){const b=bytes[i];if(b===7){result+="\\a"}else if(b===8){result+="\\b"}else if(b===9){
result+="\\t"}else if(b===10){result+="\\n"}else if(b===11){result+="\\v"}else if(b===12){result+="\\f"}else if(b===13){result+="\\r"}else if(b===34){result+='\\"'}else if(b===92){result+="\\\\"}else if(b>=
32&&b<=126){result+=String.fromCharCode(b)}else{result+="\\"+b.toString(8).padStart(3,"0")}i++}result+='"';return result}var INCLUDE_HEADERS={includeIndex:true,includeUnderline:true,includeFileHeaders:true};
function structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){let optionsObj;if(!options){optionsObj={}}else if(typeof options==="function"){optionsObj={callback:options}}else{
optionsObj=options}const{context=4}=optionsObj;if(optionsObj.newlineIsToken){throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions")}if(!optionsObj.
callback){return diffLinesResultToPatch(diffLines(oldStr,newStr,optionsObj))}else{const{callback}=optionsObj;diffLines(oldStr,newStr,{...optionsObj,callback:diff=>{const patch=diffLinesResultToPatch(diff);
callback(patch)}})}function diffLinesResultToPatch(diff){if(!diff){return}diff.push({value:"",lines:[]});function contextLines(lines){return lines.map(function(entry){return" "+entry})}const hunks=[];
let oldRangeStart=0,newRangeStart=0,curRange=[],oldLine=1,newLine=1;for(let i=0;i<diff.length;i++){const current=diff[i],lines=current.lines||splitLines(current.value);current.lines=lines;if(current.added||
current.removed){if(!oldRangeStart){const prev=diff[i-1];oldRangeStart=oldLine;newRangeStart=newLine;if(prev){curRange=context>0?contextLines(prev.lines.slice(-context)):[];oldRangeStart-=curRange.length;
newRangeStart-=curRange.length}}for(const line of lines){curRange.push((current.added?"+":"-")+line)}if(current.added){newLine+=lines.length}else{oldLine+=lines.length}}else{if(oldRangeStart){if(lines.
length<=context*2&&i<diff.length-2){for(const line of contextLines(lines)){curRange.push(line)}}else{const contextSize=Math.min(lines.length,context);for(const line of contextLines(lines.slice(0,contextSize))){
curRange.push(line)}const hunk={oldStart:oldRangeStart,oldLines:oldLine-oldRangeStart+contextSize,newStart:newRangeStart,newLines:newLine-newRangeStart+contextSize,lines:curRange};hunks.push(hunk);oldRangeStart=
0;newRangeStart=0;curRange=[]}}oldLine+=lines.length;newLine+=lines.length}}for(const hunk of hunks){for(let i=0;i<hunk.lines.length;i++){if(hunk.lines[i].endsWith("\n")){hunk.lines[i]=hunk.lines[i].slice(
0,-1)}else{hunk.lines.splice(i+1,0,"\\ No newline at end of file");i++}}}return{oldFileName,newFileName,oldHeader,newHeader,hunks}}}function formatPatch(patch,headerOptions){var _a,_b,_c,_d,_e,_f;if(!headerOptions){
headerOptions=INCLUDE_HEADERS}if(Array.isArray(patch)){if(patch.length>1&&!headerOptions.includeFileHeaders&&!patch.every(p=>p.isGit)){throw new Error("Cannot omit file headers on a multi-file patch. \
(The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)")}return patch.map(p=>formatPatch(p,headerOptions)).join("\n")}const ret=[];if(patch.
isGit){headerOptions=INCLUDE_HEADERS;if(!patch.oldFileName){throw new Error("oldFileName must be specified for Git patches")}if(!patch.newFileName){throw new Error("newFileName must be specified for G\
it patches")}let gitOldName=patch.oldFileName;let gitNewName=patch.newFileName;if(patch.isCreate&&gitOldName==="/dev/null"){gitOldName=gitNewName.replace(/^b\//,"a/")}else if(patch.isDelete&&gitNewName===
"/dev/null"){gitNewName=gitOldName.replace(/^a\//,"b/")}ret.push("diff --git "+quoteFileNameIfNeeded(gitOldName)+" "+quoteFileNameIfNeeded(gitNewName));if(patch.isDelete){ret.push("deleted file mode "+
((_a=patch.oldMode)!==null&&_a!==void 0?_a:"100644"))}if(patch.isCreate){ret.push("new file mode "+((_b=patch.newMode)!==null&&_b!==void 0?_b:"100644"))}if(patch.oldMode&&patch.newMode&&!patch.isDelete&&
!patch.isCreate){ret.push("old mode "+patch.oldMode);ret.push("new mode "+patch.newMode)}if(patch.isRename){ret.push("rename from "+quoteFileNameIfNeeded(((_c=patch.oldFileName)!==null&&_c!==void 0?_c:
"").replace(/^a\//,"")));ret.push("rename to "+quoteFileNameIfNeeded(((_d=patch.newFileName)!==null&&_d!==void 0?_d:"").replace(/^b\//,"")))}if(patch.isCopy){ret.push("copy from "+quoteFileNameIfNeeded(
((_e=patch.oldFileName)!==null&&_e!==void 0?_e:"").replace(/^a\//,"")));ret.push("copy to "+quoteFileNameIfNeeded(((_f=patch.newFileName)!==null&&_f!==void 0?_f:"").replace(/^b\//,"")))}if(patch.isBinary){
const oldName=patch.isCreate?"/dev/null":patch.oldFileName;const newName=patch.isDelete?"/dev/null":patch.newFileName;ret.push("Binary files "+quoteFileNameIfNeeded(oldName)+" and "+quoteFileNameIfNeeded(
newName)+" differ")}}else{if(headerOptions.includeIndex&&patch.oldFileName==patch.newFileName&&patch.oldFileName!==void 0){ret.push("Index: "+quoteFileNameIfNeeded(patch.oldFileName))}if(headerOptions.
includeUnderline){ret.push("===================================================================")}}const hasHunks=patch.hunks.length>0;if(headerOptions.includeFileHeaders&&patch.oldFileName!==void 0&&
patch.newFileName!==void 0&&(!patch.isGit||hasHunks)){ret.push("--- "+quoteFileNameIfNeeded(patch.oldFileName)+(patch.oldHeader?"	"+patch.oldHeader:""));ret.push("+++ "+quoteFileNameIfNeeded(patch.newFileName)+
(patch.newHeader?"	"+patch.newHeader:""))}for(let i=0;i<patch.hunks.length;i++){const hunk=patch.hunks[i];const oldStart=hunk.oldLines===0?hunk.oldStart-1:hunk.oldStart;const newStart=hunk.newLines===
0?hunk.newStart-1:hunk.newStart;ret.push("@@ -"+oldStart+","+hunk.oldLines+" +"+newStart+","+hunk.newLines+" @@");for(const line of hunk.lines){ret.push(line)}}return ret.join("\n")+"\n"}function createTwoFilesPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){
if(typeof options==="function"){options={callback:options}}if(!(options===null||options===void 0?void 0:options.callback)){const patchObj=structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,
newHeader,options);if(!patchObj){return}return formatPatch(patchObj,options===null||options===void 0?void 0:options.headerOptions)}else{const{callback}=options;structuredPatch(oldFileName,newFileName,
oldStr,newStr,oldHeader,newHeader,{...options,callback:patchObj=>{if(!patchObj){callback(void 0)}else{callback(formatPatch(patchObj,options.headerOptions))}}})}}function createPatch(fileName,oldStr,newStr,oldHeader,newHeader,options){
return createTwoFilesPatch(fileName,fileName,oldStr,newStr,oldHeader,newHeader,options)}function splitLines(text){const hasTrailingNl=text.endsWith("\n");const result=text.split("\n").map(line=>line+"\
\n");if(hasTrailingNl){result.pop()}else{result.push(result.pop().slice(0,-1))}return result}var ArrayDiff=class extends Diff{tokenize(value){return value.slice()}join(value){return value}removeEmpty(value){
return value}};var arrayDiff=new ArrayDiff;function diffArrays(oldArr,newArr,options){return arrayDiff.diff(oldArr,newArr,options)}

// src/report/render/escape.ts
var UNPRINTABLE = new RegExp("[^\\P{Cc}\\n\\t]|[\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069]|\\p{Cs}", "gu");
var MAY_NEED_CARE = /[^ -~\n]|##\[|(?:^|[\n ])::/;
var OUR_MARKER = /<!--(?=\s{0,9}\/?lintgate)/gi;
var LIVE_WORD = /@.|#\d|gh-\d|:\/\/|www\.|:[\w+-]+:/i;
var ENTITIES = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "`": "&grave;",
  "|": "&vert;"
};
function escapeMarkdown(text) {
  let markdown = "";
  let pendingCode = "";
  for (const piece of piecesOf(visible(joinLines(text)).trim())) {
    if (piece.isCode) {
      pendingCode += piece.text;
    } else if (piece.text !== "") {
      markdown += (pendingCode && code(pendingCode)) + escapePunctuation(piece.text);
      pendingCode = "";
    }
  }
  markdown += pendingCode && code(pendingCode);
  return markdown.replace(/^[#+=:-]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function code(text) {
  const inside2 = withoutMarker(withoutInlineCommand(visible(joinLines(text)))).trim() || " ";
  const ticks = "`".repeat(longestBacktickRun(inside2) + 1);
  const padding = ticks.length > 1 || inside2.endsWith("\\") ? " " : "";
  return `${ticks}${padding}${inside2}${padding}${ticks}`;
}
function fence(text, language = "text") {
  const inside2 = withoutMarker(printable(text));
  const ticks = "`".repeat(Math.max(3, longestBacktickRun(inside2) + 1));
  return `${ticks}${language}
${inside2}${inside2 && "\n"}${ticks}`;
}
function survivesFence(text) {
  return withoutMarker(printable(text)) === text;
}
function cell(markdown) {
  return markdown.replaceAll("\\|", "\\\u2060|").replaceAll("|", "\\|");
}
function fold(title, markdown) {
  return `<details><summary>${title}</summary>

${markdown}

</details>`;
}
function printable(text) {
  if (!MAY_NEED_CARE.test(text)) return text;
  return withoutInlineCommand(visible(text)).replace(/^([^\S\n]*)::/gm, "$1\\::");
}
function oneLine(text) {
  return printable(joinLines(text));
}
function jsonEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function shorten(text, maxLength) {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, Math.max(0, maxLength - 1)).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
function* piecesOf(line) {
  for (const [index, part] of line.split(/(?<!`)`([^`]+)`(?!`)/).entries()) {
    if (index % 2 === 1) {
      yield { text: part, isCode: true };
      continue;
    }
    for (const word of part.split(/( )/)) {
      if (LIVE_WORD.test(word)) {
        const start = /^[("']/.test(word) ? 1 : 0;
        const end = word.length - (/[)"']?[.,;]?$/.exec(word)?.[0].length ?? 0);
        yield { text: word.slice(0, start), isCode: false };
        yield { text: word.slice(start, end), isCode: true };
        yield { text: word.slice(end), isCode: false };
      } else {
        yield { text: word, isCode: false };
      }
    }
  }
}
function escapePunctuation(text) {
  return text.replace(
    /[&<>`|\\*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi,
    (character) => ENTITIES[character] ?? `\\${character}`
  );
}
function joinLines(text) {
  return text.replace(/\s+/g, (space) => /[\n\r\t]/.test(space) ? " " : space);
}
function visible(text) {
  return text.replaceAll("\r\n", "\n").replace(UNPRINTABLE, pictureOf);
}
function withoutInlineCommand(text) {
  return text.replaceAll("##[", "##\\[");
}
function withoutMarker(text) {
  return text.replace(OUR_MARKER, "<!\u2060--");
}
function longestBacktickRun(text) {
  let longest = 0;
  for (const [run2] of text.matchAll(/`+/g)) longest = Math.max(longest, run2.length);
  return longest;
}
function pictureOf(character) {
  const unit = character.charCodeAt(0);
  return unit < 32 ? String.fromCharCode(9216 + unit) : "\uFFFD";
}

// src/rust/tokens.ts
var LETTER = String.raw`[\w\u0086-\u200d\u2010-\u2027\u202a-\ufefe\uff00-\uffff]`;
var TOKEN = new RegExp(
  [
    String.raw`(\/\/[^\n]*|\/\*)`,
    `([bc]?(?:r#*)?")`,
    String.raw`(b?'(?:\\.[^'\n]{0,16}|[\ud800-\udbff]?[^'\\\n])')`,
    `('(?:r#)?${LETTER}+)`,
    `((?:r#|\\$)?${LETTER}+)`,
    String.raw`::|[=-]>|[=!<]=|\|\||[^\s\u0085\u200e\u200f]`
  ].join("|"),
  "g"
);
var GROUPS = new Map(["()", "[]", "{}"].map((pair) => [pair.charAt(0), pair]));
var NO_TOKENS = [];
function lex(text) {
  const [tokens, leaves, comments] = [[], [], []];
  const open = [];
  let isWellFormed = true;
  const orEnd = (end) => {
    isWellFormed &&= end !== null;
    return end ?? text.length;
  };
  TOKEN.lastIndex = /^#! *\/?\w[^\n]*/.exec(text)?.[0].length ?? 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { 0: found, 1: comment, 2: quote, index: start } = match;
    if (quote) TOKEN.lastIndex = orEnd(endOfString(text, TOKEN.lastIndex, quote));
    else if (comment === "/*") TOKEN.lastIndex = orEnd(endOfComment(text, start));
    const end = TOKEN.lastIndex;
    if (comment) {
      comments.push(commentAt(text, start, end));
      continue;
    }
    const kind = match[5] ? "word" : quote ? "string" : match[3] ? "character" : match[4] ? "lifetime" : "sign";
    const leaf = { kind, start, end, text: quote ? text.slice(start, end) : found, children: NO_TOKENS };
    leaves.push(leaf);
    const pair = kind === "sign" ? GROUPS.get(found) : void 0;
    const group = open.at(-1);
    if (pair) {
      const inner = { kind: "group", start, end: text.length, text: pair, children: [] };
      (group?.children ?? tokens).push(inner);
      open.push(inner);
    } else if (found === ")" || found === "]" || found === "}") {
      isWellFormed &&= group?.text[1] === found;
      if (group) group.end = end;
      open.pop();
    } else {
      (group?.children ?? tokens).push(leaf);
    }
  }
  return { tokens, leaves, comments, isWellFormed: isWellFormed && open.length === 0 };
}
function endOfString(text, from, opening) {
  if (opening.includes("r")) {
    const hashes = opening.length - opening.indexOf("r") - 2;
    for (let quote = text.indexOf('"', from); quote >= 0; quote = text.indexOf('"', quote + 1)) {
      let count = 0;
      while (count < hashes && text[quote + 1 + count] === "#") count++;
      if (count === hashes) return quote + 1 + hashes;
    }
    return null;
  }
  for (let at = from; at < text.length; at += text[at] === "\\" ? 2 : 1) if (text[at] === '"') return at + 1;
  return null;
}
function endOfComment(text, start) {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return null;
}
function commentAt(text, start, end) {
  const isClosedBlock = text[start + 1] === "*" && end - start >= 4 && text.startsWith("*/", end - 2);
  const isDoc = /^(\/\/(!|\/(?!\/))|\/\*(!|\*(?![*/])))/.test(text.slice(start, Math.min(end, start + 4)));
  return { start, end, body: { start: start + 2, end: isClosedBlock ? end - 2 : end }, isDoc };
}
function stringValue({ text }) {
  const inside2 = text.slice(text.indexOf('"') + 1, text.lastIndexOf('"'));
  return /^[bc]?r/.test(text) ? inside2 : unescaped(inside2);
}
var ESCAPE = /\\(?:u\{([0-9a-fA-F]{1,6})\}|x([0-7][0-9a-fA-F])|\n\s*|([\s\S]))/g;
var ESCAPED = { n: "\n", r: "\r", t: "	", 0: "\0" };
function unescaped(text) {
  return text.replace(ESCAPE, (all, unicode, byte, single) => {
    const code2 = Number.parseInt(unicode ?? byte ?? "", 16);
    if (!Number.isNaN(code2)) return code2 <= 1114111 ? String.fromCodePoint(code2) : all;
    return single === void 0 ? "" : ESCAPED[single] ?? single;
  });
}
function plainName(word) {
  return word.startsWith("r#") ? word.slice(2) : word;
}
function splitAt(separator, tokens) {
  const runs = [[]];
  for (const token of tokens) {
    if (token.text === separator) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs.filter((run2) => run2.length > 0);
}

// src/rust/meta.ts
function readMeta(tokens, depth = 0) {
  const [start, end] = [tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0];
  let length = 0;
  while (tokens[length]?.text === "::" || tokens[length]?.kind === "word" && tokens[length - 1]?.kind !== "word")
    length++;
  const name = tokens.slice(0, length).map(({ text }) => plainName(text)).join("") || null;
  const [next, value] = [tokens[length], tokens[length + 1]];
  const meta = { name, value: null, list: null, start, end };
  if (!next) return meta;
  if (name === null) return next.kind === "string" ? { ...meta, value: { start, end, text: stringValue(next) } } : meta;
  if (next.text === "=" && value) {
    return {
      ...meta,
      value: { start: value.start, end, text: value.kind === "string" ? stringValue(value) : value.text }
    };
  }
  if (next.kind !== "group" || value || depth > LIMITS.nesting) return { ...meta, name: null };
  return { ...meta, list: splitAt(",", next.children).map((item) => readMeta(item, depth + 1)) };
}

// src/rust/cfg.ts
var ALWAYS = { kind: "all", operands: [], text: "all()" };
var UNKNOWN_CFG = { kind: "unknown", text: "\u2026" };
var UNKNOWN_CFGS = (option) => option === "test" ? false : null;
function knownCfgs(set) {
  const all = new Set(set);
  return (option) => all.has(option);
}
function parseCfg(text) {
  return toCfg(readMeta(lex(text).tokens));
}
function toCfg({ name, value, list }) {
  if (name === null) return UNKNOWN_CFG;
  if (name.includes("$")) return { kind: "unknown", text: name };
  if (value?.text.startsWith("$")) return { kind: "unknown", text: `${name} = ${value.text}` };
  if (name === "true" || name === "false") return { kind: name === "true" ? "all" : "any", operands: [], text: name };
  if (!list) return cfgOption(name, value?.text);
  const isOperator = name === "all" || name === "any" || name === "not" && list.length === 1;
  return isOperator ? operation(name, list.map(toCfg)) : UNKNOWN_CFG;
}
function cfgOption(name, value) {
  if (value === void 0) return { kind: "option", option: name, text: name };
  return { kind: "option", option: `${name}="${value}"`, text: `${name} = "${value}"` };
}
function not(cfg) {
  return operation("not", [cfg]);
}
function joined(kind, predicates) {
  const distinct = [...new Map(predicates.map((cfg) => [cfg.text, cfg])).values()];
  return distinct.length === 1 ? distinct[0] : operation(kind, distinct);
}
function operation(kind, operands) {
  return { kind, operands, text: `${kind}(${operands.map(({ text }) => text).join(", ")})` };
}
function evaluate(cfg, options) {
  if (cfg.kind === "unknown") return null;
  if (cfg.kind === "option") return options(cfg.option);
  const deciding = cfg.kind === "any";
  let result = !deciding;
  for (const operand of cfg.operands) {
    const value = evaluate(operand, options);
    if (cfg.kind === "not") return value === null ? null : !value;
    if (value === deciding) return deciding;
    if (value === null) result = null;
  }
  return result;
}
function mayHold(cfg, options) {
  return cfg === null || evaluate(cfg, options) !== false;
}
function implies(narrow, wide) {
  if (wide === null || narrow === null) return wide === null;
  if (narrow.text === wide.text) return true;
  if (narrow.kind === "any") return narrow.operands.every((operand) => implies(operand, wide));
  if (wide.kind === "all") return wide.operands.every((operand) => implies(narrow, operand));
  return narrow.kind === "all" && narrow.operands.some((operand) => implies(operand, wide)) || wide.kind === "any" && wide.operands.some((operand) => implies(narrow, operand));
}
function optionsIn(cfg) {
  return cfg.kind === "option" ? [cfg.option] : cfg.kind === "unknown" ? [] : cfg.operands.flatMap(optionsIn);
}
function featureNamedBy(option) {
  return option.startsWith('feature="') ? option.slice('feature="'.length, -1) : null;
}
function substitute(cfg, name, given) {
  if (cfg.kind === "unknown") return cfg.text === name ? given : cfg;
  if (cfg.kind === "option" || cfg.operands.length === 0) return cfg;
  return operation(
    cfg.kind,
    cfg.operands.map((operand) => substitute(operand, name, given))
  );
}
function mapOptions(cfg, replace) {
  if (cfg.kind === "option") return replace(cfg);
  return cfg.kind === "unknown" || cfg.operands.length === 0 ? cfg : operation(
    cfg.kind,
    cfg.operands.map((operand) => mapOptions(operand, replace))
  );
}

// src/rust/nodes.ts
var NAMED_ITEMS = ["fn", "struct", "enum", "union", "trait", "mod", "macro"];
var ENDS_AT_BLOCK = /* @__PURE__ */ new Set([...NAMED_ITEMS, "impl", "macro_rules", "extern"]);
var ITEM_KEYWORDS = /* @__PURE__ */ new Set([...ENDS_AT_BLOCK, "const", "static", "type", "use"]);
var QUALIFIERS = /* @__PURE__ */ new Set(["pub", "async", "unsafe", "safe", "extern", "default", "const", "auto"]);
var OPENS_BLOCK = /* @__PURE__ */ new Set(["if", "match", "loop", "while", "for", "unsafe", "const"]);
var BEFORE_OPERAND = /* @__PURE__ */ new Set([
  "if",
  "while",
  "match",
  "return",
  "in",
  "else",
  "break",
  "move",
  "async",
  "mut",
  "yield"
]);
var nodesByList = /* @__PURE__ */ new WeakMap();
function nodesOf(tokens) {
  const nodes = nodesByList.get(tokens) ?? [];
  if (nodesByList.has(tokens)) return nodes;
  for (let index = 0; index < tokens.length; ) {
    const node = attributeLength(tokens, index) === 3 ? null : nodeAt(tokens, index);
    if (node) nodes.push(node);
    index = node?.next ?? index + Math.max(attributeLength(tokens, index), 1);
  }
  nodesByList.set(tokens, nodes);
  return nodes;
}
function nodesAround(tokens, offset) {
  const around = [];
  for (let group = null; ; ) {
    const nodes = nodesOf(group?.children ?? tokens);
    const node = nodes[countWhile(nodes, ({ end }) => end <= offset)];
    if (node) around.push({ node, group });
    const inner = node?.tokens[countWhile(node.tokens, ({ end }) => end <= offset)];
    if (inner?.kind !== "group" || inner.start >= offset) return around;
    group = inner;
  }
}
function nodeAt(tokens, from, isInner = false) {
  const attributes = [];
  let first = from;
  for (; attributeLength(tokens, first) === 2; first += 2) attributes.push(tokens[first + 1]);
  if (from >= tokens.length) return null;
  const head = tokens[from].start;
  if (first >= tokens.length) {
    const { end } = tokens.at(-1);
    return { kind: "other", keyword: "", name: null, head, start: end, end, attributes, tokens: [], next: first };
  }
  const itemIndex = itemKeywordIndex(tokens, first);
  const keyword = tokens[itemIndex ?? first].text;
  const endsAtSemicolon = itemIndex !== null || keyword === "let";
  const last = endsAtSemicolon ? endOfItem(tokens, itemIndex ?? first, isInner) : endOfExpression(tokens, first, isInner);
  const isArm = !endsAtSemicolon && tokens.slice(first, last).some(({ text }) => text === "=>");
  const hasComma = tokens[last + 1]?.text === ",";
  const own = tokens.slice(first, last + (hasComma && isArm ? 2 : 1));
  const afterCall = endOfCall(tokens, first);
  const isCall = afterCall !== null && (afterCall === last + 1 || afterCall === last && tokens[last]?.text === ";");
  return {
    kind: itemIndex !== null ? "item" : isArm ? "arm" : isCall ? "call" : "other",
    keyword,
    name: itemIndex === null ? null : nameOfItem(tokens, itemIndex, last),
    head,
    start: own[0].start,
    end: own.at(-1).end,
    attributes,
    tokens: own,
    next: last + (hasComma ? 2 : 1)
  };
}
function attributeLength(tokens, index) {
  if (tokens[index]?.text !== "#") return 0;
  const length = tokens[index + 1]?.text === "!" ? 3 : 2;
  return tokens[index + length - 1]?.text === "[]" ? length : 0;
}
function isQualifier(tokens, index) {
  const [text = "", before] = [tokens[index]?.text, tokens[index - 1]?.text];
  if (text === "()") return before === "pub" || before === "$";
  if (text === "*" || text === "?" || text === "+") return tokens[index - 2]?.text === "$";
  return QUALIFIERS.has(text) || text.startsWith("$") || before === "extern" && tokens[index]?.kind === "string";
}
function isCallAt(tokens, index) {
  const name = tokens[index];
  const hasShape = tokens[index + 1]?.text === "!" && name?.kind === "word" && tokens[index + 2]?.kind === "group";
  return hasShape && !BEFORE_OPERAND.has(name.text) && name.text !== "for" && name.text !== "impl";
}
function hasBinaryOperator({ tokens, keyword }) {
  if (OPENS_BLOCK.has(keyword) || BEFORE_OPERAND.has(keyword) || keyword.startsWith("|")) return false;
  let hasOperand = false;
  for (let index = 0; index < tokens.length; index = afterToken(tokens, index)) {
    const { kind, text } = tokens[index];
    const isGenerics = afterToken(tokens, index) > index + 1;
    const isRange = text === "." && tokens[index + 1]?.text === ".";
    const isOperator = text === "as" || kind === "sign" && !isGenerics && !/^(\.|::|!|\?|;)$/.test(text);
    if (isRange || hasOperand && isOperator) return true;
    hasOperand ||= kind !== "sign" && kind !== "lifetime";
  }
  return false;
}
function itemKeywordIndex(tokens, first) {
  for (let index = first; index < first + MOST_QUALIFIERS; index++) {
    if (startsItem(tokens, index)) return index;
    if (!isQualifier(tokens, index)) break;
  }
  return null;
}
var MOST_QUALIFIERS = 16;
function startsItem(tokens, index) {
  const [keyword = "", next, second] = [tokens[index]?.text, tokens[index + 1], tokens[index + 2]?.text];
  if (!ITEM_KEYWORDS.has(keyword) || !next) return false;
  if (keyword === "impl") return true;
  if (keyword === "use") return next.text !== "<";
  if (keyword === "macro_rules") return next.text === "!";
  if (keyword === "extern")
    return next.text === "crate" || next.text === "{}" || next.kind === "string" && second === "{}";
  if (keyword === "const") return next.kind === "word" && second === ":";
  const isBuilt = keyword !== "union" && (next.text === "[]" || next.text === "#");
  return isBuilt || next.kind === "word" && !/^(as|in|if|else|move)$/.test(next.text);
}
function endOfItem(tokens, keyword, isInner) {
  const endsAtBlock = ENDS_AT_BLOCK.has(tokens[keyword].text);
  for (let index = keyword; index < tokens.length; index = afterToken(tokens, index)) {
    const { text } = tokens[index];
    if (text === ";" || text === "{}" && endsAtBlock && !isCallAt(tokens, index - 2)) return index;
    if (index > keyword && endsBefore(tokens, index, isInner)) return index - 1;
    if (isInner && text === "," && !endsAtBlock) return index - 1;
  }
  return tokens.length - 1;
}
function endOfExpression(tokens, first, isInner) {
  const at = (index) => tokens[index]?.text ?? "";
  const blocksFrom = (start) => {
    const index = tokens[start]?.kind === "lifetime" && at(start + 1) === ":" ? start + 2 : start;
    return OPENS_BLOCK.has(at(index)) ? 0 : at(index) === "{}" || at((endOfCall(tokens, index) ?? 0) - 1) === "{}" ? 1 : null;
  };
  let [blocks, isInBars] = [blocksFrom(first), false];
  for (let index = first; index < tokens.length; index = afterToken(tokens, index)) {
    const [text, next] = [at(index), at(index + 1)];
    if (text === ";") return index;
    if (index > first && (text === "," && !isInBars || !isInBars && endsBefore(tokens, index, isInner)))
      return index - 1;
    if (index === first && text === ",") return index;
    if (text === "|") isInBars = !isInBars && (index === first || expectsOperand(tokens[index - 1]));
    if (text === "=>") [blocks, isInBars] = [blocksFrom(index + 1), false];
    if (blocks === null) continue;
    if (OPENS_BLOCK.has(text) && at(index - 1) !== "*" || text === "else" && next !== "if") blocks++;
    const isPattern = next === "=" || next === "in" || next === "|" && blocks > 0 && at(first + 1) === "let";
    if (text !== "{}" || isPattern || --blocks > 0 || next === "else") continue;
    if (next !== "." && next !== "?" && next !== "=>") return next === ";" && at(index - 1) === "!" ? index + 1 : index;
    blocks = null;
  }
  return tokens.length - 1;
}
function endsBefore(tokens, index, isInner) {
  if (tokens[index]?.text === ">") return isInner && anglesOf(tokens).has(index);
  const previous = tokens[index - 1];
  return attributeLength(tokens, index) > 0 && (isInner || !(expectsOperand(previous) || previous.text === "[]"));
}
function expectsOperand({ kind, text }) {
  return kind === "sign" ? text !== "?" && text !== ">" : BEFORE_OPERAND.has(text);
}
function endOfCall(tokens, index) {
  let name = tokens[index]?.text === "::" ? index + 1 : index;
  while (tokens[name + 1]?.text === "::") name += 2;
  return isCallAt(tokens, name) ? name + 3 : null;
}
function nameOfItem(tokens, keyword, last) {
  const at = (index) => tokens[index]?.text ?? "";
  if (at(keyword) === "use" || at(keyword) === "extern") return null;
  if (at(keyword) !== "impl") return plainName(at(/^(!|mut|ref)$/.test(at(keyword + 1)) ? keyword + 2 : keyword + 1));
  if (at(last) !== "{}") return null;
  const header = tokens.slice(at(keyword + 1) === "<" ? afterToken(tokens, keyword + 1) : keyword + 1, last);
  const where = header.findIndex(({ text }) => text === "where");
  const spelled = (list, depth) => list.map(({ text, kind, children }, index) => {
    if (kind === "group") return text[0] + (depth < 8 ? spelled(children, depth + 1) : "") + text[1];
    return text === "for" && depth === 0 && index > 0 && !isBinder(list, index) ? " for " : text;
  }).join("");
  return `impl ${spelled(where < 0 ? header : header.slice(0, where), 0).replace(/^!(?=\w)|,(?=>)/g, "")}`;
}
function isBinder(tokens, index) {
  return tokens[index + 1]?.text === "<" && tokens[index + 2]?.kind === "lifetime";
}
function afterToken(tokens, index) {
  return (tokens[index]?.text === "<" ? anglesOf(tokens).get(index) ?? index : index) + 1;
}
var NOT_IN_GENERICS = /* @__PURE__ */ new Set([";", "=>", ".", "||", "==", "!=", "<=", "let", "if"]);
var AFTER_GENERICS = /* @__PURE__ */ new Set(["for", "where", "as", "in", "if", "else"]);
var anglesByList = /* @__PURE__ */ new WeakMap();
function anglesOf(tokens) {
  const partners = anglesByList.get(tokens) ?? /* @__PURE__ */ new Map();
  if (anglesByList.has(tokens)) return partners;
  const open = [];
  for (const [index, { text, end }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (NOT_IN_GENERICS.has(text)) open.length = 0;
    if (text === "<" && tokens[index - 1]?.text === "<" && next?.start !== end) open.pop();
    else if (text === "<") open.push(index);
    const opener = text === ">" ? open.pop() : void 0;
    if (opener === void 0) continue;
    const isBeforeOperand = next?.kind === "word" && !AFTER_GENERICS.has(next.text) && !next.text.startsWith("$");
    if (!isBeforeOperand || /^(impl|for)$/.test(tokens[opener - 1]?.text ?? ""))
      partners.set(opener, index).set(index, opener);
  }
  anglesByList.set(tokens, partners);
  return partners;
}

// src/rust/branches.ts
var MOST_BRANCHES = 256;
function branchesOf(macro, { children }) {
  const written = macro === "cfg_if" ? ifBranches(children) : macro === "cfg_select" ? selectArms(children) : null;
  return written?.map(({ own, ...branch }, index) => {
    if (index >= MOST_BRANCHES) return { ...branch, cfg: UNKNOWN_CFG };
    const earlier = written.slice(0, index).map((each) => not(each.own ?? joined("all", [])));
    return { ...branch, cfg: joined("all", own ? [...earlier, own] : earlier) };
  }) ?? null;
}
function ifBranches(tokens) {
  return tokens.flatMap((body, index) => {
    if (body.text !== "{}") return [];
    const predicates = readMeta(tokens[index - 1]?.children ?? []).list?.map(toCfg);
    return { ...inside(body), own: predicates ? joined("all", predicates) : null };
  });
}
function selectArms(tokens) {
  return nodesOf(tokens).flatMap(({ kind, tokens: arm, end }) => {
    const arrow = arm.findIndex(({ text }) => text === "=>");
    const value = arm[arrow + 1];
    if (kind !== "arm" || !value) return [];
    const own = arm[0]?.text === "_" ? null : toCfg(readMeta(arm.slice(0, arrow)));
    return {
      ...value.text === "{}" ? inside(value) : { start: value.start, end, tokens: arm.slice(arrow + 1) },
      own
    };
  });
}
function inside({ start, end, children }) {
  return { start: start + 1, end: end - 1, tokens: children };
}

// src/rust/outline.ts
function readOutline(tokens, length) {
  const outline = {
    attributes: [],
    items: [],
    imports: [],
    modules: [],
    calls: [],
    definitions: [],
    regions: []
  };
  const waiting = [
    { tokens, owner: { kind: "other", head: 0, start: 0, end: length }, within: null, isInMacro: false }
  ];
  for (let scope = waiting.pop(); scope; scope = waiting.pop()) readScope(scope, outline, waiting);
  for (const list of Object.values(outline)) list.sort((a, b) => a.start - b.start || b.end - a.end);
  for (const [index, region] of outline.regions.entries()) {
    let outer = outline.regions[index - 1];
    while (outer && outer.end <= region.start) outer = outer.outer;
    if (outer) region.outer = outer;
  }
  return outline;
}
function readScope(scope, outline, waiting) {
  const { tokens } = scope;
  let node = null;
  let module = null;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const isInNode = node !== null && token.start < node.end;
    const length = attributeLength(tokens, index);
    if (length === 3) {
      addAttribute(token.start, tokens[index + 2], scope.owner, null, outline);
    } else if (length === 2 && (!node || token.start >= node.start)) {
      const owner = nodeAt(tokens, index, isInNode);
      const paths = addAttributes(owner, tokens, index, outline);
      if (!isInNode) [node, module] = [owner, addItem(owner, paths, scope, outline)];
    } else if (ITEM_KEYWORDS.has(token.text) && (!isInNode || node?.kind !== "item")) {
      let first = index;
      while (index - first < MOST_QUALIFIERS - 1 && isQualifier(tokens, first - 1)) first--;
      const item = startsItem(tokens, index) ? nodeAt(tokens, first) : null;
      if (item) [node, module] = [item, addItem(item, [], scope, outline)];
    } else if (token.kind === "group") {
      const isBody = node?.kind === "item" && node.end === token.end;
      const owner = isBody && node ? node : blockOwner(tokens, index);
      const isAttribute = attributeLength(tokens, index - 1) === 2 || attributeLength(tokens, index - 2) === 3;
      const isMacro = addMacro(tokens, index, scope, outline, waiting);
      const within2 = isBody && module || scope.within;
      if (isMacro !== "read" && token.children.length > 0)
        waiting.push({ tokens: token.children, owner, within: within2, isInMacro: scope.isInMacro || isAttribute || isMacro });
    }
  }
}
function blockOwner(tokens, index) {
  const block = tokens[index];
  let { start } = block;
  for (let back = index - 1; block.text === "{}" && attributeLength(block.children, 0) === 3 && back >= 0; back--) {
    const token = tokens[back];
    if (/^(match|while|for|loop)$/.test(token.text)) start = token.start;
    if (start < block.start || /^(\{\}|;|,|=>)$/.test(token.text)) break;
  }
  return { kind: "other", head: start, start, end: block.end };
}
function addAttributes(owner, tokens, from, outline) {
  const known = outline.attributes.length;
  for (const [index, brackets] of owner.attributes.entries()) {
    addAttribute(
      tokens[from + 2 * index].start,
      brackets,
      owner,
      { node: owner, last: tokens[owner.next - 1] },
      outline
    );
  }
  return outline.attributes.slice(known).flatMap(({ meta, condition }) => meta.name === "path" && meta.value ? { path: meta.value.text, condition } : []);
}
function addAttribute(start, brackets, owner, outer, outline) {
  const unfold = (meta, condition) => {
    const [first, ...rest] = meta.list ?? [];
    if (meta.name === "cfg_attr" && first) {
      for (const each of rest) unfold(each, joined("all", condition ? [condition, toCfg(first)] : [toCfg(first)]));
      return;
    }
    outline.attributes.push({ start, end: brackets.end, meta, condition, inner: outer === null, owner });
    const isTest = /(^|::)(test|bench)$/.test(meta.name ?? "");
    if (meta.name !== "cfg" && !isTest) return;
    const isKnown = !(outer?.node.keyword === "$" && outer.node.kind !== "item");
    const own = isTest ? cfgOption("test") : first && isKnown ? toCfg(first) : UNKNOWN_CFG;
    const cfg = condition ? joined("any", [not(condition), own]) : own;
    const isGuard = outer !== null && isCompileError(outer.node);
    outline.regions.push({ kind: "cfg", start: owner.head, end: outer?.last.end ?? owner.end, cfg, isGuard });
  };
  unfold(readMeta(brackets.children), null);
}
function isCompileError({ kind, tokens }) {
  return kind === "call" && tokens.some(({ text }) => text === "compile_error");
}
function addItem(node, paths, { within: within2 }, outline) {
  const { name, keyword, start, end, tokens } = node;
  if (node.kind === "item" && (keyword === "use" || keyword === "extern" && tokens.at(-1)?.text === ";"))
    outline.imports.push(node);
  if (name === null) return null;
  outline.items.push({ ...node, name });
  if (keyword !== "mod") return null;
  const declaration = { name, paths, within: within2, start, end };
  if (tokens.at(-1)?.text === "{}") return declaration;
  outline.modules.push(declaration);
  return null;
}
function addMacro(tokens, index, scope, outline, waiting) {
  const body = tokens[index];
  const isDefinition = tokens[index - 2]?.text === "!" && tokens[index - 3]?.text === "macro_rules";
  if (!isDefinition && !isCallAt(tokens, index - 2)) return false;
  const name = plainName(tokens[index - (isDefinition ? 1 : 2)].text);
  let first = index - (isDefinition ? 3 : 2);
  while (tokens[first - 1]?.text === "::") first -= tokens[first - 2]?.kind === "word" ? 2 : 1;
  const macro = { name, body, start: tokens[first].start, end: body.end, isNested: scope.isInMacro };
  (isDefinition ? outline.definitions : outline.calls).push(macro);
  const [path] = body.children;
  if (name === "include" && path?.kind === "string") {
    const paths = [{ path: stringValue(path), condition: null }];
    outline.modules.push({ name: null, paths, within: null, start: macro.start, end: macro.end });
  }
  const branches = isDefinition ? null : branchesOf(name, body);
  if (!branches)
    outline.regions.push({
      kind: isDefinition ? "definition" : "call",
      macro,
      start: body.start + 1,
      end: body.end - 1
    });
  for (const { start, end, cfg, tokens: inside2 } of branches ?? []) {
    const nodes = nodesOf(inside2);
    outline.regions.push({ kind: "cfg", start, end, cfg, isGuard: nodes.length === 1 && nodes.every(isCompileError) });
    waiting.push({ ...scope, tokens: inside2, owner: { kind: "other", head: start, start, end }, isInMacro: true });
  }
  return branches ? "read" : true;
}

// src/rust/file.ts
function isRustFile(path) {
  return path.endsWith(".rs");
}
var CACHED_TOKENS = 15e5;
var cache = { files: /* @__PURE__ */ new Map(), weight: 0 };
var weightOf = ({ text, leaves }) => leaves.length + Math.ceil(text.length / 100);
function parseRust(text) {
  const known = cache.files.get(text);
  if (known) return known;
  const lexed = lex(text);
  const file = { text, source: once(() => sourceText("", text)), ...lexed, ...readOutline(lexed.tokens, text.length) };
  cache.weight += weightOf(file);
  for (const oldest of cache.files.values()) {
    if (cache.weight <= CACHED_TOKENS) break;
    cache.files.delete(oldest.text);
    cache.weight -= weightOf(oldest);
  }
  cache.files.set(text, file);
  return file;
}
function textAt(tree, path) {
  return unlessInvalid(() => tree.read(path)) ?? "";
}
function rustFileAt(tree, path) {
  return parseRust(textAt(tree, path));
}
function placeIn({ source }, path, span) {
  return { ...source().placeOf(span), path };
}
function isCompiled(tree, { path, line, column }, cfgs) {
  const file = rustFileAt(tree, path);
  return cfgsAt(file, file.source().offsetOf(line, column)).every((cfg) => mayHold(cfg, cfgs));
}
function regionsAt({ regions }, offset) {
  const around = [];
  for (let region = regions[countWhile(regions, ({ start }) => start <= offset) - 1]; region; region = region.outer) {
    if (offset < region.end) around.push(region);
  }
  return around.reverse();
}
function cfgsAt(file, offset) {
  return regionsAt(file, offset).flatMap((region) => region.kind === "cfg" ? region.cfg : []);
}
function within(sorted, { start, end }) {
  const indexOf = (offset) => countWhile(sorted, (entry) => entry.start < offset);
  return sorted.slice(indexOf(start), indexOf(end));
}
function leavesIn({ leaves }, span) {
  return within(leaves, span);
}
function wordsIn(file, span) {
  return leavesIn(file, span).flatMap(({ kind, text }) => kind === "word" ? plainName(text) : []);
}
function mayHaveAttribute(names) {
  const pattern = new RegExp(String.raw`(?<![.\w])(?:${names.join("|")})\s*[(/]|\[\s*\$\w+\s*\(`);
  return (text) => pattern.test(text);
}
function possibleAttributes(file, names) {
  const written = file.attributes.flatMap(
    ({ meta }) => names.includes(meta.name ?? "") || meta.name?.startsWith("$") ? meta : []
  );
  const waiting = file.calls.flatMap(({ body, isNested }) => isNested ? [] : body);
  for (let group = waiting.pop(); group; group = waiting.pop()) {
    for (const [index, token] of group.children.entries()) {
      const [before, name] = [group.children[index - 2], group.children[index - 1]];
      if (token.kind === "group") waiting.push(token);
      if (token.text === "()" && name && names.includes(name.text) && before?.text !== ".")
        written.push(readMeta([name, token]));
    }
  }
  return written;
}
function mayHaveConditions(text) {
  return /cfg(?!\(test\))/.test(text);
}

export {
  atExit,
  cleanUp,
  CHOOSE_TEMPORARY,
  scratchDirectory,
  temporaryDirectory,
  readIfPresent,
  writeAtomically,
  replaceFile,
  writeInPieces,
  ancestorsOf,
  withholdFromChildren,
  passToChildren,
  environmentWithoutTokens,
  EXE,
  MissingProgramError,
  run,
  runAttached,
  systemIdentity,
  git,
  tryGit,
  ask,
  complaintOf,
  records,
  decodeName,
  abbreviate,
  openPrivateRepo,
  initRepository,
  quoteAlternate,
  openCheckout,
  treeOf,
  relativeInside,
  spellAs,
  pathIn,
  realPath,
  readInside,
  lex,
  stringValue,
  unescaped,
  plainName,
  readMeta,
  ALWAYS,
  UNKNOWN_CFGS,
  knownCfgs,
  parseCfg,
  toCfg,
  cfgOption,
  not,
  joined,
  evaluate,
  mayHold,
  implies,
  optionsIn,
  featureNamedBy,
  substitute,
  mapOptions,
  nodesOf,
  nodesAround,
  attributeLength,
  hasBinaryOperator,
  isRustFile,
  parseRust,
  textAt,
  rustFileAt,
  placeIn,
  isCompiled,
  regionsAt,
  cfgsAt,
  within,
  leavesIn,
  wordsIn,
  mayHaveAttribute,
  possibleAttributes,
  mayHaveConditions,
  diffArrays,
  createPatch,
  escapeMarkdown,
  code,
  fence,
  survivesFence,
  cell,
  fold,
  printable,
  oneLine,
  jsonEscape,
  shorten
};
