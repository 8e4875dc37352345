import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { parseConfigFile } from '../../src/config/parse.ts';
import { crate, manifest, project } from '../support/project.ts';

const WORKFLOW = '.github/workflows/lintgate.yml';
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
    schedule: [{ cron: '17 5 * * 1' }],
  });
  expect(permissions).toEqual({});
  expect(jobs.lintgate.permissions).toEqual({ contents: 'read', 'pull-requests': 'write', issues: 'write' });
  expect(load(workflows.nested).on.push.branches).toEqual(['1.10']);
  expect(load(workflows.nested).jobs.lintgate.steps.at(-1).with).toEqual({ 'working-directory': 'my rust' });
  expect(workflows.none).not.toContain('rustup');
});

test('overwrites nothing, under either ending or through a link', async () => {
  const repo = project({ '.github/lintgate.yaml': 'mine', '.github/workflows/ci.yml': '' });
  symlinkSync('elsewhere', join(repo.directory, WORKFLOW));
  const { code, stdout } = await repo.lintgate(['init']);
  expect(code).toBe(0);
  expect(stdout).toBe(`kept ${WORKFLOW}, which already exists\nkept .github/lintgate.yaml, which already exists\n`);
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

test('carries the old lint job over, and says what it could not read', async () => {
  const ci = `on: [push, pull_request]
env: { FEATURES: 'a,b', CARGO_TERM_COLOR: always }
jobs:
  lint:
    runs-on: \${{ matrix.os }}
    strategy:
      matrix:
        os: [
          ubuntu-latest,
        ]
        flags: [--lib, --tests]
        include: [{ os: windows-latest, flags: --bins }]
    steps:
      - uses: dtolnay/rust-toolchain@1.85
      - run: |
          set -e
          cargo clippy \${{ matrix.flags }} \\
            --features $FEATURES -- -D warnings # strict
  rest:
    runs-on: ubuntu-latest
    defaults: { run: { working-directory: sub } }
    steps:
      - { name: Docs, run: cargo +nightly doc --no-deps --document-private-items, env: { RUSTDOCFLAGS: -D warnings } }
      - run: cd .. && cargo fmt --all -- --check
      - run: cargo hack clippy --each-feature --skip x,y --target wasm32-unknown-unknown
      - uses: crate-ci/typos@v1
      - { uses: EmbarkStudios/cargo-deny-action@v2, with: { command: check bans } }
      - { run: taplo fmt --check, working-directory: . }
      - run: make clippy-full
      - run: cargo test
`;
  const repo = project(crate('', { '.github/workflows/ci.yml': ci }));
  const { stdout } = await repo.lintgate(['init']);
  parseConfigFile(read(repo, CONFIG), CONFIG);
  expect(load(read(repo, CONFIG))).toEqual({
    version: 1,
    dashboard: true,
    runs: [
      { name: 'clippy', args: '--lib --features a,b -- -D warnings', toolchain: '1.85' },
      { name: 'clippy-2', args: '--tests --features a,b -- -D warnings', toolchain: '1.85' },
      {
        name: 'doc',
        command: 'doc',
        args: '--no-deps --document-private-items',
        'working-directory': 'sub',
        toolchain: 'nightly',
        env: { RUSTDOCFLAGS: '-D warnings' },
      },
      {
        name: 'clippy-3',
        args: '--target wasm32-unknown-unknown',
        each: 'feature',
        skip: ['x', 'y'],
        'working-directory': 'sub',
      },
    ],
    tools: {
      rustfmt: true,
      typos: true,
      'cargo-deny': { args: '--all-features check bans' },
      taplo: { run: 'taplo fmt --check', format: 'exit-code' },
    },
  });
  expect(stdout.match(/^left `[^`]*`|: it runs on \w+/gm)).toEqual([
    'left `cargo clippy --bins --features $FEATURES -- -D warnings`',
    ': it runs on windows',
    'left `make clippy-full`',
  ]);
  expect(stdout.match(/^can now go/gm)).toHaveLength(6);
  expect(read(repo, WORKFLOW)).toMatch(
    /install 1\.85[\s\S]*install nightly[\s\S]*target add wasm32[\s\S]*tool: typos,cargo-deny,taplo[\s\S]*rust-cache/,
  );
});

test('with nothing to read, denies warnings', async () => {
  const repo = project(crate(''));
  await repo.lintgate(['init']);
  expect(load(read(repo, CONFIG))).toEqual({ version: 1, 'deny-warnings': true, dashboard: true });
});

test('names a workflow that does not parse', async () => {
  const repo = project(crate('', { '.github/workflows/ci.yml': 'jobs:\n\tlint: [cargo clippy' }));
  const { stdout } = await repo.lintgate(['init']);
  expect(stdout).toContain('left .github/workflows/ci.yml: it has no steps, or is not valid YAML');
});
