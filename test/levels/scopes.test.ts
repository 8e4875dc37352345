import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { manifestLints } from '../../src/cargo/manifest.ts';
import { knownCfgs } from '../../src/rust/cfg.ts';
import { modLinesTo } from '../../src/rust/modules.ts';
import { textUnder } from '../../src/system/source-text.ts';
import { contextOf, scopesOf } from './support.ts';

/** The text that each attribute or directive covers. */
async function covered(text, path = 'a.rs') {
  return (await scopesOf(path, text)).attributes.map(({ covers }) => textUnder(text.split('\n'), covers).trim());
}

describe('Rust attributes', () => {
  // The brackets mark what the attribute must cover.
  test.each([
    '«#[inline] #[allow(x)] fn f() {}» fn g() {}',
    'fn f(«#[allow(x)] a: u8», b: u8) {}',
    'fn f<«#[allow(x)] T: Copy», U>() {}',
    'struct S(«#[allow(x)] pub u8», u8);',
    'struct S { «#[allow(x)] a: u8», b: u8 }',
    'enum E { «#[allow(x)] A(u8)», B }',
    'fn f() { match 1 { «#[allow(x)] 1 => g(),» _ => () } }',
    'fn f() { S { «#[allow(x)] a: g()», b: 1 }; }',
    'fn f() { «#[allow(x)] let a = 1;» let b = 2; }',
    'fn f() { [«#[allow(x)] g()», 2]; }',
    'extern "C" { «#[allow(x)] fn f();» fn g(); }',
    '«impl S { #![allow(x)] fn f() {} }» fn g() {}',
    '«mod m { #![allow(x)] }» fn g() {}',
    'const A: &str = "𝒳"; «#[allow(x)] fn f() { "𝒳"; }» fn g() {}',
    'm! { «#[allow(x)] pub(crate) async fn f<A, B>(a: A) where A: X, B: Y {}» fn g() {} }',
    'm! { «#[allow(x)] const A: [u8; 2] = { [1, 2] };» fn g() {} }',
    'm! { struct S { «#[allow(x)] a: Map<A, Vec<B>>», b: u8 } }',
    'm! { match a { «#[allow(x)] 1 => { g() }» _ => () } }',
    'm! { «#[allow(x)] if a { 1 } else { 2 }» g(); }',
    'macro_rules! m { ($($i:item)*) => { $( «#[allow(x)] $i» )* fn g() {} } }',
    'macro_rules! m { ($v:vis) => { «#[allow(x)] $v struct S<A, B>(A, B);» fn g() {} } }',
  ])('%s', async (marked) => {
    expect(await covered(marked.replace(/[«»]/g, ''))).toEqual([/«(.*)»/.exec(marked)[1]]);
  });

  test('cfg_attr gives one attribute per level, with the whole condition', async () => {
    const { attributes } = await scopesOf(
      'a.rs',
      '#[cfg_attr(unix, allow(a), cfg_attr(not(test), deny(clippy :: b)))] fn f() {}',
    );
    expect(attributes.map(({ level, names, condition }) => [level, names[0].name, condition.text])).toEqual([
      ['allow', 'a', 'unix'],
      ['deny', 'clippy::b', 'all(unix, not(test))'],
    ]);
  });

  test.each([
    ['#[allow(a, reason = "say \\"why\\" \\\n    here")] // not this\nfn f() {}', ['say "why" here']],
    ['#[allow(a, reason = r#"raw "text""#)] fn f() {}', ['raw "text"']],
    ['// above\n#[allow(a)] // beside\nfn f() {}', ['beside']],
    ['// two\n// lines\n#[allow(a)]\nfn f() {}', ['two lines']],
    ['/*\n * a block\n */\n#[allow(a)]\nfn f() {}', ['a block']],
    ['// far\n\n#[allow(a)]\nfn f() {}', [null]],
    ['/// documentation\n#[allow(a)]\nfn f() {}', [null]],
    ['const A: u8 = 1; // about the constant\n#[allow(a)]\nfn f() {}', [null]],
    ['// #![deny(missing_docs)]\n#![allow(a)]', [null]],
    ['// about that\n// #[inline]\n// about this\n#[allow(a)]\nfn f() {}', ['about this']],
    ['// fn old() {\n//     work();\n// }\n#[allow(a)]\nfn f() {}', [null]],
    ['// ---- helpers ----\n#[allow(a)]\nfn f() {}', [null]],
    ['#![allow(\n  // clippy::gone,\n  a,\n)]', [null]],
    ['// It expands to\n//     let x = 1;\n#[allow(a)]\nfn f() {}', ['It expands to let x = 1;']],
    ['// len = 0 cannot happen\n#[allow(a)]\nfn f() {}', ['len = 0 cannot happen']],
    ['// Copyright 2020 The Authors\n#![allow(a)]', [null]],
    ['#![allow(\n  // first\n  a,\n  b, // second\n  c,\n)]', ['first', 'second', null]],
  ])('the reason of %j', async (text, reasons) => {
    const [attribute] = (await scopesOf('a.rs', text)).attributes;
    expect(attribute.names.map(({ reason }) => reason)).toEqual(reasons);
  });

  test('a file that does not parse keeps what can be read', async () => {
    const scopes = await scopesOf('a.rs', '#![deny(a)]\n#[allow(b)]\nfn f() {}\nfn g( {\n');
    expect(scopes.attributesAt(3, 1).map(({ level }) => level)).toEqual(['deny', 'allow']);
  });

  test('items have qualified names, in macro calls too', async () => {
    const scopes = await scopesOf(
      'a.rs',
      'mod m {\nimpl<T> Read for S< T > {\nfn read() {}\n}\nc! {\nfn g() {}\n}\n}\n',
    );
    expect([3, 6, 9].map((line) => scopes.itemAt(line, 4))).toEqual(['m::impl Read for S<T>::read', 'm::g', null]);
  });
});

describe('the modules above a file', () => {
  const files = {
    'src/lib.rs':
      'mod a;\nmod other;\n#[cfg(test)]\nmod tests;\n#[cfg_attr(unix, path = "sys/unix.rs")]\nmod sys;\nmod far;',
    'src/a.rs': 'mod inline {\n  mod r#type;\n  #[path = "named.rs"] mod x;\n}',
    'src/a/inline/type.rs': '',
    'src/a/inline/named.rs': '',
    'src/other.rs': 'mod unrelated;',
    'src/tests.rs': '',
    'src/sys/unix.rs': 'mod child;',
    'src/sys/child.rs': '',
    'src/far.rs': '#[path = "../shared/util.rs"]\nmod util;\n#[path = "lib.rs"]\nmod cycle;',
    'shared/util.rs': '',
  };
  test.each([
    ['src/a/inline/type.rs', ['src/lib.rs:1', 'src/a.rs:2']],
    ['src/a/inline/named.rs', ['src/lib.rs:1', 'src/a.rs:3']],
    ['src/sys/child.rs', ['src/lib.rs:6', 'src/sys/unix.rs:1']],
    ['shared/util.rs', ['src/lib.rs:7', 'src/far.rs:2']],
    ['src/tests.rs', undefined],
  ])('%s', async (target, expected) => {
    const route = modLinesTo(target, 'src/lib.rs', knownCfgs(['unix']), contextOf(files).tree);
    expect(route?.map(({ path, line }) => `${path}:${line}`)).toEqual(expected);
  });
});

describe('directives', () => {
  test.each([
    ['a.rs', '«// lintgate: allow(t::x)\n/// docs\n#[inline]\nfn f() {\n}»\nfn g() {}'],
    ['a.rs', 'fn f() {\n«g(); // lintgate: allow(t::x)»\nh();\n}'],
    ['a.rs', 'fn f() { match a {\n«// lintgate: allow(t::x)\n1 => g(),»\n_ => () } }'],
    ['a.rs', 'm! {\n«/* lintgate: allow(t::x) */\nfn f() {\n}»\nfn g() {} }'],
    ['a.rs', '«fn f() {}\n// lintgate!: allow(t::x)\nfn g() {}»'],
    ['a.py', '«# lintgate: allow(t::x)\n# a remark\n\ndef f():\n    a\n\n# b\n    c»\n\nd'],
    ['a.py', '«a = "#"  # noqa  # lintgate: allow(t::x)»\nb'],
    ['a.sql', '«-- lintgate: allow(t::x)\nselect\n\t1»\nfrom a'],
    ['a.css', '«/* lintgate: allow(t::x,\n  reason = "long") */\na {\n  b: c»\n}'],
    ['a.c', '«/*\n  lintgate: allow(t::x)\n*/\nint a;»\nint b;'],
    ['a.html', '«<!--\n  lintgate: allow(t::x)\n-->\n<br>»\n<hr>'],
    ['a.jsx', '«{/* lintgate: allow(t::@scope/no-x) */}\n<a>\n  b»\n</a>'],
    ['a.md', '«<!-- lintgate: allow(t::x) -->\ntext»\nmore'],
  ])('%s: %j', async (path, marked) => {
    expect(await covered(marked.replace(/[«»]/g, ''), path)).toEqual([/«(.*)»/s.exec(marked)[1]]);
  });

  test.each([
    ['a.rs', 'const A: &str = "\n// lintgate: allow(t::x)\n";\nfn f() {}'],
    ['a.rs', '/// lintgate: allow(t::x)\nfn f() {}'],
    ['a.rs', '// lintgate::build_script is one of its lints\nfn f() {}'],
    ['a.js', 'const a = "// lintgate: allow(t::x)";'],
    ['a.md', '# lintgate: a heading\n`<!-- lintgate: x -->`\n```\n<!-- lintgate: allow(t::x) -->\n```\ntext'],
    ['a.yml', 'jobs:\n  # lintgate:\n  #   runs-on: x'],
  ])('%s has none in %j', async (path, text) => {
    expect(await scopesOf(path, text)).toMatchObject({ attributes: [], malformed: [], planted: [] });
  });

  test('count, until, a reason in a comment, and planted findings', async () => {
    const text = [
      '# slow to fix',
      '# lintgate: Expect(t::a, t::b, count = 2, until = 2027-03-01,)',
      'a',
      '# lintgate: compile_warning(t::c, "not done")',
      '# lintgate: compile_error("stop")',
    ].join('\r\n');
    expect(await scopesOf('a.py', `\ufeff${text}`)).toMatchObject({
      attributes: [{ level: 'expect', count: { value: 2 }, until: '2027-03-01', reason: 'slow to fix' }],
      planted: [
        { lint: 't::c', message: 'not done', place: { line: 4 } },
        { lint: null, message: 'stop' },
      ],
    });
  });

  test.each([
    ['alow(t::x)', 'did you mean `allow`?'],
    ['allow t::x', 'needs its arguments in parentheses'],
    ['allow(t::x', 'expected `,` or `)`, found the end of the comment'],
    ['allow this for now', 'needs its arguments in parentheses'],
    ['ignore', 'is no directive'],
    ['ignore the lint t::x', 'is no directive'],
    ["allow(t::x, reason = 'two words')", 'a string takes double quotes'],
    ['allow()', 'names no lint'],
    ['allow(t::x) because', 'text after this directive'],
    ['allow(t::x, "why")', 'a string cannot stand alone'],
    ['allow(t::x, reason = "why)', 'no closing quote'],
    ['allow(t::x, resaon = "why")', 'did you mean `reason`?'],
    ['allow(t::x, count = 1)', 'works only with `expect`'],
    ['expect(t::x, count = 0)', 'must be 1 or more'],
    ['expect(t::x, count = -1)', 'must be 1 or more'],
    ['expect(t::x, count = 1, count = 2)', 'given twice'],
    ['expect(t::x, until = "2027-02-30")', 'not a date'],
    ['compile_warning("no name")', 'write `compile_warning(tool::name, "message")`'],
    [`allow${'(a'.repeat(5000)}`, 'nested more than 100 deep'],
  ])('%#: is malformed', async (directive, message) => {
    const { attributes, malformed } = await scopesOf('a.rs', `// lintgate: ${directive}\nfn f() {}`);
    expect([attributes, malformed.map((each) => each.message)]).toEqual([[], [expect.stringContaining(message)]]);
  });

  test.each([
    ['a.rs', 'fn f() {\n  // lintgate: allow(t::x)\n}\nfn g() {}'],
    ['a.py', 'a\n# lintgate: allow(t::x)\n\n'],
  ])('%s: one with nothing after it covers nothing', async (path, text) => {
    expect((await scopesOf(path, text)).malformed[0].message).toContain('covers nothing');
  });

  test('a sentence about lintgate is none', async () => {
    const { attributes, malformed } = await scopesOf('ci.yml', '# lintgate: checks every pull request\njobs:');
    expect([attributes, malformed]).toEqual([[], []]);
  });

  test('any text gives directives or complaints, within the file', async () => {
    const words = [
      ...[
        '// lintgate: ',
        '# lintgate!: ',
        '/* lintgate: ',
        '<!-- lintgate: ',
        '*/',
        '-->',
        'allow(',
        'expect(',
        't::x',
        '::',
      ],
      ...['compile_warning(', 'count = ', 'until = ', 'reason = ', '"', 'r#"', '\\', '\\u{110000}', '1', '2027-13-01'],
      ...[
        '(',
        ')',
        ',',
        '\n',
        '\n  ',
        '\r',
        '𝒳',
        '#[',
        '#![',
        ']',
        '{',
        '}',
        'fn f',
        'mod m',
        ';',
        'm!',
        '$(',
        'cfg_attr(',
      ],
    ];
    const texts = fc.array(fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 9 }, fc.string()), {
      maxLength: 40,
      size: 'max',
    });
    const property = fc.asyncProperty(fc.constantFrom('a.rs', 'a.py', 'a.md'), texts, async (path, parts) => {
      const text = parts.join('');
      const { attributes, malformed, planted } = await scopesOf(path, text);
      const places = [...attributes, ...malformed, ...planted].map(({ place }) => place);
      for (const { line, column, endLine, endColumn } of [...places, ...attributes.map(({ covers }) => covers)]) {
        expect(line >= 1 && column >= 1 && endLine <= text.split('\n').length).toBe(true);
        expect(endLine - line || endColumn - column).toBeGreaterThanOrEqual(0);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.LINTGATE_FUZZ_RUNS ?? 3000) });
  });
});

describe('a manifest', () => {
  const brief = (settings) =>
    settings.map(({ level, name, source, reason }) => `${level} ${name} ${source.line} ${reason}`);

  test("gives its lints in cargo's order, however they are spelt", () => {
    const text = [
      'lints.rust.unused-mut = "warn" # beside',
      '[lints.clippy]',
      '# above',
      'all = { level = "deny", priority = -1 }',
      '"dbg_macro".level = "forbid"',
      '[lints.clippy.todo]',
      'level = "allow"',
      'reason = "a key"',
      '[workspace.lints]',
      'rustdoc = { bare_urls = "deny" }',
      'cargo.unused_dependencies = "warn"',
    ];
    const lints = manifestLints('Cargo.toml', `\ufeff${text.join('\r\n')}`);
    expect(brief(lints.package)).toEqual([
      'deny clippy::all 4 above',
      'warn unused_mut 1 beside',
      'allow clippy::todo 6 a key',
      'forbid clippy::dbg_macro 5 null',
    ]);
    expect([brief(lints.workspace), lints.inherits]).toEqual([['deny rustdoc::bare_urls 10 null'], false]);
    expect(manifestLints('Cargo.toml', '[lints]\nworkspace = true').inherits).toBe(true);
  });

  test('takes no reason from an entry that was commented out', () => {
    const lints = manifestLints('Cargo.toml', '[lints.clippy]\n# panic = "deny"\ntodo = "deny"');
    expect(brief(lints.package)).toEqual(['deny clippy::todo 3 null']);
  });

  test('that is no TOML is refused with its line', () => {
    expect(() => manifestLints('a/Cargo.toml', '[lints]\nx =')).toThrow(/^a\/Cargo.toml:2: invalid TOML/);
  });
});
