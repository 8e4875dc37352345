import { expect, test } from 'vitest';
import { crate, execute, manifest, project, workspace } from '../support/project.ts';
import { audit, CONFIG } from './support.ts';

const MEMBER = { 'Cargo.toml': '[workspace]\n', 'a/Cargo.toml': manifest('a') };
const TOOLS = { ...MEMBER, [CONFIG]: 'tools: { rustfmt: true, typos: true, cargo-deny: true, cargo-machete: true }' };
const clippy = (text) => ({ 'clippy.toml': text });

test.for([
  [{}, clippy('too-many-arguments-threshold = 20'), ['1 raises `too-many-arguments-threshold` from 7 to 20']],
  [{}, clippy('too-many-arguments-threshold = 5\nallow-dbg-in-tests = false\ndisallowed-types = ["a"]'), []],
  [clippy('too-many-lines-threshold = 5'), clippy(''), ['null raises `too-many-lines-threshold` from 5 to 100']],
  [{}, clippy('a-future-key = 3'), ['1 sets `a-future-key` to `3`']],
  [{}, clippy('disallowed-names = ["x"]'), ['1 takes entries out of `disallowed-names`']],
  [clippy('msrv = "1.9"'), clippy('msrv = "1.80"'), []],
  [clippy('msrv = "1.80"'), clippy('msrv = "1.9"'), ['1 sets `msrv` to `"1.9"`']],
  [clippy('disallowed-methods = ["m"]'), { 'a/.clippy.toml': '' }, ['null takes entries out of `disallowed-methods`']],
  [
    clippy('disallowed-methods = ["m"]'),
    { 'a/clippy.toml': 'disallowed-methods = [{ path = "m", reason = "r" }]' },
    [],
  ],
  [{}, { 'docs/clippy.toml': 'allow-dbg-in-tests = true' }, []],
  [
    {},
    { '.cargo/config.toml': '[env]\nCLIPPY_CONF_DIR = "x"\nOTHER = "1"\n[alias]\nt = "test"' },
    ['2 sets `env.CLIPPY_CONF_DIR` to `"x"`'],
  ],
  [{}, { '.cargo/config.toml': '[build]\nrustflags = ["--cfg", "off"]' }, ['2 changes `--cfg` or `-Z` in `rustflags`']],
  [{}, { 'rustfmt.toml': 'disable_all_formatting = true' }, []],
  [TOOLS, { 'a/src/rustfmt.toml': 'disable_all_formatting = true' }, ['1 turns on `disable_all_formatting`']],
  [TOOLS, { '_typos.toml': '[default.extend-words]\nhte = "hte"' }, ['2 sets `default.extend-words.hte` to `"hte"`']],
  [{ ...TOOLS, 'typos.toml': '[default.extend-words]\nhte = "hte"' }, { 'typos.toml': '' }, []],
  [
    { ...TOOLS, 'deny.toml': '[bans]\nwildcards = "deny"\ndeny = ["a"]\nskip = ["b"]' },
    { 'deny.toml': '[bans]\nwildcards = "warn"\ndeny = ["a", "c"]' },
    ['2 sets `bans.wildcards` to `"warn"`'],
  ],
  [
    TOOLS,
    { 'a/Cargo.toml': manifest('a', '[package.metadata.cargo-machete]\nignored = ["x"]') },
    ['6 adds to `ignored`'],
  ],
])('the settings in force, case %#', async ([before, after, entries]) => {
  expect((await audit({ ...MEMBER, ...before }, after)).entries).toEqual(entries);
});

test("the default that a threshold is compared with is the installed Clippy's", async () => {
  const { stdout } = await execute('cargo', ['clippy', '--explain', 'too_many_arguments'], {});
  expect(stdout).toContain('(default: `7`)');
});

const ITEM = 'pub fn first(list: &[u8]) -> u8 {\n    *list.first().unwrap()\n}\n';

test('code that moves under a laxer level is listed, as a file or as an item', async () => {
  const base = {
    ...workspace({ a: { lib: '#![deny(clippy::unwrap_used)]\npub mod m;\n' }, b: {} }),
    'a/src/m.rs': ITEM,
  };
  const entry = 'moves code from a/src/m.rs to where `clippy::unwrap_used` is lower';
  const file = {
    'a/src/m.rs': null,
    'b/src/m.rs': ITEM,
    'b/src/lib.rs': 'pub mod m;\n',
    'a/src/lib.rs': '#![deny(clippy::unwrap_used)]\n',
  };
  expect((await audit(base, file)).entries).toEqual([`1 ${entry}`]);
  expect((await audit(base, { 'a/src/m.rs': '', 'b/src/lib.rs': `\n${ITEM}` })).entries).toEqual([`2 ${entry}`]);
  expect((await audit(base, { 'a/src/m.rs': '', 'a/src/lib.rs': base['a/src/lib.rs'] + ITEM })).entries).toEqual([]);
});

test("a tool's attribute is listed when it is added, and not when it moves", async () => {
  const old = '#[rustfmt::skip]\nfn a() {}\n';
  const lib = `#[clippy::msrv = "1.60"]\nfn b() {}\n#[cfg(not(clippy))]\nfn c() {}\nmod m {\n    ${old}}\n`;
  expect((await audit(crate(old), { 'src/lib.rs': lib })).entries).toEqual([
    '1 adds `#[clippy::msrv = "1.60"]`',
    '3 adds `#[cfg(not(clippy))]`',
  ]);
});

test('a member, a target and a feature that stay, but are no longer linted, are listed', async () => {
  const root = (members, exclude) => `[workspace]\nresolver = "2"\nmembers = [${members}]\nexclude = [${exclude}]\n`;
  const features = (on) => `[features]\ndefault = [${on}]\nx = []\n`;
  const repo = project({
    ...workspace({ a: { toml: features('"x"') }, b: {}, c: {} }),
    'Cargo.toml': root('"a", "b", "c"', ''),
    'a/tests/kept.rs': '',
    'a/tests/gone.rs': '// gone\n',
  });
  repo.write({
    'Cargo.toml': root('"a"', '"b"'),
    'a/Cargo.toml': manifest('a', `autotests = false\n${features('')}`),
    'a/tests/gone.rs': null,
    c: null,
  });
  expect((await repo.check(['--base', 'main'])).report.audit.map(({ description }) => description)).toEqual([
    'no longer lints the test "kept" of `a`',
    'takes `x` out of the default features of `a`',
    'no longer lints the package `b`',
  ]);
});

const WORKFLOW = '.github/workflows/lint.yml';
const job = ({ os = 'a, b', uses = 'acme/lintgate@v1', checkout = 'v6', other = 'x' } = {}) =>
  `on: pull_request\njobs:\n  lint:\n    strategy: { matrix: { os: [${os}] } }\n    steps:\n      - uses: actions/checkout@${checkout}\n      - uses: ${uses}\n  test:\n    steps: [{ run: ${other} }]\n`;

test("any edit to lintgate's job is listed, other than a new version of an action", async () => {
  const entries = async (changes) => (await audit({ [WORKFLOW]: job() }, { [WORKFLOW]: job(changes) })).entries;
  expect(await entries({ os: 'a' })).toEqual(['4 edits `strategy.matrix.os` of the job `lint`, which runs lintgate']);
  expect(await entries({ checkout: 'v7', uses: 'acme/lintgate@v2', other: 'y' })).toEqual([]);
});

test('so is an edit to a local action that the job uses', async () => {
  const ACTION = '.github/actions/lint/action.yml';
  const action = (inputs) =>
    `runs:\n  using: composite\n  steps:\n    - uses: acme/lintgate@v1\n      with: { ${inputs} }\n`;
  const base = {
    [WORKFLOW]: job({ uses: './.github/actions/lint' }),
    [ACTION]: action('deny-warnings: true'),
    '.github/actions/lint/x.sh': '',
  };
  expect((await audit(base, { [ACTION]: action('') })).entries).toEqual([
    '5 removes the input `deny-warnings` in the job `runs`',
  ]);
  expect((await audit(base, { '.github/actions/lint/x.sh': 'exit 0\n' })).entries).toEqual([
    "null edits a local action that lintgate's job uses",
  ]);
  expect((await audit(base, { [WORKFLOW]: job({ uses: './.github/actions/lint', os: 'a' }) })).entries).toHaveLength(1);
});
