// What the tests and `npm run demo` need in a fresh clone. Each step does nothing if its result is already there.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');
const TOOLS = join(ROOT, '.tools');
const WINDOWS = process.platform === 'win32';

/** The oldest Rust that lintgate supports, and the programs that the tests run it beside. All come from conda-forge. */
const OLD_RUST = 'rust=1.74';
/** The newest Rust, with the standard libraries of two other systems. */
const NEW_RUST = ['rust', 'rust-std-x86_64-pc-windows-msvc', 'rust-std-wasm32-unknown-unknown'];
const PROGRAMS = {
  actionlint: 'actionlint',
  ruff: 'ruff',
  sccache: 'sccache',
  node24: 'nodejs=24',
  typos: 'typos',
  'cargo-deny': 'cargo-deny',
  'cargo-machete': 'cargo-machete',
};

export function installPackages() {
  const stamp = join(ROOT, 'node_modules/.lintgate-lock');
  const lock = readFileSync(join(ROOT, 'package-lock.json'), 'utf8');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  // No package needs its install script: we use esbuild's prebuilt binary.
  run('npm', ['ci', '--ignore-scripts', '--loglevel=error']);
  writeFileSync(stamp, lock);
}

/** If the machine's Rust has no Clippy, adds it through rustup, or else puts conda-forge's Rust first on the PATH. */
export function ensureClippy() {
  if (works('cargo', ['clippy', '-V']) || works('rustup', ['component', 'add', 'clippy'])) return;
  process.env.PATH = [binOf(conda('rust', ['rust'])), process.env.PATH].join(delimiter);
}

/** GitHub's OpenAPI description, against which the stand-in checks its traffic. */
export function installApiDescription() {
  if (!existsSync(join(TOOLS, 'openapi.json'))) run(process.execPath, ['scripts/openapi.mjs']);
}

/** The programs of the second suite. */
export function installPrograms() {
  conda('old-rust', [OLD_RUST]);
  conda('new-rust', NEW_RUST);
  const missing = Object.keys(PROGRAMS).filter((name) => !existsSync(join(TOOLS, 'bin', executable(name))));
  if (missing.length > 0) {
    rmSync(join(TOOLS, 'programs'), { recursive: true, force: true });
    const prefix = conda('programs', Object.values(PROGRAMS));
    mkdirSync(join(TOOLS, 'bin'), { recursive: true });
    for (const name of missing) {
      const file = executable(name.replace(/\d+$/, ''));
      const found = [binOf(prefix), prefix, join(prefix, 'bin'), join(prefix, 'Scripts')]
        .map((directory) => join(directory, file))
        .find(existsSync);
      symlinkSync(found, join(TOOLS, 'bin', executable(name)));
    }
  }
  if (!works('gcc', ['--version'])) {
    console.error('error: the second suite needs gcc; install it with your package manager');
    process.exit(1);
  }
}

/** Runs a program in the project's root, and ends this process if it fails. */
export function run(program, args) {
  const { status, error } = spawnSync(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell: WINDOWS && program === 'npm',
  });
  if (error) console.error(`error: cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function conda(name, packages) {
  const prefix = join(TOOLS, name);
  if (existsSync(join(prefix, 'conda-meta/history'))) return prefix;
  const manager = ['micromamba', 'mamba', 'conda'].find((program) => works(program, ['--version']));
  if (manager === undefined) {
    console.error(`error: ${packages.join(', ')} must come from conda-forge; install micromamba, mamba or conda`);
    process.exit(1);
  }
  console.error(`installing ${packages.join(', ')} into .tools/${name}`);
  rmSync(prefix, { recursive: true, force: true });
  run(manager, [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    prefix,
    '--override-channels',
    '-c',
    'conda-forge',
    ...packages,
  ]);
  return prefix;
}

function works(program, args) {
  return spawnSync(program, args, { stdio: 'ignore' }).status === 0;
}

function binOf(prefix) {
  return join(prefix, WINDOWS ? 'Library/bin' : 'bin');
}

function executable(name) {
  return WINDOWS ? `${name}.exe` : name;
}
