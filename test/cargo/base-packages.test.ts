import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { crate, manifest, project, tempDirectory, workspace, writeFiles } from '../support/project.ts';

const BASE = ['--base', 'main'];
const OLD = 'fn old() {}\n';
const statuses = ({ report }) => report.findings.map(({ status, lint, path }) => `${status} ${lint} ${path}`);

test('a function that moves to another package and becomes public brings nothing new', async () => {
  const sum = 'fn sum(v: &Vec<u8>) -> u8 {\n    v.iter().sum()\n}\n';
  const caller = (path) => `pub fn g() -> u8 {\n    ${path}(&Vec::new())\n}\n`;
  const repo = project(workspace({ a: { lib: caller('sum') + sum, uses: ['b'] }, b: {} }));
  repo.write({ 'a/src/lib.rs': caller('b::sum'), 'b/src/lib.rs': `pub ${sum}` });
  expect(statuses(await repo.check(BASE))).toEqual(['existing clippy::ptr_arg b/src/lib.rs']);
});

test('a finding in a file that another package shares is old if that package had it', async () => {
  const shares = '#[path = "../../common.rs"]\nmod common;\n';
  const calls = 'pub fn f() {\n    common::helper();\n}\n';
  const repo = project({
    ...workspace({ a: { lib: shares + calls }, b: { lib: shares + OLD } }),
    'common.rs': 'pub fn helper() {}\n',
  });
  repo.write({ 'a/src/lib.rs': shares });
  expect(statuses(await repo.check(BASE))).toEqual(['existing dead_code b/src/lib.rs', 'existing dead_code common.rs']);
});

describe('a package that was in no workspace of the base is not taken for a new one', () => {
  const packages = workspace({ a: { lib: OLD }, b: { lib: OLD } });
  const { 'Cargo.toml': root, ...standalone } = packages;

  test('when the change makes the workspace', async () => {
    const repo = project(standalone);
    repo.write({ 'Cargo.toml': root, 'a/src/lib.rs': `${OLD}fn added() {}\n` });
    const { report } = await repo.check(BASE);
    expect(report.findings.map(({ status, counted }) => [status, counted])).toEqual([
      ['not-compared', true],
      ['not-compared', true],
      ['not-compared', true],
    ]);
    expect(report.notices).toMatchObject([{ message: expect.stringContaining('`a`, `b` is not in'), prominent: true }]);
  });

  test('when it joins, beside one that is new', async () => {
    const repo = project({ ...standalone, 'Cargo.toml': '[workspace]\nmembers = ["a"]\nexclude = ["b"]\n' });
    repo.write(workspace({ a: { lib: OLD }, b: { lib: OLD }, c: { lib: 'fn fresh() {}\n' } }));
    expect(statuses(await repo.check(BASE))).toEqual([
      'existing dead_code a/src/lib.rs',
      'not-compared dead_code b/src/lib.rs',
      'new dead_code c/src/lib.rs',
    ]);
  });

  test('when it moves under a new root, and cargo runs in its new directory', async () => {
    const repo = project(crate(OLD));
    repo.write({ src: null, ...workspace({ sample: { lib: OLD } }) });
    expect(statuses(await repo.check([...BASE, '-C', 'sample']))).toEqual(['existing dead_code sample/src/lib.rs']);
  });
});

describe("the base's findings are not reused after a change that its commit does not show", () => {
  const PATCH = '[patch.crates-io]\nbeside = { path = "../beside" }\n';
  const USES = '[dependencies]\nbeside = "0.1"\n';

  test.for([
    ['the manifest', { 'Cargo.toml': manifest('sample', USES + PATCH) }],
    ["cargo's configuration", { 'Cargo.toml': manifest('sample', USES), '.cargo/config.toml': PATCH }],
  ])('to a package beside the repository that %s patches in', async ([, files]) => {
    const top = tempDirectory();
    writeFiles(top, { 'beside/Cargo.toml': manifest('beside'), 'beside/src/lib.rs': 'pub fn f() {}\n' });
    const lib = `${OLD}pub fn g() {\n    beside::f();\n}\n`;
    const repo = project(crate(lib, files), join(top, 'repo'));
    repo.write({ 'src/lib.rs': `\n${lib}` });
    const check = () => repo.check([...BASE, '--', '--offline']);
    expect(statuses(await check())).toEqual(['existing dead_code src/lib.rs']);
    writeFiles(top, { 'beside/src/lib.rs': '#[deprecated]\npub fn f() {}\n' });
    expect(statuses(await check())).toEqual(['existing dead_code src/lib.rs', 'existing deprecated src/lib.rs']);
  });

  test('to a generated file that git ignores', async () => {
    const lib = `pub mod generated;\n${OLD}`;
    const repo = project(crate(lib, { '.gitignore': 'target/\nCargo.lock\ngenerated.rs\n', 'src/generated.rs': '' }));
    repo.write({ 'src/lib.rs': `\n${lib}` });
    expect(statuses(await repo.check(BASE))).toEqual(['existing dead_code src/lib.rs']);
    repo.write({ 'src/generated.rs': OLD });
    expect(statuses(await repo.check(BASE))).toEqual([
      'not-compared dead_code src/generated.rs',
      'existing dead_code src/lib.rs',
    ]);
  });
});
