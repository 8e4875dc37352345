//! Stands on the PATH as `cargo`, `cargo-clippy` and `cargo-fmt`. It hands a lint command to lintgate, and all else to
//! the real program. Unless lintgate gives a verdict, the real program runs, so a fault of ours never passes a check.

use std::env;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{exit, Command};

/// The file beside the shims that names Node, lintgate's script and the session, one on a line. See session.ts.
const SETTINGS: &str = "lintgate-shims";
/// Under this variable, the shims intercept nothing. lintgate sets it for its own children.
const DIRECT: &str = "CARGO_LINTGATE_DIRECT";
/// lintgate's exit codes for a verdict. Node itself uses neither.
const PASSED: i32 = 70;
const FAILED: i32 = 71;
/// A test or a build script that runs a linter wants the linter's own answer.
const OPAQUE: [&str; 10] = ["build", "b", "check", "c", "test", "t", "bench", "install", "metadata", "nextest"];

fn main() {
    let own = env::current_exe().unwrap_or_else(|error| fail(&error.to_string()));
    let args: Vec<OsString> = env::args_os().skip(1).collect();
    let mut real = Command::new(real_program(&own));
    real.args(&args);
    let words: Option<Vec<&str>> = args.iter().map(|arg| arg.to_str()).collect();
    if let (Some(words), None) = (words, env::var_os(DIRECT)) {
        if let Some(call) = lint_call(&own, &words, &mut real) {
            match ask_lintgate(&own, &call) {
                Some(PASSED) => exit(0),
                Some(FAILED) => exit(if call[1] == "fmt" { 1 } else { 101 }),
                _ => real.env(DIRECT, "1"),
            };
        }
    }
    hand_over(real)
}

/// A lint command as its toolchain or nothing, its subcommand, and its arguments. Prepares `real` for any other command.
fn lint_call(own: &Path, words: &[&str], real: &mut Command) -> Option<Vec<String>> {
    let call = |parts: &[&[&str]]| Some(parts.concat().into_iter().map(String::from).collect());
    if let Some(name) = own.file_stem()?.to_str()?.strip_prefix("cargo-") {
        return call(&[&["", name], words.strip_prefix(&[name]).unwrap_or(words)]);
    }
    let (toolchain, words) = words.split_at(usize::from(words.first()?.starts_with('+')));
    let named = toolchain.first().map_or("", |name| &name[1..]);
    let is_value = |at: usize| at > 0 && ["--config", "--color", "--explain", "-C", "-Z"].contains(&words[at - 1]);
    let at = (0..words.len()).find(|&at| !words[at].starts_with('-') && !is_value(at))?;
    let (before, after) = (&words[..at], &words[at + 1..]);
    match words[at] {
        // After an option of its own, cargo decides what reaches `cargo-clippy` or `cargo-fmt`, which are shims too.
        name @ ("clippy" | "fmt") => return call(&[&[named, name], after]).filter(|_| before.is_empty()),
        name @ ("doc" | "rustdoc") => return call(&[&[named, name], before, after]),
        "run" | "r" => return None,
        // cargo-hack would call the real cargo by its path.
        "hack" => real.env("CARGO_HACK_CARGO_SRC", own),
        name if OPAQUE.contains(&name) => real.env(DIRECT, "1"),
        name => {
            let listed = Command::new(real.get_program()).args(toolchain).arg("--list").output().ok()?.stdout;
            let listed = String::from_utf8_lossy(&listed);
            let mut rows = listed.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
            return match &rows.find(|row| row.first() == Some(&name))?[1..] {
                ["alias:", name @ ("doc" | "rustdoc"), rest @ ..] => call(&[&[named, name], before, rest, after]),
                _ => None,
            };
        }
    };
    None
}

fn ask_lintgate(own: &Path, call: &[String]) -> Option<i32> {
    let settings = fs::read_to_string(own.with_file_name(SETTINGS)).ok()?;
    let mut lines = settings.lines();
    Command::new(lines.next()?).args(lines).args(call).env(DIRECT, "1").status().ok()?.code()
}

/// The next program of our name on the PATH. One that stands before us may be the wrapper that called us.
fn real_program(own: &Path) -> PathBuf {
    let directories: Vec<PathBuf> = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
    let is_ours = |directory: &PathBuf| directory.join(SETTINGS).exists();
    let name = own.file_name().unwrap_or_default();
    let found = directories.iter().skip(directories.iter().position(is_ours).unwrap_or(0)).chain(&directories);
    let mut paths = found.filter(|directory| !is_ours(directory)).map(|directory| directory.join(name));
    paths.find(|path| path.is_file()).unwrap_or_else(|| fail(&format!("{name:?} is not installed, or not on the PATH")))
}

#[cfg(unix)]
fn hand_over(mut real: Command) -> ! {
    fail(&std::os::unix::process::CommandExt::exec(&mut real).to_string())
}

#[cfg(not(unix))]
fn hand_over(mut real: Command) -> ! {
    exit(real.status().unwrap_or_else(|error| fail(&error.to_string())).code().unwrap_or(101))
}

fn fail(message: &str) -> ! {
    eprintln!("error: {message}");
    exit(127)
}
