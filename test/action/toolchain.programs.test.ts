// A runner's toolchain has the minimal profile. These tests have a rustup home of their own, and a local distribution.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { crate, execute, tempDirectory, writeFiles } from '../support/project.ts';
import { gitHubWith } from './support.ts';

const sysroot = (await execute('rustc', ['--print', 'sysroot'])).stdout.trim();
const host = /^host: (.*)/m.exec((await execute('rustc', ['-vV'])).stdout)[1];
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const PROGRAMS = {
  rustc: ['rustc'],
  cargo: ['cargo'],
  'rust-std': [],
  'clippy-preview': ['clippy-driver', 'cargo-clippy'],
};

/** Releases whose programs are scripts that start this machine's own, so that each archive is tiny. */
async function distribution(versions) {
  const root = tempDirectory();
  const entries = [];
  for (const [name, programs] of Object.entries(PROGRAMS)) {
    const home = join(root, 'dist', name);
    // The script's directory stands in for the sysroot, as it would for a real toolchain.
    const script = (program) =>
      `#!/bin/sh\n[ "$*" = "--print sysroot" ] && exec dirname "$(dirname "$0")"\nexec ${sysroot}/bin/${program} "$@"\n`;
    writeFiles(home, {
      'rust-installer-version': '3\n',
      components: `${name}\n`,
      [`${name}/manifest.in`]: programs.map((program) => `file:bin/${program}\n`).join(''),
      ...Object.fromEntries(programs.map((program) => [`${name}/bin/${program}`, script(program)])),
    });
    await execute('chmod', ['-R', '+x', home]);
    await execute('tar', ['-czf', `${name}.tar.gz`, name], { cwd: join(root, 'dist') });
    const archive = `url = "${pathToFileURL(home).href}.tar.gz"\nhash = "${sha256(readFileSync(`${home}.tar.gz`))}"\n`;
    entries.push(`[pkg.${name}]\nversion = "1"\n[pkg.${name}.target.${host}]\navailable = true\n${archive}`);
  }
  const parts = Object.keys(PROGRAMS).map((name) => `{ pkg = "${name}", target = "${host}" }`);
  const channel = `manifest-version = "2"\ndate = "2026-01-01"\n${entries.join('')}[pkg.rust]\nversion = "1"\n[pkg.rust.target.${host}]\navailable = true\nurl = "file:///none"\nhash = "0"\ncomponents = [${parts.slice(0, 3)}]\nextensions = [${parts[3]}]\n[renames.clippy]\nto = "clippy-preview"\n[profiles]\nminimal = ["rustc", "cargo", "rust-std"]\n`;
  for (const version of versions) {
    const file = `dist/channel-rust-${version}.toml`;
    writeFiles(root, { [file]: channel, [`${file}.sha256`]: sha256(channel) });
  }
  const env = {
    RUSTUP_HOME: tempDirectory(),
    RUSTUP_DIST_SERVER: pathToFileURL(root).href,
    RUSTUP_UPDATE_ROOT: pathToFileURL(root).href,
    RUSTUP_TOOLCHAIN: undefined,
  };
  for (const version of versions) {
    const installed = await execute(
      'rustup',
      ['toolchain', 'install', version, '--profile', 'minimal', '--no-self-update'],
      { env },
    );
    expect(installed.code, installed.stderr).toBe(0);
  }
  const hasClippy = (version) =>
    existsSync(join(env.RUSTUP_HOME, 'toolchains', `${version}-${host}`, 'bin/clippy-driver'));
  return { root, env, hasClippy };
}

const pin = (version) => ({ 'rust-toolchain.toml': `[toolchain]\nchannel = "${version}"\n` });
const OLD = 'pub fn old() -> i32 { return 1; }\n';
const BAD = { 'src/lib.rs': `${OLD}pub fn f(x: u8) -> bool { x == x }\n` };

test("Clippy is added to a pinned toolchain, and to the base's", async () => {
  const { env, hasClippy } = await distribution(['1.90.0', '1.91.0']);
  const github = await gitHubWith(crate(OLD, pin('1.90.0')));
  const run = await github.openPull({ ...BAD, ...pin('1.91.0') }).run({ env, inputs: { 'deny-warnings': true } });
  expect(run.outputs, run.log).toMatchObject({ verdict: 'fail', errors: '1' });
  expect([hasClippy('1.90.0'), hasClippy('1.91.0')]).toEqual([true, true]);
});

test('if rustup cannot add Clippy the verdict is `error`, unless `clippy: false` asks for less', async () => {
  const { root, env } = await distribution(['1.90.0']);
  rmSync(join(root, 'dist/clippy-preview.tar.gz'));
  const pull = (await gitHubWith(crate(OLD, pin('1.90.0')))).openPull(BAD);
  const run = await pull.run({ env });
  expect([run.code, run.log]).toEqual([2, expect.stringContaining('rustup component add clippy --toolchain 1.90.0')]);
  expect((await pull.run({ env, inputs: { clippy: false } })).outputs.verdict).toBe('pass');
});
