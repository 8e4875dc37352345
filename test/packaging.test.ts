import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { brief, crate, execute, project, ROOT, tempDirectory } from './support/project.ts';

const SAMPLE = crate('// The parser must find this reason.\n#[deny(dead_code)]\nfn unused() {}\n');

async function npm(cwd, ...args) {
  const result = await execute(process.execPath, [process.env.npm_execpath, ...args], { cwd });
  expect(result, result.stderr).toMatchObject({ code: 0 });
  return result.stdout.trim();
}

async function expectInstallToWork(source) {
  const prefix = tempDirectory();
  await npm(prefix, 'install', '--prefix', prefix, '--offline', source);
  const { directory } = project(SAMPLE);
  const env = { PATH: [join(prefix, 'node_modules/.bin'), process.env.PATH].join(delimiter) };
  expect((await execute('cargo', ['lintgate', '--version'], { cwd: directory, env })).stdout).toMatch(/^lintgate \d/);
  const { findings } = JSON.parse(
    (
      await execute(
        process.execPath,
        [process.env.npm_execpath, 'exec', '--offline', '--', 'lintgate', 'check', '-C', directory, '--format', 'json'],
        { cwd: prefix },
      )
    ).stdout,
  );
  expect([brief(findings), findings[0].reason]).toEqual([
    ['deny dead_code src/lib.rs:3'],
    'The parser must find this reason.',
  ]);
}

test('the packed tarball installs a working command', async () => {
  const destination = tempDirectory();
  await expectInstallToWork(join(destination, await npm(ROOT, 'pack', '--silent', '--pack-destination', destination)));
});

test('so does a git URL', async () => {
  const clone = project({});
  for (const entry of ['package.json', 'package-lock.json', 'action.yml', 'dist']) {
    cpSync(join(ROOT, entry), join(clone.directory, entry), { recursive: true });
  }
  clone.commit();
  await expectInstallToWork(`git+${pathToFileURL(clone.directory)}`);
  const once = ['exec', '--offline', '--yes', '--cache', tempDirectory(), `git+${pathToFileURL(clone.directory)}`];
  expect(await npm(tempDirectory(), ...once, '--', '--version')).toMatch(/^lintgate \d/);
});

test('dist/ is under 6 MB, and has the licence of what it bundles', () => {
  const files = readdirSync(join(ROOT, 'dist'));
  expect(files.reduce((bytes, file) => bytes + statSync(join(ROOT, 'dist', file)).size, 0)).toBeLessThan(6_000_000);
  const licences = readFileSync(join(ROOT, 'dist/licenses.txt'), 'utf8');
  for (const name of ['@actions/core', '@octokit/rest', 'js-yaml', 'zod']) {
    expect(licences).toContain(`\n${name} `);
  }
});

test('the diff of dist/ can be read: few files, no hash in a name, and our own code as it was written', () => {
  const files = readdirSync(join(ROOT, 'dist'));
  expect(files.length).toBeLessThanOrEqual(40);
  expect(files.filter((file) => !/^[a-z\d-]+\.[a-z]+$/.test(file))).toEqual([]);
  const code = files.map((file) => (file.endsWith('.js') ? readFileSync(join(ROOT, 'dist', file), 'utf8') : ''));
  expect(code.join('')).toContain('\n// src/cli/main.ts\nvar args = process.argv.slice(');
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
