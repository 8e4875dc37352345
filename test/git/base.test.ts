import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cleanEnvironment, git, project, tempDirectory } from '../support/project.ts';
import { header, serveGit } from './git-server.ts';
import { changeIn, numbered, outline, snapshot, useCleanEnvironment } from './support.ts';

useCleanEnvironment();

/** A pull request that adds a last line to `a`, while main gains ten lines at the top of it. */
function pullRequest() {
  const origin = project({ 'src/a': numbered(20), 'other/b': 'b\n' });
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const fork = origin.git('rev-parse', 'HEAD');
  origin.git('checkout', '-qb', 'topic');
  origin.commit({ 'other/b': 'changed\n' }, 'first\n\nwith a body');
  const head = origin.commit({ 'src/a': `${numbered(20)}added\n` }, 'second');
  origin.git('checkout', '-q', 'main');
  const main = origin.commit({ 'src/a': numbered(10, 'top') + numbered(20) });
  origin.git('checkout', '-qb', 'merge');
  origin.git('merge', '-q', '--no-ff', '-m', 'merge', 'topic');
  origin.git('checkout', '-q', 'main');
  const remote = { url: pathToFileURL(origin.directory).href, token: null };
  // As on GitHub, the event's base is behind.
  return {
    origin,
    fork,
    head,
    main,
    remote,
    request: { kind: 'pull-request', head, base: fork, baseBranch: 'main', remote },
  };
}

function clone(origin, branch, ...flags) {
  const directory = join(tempDirectory(), 'clone');
  git(origin.directory, 'clone', '-q', '-b', branch, ...flags, pathToFileURL(origin.directory).href, directory);
  return directory;
}

/** Many commits at once. */
function addCommits(origin, branch, count) {
  const commit = (index) =>
    `commit refs/heads/${branch}\ncommitter t <t@example.com> ${2e9 + index} +0000\ndata 1\nx\n`;
  const input = `${commit(0)}from refs/heads/${branch}^0\n${Array.from({ length: count - 1 }, (_, index) => commit(index + 1)).join('')}`;
  execFileSync('git', ['fast-import', '--quiet'], { cwd: origin.directory, env: cleanEnvironment(), input });
  return origin.git('rev-parse', branch);
}

describe('a pull request', () => {
  test.each([[['--depth=1']], [[]], [['--filter=blob:none']]])(
    "checked out as the merge commit is compared with that commit's first parent %j",
    async (flags) => {
      const { origin, main, head, request } = pullRequest();
      const directory = clone(origin, 'merge', ...flags);
      const before = snapshot(directory);
      const { change } = await changeIn(directory, request);
      expect([change.base, change.head]).toEqual([main, head]);
      expect(outline(change.files)).toEqual({ 'src/a -> src/a': ['31,0 31,1'], 'other/b -> other/b': ['1,1 1,1'] });
      expect([1, 11, 31].map((line) => change.headLine('src/a', line))).toEqual([null, 1, 21]);
      expect(await change.commitMessages()).toEqual(['second', 'first\n\nwith a body']);
      expect((await change.baseCheckout()).tree.lines('src/a')).toHaveLength(31);
      expect(await change.baseObjectId('other')).toBe(origin.git('rev-parse', 'main:other'));
      expect(await change.baseObjectId('none')).toBeNull();
      expect(snapshot(directory)).toEqual(before);
    },
  );

  test('checked out as its head is compared with the merge base, however far back', async () => {
    const { origin, fork, request } = pullRequest();
    const head = addCommits(origin, 'topic', 100);
    const directory = clone(origin, 'topic', '--depth=1');
    const before = snapshot(directory);
    const { change } = await changeIn(directory, { ...request, head });
    expect(change.base).toBe(fork);
    expect(outline(change.files)['src/a -> src/a']).toEqual(['21,0 21,1']);
    expect(await change.commitMessages()).toHaveLength(102);
    expect(snapshot(directory)).toEqual(before);
  });

  test('is not blamed for what it merged from its base branch, and is still seen once it is merged itself', async () => {
    const { origin, fork, main, request } = pullRequest();
    origin.git('checkout', '-q', 'topic');
    origin.git('merge', '-q', '-m', 'catch up', 'main');
    const head = origin.git('rev-parse', 'HEAD');
    const directory = clone(origin, 'topic', '--depth=1');
    expect((await changeIn(directory, { ...request, head })).change.base).toBe(main);
    origin.git('branch', '-f', 'main', 'topic');
    expect((await changeIn(directory, { ...request, head })).change.base).toBe(fork);
  });

  test('is found under commits that the job made, and after a later push, but not in the base branch', async () => {
    const { origin, fork, main, head, request } = pullRequest();
    const directory = clone(origin, 'merge', '--depth=1');
    git(directory, 'commit', '-q', '--allow-empty', '-m', 'formatted');
    expect((await changeIn(directory, request)).change.base).toBe(main);
    addCommits(origin, 'topic', 1);
    expect((await changeIn(clone(origin, 'topic', '--depth=1'), request)).change).toMatchObject({ base: fork, head });
    await expect(changeIn(clone(origin, 'main', '--depth=1'), request)).rejects.toThrow(
      /has nothing of the pull request/,
    );
  });

  test('needs nothing more from a sparse and partial clone, whose own remote is out of reach', async () => {
    const { origin, request } = pullRequest();
    const directory = clone(origin, 'merge', '--depth=1', '--filter=blob:none', '--sparse');
    git(directory, 'sparse-checkout', 'set', 'src');
    git(directory, 'remote', 'set-url', 'origin', join(tempDirectory(), 'nowhere'));
    const before = snapshot(directory);
    const { change } = await changeIn(directory, request);
    expect(outline(change.files)).toEqual({ 'src/a -> src/a': ['31,0 31,1'], 'other/b -> other/b': ['1,1 1,1'] });
    expect((await change.baseFiles(['other/b'])).read('other/b')).toBe('b\n');
    expect((await change.baseCheckout()).tree.lines('src/a')).toHaveLength(31);
    expect(snapshot(directory)).toEqual(before);
  });
});

describe('credentials', () => {
  async function privatePullRequest() {
    const { origin, main, request } = pullRequest();
    const server = await serveGit(dirname(origin.directory), 'right');
    onTestFinished(server.close);
    const directory = clone(origin, 'merge', '--depth=1');
    git(directory, 'remote', 'set-url', 'origin', `${server.url}/repo`);
    const persist = (token) =>
      git(directory, 'config', `http.${server.url}/.extraheader`, `AUTHORIZATION: ${header(token)}`);
    const find = (token) => changeIn(directory, { ...request, remote: { url: `${server.url}/repo`, token } });
    return { main, persist, find };
  }

  test('come from the token, which reaches neither arguments nor the disk', async () => {
    const { main, find } = await privatePullRequest();
    const trace = join(process.env.RUNNER_TEMP, 'trace');
    vi.stubEnv('GIT_TRACE', trace);
    const { change } = await find('right');
    expect(change.base).toBe(main);
    expect(await change.commitMessages()).toHaveLength(2);
    await change.baseCheckout();
    expect(readFileSync(trace, 'utf8')).toContain('fetch');
    const ours = readdirSync(process.env.RUNNER_TEMP).filter((name) => /^lintgate-(git|history)-\w+$/.test(name));
    const files = ours.flatMap((name) => {
      const directory = join(process.env.RUNNER_TEMP, name);
      return readdirSync(directory, { recursive: true }).map((path) => join(directory, path));
    });
    for (const file of [trace, ...files.filter((path) => statSync(path).isFile())]) {
      expect(readFileSync(file, 'latin1')).not.toContain(header('right').slice(6));
    }
  });

  test('that the checkout kept are not sent twice, and serve when the token does not', async () => {
    const { main, persist, find } = await privatePullRequest();
    await expect(find('wrong')).rejects.toThrow(
      /^cannot fetch \w+ and \w+ from http:.* to compare with: .*`contents: read`/,
    );
    persist('stale');
    expect((await find('right')).change.base).toBe(main);
    persist('right');
    for (const token of ['wrong', null]) expect((await find(token)).change.base).toBe(main);
  });
});

describe('a push', () => {
  test('is compared with the commit before it, or else with where it left the default branch', async () => {
    const { origin, fork, remote } = pullRequest();
    const directory = clone(origin, 'topic', '--depth=1');
    const find = (commit, fallbackBranch = 'main') =>
      changeIn(directory, { kind: 'commit', commit, fallbackBranch, remote });
    const before = origin.git('rev-parse', 'topic^');
    const pushed = await find(before);
    expect([pushed.change.base, await pushed.change.commitMessages()]).toEqual([before, ['second']]);
    expect(await find('0'.repeat(40))).toMatchObject({ change: { base: fork }, notices: [] });
    expect(await find('1'.repeat(40))).toMatchObject({
      change: { base: fork },
      notices: [{ message: expect.stringMatching(/is gone, so/) }],
    });
    for (const fallback of [null, 'deleted']) {
      expect(await find(null, fallback)).toMatchObject({ change: null, notices: [{ prominent: true }] });
    }
  });

  test("whose remote cannot be reached uses the checkout's own, or else is an error, not a push with no base", async () => {
    const { origin, fork } = pullRequest();
    const remote = { url: join(tempDirectory(), 'nowhere'), token: null };
    const request = { kind: 'commit', commit: fork, fallbackBranch: 'main', remote };
    const directory = clone(origin, 'topic', '--depth=1');
    expect((await changeIn(directory, request)).change.base).toBe(fork);
    git(directory, 'remote', 'set-url', 'origin', join(tempDirectory(), 'gone'));
    await expect(changeIn(directory, request)).rejects.toThrow(/^cannot fetch .*nowhere/);
  });
});

describe('a local check', () => {
  const local = (directory, ref = null) => changeIn(directory, { kind: 'local', ref });

  test("is compared with where it left the remote's default branch, or what it is merging", async () => {
    const { origin, fork, main } = pullRequest();
    const directory = clone(origin, 'topic');
    expect((await local(directory)).change.base).toBe(fork);
    git(directory, 'remote', 'set-head', 'origin', '--delete');
    git(directory, 'remote', 'rename', 'origin', 'upstream');
    expect((await local(directory)).change.base).toBe(fork);
    git(directory, 'merge', '-q', '--no-commit', 'upstream/main');
    expect((await local(directory)).change.base).toBe(main);
  });

  test('says so when it has no base, and refuses one that does not exist or is out of reach', async () => {
    const { origin } = pullRequest();
    expect(await local(origin.directory)).toMatchObject({
      change: null,
      notices: [{ message: expect.stringMatching(/--base/) }],
    });
    for (const ref of ['nope', '--all', '^main', '1'.repeat(40), 'main:src', 'main..topic']) {
      await expect(local(origin.directory, ref)).rejects.toThrow(`the base \`${ref}\` does not exist`);
    }
    const shallow = clone(origin, 'topic', '--depth=1', '--no-single-branch');
    await expect(local(shallow, 'origin/main')).rejects.toThrow(/git fetch --unshallow/);
  });
});
