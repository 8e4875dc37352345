// Cargo's own lints, as far as the toolchain under test has them. `RUSTC_BOOTSTRAP` lets a stable cargo take `-Z`.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { cargoLintsIn, isAboutLints } from '../../src/cargo/run/cargo-lints.ts';
import { errorBlocks } from '../../src/cargo/run/failures.ts';
import { treeOf } from '../../src/system/tree.ts';
import { counted, manifest, project, tempDirectory, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const RETURNS = 'pub fn f() -> i32 {\n    return 1;\n}\n';
const check = (repo, ours = [], compiler = [], env = {}) =>
  repo.check(['--base', 'main', ...ours, '--', '--workspace', '-Zcargo-lints', '--', ...compiler], {
    env: { RUSTC_BOOTSTRAP: '1', ...env },
  });
const withFeature = (features) =>
  workspace({ a: { toml: `[features]\n${features}[lints.cargo]\nnon_snake_case_features = "warn"\n` } });

test("rustc's `-D warnings` does not reach them, but `deny-warnings` and `build.warnings` do", async () => {
  const repo = project(withFeature(''));
  repo.write(withFeature('Added = []\n'));
  const runs = [
    [[], ['-D', 'warnings']],
    [[], [], { RUSTFLAGS: '-Dwarnings' }],
    [['--deny-warnings']],
    [[], [], { CARGO_BUILD_WARNINGS: 'deny' }],
  ];
  const codes = [];
  for (const run of runs) codes.push((await check(repo, ...run)).code);
  expect(codes).toEqual([0, 0, 1, 1]);
});

test('a level for their group holds', async () => {
  const repo = project({ ...withFeature(''), [CONFIG]: 'levels: { cargo::restriction: allow }' });
  repo.write(withFeature('Added = []\n'));
  expect((await check(repo, ['--deny-warnings'])).report.findings).toEqual([]);
});

test('one with no line is a finding on its manifest', async () => {
  const repo = project(
    workspace({ a: { toml: '[lints]\nworkspace = true\n' } }, '[workspace.lints.rust]\nunused = "warn"\n'),
  );
  repo.write({ 'a/Cargo.toml': manifest('a') });
  expect(counted((await check(repo)).report)).toEqual(['warn cargo::missing_lints_inheritance a/Cargo.toml:1']);
});

test('where a denied one cannot be switched off, the verdict says that no Rust was linted', async () => {
  const repo = project(
    workspace({ a: { toml: '[features]\nOld = []\n[lints.cargo]\nnon_snake_case_features = "deny"\n' } }),
  );
  repo.write({ 'a/src/lib.rs': RETURNS });
  const forced = { RUSTC_BOOTSTRAP: '1', PATH: alwaysLinting() };
  const { code, report } = await repo.check(['--base', 'main'], { env: forced });
  expect([code, report.problems]).toEqual([
    2,
    [expect.stringMatching(/^no Rust code was linted.*non_snake_case_features/)],
  ]);
});

test('the words of Rust 1.100 after a denied unused dependency fail nothing by themselves', () => {
  const stderr = `error: unused dependency \`x\`
 --> b/Cargo.toml:6:1
  |
6 | x = "1"
  | ^^^^^^^
  |
  = note: \`cargo::unused_dependencies\` is set to \`deny\` in \`[lints]\`
help: consider removing the dependency on \`x\`
error: unused dependency \`y\`
 --> b/Cargo.toml:7:1
  |
7 | y = "1"
  | ^^^^^^^
error: could not finalize \`b\` (manifest) due to 2 previous errors`.split('\n');
  const members = [{ name: 'b', manifestPath: 'b/Cargo.toml' }];
  const lints = cargoLintsIn(
    { workspace: { root: '.', members }, locate: (path) => path, checkout: { tree: treeOf(() => null) } },
    stderr,
  );
  expect(lints.map(({ lint, place }) => `${lint} ${place.line}`)).toEqual([
    'cargo::unused_dependencies 6',
    'cargo::unused_dependencies 7',
  ]);
  expect(errorBlocks([...stderr, 'error: other']).map((block) => isAboutLints(block, lints))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

/** A PATH whose cargo has its lints on whatever the arguments say, as Rust 1.100 does. */
function alwaysLinting() {
  const directory = tempDirectory();
  const cargo = execFileSync('sh', ['-c', 'command -v cargo'], { encoding: 'utf8' }).trim();
  const script = `#!/bin/sh\nfor arg; do shift; [ "$arg" = unstable.cargo-lints=false ] && arg=unstable.cargo-lints=true; set -- "$@" "$arg"; done\nexec '${cargo}' -Zcargo-lints "$@"\n`;
  writeFileSync(join(directory, 'cargo'), script, { mode: 0o755 });
  return [directory, process.env.PATH].join(delimiter);
}
