//! Stands between cargo and the compiler for workspace members, so that a denied lint does not stop the build.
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

/// `name` leaves out a package, and `name/targets` all of it but the library.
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
            argv.append(&mut split(fs::read_to_string(&arg[1..])?.leak(), b'\n'));
        } else {
            argv.push(arg);
        }
    }

    // Cargo asks this twice before it builds anything.
    let version = variable("CARGO_LINTGATE_VERSION");
    if matches!(given[..], ["-vV"]) && !version.is_empty() {
        println!("{version}");
        return Ok(0);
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
    let unit = format!("\"argv\":{},\"primary\":{}", json(&argv), !variable("CARGO_PRIMARY_PACKAGE").is_empty());

    // A stand-in for the metadata is recorded as depending on the variable that allowed it, so cargo never reuses it
    // once something may read it.
    let stand_in = |rules: &str, name: &str| -> io::Result<()> {
        fs::write(&*format!("{out_dir}{SLASH}lib{crate_name}{suffix}.rmeta"), "")?;
        fs::write(dep_info, &*format!("{rules}\n# env-dep:{name}={}\n", variable(name)))
    };
    // An example can be a library too, and be built on a dev-dependency that was left out.
    let is_extra = !is_library || reads_stand_in;
    if only_checked && (lists(SKIP, package) || (is_extra && lists(SKIP, &format!("{package}/targets")))) {
        stand_in(&format!("{dep_info}:\n"), SKIP)?;
        return report(&format!("{unit},\"skipped\":true"), &[], 0);
    }

    let mut args = without_policy_flags(&argv);
    args.append(&mut split(variable("CARGO_LINTGATE_FLAGS"), 0x1f));
    if has_file {
        let mut text = String::new();
        for arg in &args {
            text += &format!("{arg}\n");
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
    let unit = format!("{unit},\"output\":{}", json(&lines));
    let (mut has_lints, mut has_others, mut may_hang) = (false, false, false);
    for &line in if code == 1 { &lines[..] } else { &[] } {
        let Some(error) = error_code(line) else { continue };
        let is_lint = matches!(error.as_bytes(), [b'a'..=b'z', ..]);
        has_lints |= is_lint;
        has_others |= !is_lint;
        may_hang |= error.starts_with("long_running_const_eval\"");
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
    // The first cap on the command line wins. A cap of `allow` would switch Clippy off, and `cfg(clippy)` with it.
    compiler.push("--cap-lints=warn");
    let (code, lines) = compile(&compiler, &args)?;
    report(&format!("{unit},\"capped\":{}", json(&lines)), &lines, code)
}

/// The compiler's exit code, and the lines of its stderr.
fn compile(compiler: &[Word], args: &[Word]) -> io::Result<(i32, Vec<Word>)> {
    let output = command(compiler, args).stdout(Stdio::inherit()).output()?;
    let text = format!("{}", String::from_utf8_lossy(&output.stderr)).leak();
    Ok((output.status.code().unwrap_or(101), split(text, b'\n')))
}

fn command(compiler: &[Word], args: &[Word]) -> Command {
    let mut command = Command::new(compiler[0]);
    command.args(&compiler[1..]).args(args);
    command
}

/// Tells lintgate about the unit, and cargo about its artifacts.
fn report(unit: &str, lines: &[Word], code: i32) -> io::Result<i32> {
    let mut text = format!(
        "{{\"$message_type\":\"diagnostic\",\"message\":\"\",\"code\":null,\"level\":\"note\",\"spans\":[],\
         \"children\":[],\"rendered\":\"\",\"lintgate\":{{{unit},\"exit\":{code}}}}}\n"
    );
    for &line in lines {
        if !line.starts_with("{") || find(line, "\"artifact\":\"").is_some() {
            text += line;
            text += "\n";
        }
    }
    io::stderr().write_all(text.as_bytes())?;
    Ok(code)
}

/// Takes `-D warnings` and `--cap-lints` off the rustflags, which follow `--out-dir`: lintgate applies those itself.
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
    if !after(line, "\"level\":\"").starts_with("error") || after(line, "\"message\":\"").starts_with("aborting due to") {
        return None;
    }
    let code = after(line, "\"code\":");
    Some(if code.starts_with("{\"code\":\"") { after(code, ":\"") } else { "" })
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
        text += "\"";
        let (bytes, mut start, mut at) = (string.as_bytes(), 0, 0);
        while at < bytes.len() {
            if let byte @ (b'\\' | b'"' | 0..=0x1f) = bytes[at] {
                text += &string[start..at];
                text += if byte < b' ' { " " } else { "\\" };
                start = if byte < b' ' { at + 1 } else { at };
            }
            at += 1;
        }
        text += &string[start..];
        text += "\"";
        comma = ",";
    }
    format!("[{text}]")
}

/// The pieces that `end` ends. The last needs none, and a line may end in CR LF.
fn split(text: Word, end: u8) -> Vec<Word> {
    let (bytes, mut pieces, mut start, mut at) = (text.as_bytes(), Vec::new(), 0, 0);
    while start < bytes.len() {
        if at == bytes.len() || bytes[at] == end {
            let has_return = end == b'\n' && at > start && bytes[at - 1] == b'\r';
            pieces.push(&text[start..at - has_return as usize]);
            start = at + 1;
        }
        at += 1;
    }
    pieces
}

/// What follows the first `key`; empty if there is none.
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
