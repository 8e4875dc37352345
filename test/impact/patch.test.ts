import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { crate, manifest, project, tempDirectory, workspace } from '../support/project.ts';

test('--patch says which dependants break and which get new warnings, and writes to none of them', async () => {
  const library = project({ 'Cargo.toml': manifest('base'), 'src/lib.rs': 'pub fn gone() {}\npub fn aged() {}\n' });
  const dependant = (name, call, version = '0.1') => {
    const toml = manifest(
      name,
      `[dependencies]\nbase = { git = "${pathToFileURL(library.directory)}", version = "${version}" }\n`,
    );
    return project(
      { 'Cargo.toml': toml, 'src/lib.rs': `pub fn f() {\n    base::${call}();\n}\n` },
      join(tempDirectory(), name),
    );
  };
  const all = [
    dependant('breaks', 'gone'),
    dependant('warns', 'aged'),
    dependant('pinned', 'gone', '=0.1.0'),
    project(crate('')),
  ];
  library.write({
    'Cargo.toml': manifest('base').replace('0.1.0', '0.1.1'),
    'src/lib.rs': '#[deprecated]\npub fn aged() {}\nfn its_own() {}\n',
  });
  const args = ['impact', '--patch', '.', '--args=--lib', '--format', 'json', ...all.map(({ directory }) => directory)];
  const { stdout } = await library.lintgate(args, { env: { CARGO_HOME: tempDirectory() } });
  const { projects, share } = JSON.parse(stdout);
  expect(projects).toMatchObject([
    { name: 'breaks', outcome: 'regressed', lints: [{ lint: 'E0425' }], warnings: [] },
    { name: 'pinned', outcome: 'left-out', cause: expect.stringContaining('stays on `base 0.1.0`') },
    { name: 'repo', outcome: 'left-out', cause: expect.stringContaining('does not get `base`') },
    { name: 'warns', outcome: 'unchanged', warnings: [{ lint: 'deprecated', count: 1 }] },
  ]);
  expect([share, ...all.map((each) => each.git('status', '--short', '--ignored'))]).toEqual([0.5, '', '', '', '']);
});

test('a project with old denied findings is measured, and a package that `args` leave out is not broken', async () => {
  const denied = 'pub fn same(x: u8) -> bool {\n    x == x\n}\n';
  const repo = project(
    workspace({ a: { lib: `${denied}pub fn f(x: Option<u8>) {\n    x.unwrap();\n}\n` }, b: { lib: denied }, c: {} }),
  );
  const { stdout } = await repo.lintgate(['impact', '-D', 'clippy::unwrap_used', '--args=--workspace --exclude c']);
  expect(stdout).toMatch(
    /unchanged {2}b\nleft-out {3}c\n.*leave it out\nregressed {2}a\n {4}clippy::unwrap_used: 1 place/,
  );
  expect(stdout).toContain('(1 of 2 measured projects, 50%)');
});
