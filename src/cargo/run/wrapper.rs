//! Stands between cargo and the compiler for the workspace's members, and does what lintgate tells it to.
//!
//! It sends its command line to lintgate over a loopback connection. lintgate then has it run the compiler, as often as
//! needed, or not at all. The compiler must be this program's child, in order to inherit cargo's jobserver.
//! A message is a list of strings: their number, and then each string after its length. server.ts is the other end.

use std::io::{self, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{exit, Command, Stdio};
use std::{env, ffi::OsStr};

fn main() {
    exit(wrap().unwrap_or_else(|error| {
        eprintln!("error: lintgate's compiler wrapper failed: {error}");
        101
    }))
}

fn wrap() -> io::Result<i32> {
    let mut args: Vec<String> = env::args().skip(1).collect();
    // Cargo has no wrapper for rustdoc, so a copy of this program takes rustdoc's place.
    if env::current_exe()?.file_stem() == Some(OsStr::new("lintgate-rustdoc")) {
        args.insert(0, "rustdoc".into());
    }
    let session = env::var("CARGO_LINTGATE_SESSION").unwrap_or_default();
    // A build script may call the compiler through this wrapper, with an environment of its own.
    let Some((port, _)) = session.split_once(':') else { return pass_through(&args) };
    let mut stream = TcpStream::connect(format!("127.0.0.1:{port}"))?;
    stream.set_nodelay(true)?;
    let mut reader = BufReader::new(stream.try_clone()?);

    let text = |value: &OsStr| value.to_string_lossy().into_owned();
    let mut variables = Vec::new();
    for (name, value) in env::vars_os() {
        variables.extend([text(&name), text(&value)]);
    }
    send(&mut stream, &[session])?;
    send(&mut stream, &[text(env::current_dir()?.as_os_str())])?;
    send(&mut stream, &args)?;
    send(&mut stream, &variables)?;
    loop {
        match &receive(&mut reader)?[..] {
            [order, command @ ..] if order == "pass" => return pass_through(command),
            [order, clippy_args, program, args @ ..] if order == "compile" => {
                let output = Command::new(program).args(args).env("CLIPPY_ARGS", clippy_args).stdout(Stdio::inherit()).output()?;
                let code = output.status.code().unwrap_or(101);
                send(&mut stream, &[code.to_string(), String::from_utf8_lossy(&output.stderr).into_owned()])?;
            }
            [order, code, stdout, stderr] if order == "exit" => {
                print!("{stdout}");
                eprint!("{stderr}");
                return Ok(code.parse().unwrap_or(101));
            }
            _ => return Err(io::ErrorKind::InvalidData.into()),
        }
    }
}

/// With no command it does nothing, which lets lintgate see that this program can start.
fn pass_through(command: &[String]) -> io::Result<i32> {
    let [program, args @ ..] = command else { return Ok(0) };
    Ok(Command::new(program).args(args).status()?.code().unwrap_or(101))
}

fn send(stream: &mut TcpStream, strings: &[String]) -> io::Result<()> {
    let mut bytes = (strings.len() as u32).to_le_bytes().to_vec();
    for string in strings {
        bytes.extend_from_slice(&(string.len() as u32).to_le_bytes());
        bytes.extend_from_slice(string.as_bytes());
    }
    stream.write_all(&bytes)
}

fn receive(reader: &mut impl Read) -> io::Result<Vec<String>> {
    let mut strings = Vec::new();
    for _ in 0..read_length(reader)? {
        let mut bytes = vec![0; read_length(reader)?];
        reader.read_exact(&mut bytes)?;
        strings.push(String::from_utf8_lossy(&bytes).into_owned());
    }
    Ok(strings)
}

fn read_length(reader: &mut impl Read) -> io::Result<usize> {
    let mut bytes = [0; 4];
    reader.read_exact(&mut bytes)?;
    Ok(u32::from_le_bytes(bytes) as usize)
}
