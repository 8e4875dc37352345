import { existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { crate, execute, git, manifest, project, tempDirectory, writeFiles } from '../support/project.ts';
import { header, serveGit } from './git-server.ts';
import { changeIn, snapshot, useCleanEnvironment } from './support.ts';

useCleanEnvironment();

test('cargo sees from the base what it sees from the head, and each rustflag once', async () => {
  const top = tempDirectory();
  const flag = (name) => `[build]\nrustflags = ["--cfg=${name}"]\n`;
  writeFiles(top, {
    '.cargo/config.toml': flag('shared'),
    'temp/.keep': '',
    'home/.cargo/config.toml': flag('home'),
    'home/work/.cargo/config.toml': flag('parent'),
    'home/work/clippy.toml': 'msrv = "1.70"\n',
    'home/work/sibling/Cargo.toml': manifest('sibling'),
    'home/work/sibling/src/lib.rs': '',
  });
  const repo = project(
    crate('pub use sibling;\nmod generated;\n', {
      'Cargo.toml': manifest('sample', '[dependencies]\nsibling = { path = "../sibling" }\n'),
      '.gitignore': 'target/\nCargo.lock\n.cargo/\ngenerated.rs\nnode_modules/\n',
    }),
    join(top, 'home/work/repo'),
  );
  repo.write({ '.cargo/config.toml': flag('own'), 'src/generated.rs': '', 'node_modules/a': 'a' });
  const env = { CARGO_HOME: join(top, 'home/.cargo') };
  vi.stubEnv('CARGO_HOME', env.CARGO_HOME);
  vi.stubEnv('RUNNER_TEMP', join(top, 'temp'));
  const flagsIn = async (cwd) => {
    const { code, stderr } = await execute('cargo', ['check', '-v', '--offline'], { cwd, env });
    expect(code, stderr).toBe(0);
    return stderr
      .split('\n')
      .find((line) => line.includes('--crate-name sample'))
      .match(/(?<=--cfg=)\w+/g)
      .sort();
  };
  expect(await flagsIn(repo.directory)).toEqual(['home', 'own', 'parent', 'shared']);

  const before = snapshot(join(top, 'home/work'));
  const started = Date.now();
  const { change } = await changeIn(repo.directory);
  const { root } = await change.baseCheckout();
  expect(root.startsWith(join(top, 'temp'))).toBe(true);
  expect(statSync(join(root, 'src/lib.rs')).mtimeMs).toBeGreaterThan(started - 1000);
  expect(
    ['Cargo.lock', '../clippy.toml', 'node_modules/a', 'target'].map((path) => existsSync(join(root, path))),
  ).toEqual([true, true, true, false]);
  expect(await flagsIn(root)).toEqual(['home', 'own', 'parent', 'shared']);
  expect(snapshot(join(top, 'home/work'))).toEqual(before);
});

test("the base gets the head's uncommitted configuration, but not what the change commits", async () => {
  const outside = tempDirectory();
  const repo = project({ '.gitignore': '', 'old/Cargo.lock': 'old' });
  symlinkSync(outside, join(repo.directory, 'link'), 'junction');
  repo.commit();
  repo.git('checkout', '-qb', 'topic');
  repo.write({ link: null });
  repo.commit({
    'a/.cargo/config.toml': 'committed',
    'old/Cargo.lock': 'new',
    'Cargo.lock': 'first',
    'link/Cargo.lock': 'x',
  });
  repo.write({ '.cargo/config.toml': 'uncommitted' });
  const { tree } = await (await changeIn(repo.directory)).change.baseCheckout();
  const paths = ['a/.cargo/config.toml', '.cargo/config.toml', 'old/Cargo.lock', 'Cargo.lock'];
  expect(paths.map(tree.read)).toEqual([null, 'uncommitted', 'old', 'first']);
  expect(snapshot(outside)).toEqual({});
});

test("submodules are at the base's commits, fetched with the token only from the token's server", async () => {
  const top = tempDirectory();
  const allow = ['-c', 'protocol.file.allow=always'];
  const address = (repo) => pathToFileURL(repo.directory).href;
  const [inner, library, origin] = ['inner', 'library', 'origin'].map((name) =>
    project({ file: `old ${name}` }, join(top, name)),
  );
  library.git(...allow, 'submodule', 'add', '-q', address(inner), 'inner');
  library.commit();
  origin.git(...allow, 'submodule', 'add', '-q', address(library), 'deps/library');
  const base = origin.commit();
  library.commit({ file: 'new library' });
  git(join(origin.directory, 'deps/library'), 'pull', '-q');
  origin.commit();

  const directory = join(tempDirectory(), 'clone');
  git(
    top,
    ...allow,
    'clone',
    '-q',
    '--depth=1',
    '--recurse-submodules',
    '--shallow-submodules',
    address(origin),
    directory,
  );
  const [own, foreign] = [await serveGit(top, 'secret'), await serveGit(top, null)];
  onTestFinished(() => [own, foreign].forEach((server) => void server.close()));
  const request = {
    kind: 'commit',
    commit: base,
    fallbackBranch: null,
    remote: { url: `${own.url}/origin`, token: 'secret' },
  };

  for (const server of [own, foreign]) {
    git(join(directory, 'deps/library'), 'remote', 'set-url', 'origin', `${server.url}/library`);
    const before = snapshot(directory);
    const { change } = await changeIn(directory, request);
    expect(change.files).toEqual([{ oldPath: 'deps/library', newPath: 'deps/library', hunks: [] }]);
    const { tree } = await change.baseCheckout();
    expect(['deps/library/file', 'deps/library/inner/file'].map(tree.read)).toEqual(['old library', 'old inner']);
    expect(snapshot(directory)).toEqual(before);
  }
  expect([own.seen[0], foreign.seen]).toEqual([header('secret'), []]);

  writeFileSync(join(directory, 'deps/library/inner/file'), 'edited');
  const edited = await changeIn(directory, { kind: 'local', ref: 'HEAD' });
  expect(edited.change.files.map((file) => file.newPath)).toEqual(['deps/library']);
});

test("a parent workspace's lock file is a copy, so that cargo cannot write the user's", async () => {
  const repo = project({});
  const lock = join(dirname(repo.directory), 'Cargo.lock');
  writeFileSync(lock, 'theirs');
  const { root } = await (await changeIn(repo.directory)).change.baseCheckout();
  expect(readFileSync(join(root, '../Cargo.lock'), 'utf8')).toBe('theirs');
  writeFileSync(join(root, '../Cargo.lock'), 'ours');
  expect(readFileSync(lock, 'utf8')).toBe('theirs');
});
