import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');

const OUTER_ENVIRONMENT = { ...process.env };
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'lintgate-test-')));

/** Removes all that `tempDirectory` made. The tests' set-up file calls it after each test file. */
export function removeScratch() {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

export function tempDirectory() {
  mkdirSync(scratch, { recursive: true });
  return mkdtempSync(join(scratch, 't'));
}

/** The environment of every program that a test starts: nothing of the CI job or the user that runs the tests. */
export function cleanEnvironment(extra = {}) {
  const foreign =
    /^(GITHUB_|ACTIONS_|INPUT_|RUNNER_|GIT_|CI$|RUSTFLAGS|RUSTC_|CARGO_(?!HOME)|(NO|FORCE)_COLOR|(HTTPS?|ALL)_PROXY|NODE_EXTRA_CA)/i;
  const kept = Object.entries(OUTER_ENVIRONMENT).filter(([name]) => !foreign.test(name));
  return {
    ...Object.fromEntries(kept),
    PATH: [OUTER_ENVIRONMENT.PATH, join(ROOT, '.tools/bin')].join(delimiter),
    // Shared, so that the wrapper is compiled once for all tests.
    XDG_CACHE_HOME: join(ROOT, '.tools/cache'),
    GIT_CONFIG_GLOBAL: join(scratch, 'no-gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_AUTHOR_NAME: 'test',
    GIT_AUTHOR_EMAIL: 'test@example.com',
    GIT_COMMITTER_NAME: 'test',
    GIT_COMMITTER_EMAIL: 'test@example.com',
    ...extra,
  };
}

/** Writes files under a directory; null deletes one. */
export function writeFiles(directory, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(directory, path);
    if (content === null) {
      rmSync(file, { recursive: true });
    } else {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  }
}

export function git(directory, ...args) {
  return execFileSync('git', args, { cwd: directory, env: cleanEnvironment(), encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Starts a program. The promise gives its exit code and output, and has the process as `child`. */
export function execute(program, args, { cwd, env = {}, input = '' } = {}) {
  const child = spawn(program, args, { cwd, env: cleanEnvironment(env) });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }));
    child.stdin.on('error', (error) => error.code === 'EPIPE' || reject(error)).end(input);
  });
  return Object.assign(done, { child });
}

let isBusy = false;

/** Runs the built command in this process, which halves its cost. It has the process's environment to itself meanwhile. */
async function inProcess(args, { cwd, env = {} }) {
  isBusy = true;
  const { runCommand } = await import(/* @vite-ignore */ pathToFileURL(join(ROOT, 'dist/cli-program.js')).href);
  const [outer, outerCwd, write, error] = [{ ...process.env }, process.cwd(), process.stdout.write, console.error];
  const setEnvironment = (variables) => {
    for (const name of Object.keys(process.env)) delete process.env[name];
    for (const [name, value] of Object.entries(variables)) if (value !== undefined) process.env[name] = value;
  };
  const output = { stdout: '', stderr: '' };
  setEnvironment(cleanEnvironment(env));
  process.chdir(cwd);
  process.stdout.write = (text, done) => {
    output.stdout += text;
    done?.();
  };
  console.error = (...parts) => {
    output.stderr += `${format(...parts)}\n`;
  };
  try {
    await runCommand(args);
    return { code: process.exitCode ?? 0, ...output };
  } finally {
    setEnvironment(outer);
    process.chdir(outerCwd);
    [process.stdout.write, console.error, process.exitCode, isBusy] = [write, error, undefined, false];
  }
}

/** A git repository whose branch `main` holds `files` in one commit. */
export function project(files, directory = join(tempDirectory(), 'repo')) {
  mkdirSync(directory, { recursive: true });
  git(directory, 'init', '-q', '-b', 'main');
  const self = {
    directory,
    git: (...args) => git(directory, ...args),
    write: (changes) => writeFiles(directory, changes),
    commit(changes = {}, message = 'change') {
      self.write(changes);
      self.git('add', '-A');
      self.git('commit', '-q', '--allow-empty', '-m', message);
      return self.git('rev-parse', 'HEAD');
    },
    /** Runs the built command. */
    lintgate: (args, options = {}) => execute(process.execPath, [CLI, ...args], { cwd: directory, ...options }),
    /** Runs `lintgate check --format json`, and adds the parsed `report`. */
    async check(args = [], options = {}) {
      const command = ['check', '--format', 'json', ...args];
      const result = await (isBusy || options.input || options.alone
        ? self.lintgate(command, options)
        : inProcess(command, { cwd: directory, ...options }));
      if (!result.stdout) throw new Error(`no report, exit ${result.code}:\n${result.stderr}`);
      return { ...result, report: JSON.parse(result.stdout) };
    },
  };
  self.commit({ '.gitignore': 'target/\nCargo.lock\n', ...files }, 'start');
  return self;
}

export function manifest(name, extra = '', edition = '2021') {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n${extra}`;
}

/** The files of a one-package project. */
export function crate(lib, files = {}) {
  return { 'Cargo.toml': manifest('sample'), 'src/lib.rs': lib, ...files };
}

/** The files of a workspace. Each member is `{ lib, uses: [member], toml }`. */
export function workspace(members, rootToml = '') {
  const files = {
    'Cargo.toml': `[workspace]\nresolver = "2"\nmembers = ${JSON.stringify(Object.keys(members))}\n${rootToml}`,
  };
  for (const [name, { lib = '', uses = [], toml = '' }] of Object.entries(members)) {
    const dependencies = uses.map((used) => `${used} = { path = "../${used}" }\n`).join('');
    files[`${name}/Cargo.toml`] = manifest(name, `[dependencies]\n${dependencies}${toml}`);
    files[`${name}/src/lib.rs`] = lib;
  }
  return files;
}

/** A report's findings as `level lint path:line`, for comparing with a list. */
export function brief(findings) {
  return findings.map(({ level, lint, path, line }) => `${level} ${lint} ${path}:${line}`);
}

export function counted(report) {
  return brief(report.findings.filter((finding) => finding.counted));
}
