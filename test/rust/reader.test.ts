import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate, knownCfgs, parseCfg } from '../../src/rust/cfg.ts';
import { cfgsAt, parseRust } from '../../src/rust/file.ts';
import { isInterfaceSame } from '../../src/rust/interface.ts';
import { nodesAround, nodesOf } from '../../src/rust/nodes.ts';
import { lex, stringValue } from '../../src/rust/tokens.ts';

test.for([
  [String.raw`'\"'`, 'character'],
  [`'"'`, 'character'],
  [String.raw`'\''`, 'character'],
  [String.raw`'\\'`, 'character'],
  [String.raw`'\u{10_FFFF}'`, 'character'],
  [`'𝒳'`, 'character'],
  [`b'}'`, 'character'],
  [`'a`, 'lifetime'],
  [`'r#fn`, 'lifetime'],
  [String.raw`"a\"b\\"`, 'string'],
  [String.raw`r"a\"`, 'string'],
  ['r##"a"#b"##', 'string'],
  ['br#"/* "#', 'string'],
  ['cr"// "', 'string'],
  ['"two\nlines"', 'string'],
  ['r#type', 'word'],
  ['größe', 'word'],
  ['$name', 'word'],
])('%s is one token, and the code around it is still code', ([text, kind]) => {
  const { leaves, comments, isWellFormed } = lex(`before ${text} after "x" // c`);
  expect(leaves.map((leaf) => leaf.text)).toEqual(['before', text, 'after', '"x"']);
  expect([leaves[1].kind, comments.length, isWellFormed]).toEqual([kind, 1, true]);
});

test.for([
  ['/* a /* b */ " */', false],
  ['/**/', false],
  ['/***/', false],
  ['/** a */', true],
  ['//// rule\n', false],
  ['//! a\u2028b\n', true],
])('%j is one comment', ([text, isDoc]) => {
  const { leaves, comments } = lex(`a ${text} b`);
  expect([leaves.map((leaf) => leaf.text), comments.map((comment) => comment.isDoc)]).toEqual([['a', 'b'], [isDoc]]);
});

test('a string has its value, and a script has its first line', () => {
  expect(lex(String.raw`"a\x41\u{e9}\"" r#"\n"#`).leaves.map(stringValue)).toEqual(['aAé"', '\\n']);
  expect(lex("#!/usr/bin/env it's\nfn").leaves.map(({ text }) => text)).toEqual(['fn']);
  expect(parseRust('#! /* why */ [allow(x)]').attributes).toHaveLength(1);
});

test.for(['f(', 'f(]', '}', '"open', 'r#"open"', '/* /* */'])('%s is not well formed', (text) => {
  expect(lex(text).isWellFormed).toBe(false);
});

test.for([
  'fn f() -> ! { loop {} } ¦ fn g<const N: usize>() -> A<{ N }> {}',
  'if let S { a } = b { c } else if unsafe { d } { e } else { f } ¦ g();',
  'match a {}.b(); ¦ for S { a } in b {} ¦ c',
  "'outer: loop {} ¦ m! {} ¦ m!(); ¦ m!().f();",
  'a: Map<A, B> ¦, b: fn(u8) -> u8',
  'a < b ¦, c > d',
  'A = x << 1 ¦, B = y >> 2',
  '|a, b| a ¦, c',
  '| A | B => {} ¦ C if a < b => c, ¦ _ => d',
  'const A: u8 = { 1 } + 2; ¦ const fn f() {} ¦ const { 1 } ¦ union.f();',
])('the nodes of %s', (marked) => {
  const text = marked.replaceAll('¦', '');
  const nodes = nodesOf(lex(text).tokens).map(({ start, end }) => text.slice(start, end));
  expect(nodes).toEqual(marked.split(/¦,?/).map((piece) => piece.trim()));
});

test.for([
  ['#[cfg(a)] mod m { #![cfg(not(b))] X }', ['a', 'not(b)']],
  ['#[cfg_attr(a, doc = include_str!("d"), cfg(feature="b"))] fn X() {}', ['any(not(a), feature = "b")']],
  ['cfg_if! { if #[cfg(a)] {} else if #[cfg(b, c)] { X } else {} }', ['all(not(a), all(b, c))']],
  ['cfg_select! { a => 1, b => {} _ => X, }', ['all(not(a), not(b))']],
  ['#[tokio::test] async fn f() { X }', ['test']],
  ['#[cfg(a)] use b; X', []],
])('the conditions in %s', ([text, expected]) => {
  expect(cfgsAt(parseRust(text), text.indexOf('X')).map((cfg) => cfg.text)).toEqual(expected);
});

test('a predicate that the reader does not know is never false', () => {
  const values = ['version("1.80")', 'not($x)', 'feature = $f', 'not(a, b)', 'all(b, $x)', 'any(a, $x)', 'false'];
  expect(values.map((text) => evaluate(parseCfg(text), knownCfgs(['a'])))).toEqual([
    null,
    null,
    null,
    null,
    false,
    true,
    false,
  ]);
});

const PIECES =
  String.raw`( ) [ ] { } < > # #! ! , ; : :: = => | $ * ' " r# r#" \ /* */ // 𝒳 a 1 fn impl mod use const pub if
  else match for macro_rules! cfg_if! cfg_select! include! #[cfg(a)] #[cfg_attr( #[path="p"]`.split(/\s+/);

test('any text is read without a throw, into spans that lie in the text', () => {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...PIECES, ' ', '\n'), weight: 20 },
    fc.string({ unit: 'binary' }),
  );
  const texts = fc.tuple(fc.array(piece, { maxLength: 60, size: 'max' }), fc.constantFrom('', ' '));
  const property = fc.property(texts, ([pieces, gap]) => {
    const text = pieces.join(gap);
    const { tokens, leaves, comments, attributes, items, modules, calls, definitions } = parseRust(text);
    const nodes = nodesAround(tokens, text.length >> 1).map(({ node }) => node);
    const owners = attributes.map(({ owner }) => owner);
    const spans = [leaves, comments, attributes, owners, items, modules, calls, definitions, nodes].flat();
    const ordered = [...leaves, ...comments].sort((a, b) => a.start - b.start);
    isInterfaceSame({ 'a.rs': text }, { 'a.rs': `${text} ` });
    return (
      spans.every(({ start, end }) => start >= 0 && start <= end && end <= text.length) &&
      ordered.every(({ start }, index) => start >= (ordered[index - 1]?.end ?? 0))
    );
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.LINTGATE_FUZZ_RUNS ?? 5000) });
});

test.for(['(', 'mod a {', '#[cfg(all(', 'm!{', '/*', '#[a] ', 'impl ', '< '])(
  '%s may be repeated without end',
  (piece) => {
    expect(parseRust(piece.repeat(50_000)).leaves.length).toBeLessThan(500_000);
  },
);
