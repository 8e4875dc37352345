import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { futureIncompatibleDependencies } from '../../src/cargo/dependencies.ts';
import { readGraph } from '../../src/cargo/workspace/graph.ts';
import { readWorkspace } from '../../src/cargo/workspace/workspace.ts';
import { crate, execute, manifest, project } from '../support/project.ts';
import { withDoomedRelease } from './registry.ts';

const DOOMED = 'pub fn f<T = i32>(_: T) {}\n';
const gitDependency = (name, repo) => `[dependencies]\n${name} = { git = "${pathToFileURL(repo.directory)}" }\n`;

test('a dependency that will stop compiling is one entry, and counts only against the change that brings it', async () => {
  const old = project({
    'Cargo.toml': manifest('old', 'repository = "https://example.com/old"\n'),
    'src/lib.rs': DOOMED + DOOMED.replace('f<', 'g<'),
  });
  const middle = project({ 'Cargo.toml': manifest('middle', gitDependency('old', old)), 'src/lib.rs': '' });
  const repo = project(crate(''));
  const options = { env: { CARGO_HOME: `${repo.directory}-cargo` } };
  const deny = ['--base', 'main', '-D', 'lintgate::future_incompatible_dependency'];

  repo.write({ 'Cargo.toml': manifest('sample', gitDependency('middle', middle)) });
  const brought = await repo.check(['--base', 'main', '-Werror'], options);
  expect(brought.report.dependencies).toEqual([
    {
      name: 'old',
      version: '0.1.0',
      lints: ['invalid_type_param_default'],
      urls: ['https://github.com/rust-lang/rust/issues/36887'],
      via: ['sample', 'middle'],
      update: 'cargo update -p old@0.1.0',
      repository: 'https://example.com/old',
      introduced: true,
    },
  ]);
  expect(brought.report.findings).toMatchObject([{ level: 'warn', path: 'Cargo.toml', line: 6, counted: true }]);
  expect([brought.code, (await repo.check(deny, options)).code]).toEqual([0, 1]);

  repo.commit();
  for (const change of [
    { 'src/lib.rs': 'pub fn f() {}\n' },
    { 'Cargo.toml': manifest('sample', `${gitDependency('middle', middle)}# edited\n`) },
  ]) {
    repo.write(change);
    const { code, report } = await repo.check(deny, options);
    expect([code, report.dependencies[0].introduced, report.findings[0].status]).toEqual([0, false, 'existing']);
  }
});

test('an allowed future-incompatible lint is noted, and fails nothing', async () => {
  const { code, report } = await project(crate(`#[allow(invalid_type_param_default)]\n${DOOMED}`)).check(['-Werror']);
  expect([code, report.findings]).toEqual([0, []]);
  expect(report.hidden).toMatchObject([{ lint: 'invalid_type_param_default', path: 'src/lib.rs', line: 2 }]);
});

test("a newer version is named, and cargo's text report stands in where its saved output is not found", async () => {
  const repo = project(withDoomedRelease());
  const known = { name: 'old', urls: ['https://github.com/rust-lang/rust/issues/79813'], newerVersions: ['2.0.0'] };
  const { report } = await repo.check();
  expect(report.dependencies).toMatchObject([{ ...known, lints: ['semicolon_in_expressions_from_macros'] }]);
  expect(JSON.stringify(report.findings)).toContain('the newest version is 2.0.0');

  const { stdout, stderr } = await execute('cargo', ['check', '--message-format=json'], { cwd: repo.directory });
  const artifacts = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ reason }) => reason === 'compiler-artifact')
    .map((artifact) => ({ ...artifact, filenames: [join(repo.directory, 'another/layout/libold.rmeta')] }));
  const workspace = await readWorkspace(repo.directory, [], {});
  const site = { workspace, graph: readGraph(workspace), buildDirectory: join(repo.directory, 'target') };
  expect(futureIncompatibleDependencies(site, { artifacts, stderr: stderr.split('\n') })).toMatchObject([
    { ...known, lints: [] },
  ]);
});
