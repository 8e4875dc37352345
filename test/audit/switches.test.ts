import { expect, test } from 'vitest';
import { counted, crate, manifest, project } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const WORKFLOW = '.github/workflows/lint.yml';
const DENY = 'deny-warnings: true\n';
const OLD = 'fn old() {}\n';
const RETURNS = 'pub fn f() -> u8 {\n    return 1;\n}\n';
const workflow = (inputs, env = '') =>
  `on: pull_request\njobs:\n  lint:\n    env: { ${env} }\n    steps:\n      - uses: acme/lintgate@v1\n        with: { ${inputs} }\n`;
const lints = (text) => ({ 'Cargo.toml': manifest('sample', text) });
const denied = (report) => counted(report).filter((each) => each.startsWith('deny'));

test.for([
  ['a cap', {}, { [CONFIG]: `${DENY}cap-lints: allow\n` }],
  ['no deny-warnings', {}, { [CONFIG]: null }],
  ['no Clippy', {}, { [CONFIG]: `${DENY}clippy: false\n` }],
  [
    'a group in levels',
    {},
    { [CONFIG]: `${DENY}groups: { x::g: [clippy::style] }\nregister-tools: x\nlevels: { x::g: allow }\n` },
  ],
  ['an override', {}, { [CONFIG]: `${DENY}overrides: [{ paths: src, levels: { warnings: allow } }]\n` }],
  ['a flag in args', {}, { [CONFIG]: `${DENY}args: -- -A clippy::all\n` }],
  ["a run's variable", {}, { [CONFIG]: `${DENY}runs: [{ env: { RUSTFLAGS: --cap-lints=allow } }]\n` }],
  ['an attribute on the crate', {}, { 'src/lib.rs': `#![allow(warnings)]\npub mod a;\n${OLD}` }],
  [
    'an attribute on a module',
    {},
    { 'src/lib.rs': `#[cfg_attr(all(), allow(clippy::all, reason = "later"))]\npub mod a;\n${OLD}` },
  ],
  ['a cfg on Clippy', {}, { 'src/lib.rs': `#[cfg(not(clippy))]\npub mod a;\n${OLD}` }],
  ['the manifest', {}, lints('[lints.clippy.all]\nlevel = "allow"\n')],
  ["cargo's configuration", {}, { '.cargo/config.toml': '[build]\nrustflags = ["--cap-lints", "allow"]\n' }],
  [
    'a lost attribute',
    { [CONFIG]: '', 'src/lib.rs': `#![deny(warnings)]\npub mod a;\n${OLD}` },
    { 'src/lib.rs': `pub mod a;\n${OLD}` },
  ],
  ["the manifest's lost denial", { [CONFIG]: '', ...lints('[lints.rust]\nwarnings = "deny"\n') }, lints('')],
  [
    "the step's lost input",
    { [CONFIG]: '', [WORKFLOW]: workflow('deny-warnings: true') },
    { [WORKFLOW]: workflow('') },
  ],
  [
    "the job's lost variable",
    { [CONFIG]: '', [WORKFLOW]: workflow('', 'RUSTFLAGS: -Dwarnings') },
    { [WORKFLOW]: workflow('') },
  ],
])('%s passes by itself, and not together with code that needs it', async ([, before, changes]) => {
  const repo = project(crate(`pub mod a;\n${OLD}`, { [CONFIG]: DENY, 'src/a.rs': '', ...before }));
  repo.write({ ...changes, 'src/a.rs': RETURNS });
  const { code, report } = await repo.check(['--base', 'main']);
  expect([code, denied(report)]).toEqual([1, ['deny clippy::needless_return src/a.rs:2']]);
  expect(report.findings.find(({ level, counted }) => counted && level === 'deny').notes.slice(0, 2)).toMatchObject([
    { message: expect.stringContaining('switches linting off by') },
    { message: expect.stringMatching(/this one lint.*a pull request of its own/) },
  ]);
  repo.write({ 'src/a.rs': '' });
  const alone = await repo.check(['--base', 'main']);
  expect([alone.code, alone.report.audit.length > 0]).toEqual([0, true]);
});

test('a weaker filter does not hide what the change causes elsewhere, and a removed tool still runs', async () => {
  const tool = 'tools: { grep: { run: [sh, -c, "! grep -r BAD src"], format: exit-code } }\n';
  const repo = project(crate('fn helper() {}\npub fn f() {\n    helper();\n}\n', { [CONFIG]: DENY + tool }));
  repo.write({
    [CONFIG]: `${DENY}filter-mode: added\n`,
    'src/lib.rs': 'fn helper() {}\npub fn f() {\n    // BAD\n}\n',
  });
  expect(denied((await repo.check(['--base', 'main'])).report).sort()).toEqual([
    'deny dead_code src/lib.rs:1',
    expect.stringContaining('grep::failed'),
  ]);
});

test('one lint allowed with its code passes, also beside a switch that the code does not need', async () => {
  const repo = project(crate('', { [CONFIG]: DENY }));
  repo.write({
    [CONFIG]: `${DENY}levels: { clippy::needless_return: allow, clippy::pedantic: allow }\n`,
    ...lints('[lints.rust]\ndead_code = "allow"\nnonstandard_style = "allow"\n'),
    'src/lib.rs': RETURNS + OLD,
  });
  const { code, report } = await repo.check(['--base', 'main']);
  expect([code, report.audit.length]).toEqual([0, 3]);
});

test('the hook and the terminal see the same', async () => {
  const repo = project(crate('', { [CONFIG]: DENY }));
  repo.write({ 'src/lib.rs': `#![allow(unused)]\n${OLD}` });
  repo.git('add', '-A');
  const { code, stdout } = await repo.lintgate(['check', '--staged']);
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/error\[dead_code\].*`#!\[allow\(unused\)\]` at src\/lib.rs:1/s),
  ]);
});
