import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  anyCompiler,
  bothPaths,
  findChange,
  hashAt,
  isNewLock,
  keepObjects,
  loadConfig,
  loadProgram,
  openDiskStore,
  openRepository,
  userCacheDirectory
} from "./shared-check.js";
import {
  EXE,
  writeAtomically
} from "./shared-rust-file.js";
import {
  hashOf
} from "./shared-system-text.js";
import {
  onUserError
} from "./shared-model-limits.js";

// src/intercept/session.ts
import { randomUUID as randomUUID2 } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// src/intercept/sealed.ts
import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createPrivateKey,
  createPublicKey,
  diffieHellman,
  randomUUID
} from "node:crypto";
var KEY_HEADER = Buffer.from("302e020100300506032b656e04220420", "hex");
var NONCE = Buffer.alloc(12);
function publicKeyOf(secret) {
  return createPublicKey(privateKeyOf(secret)).export({ type: "spki", format: "pem" }).toString();
}
function seal(text, publicKey) {
  const secret = randomUUID();
  const cipher = createCipheriv("aes-256-gcm", sharedKey(secret, publicKey), NONCE);
  const bytes = Buffer.concat([cipher.update(text), cipher.final()]);
  return [publicKeyOf(secret), bytes.toString("base64"), cipher.getAuthTag().toString("base64")].join(".");
}
function unseal(sealed, secret) {
  const [publicKey = "", bytes = "", tag = ""] = sealed.split(".");
  const cipher = createDecipheriv("aes-256-gcm", sharedKey(secret, publicKey), NONCE);
  cipher.setAuthTag(Buffer.from(tag, "base64"));
  return Buffer.concat([cipher.update(bytes, "base64"), cipher.final()]).toString();
}
function sharedKey(secret, publicKey) {
  return sha256(diffieHellman({ privateKey: privateKeyOf(secret), publicKey: createPublicKey(publicKey) }));
}
function privateKeyOf(secret) {
  return createPrivateKey({ key: Buffer.concat([KEY_HEADER, sha256(secret)]), format: "der", type: "pkcs8" });
}
function sha256(data) {
  return createHash("sha256").update(data).digest();
}

// src/intercept/shim.rs
var shim_default = [
  "//! Stands on the PATH as `cargo`, `cargo-clippy` and `cargo-fmt`. It hands a lint command to lintgate, and all else to",
  "//! the real program. Unless lintgate gives a verdict, the real program runs, so a fault of ours never passes a check.",
  "",
  "use std::env;",
  "use std::ffi::OsString;",
  "use std::fs;",
  "use std::path::{Path, PathBuf};",
  "use std::process::{exit, Command};",
  "",
  "/// The file beside the shims that names Node, lintgate's script and the session, one on a line. See session.ts.",
  'const SETTINGS: &str = "lintgate-shims";',
  "/// Under this variable, the shims intercept nothing. lintgate sets it for its own children.",
  'const DIRECT: &str = "CARGO_LINTGATE_DIRECT";',
  "/// lintgate's exit codes for a verdict. Node itself uses neither.",
  "const PASSED: i32 = 70;",
  "const FAILED: i32 = 71;",
  "/// A test or a build script that runs a linter wants the linter's own answer.",
  'const OPAQUE: [&str; 10] = ["build", "b", "check", "c", "test", "t", "bench", "install", "metadata", "nextest"];',
  "",
  "fn main() {",
  "    let own = env::current_exe().unwrap_or_else(|error| fail(&error.to_string()));",
  "    let args: Vec<OsString> = env::args_os().skip(1).collect();",
  "    let mut real = Command::new(real_program(&own));",
  "    real.args(&args);",
  "    let words: Option<Vec<&str>> = args.iter().map(|arg| arg.to_str()).collect();",
  "    if let (Some(words), None) = (words, env::var_os(DIRECT)) {",
  "        if let Some(call) = lint_call(&own, &words, &mut real) {",
  "            match ask_lintgate(&own, &call) {",
  "                Some(PASSED) => exit(0),",
  '                Some(FAILED) => exit(if call[1] == "fmt" { 1 } else { 101 }),',
  '                _ => real.env(DIRECT, "1"),',
  "            };",
  "        }",
  "    }",
  "    hand_over(real)",
  "}",
  "",
  "/// A lint command as its toolchain or nothing, its subcommand, and its arguments. Prepares `real` for any other command.",
  "fn lint_call(own: &Path, words: &[&str], real: &mut Command) -> Option<Vec<String>> {",
  "    let call = |parts: &[&[&str]]| Some(parts.concat().into_iter().map(String::from).collect());",
  '    if let Some(name) = own.file_stem()?.to_str()?.strip_prefix("cargo-") {',
  '        return call(&[&["", name], words.strip_prefix(&[name]).unwrap_or(words)]);',
  "    }",
  "    let (toolchain, words) = words.split_at(usize::from(words.first()?.starts_with('+')));",
  '    let named = toolchain.first().map_or("", |name| &name[1..]);',
  '    let is_value = |at: usize| at > 0 && ["--config", "--color", "--explain", "-C", "-Z"].contains(&words[at - 1]);',
  "    let at = (0..words.len()).find(|&at| !words[at].starts_with('-') && !is_value(at))?;",
  "    let (before, after) = (&words[..at], &words[at + 1..]);",
  "    match words[at] {",
  "        // After an option of its own, cargo decides what reaches `cargo-clippy` or `cargo-fmt`, which are shims too.",
  '        name @ ("clippy" | "fmt") => return call(&[&[named, name], after]).filter(|_| before.is_empty()),',
  '        name @ ("doc" | "rustdoc") => return call(&[&[named, name], before, after]),',
  '        "run" | "r" => return None,',
  "        // cargo-hack would call the real cargo by its path.",
  '        "hack" => real.env("CARGO_HACK_CARGO_SRC", own),',
  '        name if OPAQUE.contains(&name) => real.env(DIRECT, "1"),',
  "        name => {",
  '            let listed = Command::new(real.get_program()).args(toolchain).arg("--list").output().ok()?.stdout;',
  "            let listed = String::from_utf8_lossy(&listed);",
  "            let mut rows = listed.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());",
  "            return match &rows.find(|row| row.first() == Some(&name))?[1..] {",
  '                ["alias:", name @ ("doc" | "rustdoc"), rest @ ..] => call(&[&[named, name], before, rest, after]),',
  "                _ => None,",
  "            };",
  "        }",
  "    };",
  "    None",
  "}",
  "",
  "fn ask_lintgate(own: &Path, call: &[String]) -> Option<i32> {",
  "    let settings = fs::read_to_string(own.with_file_name(SETTINGS)).ok()?;",
  "    let mut lines = settings.lines();",
  '    Command::new(lines.next()?).args(lines).args(call).env(DIRECT, "1").status().ok()?.code()',
  "}",
  "",
  "/// The next program of our name on the PATH. One that stands before us may be the wrapper that called us.",
  "fn real_program(own: &Path) -> PathBuf {",
  '    let directories: Vec<PathBuf> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();',
  "    let is_ours = |directory: &PathBuf| directory.join(SETTINGS).exists();",
  "    let name = own.file_name().unwrap_or_default();",
  "    let found = directories.iter().skip(directories.iter().position(is_ours).unwrap_or(0)).chain(&directories);",
  "    let mut paths = found.filter(|directory| !is_ours(directory)).map(|directory| directory.join(name));",
  '    paths.find(|path| path.is_file()).unwrap_or_else(|| fail(&format!("{name:?} is not installed, or not on the PATH")))',
  "}",
  "",
  "#[cfg(unix)]",
  "fn hand_over(mut real: Command) -> ! {",
  "    fail(&std::os::unix::process::CommandExt::exec(&mut real).to_string())",
  "}",
  "",
  "#[cfg(not(unix))]",
  "fn hand_over(mut real: Command) -> ! {",
  "    exit(real.status().unwrap_or_else(|error| fail(&error.to_string())).code().unwrap_or(101))",
  "}",
  "",
  "fn fail(message: &str) -> ! {",
  '    eprintln!("error: {message}");',
  "    exit(127)",
  "}",
  ""
].join("\n");

// src/intercept/session.ts
async function startSession(directory, options, { secret, showsVerdicts }) {
  const repository = await openRepository(options.directory);
  await loadConfig(repository, options.configPath, options);
  const { change } = await findChange(repository, options.base, options.progress);
  const objects = join(directory, "objects");
  if (change && repository.git) keepObjects(repository.git.repo, objects);
  const server = options.server && { url: options.server.url, token: null };
  const base = change?.head ? { kind: "kept", base: change.base, head: change.head, objects, remote: server ?? null } : { kind: "none" };
  const session = {
    directory,
    root: repository.root,
    options: { ...options, base, server, installs: false },
    publicKey: publicKeyOf(secret),
    showsVerdicts
  };
  writeAtomically(join(directory, "session.json"), JSON.stringify(session));
  const bin = join(directory, "bin");
  const store = openDiskStore(options.cacheDirectory ?? userCacheDirectory());
  const compiler = await anyCompiler(directory).catch(onUserError(() => anyCompiler(options.directory)));
  const shim = await loadProgram({ name: "shim", source: shim_default }, compiler, store);
  for (const name of ["cargo", "cargo-clippy", "cargo-fmt"]) writeAtomically(join(bin, name + EXE), shim, 493);
  const script = fileURLToPath(new URL("./call.js", import.meta.url));
  writeAtomically(join(bin, "lintgate-shims"), [process.execPath, script, directory].join("\n"));
  return bin;
}
function readSession(directory) {
  return JSON.parse(readFileSync(join(directory, "session.json"), "utf8"));
}
function saveCall({ directory }, record) {
  writeAtomically(join(directory, "calls", `${Date.now()}-${randomUUID2()}.json`), JSON.stringify(record));
}
function readCalls(directory) {
  const calls = join(directory, "calls");
  const names = existsSync(calls) ? readdirSync(calls).filter((name) => name.endsWith(".json")) : [];
  return names.sort().map((name) => JSON.parse(readFileSync(join(calls, name), "utf8")));
}
async function stateOf({ git, commit, root }) {
  const files = git && commit ? (await git.changesSince(commit)).filter((file) => !isNewLock(file)) : [];
  return files.length === 0 ? "" : hashOf(bothPaths(files).map((path) => [path, hashAt(join(root, path))]));
}

export {
  seal,
  unseal,
  startSession,
  readSession,
  saveCall,
  readCalls,
  stateOf
};
