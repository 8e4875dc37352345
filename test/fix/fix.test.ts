import { chmodSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { crate, execute, manifest, project, tempDirectory } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const returns = (name) => `pub fn ${name}() -> u8 {\n    return 1;\n}\n`;
const fixed = (name) => `pub fn ${name}() -> u8 {\n    1\n}\n`;
const read = (repo, path = 'src/lib.rs') => readFileSync(join(repo.directory, path), 'utf8');
const fix = (repo, ...args) => repo.lintgate(['fix', '--base', 'main', ...args]);

/** A linter that flags each `bad` in a.txt, with a fix that SARIF cannot call safe. `hook` runs once that is fixed. */
function sarifTool(hook = '') {
  const script = `const fs = require('fs');
    const lines = fs.readFileSync('a.txt', 'utf8').split('\\n');
    if (lines.includes('good')) { ${hook} }
    const results = lines.flatMap((text, index) => {
      const [artifactLocation, region] = [{ uri: 'a.txt' }, { startLine: index + 1, startColumn: 1, endColumn: 4 }];
      const replacements = [{ deletedRegion: region, insertedContent: { text: 'good' } }];
      const other = { artifactLocation: { uri: 'b.txt' }, replacements };
      return text !== 'bad' ? [] : { ruleId: 'bad', level: 'error', message: { text: 'bad' },
        locations: [{ physicalLocation: { artifactLocation, region } }],
        fixes: [{ artifactChanges: [{ artifactLocation, replacements }, other] }] };
    });
    console.log(JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name: 't' } }, results }] }));`;
  const config = `tools: { t: { run: [${JSON.stringify(process.execPath)}, t.cjs], format: sarif } }\n`;
  const repo = project({ [CONFIG]: config, 't.cjs': script, 'a.txt': '', 'b.txt': 'bad\n' });
  repo.write({ 'a.txt': 'bad\n' });
  return repo;
}

describe('fix', () => {
  test('fixes what counts and leaves old code; a dry run prints that same change and touches nothing', async () => {
    const repo = project(crate(returns('old')));
    repo.write({ 'src/lib.rs': returns('old') + returns('added') });
    const before = statSync(join(repo.directory, 'src/lib.rs')).ctimeMs;
    const dry = await fix(repo, '-Werror', '--dry-run');
    expect([dry.code, statSync(join(repo.directory, 'src/lib.rs')).ctimeMs]).toEqual([0, before]);
    expect(dry.stderr).toContain('would fix 1 finding');
    expect((await execute('git', ['apply', '--check'], { cwd: repo.directory, input: dry.stdout })).code).toBe(0);
    expect(dry.stdout.match(/^[-+] .*/gm)).toEqual(['-    return 1;', '+    1']);

    expect((await fix(repo, '--all')).stderr).toContain('`src/lib.rs` is not committed');
    const { code, stdout } = await fix(repo, '-Werror');
    expect([code, read(repo)]).toEqual([0, returns('old') + fixed('added')]);
    expect(stdout).toMatch(/fixed 1 finding:\n +1 {2}clippy::needless_return.*fixes of 1 old finding/s);
  });

  test('--all goes round again for overlaps, keeps line ends, mark and mode, and formats only what was formatted', async () => {
    const nested =
      'pub fn f(a: bool, b: bool, c: bool) {\n    if a {\n        if b {\n            if c {\n                print!("é😀");\n            }\n        }\n    }\n}\n';
    const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const untidy = (statement) =>
      `pub fn  g( ) -> &'static str {\n  let _ = "😀"; let ${statement} = "";\r\n  x\n}\n#[rustfmt::skip]\nfn _h() {}`;
    const repo = project(
      crate('pub mod a;\npub mod b;\n', { 'src/a.rs': windows(nested), 'src/b.rs': untidy('mut x') }),
    );
    chmodSync(join(repo.directory, 'src/a.rs'), 0o775);
    repo.commit();
    const { code } = await fix(repo, '--all', '--lint', 'clippy::collapsible-if', '--lint', 'unused');
    expect([code, statSync(join(repo.directory, 'src/a.rs')).mode & 0o777]).toEqual([0, 0o775]);
    expect(read(repo, 'src/a.rs')).toBe(
      windows('pub fn f(a: bool, b: bool, c: bool) {\n    if a && b && c {\n        print!("é😀");\n    }\n}\n'),
    );
    expect(read(repo, 'src/b.rs')).toBe(untidy('x'));
  });

  test('takes back just the fix that breaks a test or a feature, and holds one that no run can check', async () => {
    const lib = (body) =>
      `pub mod f;\npub mod w;\nuse std::fmt::Write;\n${body}#[test]\nfn t() {\n    write!(String::new(), "x").unwrap();\n}\n`;
    const user = (cfg) => `use std::mem::take;\n#[cfg(${cfg})]\npub fn g(x: &mut u8) -> u8 {\n    take(x)\n}\n`;
    const repo = project({ ...crate(''), 'Cargo.toml': manifest('sample', '[features]\nx = []\n') });
    repo.write({
      'src/lib.rs': lib(returns('a')),
      'src/f.rs': user('feature = "x"'),
      'src/w.rs': user('target_os = "haiku"'),
    });
    const { code, stdout } = await fix(repo, '-Werror', '--', '--lib');
    expect([code, read(repo), read(repo, 'src/f.rs')]).toEqual([1, lib(fixed('a')), user('feature = "x"')]);
    expect(stdout).toMatch(
      /took back 2 fixes:\n {2}src\/f.rs:1 `unused_imports`: it brought an error.*\n {2}src\/lib.rs:3 /,
    );
    expect(stdout).toMatch(/src\/w.rs:1 `unused_imports`: it may break code that cannot be checked.*haiku/);
  });

  test('holds the removal of a name that a cfg in a macro may be hiding the user of', async () => {
    const macros = `macro_rules! wrap { (x $item:item) => { #[cfg(target_os = "haiku")] $item }; (y) => {}; }
macro_rules! inner { () => { #[cfg(target_os = "haiku")] pub fn g(x: &mut u8) { take(x); } }; }
macro_rules! outer { () => { inner!(); }; }\n`;
    const files = {
      'src/lib.rs': `${macros}pub mod argument;\npub mod body;\npub mod other;\npub mod variable;\n`,
      'src/argument.rs': 'use std::mem::take;\nwrap! { x pub fn g(x: &mut u8) { take(x); } }\n',
      'src/body.rs': 'use std::mem::take;\nouter!();\n',
      'src/variable.rs':
        'pub fn g() {\n    let mut n = 1;\n    print!("{}", { #[cfg(target_os = "haiku")] { n += 1; } n });\n}\n',
    };
    const repo = project(crate(''));
    repo.write({ ...files, 'src/other.rs': 'use std::mem::swap;\nouter!();\n' });
    const { stdout } = await fix(repo);
    expect(Object.keys(files).map((path) => read(repo, path))).toEqual(Object.values(files));
    expect(read(repo, 'src/other.rs')).toBe('outer!();\n');
    expect(stdout).toMatch(/src\/body.rs:1 .*no build here has `cfg\(target_os ?= ?.haiku.\)`/);
  });

  test('holds the removal of a name that left-out code uses through a macro', async () => {
    const macros = `#![allow(unused_macros)]
macro_rules! inner { ($x:expr) => { take($x) }; }
macro_rules! outer { ($x:expr) => { inner!($x) }; }\n`;
    const user = '#[cfg(target_os = "haiku")]\npub fn g(x: &mut u8) {\n    outer!(x);\n}\n';
    const repo = project(crate(''));
    repo.write({
      'src/lib.rs': `${macros}pub mod a;\n`,
      'src/a.rs': `use std::mem::swap;\nuse std::mem::take;\n${user}`,
    });
    const { stdout } = await fix(repo);
    expect(read(repo, 'src/a.rs')).toBe(`use std::mem::take;\n${user}`);
    expect(stdout).toMatch(/src\/a.rs:1 .*cannot be checked.*haiku/);
  });

  test('a denied finding that a fix brings is fixed in turn, or else that fix is taken back', async () => {
    const rule = (pattern, suggest, level = 'warn') => ({ pattern, suggest, level });
    const rules = {
      'x::first': rule('one', 'two'),
      'x::second': rule('two', 'three', 'deny'),
      'x::worse': rule('fine', 'awful'),
      'x::awful': rule('awful', undefined, 'deny'),
      'x::endless': rule('loop', 'looploop'),
      'x::detour': rule('start', 'middle'),
      'x::stuck': rule('middle', 'awful', 'deny'),
    };
    const repo = project({ [CONFIG]: JSON.stringify({ rules }) });
    repo.write({ 'a.txt': 'one\n-\nfine\n-\nloop\n-\nstart\n' });
    const { code, stdout } = await fix(repo);
    expect([code, read(repo, 'a.txt')]).toEqual([0, 'three\n-\nfine\n-\nloop\n-\nstart\n']);
    expect(stdout).toMatch(/took back 3 fixes:\n {2}a.txt:3 `x::worse`: it brought `x::awful`/);
  });

  test("another tool's unmarked fix needs --unsafe, and may span files", async () => {
    const repo = sarifTool();
    const held = await fix(repo);
    expect([held.code, read(repo, 'a.txt')]).toEqual([1, 'bad\n']);
    expect(held.stdout).toContain('does not mark the fix as safe');
    expect([(await fix(repo, '--unsafe')).code, read(repo, 'a.txt'), read(repo, 'b.txt')]).toEqual([
      0,
      'good\n',
      'good\n',
    ]);
  });

  test('a file that changes meanwhile is left alone, and so is the rest of its fix', async () => {
    const repo = sarifTool("fs.writeFileSync(process.env.USERS_FILE, 'mine\\n');");
    const env = { USERS_FILE: join(repo.directory, 'b.txt') };
    const { code, stdout } = await repo.lintgate(['fix', '--base', 'main', '--unsafe'], { env });
    expect([code, read(repo, 'a.txt'), read(repo, 'b.txt')]).toEqual([1, 'bad\n', 'mine\n']);
    expect(stdout).toContain('the file changed while lintgate ran');
  });

  test.for(['SIGINT', 'SIGKILL'])('after %s, no edit that was on trial is in the files', async (signal) => {
    const sign = join(tempDirectory(), 'waiting');
    const repo = sarifTool(`fs.writeFileSync(${JSON.stringify(sign)}, ''); setTimeout(() => {}, 100000);`);
    const running = fix(repo, '--unsafe');
    while (!existsSync(sign)) await setTimeout(20);
    running.child.kill(signal);
    await running;
    expect([read(repo, 'a.txt'), repo.git('status', '--short')]).toEqual(['bad\n', 'M a.txt']);
  });

  test('beside a compile error nothing is fixed, since nothing can be checked', async () => {
    const lib = 'use std::mem;\npub fn f() -> u8 {\n    ""\n}\n';
    const repo = project(crate(lib));
    const { code, stdout } = await fix(repo, '--all');
    expect([code, read(repo)]).toEqual([1, lib]);
    expect(stdout).toContain('`sample` cannot be linted whole');
  });

  test.each([
    [['--suppress'], 'needs `--reason TEXT`'],
    [['--reason', 'x'], 'is for the exceptions'],
    [['--lint', 'y::z'], 'unknown tool `y`'],
    [['--input', '-'], 'standard input'],
  ])('%j is refused', async (args, message) => {
    const { code, stderr } = await fix(project({ [CONFIG]: 'rules: { x::a: { pattern: a } }' }), ...args);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe('--suppress', () => {
  const REASON = ['--suppress', '--reason', 'a "known" debt'];

  test('writes the narrowest exception that works, in every target and for every linter', async () => {
    const why = 'reason = "a \\"known\\" debt"';
    const marked = `#[allow(unused_imports, ${why})]
use std::mem::take;
#[expect(clippy::ptr_arg, ${why})]
pub fn f(x: Option<u8>, list: &Vec<u8>) -> u8 {
    #[expect(clippy::unwrap_used, ${why})]
    let y = x.unwrap();
    // lintgate: expect(x::todo, ${why})
    let z = list[0]; // TODO
    g(y, z, x)
}
#[expect(clippy::unwrap_used, ${why})]
fn g(mut y: u8, z: u8, x: Option<u8>) -> u8 {
    y += x.unwrap();
    y + z
}
#[test]
fn t() {
    take(&mut 1);
}
`;
    const config =
      'deny-warnings: true\nlevels: { clippy::unwrap_used: deny }\nrules: { x::todo: { pattern: TODO } }\n';
    const repo = project(crate('', { [CONFIG]: config }));
    repo.write({
      'src/lib.rs': marked.replace(/^.*reason.*\n/gm, ''),
      'a.py': 'if x:\n    y()  # TODO\n',
      'a.dat': 'TODO\n',
    });
    const { code, stdout } = await fix(repo, ...REASON);
    expect([read(repo), read(repo, 'a.py')]).toEqual([
      marked,
      `if x:\n    # lintgate: expect(x::todo, ${why})\n    y()  # TODO\n`,
    ]);
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining('a.dat:1 `x::todo`: there is no place for an exception'),
    ]);
  });

  test('uses `allow` and a comment where the `rust-version` has no `expect`', async () => {
    const inherited = manifest('sample', 'rust-version.workspace = true\n[workspace.package]\nrust-version = "1.74"\n');
    const repo = project({ ...crate(''), 'Cargo.toml': inherited });
    repo.write({ 'src/lib.rs': 'fn dead() {}\n' });
    expect((await repo.lintgate(['check', '--base', 'main', '-Werror'])).stdout).toContain(
      'with `#[allow(dead_code)] // why`',
    );
    expect([(await fix(repo, '-Werror', ...REASON)).code, read(repo)]).toEqual([
      0,
      '// a "known" debt\n#[allow(dead_code)]\nfn dead() {}\n',
    ]);
  });
});
