import { chmodSync, mkdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { openRepository } from '../../src/git/repository.ts';
import { git, project, tempDirectory, writeFiles } from '../support/project.ts';
import { changeIn, numbered, outline, snapshot, useCleanEnvironment } from './support.ts';

useCleanEnvironment();

const edited = (word) => numbered(20, word).replace(`${word} 5\n`, 'five\nand more\n').replace(`${word} 9\n`, '');
const EDIT = ['5,1 5,2', '9,1 10,0'];

function everyKindOfChange() {
  const repo = project(
    Object.fromEntries(['a', 'b', 'c', 'd', 'e', 'same'].map((name) => [`src/${name}.rs`, numbered(20, name)])),
  );
  repo.git('checkout', '-qb', 'topic');
  repo.commit({ 'src/a.rs': edited('a') });
  repo.write({ 'src/b.rs': edited('b') });
  repo.git('add', 'src/b.rs');
  repo.write({ 'src/c.rs': null, 'src/d.rs': null, 'new/d.rs': edited('d'), 'src/e.rs': edited('e') });
  repo.write({ 'fresh.rs': 'one\ntwo', empty: '', 'target/ignored.rs': 'x\n', 'src/same.rs': numbered(20, 'same') });
  return repo;
}
const EVERY_KIND = {
  'src/a.rs -> src/a.rs': EDIT,
  'src/b.rs -> src/b.rs': EDIT,
  'src/c.rs -> null': ['1,20 1,0'],
  'src/d.rs -> new/d.rs': EDIT,
  'src/e.rs -> src/e.rs': EDIT,
  'null -> fresh.rs': ['1,0 1,2'],
  'null -> empty': [],
};

describe('the diff', () => {
  test('has committed, staged, unstaged and untracked changes, and leaves the repository as it was', async () => {
    const repo = everyKindOfChange();
    const before = snapshot(repo.directory);
    const { change, repository } = await changeIn(join(repo.directory, 'src'));
    expect(outline(change.files)).toEqual(EVERY_KIND);
    expect(await repository.listFiles()).toEqual([
      '.gitignore',
      'empty',
      'fresh.rs',
      'new/d.rs',
      'src/a.rs',
      'src/b.rs',
      'src/e.rs',
      'src/same.rs',
    ]);
    expect([4, 5, 7, 10].map((line) => change.headLine('src/e.rs', line))).toEqual([4, null, 6, 10]);
    expect([change.headLine('src/a.rs', 5), change.headLine('new/d.rs', 1)]).toEqual([5, null]);
    await change.baseCheckout();
    expect(snapshot(repo.directory)).toEqual(before);
  });

  test("is the same whatever the user's settings and environment say, and runs no hook", async () => {
    const repo = everyKindOfChange();
    repo.write({
      '.git/info/attributes': '*.rs diff=shout\nsrc/a.rs -diff\n',
      '.git/hooks/post-index-change': '#!/bin/sh\ntouch hook-ran\n',
    });
    chmodSync(join(repo.directory, '.git/hooks/post-index-change'), 0o755);
    repo.git('-c', 'core.hooksPath=/dev/null', 'update-index', '--split-index');
    const settings = `diff.noprefix=true diff.mnemonicPrefix=true diff.external=false diff.shout.textconv=false diff.context=9
      diff.interHunkContext=9 diff.renames=false diff.renameLimit=1 diff.relative=true diff.autoRefreshIndex=false color.ui=always
      diff.orderFile=missing diff.suppressBlankEmpty=true core.quotePath=false core.autocrlf=true core.safecrlf=true core.abbrev=4
      core.splitIndex=true core.untrackedCache=true core.pager=false status.showUntrackedFiles=no log.showSignature=true`;
    for (const setting of settings.split(/\s+/)) repo.git('config', ...setting.split('='));
    for (const [name, value] of Object.entries({
      GIT_DIFF_OPTS: '-u7',
      GIT_EXTERNAL_DIFF: 'false',
      GIT_INDEX_FILE: '.git/index',
      GIT_DIR: '.git',
    }))
      vi.stubEnv(name, value);
    const before = snapshot(repo.directory);
    const { change } = await changeIn(join(repo.directory, 'src'));
    expect(outline(change.files)).toEqual(EVERY_KIND);
    expect(await change.commitMessages()).toEqual(['change']);
    expect((await change.baseCheckout()).tree.read('src/c.rs')).toBe(numbered(20, 'c'));
    expect(snapshot(repo.directory)).toEqual(before);
  });

  test('can be taken again with an empty untracked file, once git has refreshed our index', async () => {
    const repo = everyKindOfChange();
    repo.git('config', 'core.autocrlf', 'true');
    for (const path of ['empty', 'src/same.rs']) utimesSync(join(repo.directory, path), 1e9, 1e9);
    const { git: own } = await openRepository(repo.directory);
    await own.changesSince('HEAD');
    expect(outline(await own.changesSince('main'))).toEqual(EVERY_KIND);
  });

  test('takes any file name that git allows', async () => {
    const anywhere = ['with space .rs', 'a b/b c.rs', 'é 🦀.rs', '-dash', '[glob].rs', "it's", '#12', '__proto__'];
    const posixOnly = [
      'tab\there',
      'new\nline',
      'quo"te',
      'back\\slash',
      ':(glob)*',
      'end ',
      'dir /x',
      '\x1b[0m',
      'cr\r',
    ];
    const names = process.platform === 'win32' ? anywhere : [...anywhere, ...posixOnly];
    const each = (entry) => Object.fromEntries(names.flatMap((name, index) => entry(name, `w${index}`)));
    const repo = project(
      {
        '.gitattributes': 'kept/** -diff\n',
        ...each((name, word) => [
          [`kept/${name}`, numbered(20, word)],
          [name, numbered(20, `m${word}`)],
        ]),
      },
      join(tempDirectory(), process.platform === 'win32' ? 'a b' : 'a "b":c'),
    );
    repo.write(
      each((name, word) => [
        [`kept/${name}`, edited(word)],
        [name, null],
        [`to/${name}`, edited(`m${word}`)],
      ]),
    );
    const { change } = await changeIn(repo.directory);
    expect(outline(change.files)).toEqual(
      each((name) => [
        [`kept/${name} -> kept/${name}`, EDIT],
        [`${name} -> to/${name}`, EDIT],
      ]),
    );
    for (const tree of [await change.baseFiles(names), (await change.baseCheckout()).tree]) {
      expect(names.map((name) => tree.lines(name)[0])).toEqual(names.map((_, index) => `mw${index} 1`));
    }
  });

  test.runIf(process.platform === 'linux')('takes a name that is not UTF-8', async () => {
    const repo = project({});
    writeFileSync(Buffer.concat([Buffer.from(`${repo.directory}/caf`), Buffer.of(0xe9)]), 'one\n');
    expect(outline((await changeIn(repo.directory)).change.files)).toEqual({ 'null -> caf\ufffd': ['1,0 1,1'] });
  });

  test('sees through line ends and encodings, and gives binary files no lines', async () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const lookalike = 'diff --git //x //x\n@@ -1 +1 @@\n--- a\n+++ b\nBinary files differ\n';
    const repo = project({
      crlf: numbered(20, 'c'),
      bom: `\ufeff${numbered(20, 'b')}`,
      wide: utf16(numbered(20, 'w')),
      image: Buffer.of(1, 2, 0, 0),
      patch: lookalike,
    });
    repo.write({
      crlf: edited('c').replaceAll('\n', '\r\n'),
      bom: `\ufeff${edited('b')}`,
      wide: utf16(edited('w')),
      image: Buffer.of(1, 3, 0, 0),
      patch: 'x\n',
    });
    const { change } = await changeIn(repo.directory);
    expect(outline(change.files)).toEqual({
      'crlf -> crlf': EDIT,
      'bom -> bom': EDIT,
      'wide -> wide': EDIT,
      'image -> image': [],
      'patch -> patch': ['1,5 1,1'],
    });
    const base = await change.baseFiles(['bom', 'wide', 'image', 'missing']);
    expect(['bom', 'wide', 'image', 'missing'].map(base.read)).toEqual([
      numbered(20, 'b'),
      numbered(20, 'w'),
      null,
      null,
    ]);
  });

  test('takes files that become links or directories, and leaves out build output and inner repositories', async () => {
    const repo = project({ '.gitignore': '', link: 'a\nb\n', directory: 'c\n', 'file/inner': 'd\n', real: 'e\n' });
    symlinkSync('real', join(repo.directory, 'alias'));
    repo.commit();
    repo.write({ link: null, directory: null, file: null });
    repo.write({
      'directory/inner': 'x\n',
      file: 'y\n',
      'target/CACHEDIR.TAG': '',
      'target/debug/a.rs': 'z\n',
      'inner/a': '',
    });
    git(join(repo.directory, 'inner'), 'init', '-q');
    symlinkSync('real', join(repo.directory, 'link'));
    symlinkSync('nowhere', join(repo.directory, 'dangling'));
    const { change, repository } = await changeIn(repo.directory);
    expect(outline(change.files)).toEqual({
      'link -> link': ['1,2 1,1'],
      'directory -> null': ['1,1 1,0'],
      'null -> directory/inner': ['1,0 1,1'],
      'file/inner -> null': ['1,1 1,0'],
      'null -> file': ['1,0 1,1'],
      'null -> dangling': ['1,0 1,1'],
    });
    expect(await repository.listFiles()).toEqual([
      '.gitignore',
      'alias',
      'dangling',
      'directory/inner',
      'file',
      'link',
      'real',
    ]);
    expect((await change.baseFiles(['alias'])).read('alias')).toBe('e\n');
  });

  test('sees an edit that keeps the size and the time that the index recorded', async () => {
    const repo = project({});
    repo.git('config', 'core.trustctime', 'false');
    const setTime = (path) => utimesSync(join(repo.directory, path), 1e9, 1e9);
    repo.write({ a: 'old\n' });
    setTime('a');
    repo.commit();
    repo.write({ a: 'new\n' });
    for (const path of ['a', '.git/index']) setTime(path);
    expect(outline((await changeIn(repo.directory)).change.files)).toEqual({ 'a -> a': ['1,1 1,1'] });
  });
});

describe('the checkout', () => {
  test('is clean with a new lock file, but not with any other new file', async () => {
    const repo = project({ '.gitignore': '' });
    repo.write({ 'Cargo.lock': '' });
    expect(await (await openRepository(repo.directory)).cleanCommit()).toMatchObject({
      id: repo.git('rev-parse', 'HEAD'),
    });
    repo.write({ 'build.rs': '' });
    expect(await (await openRepository(repo.directory)).cleanCommit()).toBeNull();
  });

  test('may be reached through a link, be a linked work tree, or use SHA-256', async () => {
    const directory = join(tempDirectory(), 'repo');
    mkdirSync(directory);
    git(directory, 'init', '-q', '--object-format=sha256', '-b', 'main');
    const repo = project({ 'src/a': 'a\n' }, directory);
    const [second, link] = [join(tempDirectory(), 'second'), join(tempDirectory(), 'link')];
    repo.git('worktree', 'add', '-q', '-b', 'topic', second);
    symlinkSync(join(second, 'src'), link, 'junction');
    writeFiles(second, { 'src/b': 'b\n' });
    const { change, repository } = await changeIn(link);
    expect([repository.root, repository.commit.length]).toEqual([second, 64]);
    expect(outline(change.files)).toEqual({ 'null -> src/b': ['1,0 1,1'] });
    expect(git((await change.baseCheckout()).root, 'rev-parse', 'HEAD')).toBe(change.base);
  });

  test.each([[[]], [['--sparse-index']]])('may be sparse, and then the base is too %j', async (flags) => {
    const repo = project({ 'in/a': 'a\n', 'out/b': 'b\n', 'out/c': 'c\n' });
    repo.git('checkout', '-qb', 'topic');
    repo.commit({ 'out/c': 'c\nd\n' });
    repo.git('sparse-checkout', 'set', '--cone', ...flags, 'in');
    repo.write({ 'in/new': 'n\n' });
    // Whoever expands a sparse index renews the times of its trees.
    const before = snapshot(repo.directory, /objects/);
    const { change, repository } = await changeIn(repo.directory);
    expect(outline(change.files)).toEqual({ 'null -> in/new': ['1,0 1,1'], 'out/c -> out/c': ['2,0 2,1'] });
    expect(await repository.listFiles()).toEqual(['.gitignore', 'in/a', 'in/new']);
    expect(await Promise.all(['out/b', 'in/a', 'out', '../x'].map(repository.readLeftOut))).toEqual([
      'b\n',
      null,
      null,
      null,
    ]);
    expect(['in/a', 'out/b'].map((await change.baseCheckout()).tree.read)).toEqual(['a\n', null]);
    expect(snapshot(repo.directory, /objects/)).toEqual(before);
  });

  test('may belong to another user, as in a container', async () => {
    const repo = everyKindOfChange();
    vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
    const { change } = await changeIn(repo.directory);
    expect(outline(change.files)).toEqual(EVERY_KIND);
    expect((await change.baseCheckout()).tree.read('src/c.rs')).toBe(numbered(20, 'c'));
  });

  test('may have no git or no commit, unless a base is named', async () => {
    const directory = tempDirectory();
    writeFiles(directory, { 'src/a': '', 'target/CACHEDIR.TAG': '', 'node_modules/x': '' });
    const plain = await changeIn(directory, { kind: 'local', ref: null });
    expect([plain.change, await plain.repository.listFiles()]).toEqual([null, ['src/a']]);
    expect(plain.notices[0].message).toMatch(/every finding is counted: this is not a git repository/);
    git(directory, 'init', '-q');
    await expect(changeIn(directory)).rejects.toThrow('cannot compare with `main`: the repository has no commit yet');
    await expect(openRepository(join(directory, 'nope'))).rejects.toThrow(/nope does not exist/);
    await expect(openRepository(join(directory, '.git/refs'))).rejects.toThrow(/inside a git directory/);
    vi.stubEnv('PATH', directory);
    expect((await openRepository(directory)).git).toBeNull();
  });
});
