//! Stands between cargo and the compiler for workspace members, so that a denied lint does not stop the build.
//!
//! Each unit is compiled uncapped. All that the compiler said goes to lintgate inside one diagnostic, which cargo
//! caches and replays. There is no policy here; lintgate's variables say what to run and what to leave out.

use std::env;
use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::process::{exit, Command, Stdio};

/// `name` leaves out a package, and `name/targets` all of it but the library.
const SKIP: &str = "CARGO_LINTGATE_SKIP";
/// The packages whose library no other unit reads.
const LEAVES: &str = "CARGO_LINTGATE_LEAVES";

fn main() {
    exit(wrap().unwrap_or_else(|error| {
        eprintln!("lintgate's compiler wrapper failed: {error}");
        101
    }))
}

fn wrap() -> io::Result<i32> {
    let mut given = env::args().skip(1);
    let compiler: Vec<String> = list("CARGO_LINTGATE_PREFIX").into_iter().chain(given.next()).collect();
    let given: Vec<String> = given.collect();
    let argv = expand_argument_files(&given)?;
    let is_unit = argv.iter().any(|arg| arg.starts_with("--json=") && arg.contains("artifacts"));
    let out_dir = match value_after(&argv, "--out-dir") {
        Some(out_dir) if is_unit && !argv.iter().any(|arg| arg.starts_with("--print")) => Path::new(out_dir),
        _ => return Ok(Command::new(&compiler[0]).args(&compiler[1..]).args(&given).status()?.code().unwrap_or(101)),
    };
    let suffix = argv.iter().find_map(|arg| arg.strip_prefix("extra-filename=")).unwrap_or("");
    let stem = format!("{}{suffix}", value_after(&argv, "--crate-name").unwrap_or(""));
    let metadata = out_dir.join(format!("lib{stem}.rmeta"));
    let dep_info = out_dir.join(format!("{stem}.d"));

    let package = env::var("CARGO_PKG_NAME").unwrap_or_default();
    let only_checked = argv.iter().any(|arg| arg == "--emit=dep-info,metadata");
    let is_library = value_after(&argv, "--crate-type").map_or(false, |kind| kind != "bin");
    let mut unit = format!("\"argv\":{},\"primary\":{}", json(&argv), env::var_os("CARGO_PRIMARY_PACKAGE").is_some());

    // A stand-in for the metadata is recorded as depending on the variable that allowed it, so cargo never reuses it
    // once something may read it.
    let stand_in = |rules: String, variable: &str| -> io::Result<()> {
        fs::write(&metadata, "")?;
        fs::write(&dep_info, format!("{rules}\n# env-dep:{variable}={}\n", env::var(variable).unwrap_or_default()))
    };
    let names = |variable: &str, name: &str| env::var(variable).map_or(false, |all| all.split(',').any(|n| n == name));
    // An example can be a library too, and be built on a dev-dependency that was left out.
    let is_extra = || !is_library || reads_stand_in(&argv);
    if only_checked && (names(SKIP, &package) || (names(SKIP, &format!("{package}/targets")) && is_extra())) {
        stand_in(format!("{}:\n", dep_info.display()), SKIP)?;
        return report(&format!("{unit},\"skipped\":true"), &[], 0);
    }

    let args = [without_policy_flags(&argv), list("CARGO_LINTGATE_FLAGS")].concat();
    let compile = |first: &[&str]| -> io::Result<(i32, Vec<String>)> {
        let mut command = Command::new(&compiler[0]);
        command.args(&compiler[1..]).args(first);
        if argv == given {
            command.args(&args);
        } else {
            let file = out_dir.join(format!("{stem}.args"));
            fs::write(&file, args.join("\n"))?;
            command.arg(format!("@{}", file.display()));
        }
        let output = command.stdout(Stdio::inherit()).output()?;
        let lines = String::from_utf8_lossy(&output.stderr).lines().map(String::from).collect();
        Ok((output.status.code().unwrap_or(101), lines))
    };

    if dep_info.exists() {
        fs::remove_file(&dep_info)?;
    }
    let (code, lines) = compile(&[])?;
    unit += &format!(",\"output\":{}", json(&lines));
    let errors: Vec<&str> = lines.iter().filter_map(|line| error_code(line)).collect();
    if code != 1 || errors.contains(&"long_running_const_eval") {
        return report(&unit, &lines, code);
    }
    let only_lints = !errors.is_empty() && errors.iter().all(|code| code.starts_with(|c: char| c.is_ascii_lowercase()));
    if only_lints && only_checked && (!is_library || names(LEAVES, &package)) {
        if let Ok(rules) = fs::read_to_string(&dep_info) {
            stand_in(rules, LEAVES)?;
            return report(&unit, &[], 0);
        }
    }
    // The first cap on the command line wins. A cap of `allow` would switch Clippy off, and `cfg(clippy)` with it.
    let (code, lines) = compile(&["--cap-lints=warn"])?;
    report(&format!("{unit},\"capped\":{}", json(&lines)), &lines, code)
}

fn reads_stand_in(argv: &[String]) -> bool {
    let externs = argv.windows(2).filter(|pair| pair[0] == "--extern").filter_map(|pair| pair[1].split_once('='));
    externs.filter_map(|(_, file)| fs::metadata(file).ok()).any(|file| file.len() == 0)
}

/// Tells lintgate about the unit, and cargo about its artifacts.
fn report(unit: &str, lines: &[String], code: i32) -> io::Result<i32> {
    let mut text = format!(
        "{{\"$message_type\":\"diagnostic\",\"message\":\"\",\"code\":null,\"level\":\"note\",\"spans\":[],\
         \"children\":[],\"rendered\":\"\",\"lintgate\":{{{unit},\"exit\":{code}}}}}\n"
    );
    for line in lines.iter().filter(|line| !line.starts_with('{') || line.contains("\"artifact\":\"")) {
        text += line;
        text.push('\n');
    }
    io::stderr().write_all(text.as_bytes())?;
    Ok(code)
}

/// Takes `-D warnings` and `--cap-lints` off the rustflags, which follow `--out-dir`: lintgate applies those itself.
fn without_policy_flags(argv: &[String]) -> Vec<String> {
    let (mut kept, mut in_rustflags) = (Vec::new(), false);
    let mut rest = argv.iter().map(String::as_str).peekable();
    while let Some(arg) = rest.next() {
        in_rustflags |= arg == "--out-dir";
        match (arg, rest.peek()) {
            ("-D" | "--deny", Some(&"warnings")) | ("--cap-lints", _) if in_rustflags => drop(rest.next()),
            ("-Dwarnings" | "--deny=warnings", _) if in_rustflags => {}
            _ if in_rustflags && arg.starts_with("--cap-lints=") => {}
            _ if arg.starts_with("incremental=") && env::var_os("CARGO_LINTGATE_ONCE").is_some() => drop(kept.pop()),
            _ => kept.push(arg.to_string()),
        }
    }
    kept
}

/// The code of a line that reports an error; empty if it has none. A quote inside a JSON string is escaped, so the
/// first match of each key is the diagnostic's own.
fn error_code(line: &str) -> Option<&str> {
    let after = |key: &str| line.split_once(key).map(|(_, rest)| rest);
    if !after("\"level\":\"")?.starts_with("error") || after("\"message\":\"")?.starts_with("aborting due to") {
        return None;
    }
    let code = after("\"code\":").and_then(|rest| rest.strip_prefix("{\"code\":\""));
    Some(code.and_then(|rest| rest.split('"').next()).unwrap_or(""))
}

/// Cargo moves a command line that is too long for the system into a file.
fn expand_argument_files(given: &[String]) -> io::Result<Vec<String>> {
    let mut argv = Vec::new();
    for arg in given {
        match arg.strip_prefix('@') {
            Some(file) => argv.extend(fs::read_to_string(file)?.lines().map(String::from)),
            None => argv.push(arg.clone()),
        }
    }
    Ok(argv)
}

fn value_after<'a>(argv: &'a [String], flag: &str) -> Option<&'a str> {
    argv.iter().skip_while(|arg| *arg != flag).nth(1).map(String::as_str)
}

fn list(variable: &str) -> Vec<String> {
    env::var(variable).unwrap_or_default().split_terminator('\x1f').map(String::from).collect()
}

fn json(strings: &[String]) -> String {
    let quote = |text: &String| text.replace('\\', "\\\\").replace('"', "\\\"").replace(|c| c < ' ', " ");
    let quoted: Vec<String> = strings.iter().map(|text| format!("\"{}\"", quote(text))).collect();
    format!("[{}]", quoted.join(","))
}
