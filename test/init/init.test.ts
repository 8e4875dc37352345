import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { parseConfigFile } from '../../src/config/parse.ts';
import { crate, manifest, project } from '../support/project.ts';

const WORKFLOW = '.github/workflows/lintgate.yml';
const WEEKLY = '.github/workflows/lintgate-weekly.yml';
const CONFIG = '.github/lintgate.yml';
const read = (repo, path) => readFileSync(join(repo.directory, path), 'utf8');

test('writes a least-privilege workflow and a valid configuration for each shape of project', async () => {
  const repos = {
    root: project(crate('')),
    nested: project({ 'my rust/Cargo.toml': '[workspace]', 'my rust/a/Cargo.toml': manifest('a') }),
    none: project({ 'index.js': '' }),
  };
  repos.nested.git('update-ref', 'refs/remotes/origin/1.10', 'HEAD');
  repos.nested.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/1.10');
  repos.root.git('checkout', '-qb', 'feature');
  const workflows = {};
  for (const [name, repo] of Object.entries(repos)) {
    const { code, stdout } = await repo.lintgate(['init', '-C', name === 'root' ? 'src' : '.']);
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining(`wrote ${WORKFLOW}; replace OWNER`) });
    workflows[name] = read(repo, WORKFLOW);
    const uncommented = read(repo, CONFIG).replace(/^# (?=[a-z ])/gm, '');
    expect(parseConfigFile(read(repo, CONFIG), CONFIG).data.version).toBe(1);
    expect(parseConfigFile(uncommented, CONFIG).data['deny-warnings']).toBe(true);
  }
  const { on, permissions, jobs } = load(workflows.root);
  expect(on).toEqual({
    pull_request: null,
    merge_group: null,
    push: { branches: ['main'] },
  });
  const weekly = load(read(repos.root, WEEKLY));
  expect([Object.keys(weekly.on), weekly.jobs.lintgate.steps.at(-1).with]).toEqual([
    ['schedule'],
    { name: 'lintgate / lintgate' },
  ]);
  expect(permissions).toEqual({});
  expect(jobs.lintgate.permissions).toEqual({ contents: 'read', 'pull-requests': 'write', issues: 'write' });
  expect(load(workflows.nested).on.push.branches).toEqual(['1.10']);
  expect(load(workflows.nested).jobs.lintgate.steps.at(-1).with).toEqual({ 'working-directory': 'my rust' });
  expect(workflows.none).not.toContain('rustup');
});

test('overwrites nothing, under either ending or through a link', async () => {
  const repo = project({ '.github/lintgate.yaml': 'mine', '.github/workflows/ci.yml': '', [WEEKLY]: '' });
  symlinkSync('elsewhere', join(repo.directory, WORKFLOW));
  const { code, stdout } = await repo.lintgate(['init']);
  expect(code).toBe(0);
  expect(stdout).toBe(
    `kept ${WORKFLOW}, which already exists\nkept ${WEEKLY}, which already exists\nkept .github/lintgate.yaml, which already exists\n`,
  );
  expect([CONFIG, WORKFLOW].filter((path) => existsSync(join(repo.directory, path)))).toEqual([]);
  expect(read(repo, '.github/lintgate.yaml')).toBe('mine');
});

test('takes the name of the action, and says why it cannot write', async () => {
  const repo = project({});
  expect((await repo.lintgate(['init', '--action', 'x: y'])).stderr).toContain('does not name an action');
  await repo.lintgate(['init', '--action', 'acme/lintgate@v1']);
  expect(read(repo, WORKFLOW)).toContain('- uses: acme/lintgate@v1\n');
  const blocked = await project({ '.github': '' }).lintgate(['init']);
  expect(blocked).toMatchObject({ code: 2, stderr: expect.stringContaining(`cannot write ${WORKFLOW}`) });
});

test('names the packages that the workflow may leave out', async () => {
  const repo = project({ 'a/Cargo.toml': '', 'a/inner/Cargo.toml': '', 'b/Cargo.toml': '' });
  expect((await repo.lintgate(['init'])).stdout).toContain('\nb may be outside the workspace in a;');
});

const CI = '.github/workflows/ci.yml';
const workflowWith = (jobs, top = '') => `on: [push, pull_request]\n${top}jobs:\n${jobs}`;
const jobWith = (name, ...steps) =>
  `  ${name}:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v7\n${steps.map((step) => `      - ${step}\n`).join('')}`;

async function initialized(text, files = {}) {
  const repo = project(crate('', { [CI]: text, ...files }));
  const { code, stdout } = await repo.lintgate(['init']);
  expect(code).toBe(0);
  return { repo, stdout, text: read(repo, CI) };
}

test('keeps the end of each line in a file that mixes them', async () => {
  const job = jobWith('lint', 'run: cargo clippy');
  const { text } = await initialized(workflowWith(job).replace('\n', '\r\n'));
  expect(text).toContain('intercept: true');
  expect(text.replace(/(?<=\n).*\r\n/g, '')).toBe(workflowWith(job).replace('\n', '\r\n'));
});

test.for([
  ['LF', '\n', ''],
  ['CRLF and a byte-order mark', '\r\n', '\ufeff'],
])('adds the step and its permissions, and only adds lines, with %s', async ([, end, mark]) => {
  const marked = `on: pull_request
permissions: { contents: read, checks: write }
jobs:
  lint:  # keep me
    runs-on: \${{ matrix.os }}
    strategy: { matrix: { os: [ubuntu-latest, windows-latest] } }
+    permissions:
+      contents: read
+      checks: write
+      pull-requests: write
+      issues: write
    steps:
    - name: Checkout
      uses: actions/checkout@v7
+      with:
+        persist-credentials: false

    - uses: dtolnay/rust-toolchain@stable

+    - uses: OWNER/lintgate@v1
+      with:
+        intercept: true
+        comments: \${{ strategy.job-index == 0 }}
+
    # Why we lint.
    - run: cargo clippy -- -D warnings
  format:
    runs-on: ubuntu-latest
    permissions:
+      pull-requests: write
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
+          persist-credentials: false
          path: code
+      - uses: OWNER/lintgate@v1
+        if: github.actor != 'bot'
+        continue-on-error: true
+        with:
+          intercept: true
+          working-directory: "code"
      - if: github.actor != 'bot'
        continue-on-error: true
        run: cd code && cargo fmt --check
`;
  const saved = (text) => mark + text.replaceAll('\n', end);
  const { repo, stdout, text } = await initialized(saved(marked.replace(/^\+.*\n/gm, '')));
  expect(text).toBe(saved(marked.replace(/^\+/gm, '')));
  expect(stdout).toContain('\n+        intercept: true\n');
  expect(repo.git('status', '--porcelain')).toBe(`M ${CI}`);
  expect((await repo.lintgate(['init'])).stdout).toBe('every job that lints has lintgate already\n');
});

test('finds the lint commands behind make, just, scripts, aliases, xtasks and local actions', async () => {
  const jobs = {
    make: 'run: make ci',
    just: 'run: just --unstable all',
    script: 'run: ./ci/check.sh',
    alias: 'run: cargo strict',
    xtask: 'run: cargo xtask lint',
    hack: 'run: cargo hack --each-feature clippy',
    local: 'uses: ./.github/actions/check',
    docs: 'run: RUSTDOCFLAGS=-Dwarnings cargo doc',
    'not-tests': 'run: make test && cargo xtask dist',
    'not-pages': 'run: cargo doc',
    'not-setup': 'run: rustup component add clippy && cargo test',
  };
  const { text } = await initialized(
    workflowWith(
      Object.entries(jobs)
        .map((job) => jobWith(...job))
        .join(''),
    ),
    {
      Makefile: 'ci: test style\n\ntest:\n\tcargo test\n\nstyle:\n\t@$(CARGO) clippy\n',
      justfile: 'all: (tidy "x")\n\ntidy arg:\n    cargo fmt \\\n      --check\n',
      'ci/check.sh': 'cargo +nightly clippy\n',
      '.cargo/config.toml': '[alias]\nstrict = ["clippy", "--", "-Dwarnings"]\nxtask = "run -p xtask --"\n',
      'xtask/src/main.rs': 'fn main() { run(&["clippy"]) }',
      '.github/actions/check/action.yml':
        'runs:\n  using: composite\n  steps:\n    - run: cargo clippy\n      shell: bash\n',
    },
  );
  const edited = Object.entries(load(text).jobs).filter(([, { steps }]) => steps[1].with?.intercept);
  expect(edited.map(([name]) => name)).toEqual(Object.keys(jobs).filter((name) => !name.startsWith('not-')));
});

test('a matrix may choose the command, and then each of its jobs comments', async () => {
  const matrix = '    strategy:\n      matrix:\n        task: [test]\n        include: [{ task: style }]\n';
  const workflow = workflowWith(jobWith('ci', `run: make \${{ matrix.task }}`)).replace(
    '    steps:',
    `${matrix}    steps:`,
  );
  const { text, stdout } = await initialized(workflow, { Makefile: 'style:\n\tcargo fmt --check\n' });
  expect(load(text).jobs.ci.steps[1].with).toEqual({ intercept: true });
  expect(stdout).toContain('no job was seen to run Clippy');
});

test('says what it cannot do, and takes no permission away', async () => {
  const jobs = [
    '  remote:\n    uses: acme/.github/.github/workflows/clippy.yml@main\n',
    jobWith('nix', 'run: nix develop -c cargo clippy'),
    '  flow:\n    runs-on: ubuntu-latest\n    steps: [{ uses: actions/checkout@v7 }, { run: cargo clippy }]\n',
    jobWith('writer', 'run: cargo clippy', 'run: git push'),
  ];
  const { repo, stdout, text } = await initialized(workflowWith(jobs.join('')));
  expect(stdout.match(/(?<=job `)\w+`: \w+ \w+ \w+/g)).toEqual([
    'remote`: its steps are',
    'nix`: Nix puts its',
    'flow`: its steps cannot',
    'writer`: it has the',
  ]);
  expect([text.match(/intercept/g).length, text.includes('permissions')]).toEqual([1, false]);
  expect(existsSync(join(repo.directory, WORKFLOW))).toBe(false);
});

test('edits only a file that git could restore', async () => {
  const text = workflowWith(jobWith('lint', 'run: cargo clippy'));
  const repo = project(crate('', { [CI]: text }));
  repo.write({ [CI]: `# mine\n${text}`, '.github/workflows/new.yml': text });
  const { stdout } = await repo.lintgate(['init']);
  expect(stdout.match(/git could not restore|^\+ +intercept: true/gm)).toHaveLength(4);
  expect([read(repo, CI), read(repo, '.github/workflows/new.yml')]).toEqual([`# mine\n${text}`, text]);
});

test('names a workflow that does not parse', async () => {
  expect((await initialized('jobs: [\n  cargo clippy: }')).stdout).toContain(`${CI} could not be read`);
});
