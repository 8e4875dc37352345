import { expect, test } from 'vitest';
import { parseBoolean, parseCap, parseFilterMode, splitArguments } from '../../src/config/values.ts';

test.each([
  ['', []],
  ['--features "a b"\r\n  -- -D \\\r\n warnings\n', ['--features', 'a b', '--', '-D', 'warnings']],
  [`--config 'build.rustflags=["-Dx"]' a\\ b "q\\"r"`, ['--config', 'build.rustflags=["-Dx"]', 'a b', 'q"r']],
  ['--manifest-path rust\\b\\Cargo.toml "c\\d" e\\', ['--manifest-path', 'rust\\b\\Cargo.toml', 'c\\d', 'e\\']],
  ['$HOME `id` *.rs ; x', ['$HOME', '`id`', '*.rs', ';', 'x']],
])('splits %j', (text, words) => {
  expect(splitArguments(text, 'args')).toEqual(words);
});

test('reads values as people type them', () => {
  expect(['Yes', 'TRUE', ' on', 'no', 'False'].map((text) => parseBoolean(text, 'x'))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(parseCap('Warn', 'x')).toBe('warn');
  expect(parseFilterMode('no-filter', 'x')).toBe('nofilter');
});

test('names the input in an error', () => {
  expect(() => splitArguments("a 'b", 'the input `args`')).toThrow('the input `args` has a quote that is never closed');
  expect(() => parseBoolean('ture', '`comments`')).toThrow('`comments` is `ture`, but must be `true` or `false`');
  expect(() => parseFilterMode('addd', '--filter-mode')).toThrow('did you mean `added`?');
  expect(() => parseCap('expect', '--cap-lints')).toThrow('must be `allow`, `warn`, `deny` or `forbid`');
});
