import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { commandLines } from '../../../src/tools/external/command-lines.ts';
import {
  brief,
  cleanEnvironment,
  counted,
  crate,
  execute,
  project,
  ROOT,
  tempDirectory,
} from '../../support/project.ts';
import { rdjsonLine } from '../support.ts';

const CONFIG = '.github/lintgate.yml';
const config = (value) => ({ [CONFIG]: JSON.stringify(value, null, 2) });
const script = (code, rest = {}) => ({ run: [process.execPath, '-e', code], ...rest });
const notices = (report) => report.notices.map(({ message }) => message).join('\n');
const statuses = (report) => report.findings.map(({ lint, path, line, status }) => `${status} ${lint} ${path}:${line}`);

/** A PATH with Node and git, and no cargo. */
function pathWithoutRust() {
  const directories = cleanEnvironment().PATH.split(delimiter);
  const has = (directory, name) => ['', '.exe'].some((ending) => existsSync(join(directory, name + ending)));
  if (process.platform === 'win32') return directories.filter((directory) => !has(directory, 'cargo')).join(delimiter);
  const bin = tempDirectory();
  symlinkSync(
    join(
      directories.find((directory) => has(directory, 'git')),
      'git',
    ),
    join(bin, 'git'),
  );
  symlinkSync(process.execPath, join(bin, 'node'));
  return bin;
}

test('ESLint with no Rust and no cargo: only what the change caused counts, and directives apply', async () => {
  const repo = project({
    '.gitignore': 'node_modules/\nlocal.mjs\n',
    'eslint.config.mjs': 'export { default } from "./local.mjs";\n',
    ...config({
      tools: {
        eslint: { run: ['node', 'node_modules/eslint/bin/eslint.js', '-f', 'json', '{files}'], paths: ['**/*.js'] },
      },
      levels: { 'eslint::no-unused-vars': { level: 'deny', reason: 'dead code misleads' } },
    }),
    'a.js': 'function helper() {}\nhelper();\nold();\n',
    'moved.js': 'export const one = 1;\nexport const two = 2;\nancient();\n',
    'untouched.js': 'nope();\n',
  });
  mkdirSync(join(repo.directory, 'node_modules'));
  symlinkSync(join(ROOT, 'node_modules/eslint'), join(repo.directory, 'node_modules/eslint'), 'junction');
  repo.git('mv', 'moved.js', 'here.js');
  repo.write({
    'local.mjs': 'export default [{ rules: { "no-undef": 2, "no-unused-vars": 1, "prefer-const": 1 } }];\n',
    'a.js': 'function helper() {}\nold();\n',
    '--fix.js': `let q = 1;
// lintgate: allow(eslint::no-undef, reason = "the page defines it")
page(q);
// lintgate: expect(eslint::no-undef, reason = "it once was")
q.toString();
`,
  });
  const env = { PATH: pathWithoutRust() };
  const { code, report } = await repo.check(['--base', 'main'], { env });
  expect(report.problems).toEqual([]);
  expect(statuses(report).filter((line) => line.includes('eslint::'))).toEqual([
    'new eslint::prefer-const --fix.js:1',
    'new eslint::no-unused-vars a.js:1',
    'existing eslint::no-undef a.js:2',
    'existing eslint::no-undef here.js:3',
  ]);
  expect(counted(report)).toContain('warn unfulfilled_lint_expectations --fix.js:4');
  expect(report.findings[0].fix).toMatchObject({ before: ['let q = 1;'], after: ['const q = 1;'] });
  expect(report.findings.find(({ path }) => path === 'a.js')).toMatchObject({
    level: 'deny',
    reason: 'dead code misleads',
  });
  expect(report.parts).toContainEqual({ id: 'tool:eslint', state: 'changed-files' });
  expect(code).toBe(1);

  const everything = await repo.check(['--filter-mode', 'nofilter', '--cap-lints', 'warn'], { env });
  expect(counted(everything.report)).toContain('warn eslint::no-undef untouched.js:1');
  expect(everything.code).toBe(0);
});

test.each([
  [130, 130, 'pass'],
  [386, 130, 'pass'],
  [129, 130, 'error'],
])('Checkstyle exits with its number of errors: %i and the code %i give %s', async (count, code, verdict) => {
  const errors = `'<error line="1" severity="error" message="m" source="r"/>'.repeat(${count})`;
  const prints = `console.log('<checkstyle><file name="A.java">' + ${errors} + '</file></checkstyle>')`;
  const repo = project({
    ...config({ tools: { style: script(`${prints}; process.exitCode = ${code}`) } }),
    'A.java': '',
  });
  expect((await repo.check(['--base', 'main'])).report.verdict).toBe(verdict);
});

test('a tool that is missing, crashed or wrote nothing is an error that gives the cause', async () => {
  const finding = `process.stdout.write(${JSON.stringify(rdjsonLine('a.x', 1))}, () => {`;
  const failing = {
    mistyped: [{ run: ['eslnit', '.'] }, 'not installed'],
    silent: [script('', { format: 'sarif' }), 'wrote no report'],
    unnamed: [script(''), 'give it a `format`'],
    crashed: [script('console.error("no config found"); process.exit(2)', { format: 'rdjsonl' }), 'no config found'],
    usage: [script('console.log("usage: lint FILE"); process.exit(1)', { format: 'gcc' }), 'usage: lint FILE'],
    quiet: [script('console.log("cc a.c"); process.exit(1)', { format: 'gcc' }), 'reported no finding'],
    empty: [script('console.log("[]"); process.exit(2)'), 'reported no finding'],
    killed: [script(`${finding} process.exit(137) })`), 'code 137'],
    cut: [script('console.log(\'{"runs": [\')'), 'cut off'],
    lost: [{ file: 'none.sarif' }, 'does not exist'],
    astray: [script('', { 'working-directory': 'none' }), '`none` does not exist'],
  };
  const working = { found: script(`${finding} process.exit(1) })`), clean: script('', { format: 'gcc' }) };
  const tools = Object.fromEntries(Object.entries(failing).map(([name, [tool]]) => [name, tool]));
  // Silence shows that an expectation is unfulfilled only when the tool worked.
  const expectations = ['clean', 'crashed'].map((tool) => `y # lintgate: expect(${tool}::r, reason = "r")\n`).join('');
  const repo = project({ ...config({ tools: { ...tools, ...working } }), 'a.x': `x\n${expectations}` });
  const { code, report } = await repo.check(['--filter-mode', 'nofilter']);
  for (const [name, [, cause]] of Object.entries(failing)) {
    expect(report.problems.find((problem) => problem.includes(`\`${name}\``))).toContain(cause);
    expect(report.parts).toContainEqual({ id: `tool:${name}`, state: 'failed' });
  }
  expect(report.problems).toHaveLength(Object.keys(failing).length);
  expect(brief(report.findings)).toEqual([
    'warn found::r a.x:1',
    'warn killed::r a.x:1',
    'warn unfulfilled_lint_expectations a.x:2',
  ]);
  expect(code).toBe(2);
});

test('a long list of files is split, and each is linted once', async () => {
  const names = Array.from({ length: 700 }, (_, index) => `${'long-name-'.repeat(10)}${index}.x`);
  const each =
    'for (const path of process.argv.slice(1)) console.log(JSON.stringify({ message: "m", location: { path } }))';
  const repo = project(
    config({ tools: { each: { run: [process.execPath, '-e', each, '{files}'], format: 'rdjsonl' } } }),
  );
  repo.write(Object.fromEntries(names.map((name) => [name, 'x\n'])));
  const { report, stderr } = await repo.check(['--base', 'main', '--filter-mode', 'added']);
  expect(report.findings.map(({ path }) => path)).toEqual(names.sort());
  expect(stderr.match(/running each/g).length).toBeGreaterThan(1);
  expect(commandLines(['lint', '{files}'], [])).toEqual([]);
});

test('reports: standard input, Windows paths, `new` as `added`, and a finding with no place', async () => {
  const repo = project({
    ...config({ tools: { never: { run: ['missing'] } }, levels: { 't::r': 'deny' } }),
    'src/lib.rs': 'old\n',
  });
  repo.write({ 'src/lib.rs': 'old\nnew\n' });
  const check = (input) => repo.check(['--base', 'main', '--input', 'rdjsonl:-'], { input });
  const placed = await check(rdjsonLine('src\\lib.rs', 1) + rdjsonLine('src\\lib.rs', 2));
  expect(counted(placed.report)).toEqual(['deny t::r src/lib.rs:2']);
  expect(placed.report.findings).toHaveLength(2);
  expect(notices(placed.report).match(/`added`/g)).toHaveLength(1);
  expect(placed.report.problems).toEqual([]);

  const unplaced = await check(rdjsonLine('../other/lib.rs', 1));
  expect(counted(unplaced.report)).toEqual(['deny t::r null:null']);
  expect(unplaced.code).toBe(1);

  const misplaced = await check(rdjsonLine('lib.rs', 2));
  expect(misplaced.report.problems).toEqual([expect.stringContaining('set `working-directory` to `src`')]);
  expect(misplaced.code).toBe(2);
});

test("a saved cargo report takes levels for the compiler's groups, or says that it cannot", async () => {
  const repo = project(crate('pub fn f() { let x = 1; }\n'));
  const { stdout } = await execute('cargo', ['check', '--message-format=json'], { cwd: repo.directory });
  const args = ['--input', 'cargo:-', '--filter-mode', 'nofilter', '-D', 'unused'];
  expect(counted((await repo.check(args, { input: stdout })).report)).toEqual(['deny unused_variables src/lib.rs:1']);
  const { report } = await repo.check(args, { input: stdout, env: { PATH: pathWithoutRust() } });
  expect(notices(report)).toContain('groups do not apply');
});

test.each([
  ['sarif:none.sarif', '`none.sarif`: it does not exist'],
  ['cut.json', '`cut.json`: it is cut off'],
  ['serif:cut.json', 'did you mean `sarif`?'],
  ['gcc:.', 'it is a directory'],
])('--input %s exits with 2 and the cause', async (input, cause) => {
  const { code, stdout, stderr } = await project({ 'cut.json': '[{"filePath": "a.js", "mess' }).lintgate([
    'check',
    '--input',
    input,
  ]);
  expect(stdout + stderr).toContain(cause);
  expect(code).toBe(2);
});
