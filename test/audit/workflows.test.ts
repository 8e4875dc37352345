import { expect, test } from 'vitest';
import { crate, manifest, workspace } from '../support/project.ts';
import { audit, CONFIG } from './support.ts';

const PATH = '.github/workflows/lint.yml';
const workflow = ({ on = 'pull_request', job = '', step = '', inputs = 'deny-warnings: true' } = {}) =>
  `on: ${on}\njobs:\n  lint:\n    runs-on: x\n${job}    steps:\n      - uses: actions/checkout@v7\n      - uses: acme/lintgate@v1\n        with: { ${inputs} }\n${step}`;
const edit = (after, before = workflow()) => audit({ [PATH]: before }, { [PATH]: after });

test.each([
  [{ inputs: '' }, '8 removes the input `deny-warnings`'],
  [{ inputs: `deny-warnings: "\${{ vars.X }}"` }, `8 sets the input \`deny-warnings\` to \`\${{ vars.X }}\``],
  [{ inputs: 'deny-warnings: true, cap-lints: warn' }, '8 sets the input `cap-lints` to `warn`'],
  [{ inputs: 'deny-warnings: true, filter-mode: added' }, '8 sets the input `filter-mode` to `added`'],
  [{ inputs: 'deny-warnings: true, clippy: false' }, '8 sets the input `clippy` to `false`'],
  [{ inputs: 'deny-warnings: true, args: --lib' }, '8 sets the input `args` to `--lib`'],
  [
    { inputs: 'deny-warnings: true, args: --workspace --all-targets -- -A unused' },
    '8 sets the input `args` to `--workspace --all-targets -- -A unused`',
  ],
  [{ step: '        continue-on-error: true\n' }, '9 sets `continue-on-error`'],
  [{ job: '    if: false\n' }, '5 makes lintgate depend on a new `if`'],
  [{ job: '    env: { RUSTFLAGS: -Awarnings }\n' }, '8 changes `RUSTFLAGS`'],
  [{ on: 'push' }, '1 stops running lintgate on `pull_request`'],
  [{ on: '{ pull_request: { paths: [docs] } }' }, '1 changes the `paths` of `pull_request`'],
])('an edit that weakens our step is seen: %j', async (changes, entry) => {
  const { entries, lints } = await edit(workflow(changes));
  expect(entries).toEqual([`${entry} in the job \`lint\``]);
  expect(lints).toEqual([expect.stringContaining('policy_loosened')]);
});

test.each([
  '    needs: [\na,\nb,\n    ]\n',
  '    env: {\nA: b\n}\n',
  '    name: "one\n  two\nthree"\n',
  "    name: 'one\r\n\ttwo'\r\n",
])('a workflow whose lines go on too far left is read as GitHub reads it: %j', async (job) => {
  const { entries } = await edit(workflow({ job, inputs: '' }), workflow({ job }));
  const line = 7 + job.split('\n').length;
  expect(entries).toEqual([`${line} removes the input \`deny-warnings\` in the job \`lint\``]);
});

test('an edit to a workflow of ours that cannot be read is a finding', async () => {
  const job = `    needs: [\n${'a,\n'.repeat(2000)}]\n`;
  for (const after of [workflow({ job, inputs: '' }), workflow({ inputs: '' }), null]) {
    const { entries, lints } = await edit(after, workflow({ job }));
    expect(entries).toEqual([expect.stringContaining('could not be read')]);
    expect(lints).toEqual([expect.stringContaining('policy_loosened')]);
  }
  expect((await edit('on: push\n', 'on: [ # acme/lintgate@v1\n')).entries).toEqual([]);
});

test('removing the step is seen, and a stricter step is listed with no finding', async () => {
  expect((await edit(null)).entries).toEqual(['null removes lintgate from the job `lint`']);
  const stricter = workflow({
    on: '[pull_request, merge_group]',
    inputs: 'deny-warnings: true, filter-mode: nofilter, args: --workspace --all-targets --all-features',
  });
  expect(await edit(stricter)).toMatchObject({ entries: [expect.stringContaining('edits `')], lints: [] });
  const moved = { [PATH]: null, '.github/workflows/ci.yml': workflow().replace('lint:', 'check:') };
  expect((await audit({ [PATH]: workflow() }, moved)).entries).toEqual([]);
});

test('a first configuration loosens nothing, unless lintgate ran without one and now checks less', async () => {
  expect((await audit(crate(''), { [CONFIG]: 'args: --all-targets --all-features' })).entries).toEqual([]);
  const narrow = { [CONFIG]: 'args: --lib' };
  expect((await audit(workspace({ a: {} }), { ...narrow, [PATH]: workflow() })).entries).toEqual([]);
  expect((await audit({ ...workspace({ a: {} }), [PATH]: workflow() }, narrow)).entries).toHaveLength(1);
});

test("a new member that does not inherit the workspace's lints is seen", async () => {
  const base = workspace({ a: {} }, 'exclude = ["fuzz"]\n[workspace.lints.rust]\nunsafe_code = "deny"\n');
  const { audit: entries } = await audit(base, {
    'b/Cargo.toml': manifest('b'),
    'c/Cargo.toml': manifest('c', '[lints]\nworkspace = true\n'),
    'd/Cargo.toml': manifest('d', '[workspace]\n'),
    'e/Cargo.toml': manifest('e', '[lints.rust]\nunsafe_code = "forbid"\n'),
    'fuzz/Cargo.toml': manifest('fuzz'),
  });
  expect(entries).toMatchObject([
    { path: 'b/Cargo.toml', description: expect.stringMatching(/does not inherit.*`unsafe_code`/) },
  ]);
});

test('a watched file that is renamed away counts as deleted, unless its package moves with it', async () => {
  const off = await audit({ [PATH]: workflow() }, { [PATH]: null, [`${PATH}.off`]: workflow() });
  expect(off.entries).toEqual(['null removes lintgate from the job `lint`']);

  const settings = 'disallowed-methods = ["std::process::exit"]\n';
  const base = { 'a/Cargo.toml': manifest('a'), 'a/clippy.toml': settings };
  const renamed = async (to, more) => (await audit(base, { 'a/clippy.toml': null, [to]: settings, ...more })).entries;
  expect(await renamed('a/clippy.toml.off')).toEqual(['null takes entries out of `disallowed-methods`']);
  expect(await renamed('a/docs/clippy.toml')).toHaveLength(1);
  expect(await renamed('a/.clippy.toml')).toEqual([]);
  expect(await renamed('b/clippy.toml', { 'a/Cargo.toml': null, 'b/Cargo.toml': manifest('a') })).toEqual([]);
});
