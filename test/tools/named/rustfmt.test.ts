import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spotsOf } from '../../../src/tools/named/rustfmt.ts';
import { pathWithout } from '../../cargo/toolchains.ts';
import { counted, crate, manifest, project } from '../../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const ON = { [CONFIG]: 'tools: { rustfmt: true }' };

test('each new unformatted spot is a denied finding with its fix, also right beside an old one', async () => {
  const repo = project(crate('pub fn  old( ) {}\n', ON));
  repo.write({
    'src/lib.rs': 'pub fn  old( ) {}\npub fn added(){}\n#[rustfmt::skip]\npub fn  kept( ) {}\npub fn last() {}',
  });
  const { code, report } = await repo.check(['--base', 'main']);
  expect([code, counted(report)]).toEqual([
    1,
    ['deny rustfmt::unformatted src/lib.rs:2', 'deny rustfmt::unformatted src/lib.rs:5'],
  ]);
  expect(report.findings.slice(0, 2)).toMatchObject([
    { status: 'existing' },
    { fix: { line: 2, after: ['pub fn added() {}'] } },
  ]);
});

test("it follows rustfmt.toml, the package's edition, its `args`, and CRLF", async () => {
  const lib = 'pub fn async() {\r\n  async();\r\n}\r\n';
  const repo = project(
    crate(lib, { ...ON, 'Cargo.toml': manifest('sample', '', '2015'), 'rustfmt.toml': 'tab_spaces = 2\n' }),
  );
  const spots = async () => (await repo.check(['--run', 'rustfmt'])).report.findings.map(({ line }) => line);
  expect(await spots()).toEqual([]);
  repo.write({ [CONFIG]: 'tools: { rustfmt: { args: --config tab_spaces=3 } }' });
  expect(await spots()).toEqual([2]);
  repo.write({ [CONFIG]: 'tools: { rustfmt: { args: --config newline_style=Unix } }' });
  expect(await spots()).toEqual([1]);
});

test('`{files}` reaches a module that a macro hides from rustfmt', async () => {
  const lib = 'macro_rules! m {\n    ($i:item) => {\n        $i\n    };\n}\nm! { pub mod a; }\n';
  const repo = project(
    crate(lib, { 'src/a.rs': '\n', [CONFIG]: 'tools: { fmt: { use: rustfmt, args: "--edition 2021 {files}" } }' }),
  );
  repo.write({ 'src/a.rs': 'pub fn  f() {}\n' });
  expect(counted((await repo.check(['--base', 'main'])).report)).toEqual(['deny fmt::unformatted src/a.rs:1']);
});

test('code that does not parse, and a missing program, never pass', async () => {
  expect((await project(crate('fn f( {\n', ON)).check(['--run', 'rustfmt'])).report.verdict).toBe('error');
  const repo = project(crate('\n', { [CONFIG]: 'tools: { rustfmt: true, typos: true, cargo-deny: false }' }));
  const { report } = await repo.check([], { env: pathWithout((name) => /fmt|typos/.test(name)) });
  expect(report.problems).toEqual([
    expect.stringContaining('rustup component add rustfmt'),
    expect.stringContaining('cargo install typos-cli'),
  ]);
});

test('the spots together give the formatted text', () => {
  const lines = fc.array(fc.constantFrom('a', ' a', 'a,', 'b', 'a b', '', '}', 'b }'), { maxLength: 12 });
  fc.assert(
    fc.property(lines, lines, (old, formatted) => {
      const text = [...old];
      for (const { from, count, lines: replacement } of spotsOf(old, formatted).toReversed())
        text.splice(from, count, ...replacement);
      expect(text).toEqual(formatted);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('what rustfmt cannot format is a finding at its line, old or new', async () => {
  const trailing = `pub fn f() -> &'static str {\n    str::trim(  \n        "${'a'.repeat(120)}",\n    )\n}\n`;
  const repo = project(crate(trailing, ON));
  repo.write({ README: '' });
  const old = await repo.check(['--base', 'main']);
  expect([old.code, old.report.findings]).toMatchObject([
    0,
    [{ lint: 'rustfmt::cannot_format', line: 2, status: 'existing' }],
  ]);
  repo.write({ 'src/lib.rs': `pub fn  g(\n\n) {}\n${trailing}${trailing.replace('f()', 'h()')}` });
  expect(counted((await repo.check(['--base', 'main'])).report).filter((each) => each.includes('cannot'))).toEqual([
    'deny rustfmt::cannot_format src/lib.rs:10',
  ]);
});
