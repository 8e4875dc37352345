import { describe, expect, test } from 'vitest';
import { checkPolicyNames, compilerFlags } from '../../src/levels/index.ts';
import { defaultLevelOf, EMPTY_REGISTRY } from '../../src/levels/registry.ts';
import { resolveLevel } from '../../src/levels/resolve.ts';
import { execute, tempDirectory } from '../support/project.ts';
import { override, policyOf, registryOf, settings, toolPath } from './support.ts';

const UNLISTED = [
  'bare_trait_object',
  'box_pointers',
  'clippy::stutter',
  'needless_return',
  'bad_style',
  'nope',
  'self',
];
const registry = await registryOf('clippy-driver', ['2021', '2024'], UNLISTED);

test('the toolchain gives the lints, their defaults by edition, and their groups', () => {
  expect(['2021', '2024'].map((edition) => defaultLevelOf('unsafe_op_in_unsafe_fn', edition, registry))).toEqual([
    'allow',
    'warn',
  ]);
  expect(defaultLevelOf('clippy::approx_constant', '2021', registry)).toBe('deny');
  expect(registry.groups.get('clippy::style')).toContain('clippy::needless_return');
  expect(registry.groups.get('unused')).toContain('dead_code');
});

describe('names in the configuration', () => {
  const check = (name, known = registry) => checkPolicyNames(policyOf({ levels: settings(`deny ${name}`) }), known);

  test.each([
    ['clippy::unwrap_use', 'lintgate.yml:1: unknown lint `clippy::unwrap_use`; did you mean `clippy::unwrap_used`?'],
    ['unwrap_used', 'did you mean `clippy::unwrap_used`?'],
    ['rustc::unused_mut', 'did you mean `unused_mut`?'],
    ['rust::unused', 'did you mean `unused`?'],
    ['ruff::E501', 'unknown tool `ruff` in `ruff::E501`: add `register-tools: [ruff]`'],
    ['clipy::todo', 'did you mean `clippy`?'],
  ])('%s is refused', (name, message) => {
    expect(() => check(name)).toThrow(message);
  });

  test.each([
    ['bare_trait_object', 'has been renamed to `bare_trait_objects`'],
    ['needless_return', 'has been renamed to `clippy::needless_return`'],
    ['nope', 'this toolchain has no lint `nope`'],
    ['box_pointers', 'has been removed: it does not detect'],
  ])('%s gets a notice', (name, message) => {
    expect(check(name)).toEqual([{ message: expect.stringContaining(message) }]);
  });

  test.each(['unused-variables', 'bad_style', 'rustdoc::bare_urls', 'eslint::no-undef', 'warnings'])(
    '%s is fine',
    (name) => {
      expect(check(name)).toEqual([]);
    },
  );

  test('with no toolchain, only tools are checked', () => {
    expect(check('clippy::anything', EMPTY_REGISTRY)).toEqual([]);
    expect(() => check('ruff::E501', EMPTY_REGISTRY)).toThrow('unknown tool');
  });
});

test.each([
  ['nothing for deny-warnings or a cap', { denyWarnings: { kind: 'config' }, capLints: 'warn' }, ''],
  [
    'settings in order',
    { levels: settings('warn clippy::pedantic', 'allow clippy::doc_markdown', 'deny acme::x') },
    '-W clippy::pedantic -A clippy::doc_markdown',
  ],
  [
    'new names',
    { levels: settings('deny clippy::stutter', 'deny box_pointers') },
    '-D clippy::module_name_repetitions',
  ],
  [
    "the members of the user's groups",
    { groups: new Map([['acme::g', ['unused', 'acme::x']]]), levels: settings('deny acme::g') },
    '-D unused',
  ],
  ['nothing for an override that lowers', { overrides: [override('tests/', 'allow unused')] }, ''],
  [
    'the highest of the overrides',
    { overrides: [override('a/', 'deny unsafe_code'), override('b/', 'warn unsafe_code')] },
    '-D unsafe_code',
  ],
  ['a whole group by its name', { overrides: [override('a/', 'warn clippy::pedantic')] }, '-W clippy::pedantic'],
  ['no lint that is allowed everywhere', { overrides: [override('a/', 'warn unsafe_code', 'allow unsafe_code')] }, ''],
  ['nothing below a default', { overrides: [override('a/', 'warn overflowing_literals')] }, '-D overflowing_literals'],
  [
    'a future-incompatible lint stays on',
    { levels: settings('allow uninhabited_static') },
    '-A uninhabited_static -W uninhabited_static',
  ],
])('the compiler is given %s', (_, policy, expected) => {
  expect(compilerFlags(policyOf(policy), registry).join(' ')).toBe(expected);
});

test("an override does not set off Clippy's lint against naming `restriction`", () => {
  const flags = compilerFlags(policyOf({ overrides: [override('a/', 'deny clippy::restriction')] }), registry);
  expect(flags).toContain('clippy::unwrap_used');
  expect(flags).not.toContain('clippy::restriction');
});

test("an override's warn never lowers the project's own deny", () => {
  const policy = policyOf({ overrides: [override('a/', 'warn unsafe_code')] });
  expect(compilerFlags(policy, registry, settings('deny unsafe_code'))).toEqual(['-D', 'unsafe_code']);
});

test('the engine spares the same lints from `deny(warnings)` as the compiler does', async () => {
  // Allowing a lint that `forbid(warnings)` reaches draws a complaint, which shows its level with no need to trigger it.
  const lints = [...registry.lints.keys()].filter((lint) => defaultLevelOf(lint, '2021', registry));
  const source = lints.map((lint, index) => `#[warn(${lint})] #[forbid(warnings)] #[allow(${lint})] mod m${index} {}`);
  const args = ['-', '--crate-type=lib', '--emit=metadata', '--error-format=short', '--edition=2021'];
  const { stderr } = await execute(toolPath('clippy-driver'), args, { cwd: tempDirectory(), input: source.join('\n') });
  // An unstable lint is unknown here, and one for the whole crate cannot be set on a module.
  const answered = stderr.matchAll(/^<anon>:(\d+):.*(?:previous forbid|unknown lint|ignored unless)/gm);
  const reached = new Set(Array.from(answered, (match) => lints[match[1] - 1]));
  const isSpared = (lint) => {
    const [fallback, ...flags] = settings(`warn ${lint}`, 'deny warnings');
    return resolveLevel({ lint, fallback, flags, scopes: [], cap: null, sets: () => false }).level === 'warn';
  };
  expect(lints.filter((lint) => !reached.has(lint))).toEqual(lints.filter(isSpared));
});
