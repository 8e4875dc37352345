import { expect, test } from 'vitest';
import { abilitiesOf } from '../../src/rust/abilities.ts';
import { UNKNOWN_CFGS } from '../../src/rust/cfg.ts';

const readsFiles = (text) => abilitiesOf(text, UNKNOWN_CFGS).readsFiles;

test.for([
  'use std::{fs as disk};',
  'fn f() { std::process::Command::new("git"); }',
  'use std::net::*; fn f() { TcpStream::connect(a); }',
  'fn f() { "host:1".to_socket_addrs(); }',
  'fn f() { paths.map(Path::metadata); }',
  'fn f() { path.exists(); }',
])('`%s` can read', (text) => expect(readsFiles(text)).toBe(true));

test.for([
  'use super::metadata::{Meta}; use crate::metadata;',
  'fn f() { Output::process(x); }',
  'use std::os::unix::ffi::OsStrExt; fn f() { std::process::exit(1) }',
  'impl Serialize for std::net::IpAddr {}',
  'fn f() { quote! { std::fs::read(path) } }',
])('`%s` only has a name in common with what reads', (text) => expect(readsFiles(text)).toBe(false));
