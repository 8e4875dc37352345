import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  counted,
  crate,
  execute,
  manifest,
  project,
  tempDirectory,
  workspace,
  writeFiles,
} from '../../support/project.ts';

const CONFIG = '.github/lintgate.yml';
// Spelt backwards, so that a spelling check of this repository passes.
const [THE, WORLD] = ['het', 'dlorw'].map((word) => [...word].reverse().join(''));

test('typos: only the new one counts, with its correction', async () => {
  const repo = project({ [CONFIG]: 'tools: { typos: true }', 'a.md': `${THE} end\n` });
  repo.write({ 'a.md': `é ${WORLD}\n${THE} end\n` });
  const { report } = await repo.check(['--base', 'main']);
  expect(counted(report)).toEqual(['deny typos::typo a.md:1']);
  expect(report.findings[0]).toMatchObject({ column: 3, fix: { after: ['é world'] } });
});

test('typos: `fix` corrects prose and comments, and a name or a string only with `--unsafe`', async () => {
  const repo = project(crate('', { [CONFIG]: 'tools: { typos: true }' }));
  const files = (prose, code) => ({
    'a.md': `${prose}\n`,
    'a.yml': `${code}: 1\n`,
    'src/lib.rs': `pub fn ${code}() -> &'static str {\n    "// ${code}" // ${prose}\n}\n`,
  });
  const onDisk = () =>
    Object.fromEntries(Object.keys(files()).map((path) => [path, readFileSync(join(repo.directory, path), 'utf8')]));
  repo.write(files(WORLD, WORLD));
  expect([(await repo.lintgate(['fix', '--base', 'main'])).code, onDisk()]).toEqual([1, files('world', WORLD)]);
  expect([(await repo.lintgate(['fix', '--base', 'main', '--unsafe'])).code, onDisk()]).toEqual([
    0,
    files('world', 'world'),
  ]);
});

test('cargo-machete: a dependency that loses its last use is reported on its line', async () => {
  const repo = project({
    ...workspace({ a: { lib: 'pub fn f() {}\n' }, b: {}, c: { uses: ['b', 'a'], lib: 'pub use a::f;\n' } }),
    [CONFIG]: 'tools: { cargo-machete: true }',
  });
  repo.write({ 'c/src/lib.rs': '' });
  const { report } = await repo.check(['--base', 'main', '--run', 'cargo-machete']);
  expect(report.findings.map(({ status, path, line, message }) => `${status} ${path}:${line} ${message}`)).toEqual([
    'existing c/Cargo.toml:6 the dependency `b` is not used',
    'new c/Cargo.toml:7 the dependency `a` is not used',
  ]);
});

test('cargo-deny: an advisory that the base has too fails nothing, and a new one is placed in the manifest', async () => {
  const advisory = (number, name) => ({
    [`crates/${name}/RUSTSEC-2020-000${number}.md`]: `\`\`\`toml\n[advisory]\nid = "RUSTSEC-2020-000${number}"\npackage = "${name}"\ndate = "2020-01-01"\n[versions]\npatched = []\n\`\`\`\n\n# It breaks\n\nText.\n`,
  });
  const database = project({ ...advisory(1, 'cfg-if'), ...advisory(2, 'either') });
  const home = tempDirectory();
  const uses = (...names) => ({
    'Cargo.toml': manifest('sample', `[dependencies]\n${names.map((name) => `${name} = "1"\n`).join('')}`),
  });
  const repo = project(
    crate('', {
      ...uses('cfg-if'),
      'deny.toml': `[advisories]\ndb-path = ${JSON.stringify(home)}\ndb-urls = ["https://example.invalid/db"]\n`,
      [CONFIG]: 'tools: { cargo-deny: { args: --offline advisories } }',
    }),
  );
  repo.write(uses('either', 'cfg-if'));
  await execute('cargo', ['fetch'], { cwd: repo.directory });
  const check = async () => (await repo.check(['--base', 'main', '--run', 'cargo-deny'])).report;
  // cargo-deny names the folder in which it expects the database.
  const { verdict, problems } = await check();
  const folder = join(home, /db-\w+/.exec(problems[0])[0]);
  expect(verdict).toBe('error');
  cpSync(database.directory, folder, { recursive: true });
  writeFiles(folder, { '.git/FETCH_HEAD': '' });
  expect(
    (await check()).findings.map(({ status, path, line, message }) => `${status} ${path}:${line} ${message}`),
  ).toEqual([
    'new Cargo.toml:6 RUSTSEC-2020-0002 in `either`: It breaks',
    'existing Cargo.toml:7 RUSTSEC-2020-0001 in `cfg-if`: It breaks',
  ]);
});

test('cargo-machete: a manifest that it cannot read is a finding', async () => {
  const repo = project(crate('', { [CONFIG]: 'tools: { cargo-machete: true }' }));
  repo.write({ 'other/Cargo.toml': '[package\n' });
  const { code, report } = await repo.check(['--base', 'main']);
  expect([code, report.findings]).toMatchObject([
    1,
    [{ lint: 'cargo-machete::unreadable_manifest', path: 'other/Cargo.toml' }],
  ]);
});

test.for([
  ['.cargo/deny.toml', 'bans'],
  ['ci/rules.toml', '--config=ci/rules.toml check bans'],
])('cargo-deny: a finding about its settings in %s has its place', async ([path, args]) => {
  const repo = project(
    crate('', { [CONFIG]: `tools: { cargo-deny: { args: "${args}" } }`, [path]: '[bans]\nskip = ["absent"]\n' }),
  );
  expect((await repo.check()).report.findings).toMatchObject([{ path, line: 2 }]);
});
