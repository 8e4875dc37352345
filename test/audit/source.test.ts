import { describe, expect, test } from 'vitest';
import { crate, manifest } from '../support/project.ts';
import { audit, CONFIG } from './support.ts';

const files = (given) => (typeof given === 'string' ? { 'src/lib.rs': given } : given);
const ACME = { [CONFIG]: 'register-tools: acme' };
const entriesOf = async (before, after) =>
  (await audit(crate('', { ...ACME, ...files(before) }), files(after))).entries;

const A = 'fn first(count: u8) -> u8 {\n    let doubled = count * 2;\n    doubled + 1\n}\n';
const B = 'fn second() {\n    println!("hello");\n}\n';
const DEAD = '#[allow(dead_code)]\n';
const DENY = '#[deny(unsafe_code)]\n';
const counted = (terms) => `// lintgate: expect(dead_code, ${terms})\n#[expect(dead_code)]\n${A}`;

describe.concurrent('attributes and directives', () => {
  test.each([
    ['moved with its item', DEAD + A + B, B + DEAD + A],
    [
      'reformatted',
      `#[allow(dead_code, unused_mut)] ${A}`,
      `#[allow(\n    unused_mut,\n)]\n#[allow( dead_code )]\n${A}`,
    ],
    ['on an edited item', DEAD + A, `${DEAD}fn first() {}\n`],
    ['on a renamed item', `${DEAD}fn a() {}\n`, `${DEAD}fn b() {}\n`],
    ['moved into a module', DEAD + A + B, `${B}mod inner {\n${DEAD + A}}\n`],
    [
      'moved to another file and edited',
      DEAD + A + B,
      { 'src/lib.rs': B, 'src/a.rs': DEAD + A.replace('first', 'one') },
    ],
    [
      'in a renamed file',
      { 'src/a.rs': `#![deny(unused)]\n${DEAD + A + B}` },
      { 'src/a.rs': null, 'src/b.rs': `#![deny(unused)]\n${DEAD + A + B}//\n` },
    ],
    [
      'moved from `mod x;` into x.rs',
      { 'src/lib.rs': `${DEAD}mod x;\n`, 'src/x.rs': A },
      { 'src/lib.rs': 'mod x;\n', 'src/x.rs': `#![allow(dead_code)]\n${A}` },
    ],
    [
      'on an edited statement',
      'fn f() {\n#[allow(unused)]\nlet a = 1;\n}',
      'fn f() {\n#[allow(unused)]\nlet (b, c) = g();\n}',
    ],
    [
      'narrowed to items and lints',
      { 'src/lib.rs': `#![allow(unused)]\nmod x;\n${A}`, 'src/x.rs': B },
      { 'src/lib.rs': `mod x;\n${DEAD + A}`, 'src/x.rs': DEAD + B },
    ],
    [
      'narrowed by a condition',
      `#[cfg_attr(any(unix, test), allow(dead_code))]\n${A}`,
      `#[cfg_attr(all(unix, x), allow(dead_code))]\n${A}`,
    ],
    ['made stricter', DEAD + A + DENY + B, `#[expect(dead_code)]\n${A}#[forbid(unsafe_code)]\n${B}`],
    ['given a count', `#[expect(dead_code)]\n${A}`, counted('count = 1')],
    ['deleted with its item', DENY + A + B, B],
    ['deleted with its file', { 'src/a.rs': `#![deny(unsafe_code)]\n${A}` }, { 'src/a.rs': null }],
    ['moved outward', DENY + A, `#![deny(unsafe_code)]\n${A}`],
    [
      'moved to Cargo.toml',
      `#![deny(unsafe_code)]\n${A}`,
      { 'src/lib.rs': A, 'Cargo.toml': manifest('sample', '[lints.rust]\nunsafe_code = "deny"\n') },
    ],
    ['a `warn` that turns a lint on', A, `#![warn(missing_docs, clippy::pedantic)]\n${A}`],
    ['a removed `warn` that changed nothing', `#![warn(dead_code)]\n${A}`, A],
    ['in a string or a comment', A, `// ${DEAD}const S: &str = "#[allow(unused)]";\n${A}`],
    [
      'a directive moved with its line',
      { 'a.py': 'x = 1\nprint(x)  # lintgate: allow(acme::p)\n' },
      { 'a.py': 'y = 0\nx = 1\nif y:\n  print(x)  # lintgate: allow(acme::p)\n' },
    ],
  ])('nothing is loosened by one that is %s', async (_, before, after) => {
    expect(await entriesOf(before, after)).toEqual([]);
  });

  test.each([
    ['added', A, `// called from C\n${DEAD + A}`, '2 adds `#[allow(dead_code)]` on `first`: called from C'],
    [
      'given a name',
      DEAD + A,
      `#[allow(dead_code, unused_mut, reason = "r")]\n${A}`,
      '1 adds `#[allow(unused_mut)]` on `first`: r',
    ],
    ['widened to a group', DEAD + A, `#[allow(unused)]\n${A}`, '1 adds `#[allow(unused)]` on `first`'],
    ['widened to the file', DEAD + A + B, `#![allow(dead_code)]\n${A + B}`, '1 adds `#![allow(dead_code)]`'],
    [
      'widened to the function',
      'fn f() {\n#[allow(unused)]\nlet a = 1;\n}',
      '#[allow(unused)]\nfn f() {\nlet a = 1;\n}',
      '1 adds `#[allow(unused)]` on `f`',
    ],
    [
      'left on a new module around its item',
      DEAD + A,
      `${DEAD}mod all {\n${A + B}}\n`,
      '1 adds `#[allow(dead_code)]` on `all`',
    ],
    [
      'left on a new block',
      { 'a.py': '# lintgate: allow(acme::p)\nprint(x)\n' },
      { 'a.py': `# lintgate: allow(acme::p)\ndef f():\n${'  print(x)\n'.repeat(9)}` },
      '1 adds `lintgate: allow(acme::p)`',
    ],
    ['put on another item', DEAD + A + B, A + DEAD + B, '5 adds `#[allow(dead_code)]` on `second`'],
    ['taken over by a new item', DEAD + A, DEAD + B + A, '1 adds `#[allow(dead_code)]` on `second`'],
    ['copied', DEAD + A, DEAD + A + DEAD + A.replace('first', 'third'), '6 adds `#[allow(dead_code)]` on `third`'],
    [
      'on new code while old code goes',
      DEAD + A + B,
      `${B}${DEAD}struct Other;\n`,
      '4 adds `#[allow(dead_code)]` on `Other`',
    ],
    [
      'in a cfg_attr',
      A,
      `#[cfg_attr(test, expect(unused))]\n${A}`,
      '1 adds `#[cfg_attr(test, expect(unused))]` on `first`',
    ],
    ['in a macro body', '', `macro_rules! m { () => {\n${DEAD}fn x() {} } }`, /^2 adds `#\[allow\(dead_code\)\]`/],
    [
      'freed of its condition',
      `#[cfg_attr(test, allow(dead_code))]\n${A}`,
      DEAD + A,
      '1 widens `allow(dead_code)` from `cfg(test)` to every build on `first`',
    ],
    [
      'made an allow',
      `#[expect(dead_code)]\n${A}`,
      DEAD + A,
      '1 lowers `dead_code` from `expect` to `allow` on `first`',
    ],
    [
      'lowered',
      '// no unsafe\n#![forbid(unsafe_code)]\n',
      '// no unsafe\n#![deny(unsafe_code)]\n',
      '2 lowers `unsafe_code` from `forbid` to `deny`',
    ],
    [
      'given a condition',
      '#![deny(warnings)]\n',
      '#![cfg_attr(ci, deny(warnings))]\n',
      '1 narrows `deny(warnings)` to `cfg(ci)`',
    ],
    ['removed', `#![deny(warnings, missing_docs)]\n${A}`, A, 'null removes `#![deny(warnings, missing_docs)]`'],
    ['a removed warn', `#![warn(clippy::pedantic)]\n${A}`, A, 'null removes `#![warn(clippy::pedantic)]`'],
    ['removed from an item', B + DENY + A, B + A, '4 removes `#[deny(unsafe_code)]` from `first`'],
    [
      'removed as its item is renamed',
      DENY + A,
      A.replace('first', 'one'),
      '2 removes `#[deny(unsafe_code)]` from `first`',
    ],
    [
      'removed as its item moves',
      DENY + A + B + B + B,
      { 'src/lib.rs': B + B + B, 'src/a.rs': A },
      '1 removes `#[deny(unsafe_code)]` from `first`',
    ],
    [
      'removed from a statement',
      'fn f() {\n#[deny(unused)] let a = 1;\n}',
      'fn f() {\nlet a = 1;\n}',
      '2 removes `#[deny(unused)]` in `f`',
    ],
    [
      'a warn under a deny',
      { 'src/lib.rs': '#![deny(unused)]\nmod x;' },
      { 'src/x.rs': `#[warn(dead_code)]\n${A}` },
      '1 adds `#[warn(dead_code)]` on `first`',
    ],
    [
      'a warn under a manifest',
      { 'Cargo.toml': manifest('s', '[lints.rust]\nunused = "deny"') },
      '#![warn(dead_code)]',
      '1 adds `#![warn(dead_code)]`',
    ],
    ['a warn over a default', '', '#![warn(clippy::correctness)]', '1 adds `#![warn(clippy::correctness)]`'],
    [
      'reordered',
      '#![allow(dead_code)]\n#![deny(unused)]\n',
      '#![deny(unused)]\n#![allow(dead_code)]\n',
      '2 puts `#![allow(dead_code)]` after `#![deny(unused)]`, so that it wins',
    ],
    [
      'a higher count',
      counted('count = 1'),
      counted('count = 3'),
      '1 raises the count of `expect(dead_code)` from 1 to 3 on `first`',
    ],
    [
      'a later date',
      counted('until = "2099-01-01"'),
      counted('until = "2099-02-01"'),
      /^1 puts off the date .* to 2099-02-01/,
    ],
    [
      'a dropped date',
      counted('until = "2099-01-01"'),
      `#[expect(dead_code)]\n${A}`,
      /^1 removes the count or date of `lintgate: expect/,
    ],
    [
      'a directive',
      { 'a.py': 'x\n' },
      { 'a.py': '# lintgate!: allow(acme::p, reason = "old")\nx\n' },
      '1 adds `lintgate!: allow(acme::p)`: old',
    ],
    [
      'a removed directive',
      { 'a.py': '# lintgate!: deny(acme::p)\nx\n' },
      { 'a.py': 'x\n' },
      'null removes `lintgate!: deny(acme::p)`',
    ],
  ])('one is listed when it is %s', async (_, before, after, entry) => {
    expect(await entriesOf(before, after)).toEqual([typeof entry === 'string' ? entry : expect.stringMatching(entry)]);
  });
});

describe.concurrent("cargo's files", () => {
  const lints = (text) => ({ 'Cargo.toml': manifest('sample', `[lints.rust]\n${text}`) });
  const root = (text) => ({ 'Cargo.toml': `[workspace]\n[workspace.lints.rust]\n${text}` });
  const member = (text) => ({ 'a/Cargo.toml': manifest('a', text) });
  const INHERITS = member('[lints]\nworkspace = true\n');
  const flags = (text) => ({ '.cargo/config.toml': `[build]\n${text}` });
  test.each([
    [
      lints('unsafe_code = "forbid"'),
      lints('unsafe_code = "warn" # for FFI'),
      ['6 lowers `unsafe_code` from `forbid` to `warn`: for FFI'],
    ],
    [lints('missing_docs = "warn"'), lints(''), ['null removes `missing_docs = "warn"`']],
    [
      lints(''),
      lints('dead_code = "allow"\nmissing_docs = "allow"\nunsafe_code = "warn"'),
      ['6 lowers `dead_code` from `warn` to `allow`'],
    ],
    [lints('unused = "deny"'), lints('unused = { level = "deny", priority = -1 }'), []],
    [
      lints('dead_code = "allow"\nunused = { level = "deny", priority = 1 }'),
      lints('dead_code = "allow"\nunused = { level = "deny", priority = -1 }'),
      ['6 lowers `dead_code` from `deny` to `allow`'],
    ],
    [
      { ...root('unsafe_code = "deny"'), ...INHERITS },
      root('unsafe_code = "warn"'),
      ['3 lowers `unsafe_code` from `deny` to `warn`'],
    ],
    [
      { ...root('unsafe_code = "deny"'), ...INHERITS },
      member(''),
      ["null stops inheriting the workspace's lints, which lowers `unsafe_code`"],
    ],
    [
      { ...root(''), ...member('[lints.rust]\nunsafe_code = "deny"') },
      { ...root('unsafe_code = "deny"'), ...INHERITS },
      [],
    ],
    [root('dead_code = "allow"'), INHERITS, []],
    [{}, { 'fixtures/Cargo.toml': '[lints' }, []],
    [
      flags('rustflags = ["-D", "warnings"]'),
      flags('rustflags = "-A dead-code"'),
      ['null removes `-D warnings` in `rustflags`', '2 lowers `dead_code` from `warn` to `allow` in `rustflags`'],
    ],
    [{}, flags('# why\nrustflags = ["--cap-lints=allow"]'), ['3 caps lints at `allow` in `rustflags`: why']],
    [
      { 'clippy.toml': 'too-many-lines-threshold = 50\ndisallowed-methods = ["a", "b"]' },
      {
        'clippy.toml': 'too-many-lines-threshold = 90\ndisallowed-methods = ["a"]\nallow-unwrap-in-tests = true',
      },
      [
        '1 raises `too-many-lines-threshold` from 50 to 90',
        '2 takes entries out of `disallowed-methods`',
        '3 turns on `allow-unwrap-in-tests`',
      ],
    ],
  ])('case %#', async (before, after, entries) => {
    expect(await entriesOf({ 'Cargo.toml': '', ...before }, after)).toEqual(entries);
  });
});

describe.concurrent('our lints', () => {
  const REASON = 'lintgate::suppression_without_reason';

  test('only an added suppression needs a reason, and a comment is one', async () => {
    const added = `#[expect(unused, reason = "r")]\nfn a() {}\n${DEAD}fn b() {}\n#[allow(unused)] // beside\nfn c() {}\n/// Docs.\n${DEAD}fn d() {}\n`;
    const { lints } = await audit(crate(DEAD + A), files(DEAD + A + added));
    expect(lints).toEqual(['warn suppression_without_reason 8', 'warn suppression_without_reason 13']);
  });

  test.each([
    ['a directive', {}, `// lintgate!: allow(${REASON}, reason = "r")\n\n`],
    ['a directive for a group', {}, '// lintgate!: allow(acme::ours, reason = "r")\n\n'],
    ['a lower directive', {}, `// lintgate!: warn(${REASON})\n\n`],
    ['the configuration', { [CONFIG]: `levels: { ${REASON}: allow }` }, '\n\n'],
    ['a cap', { [CONFIG]: `cap-lints: allow\nlevels: { ${REASON}: deny }` }, '\n\n'],
    ['deleting the configuration', { [CONFIG]: null }, '\n\n'],
  ])('the same change cannot hide one by %s', async (_, changes, opening) => {
    const strict = { [CONFIG]: `register-tools: acme\ngroups: { acme::ours: ${REASON} }\nlevels: { ${REASON}: deny }` };
    const { lints } = await audit(crate(A, strict), { ...changes, 'src/lib.rs': opening + DEAD + A });
    expect(lints).toContain('deny suppression_without_reason 3');
  });

  test('an allow that was there before holds, and `deny-warnings` promotes nothing', async () => {
    const allowed = `// lintgate!: allow(${REASON})\n\n`;
    const before = crate(allowed + A, { [CONFIG]: 'deny-warnings: true', 'src/b.rs': `#![deny(warnings)]\n${B}` });
    const { lints } = await audit(before, {
      'src/lib.rs': allowed + DEAD + A,
      'src/b.rs': `#![deny(warnings)]\n${DEAD + B}`,
    });
    expect(lints).toEqual(['warn suppression_without_reason 2']);
  });

  test('prefer_expect is off by default, and silent where an expect would not do', async () => {
    const reasoned = (names) => `#[allow(${names}, reason = "r")]\n`;
    const added = {
      'src/lib.rs': `${reasoned('dead_code') + A + reasoned('warnings') + B}macro_rules! m { () => { ${reasoned('unused')} fn x() {} } }`,
      'old/src/lib.rs': reasoned('dead_code') + B,
    };
    const old = { 'old/Cargo.toml': manifest('old', 'rust-version = "1.70"') };
    expect((await audit(crate('', old), added)).lints).toEqual([]);
    const on = { ...old, [CONFIG]: 'levels: { lintgate::prefer_expect: warn }' };
    expect((await audit(crate('', on), added)).lints).toEqual(['warn prefer_expect 1']);
  });

  test('a malformed directive counts when the change wrote it or broke it', async () => {
    const old = '// lintgate: allow(acme::x\nfn a() {}\n';
    const added =
      '// lintgate: expect(acme::x, count = 0)\nfn b() {}\n// lintgate: allow(acne::x, reason = "r")\nfn c() {}\n// lintgate: deny(acme::x)\n';
    const after = `\n${old + counted('count = 1').replace('#[expect(dead_code)]\n', '') + added}`;
    const { findings } = await audit(crate(old + counted('count = 1'), ACME), files(after));
    const malformed = findings.filter(({ diagnostic }) => diagnostic.lint === 'lintgate::malformed_directive');
    const seen = malformed.map(({ level, caused, diagnostic }) => [diagnostic.place.line, level, caused]);
    expect(seen.sort((a, b) => a[0] - b[0])).toEqual([2, 4, 9, 11, 13].map((line) => [line, 'deny', line !== 2]));
  });

  test('a large or binary file in the change stops nothing', async () => {
    const { entries } = await audit(crate(A), {
      'big.txt': 'x\n'.repeat(9_000_000),
      'a.bin': '\0\0lintgate',
      ...files(DEAD + A),
    });
    expect(entries).toHaveLength(1);
  });
});
