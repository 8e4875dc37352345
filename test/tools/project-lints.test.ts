import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brief, counted, crate, execute, project, ROOT, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const PAGE = readFileSync(join(ROOT, 'docs/guides/own-lints.md'), 'utf8');
const blocks = (language) =>
  [...PAGE.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);
const rules = (value, rest = {}) => ({ [CONFIG]: JSON.stringify({ rules: value, ...rest }, null, 2) });
const ofAcme = (findings) => findings.filter(({ lint }) => lint === null || lint.startsWith('acme::'));
const ALL = ['--filter-mode', 'nofilter'];

test("the manual's rule: code only, a suggestion, an override, a directive, and old matches that move", async () => {
  const repo = project({
    [CONFIG]: blocks('yaml')[0],
    'src/a.rs': 'fn old() {\n    dbg!(kept);\n}\n',
    'src/untouched.rs': 'fn f() { dbg!(x); }\n',
  });
  repo.git('mv', 'src/a.rs', 'src/b.rs');
  repo.write({
    'src/b.rs': '// dbg!(comment)\nfn old() {\n    dbg!(kept);\n}\n',
    'src/c.rs': `fn fresh() { let é = dbg!(value); }
// lintgate: allow(acme::no_dbg, reason = "this is the debug command")
fn debug() {
    dbg!(x);
}
`,
    'examples/e.rs': 'fn main() { dbg!(x); }\n',
  });
  const { code, report } = await repo.check(['--base', 'main', '-Werror']);
  expect(ofAcme(report.findings)).toMatchObject([
    { path: 'src/b.rs', line: 3, counted: false, status: 'existing' },
    {
      path: 'src/c.rs',
      column: 22,
      level: 'deny',
      counted: true,
      message: 'leftover dbg!',
      reason: 'it prints in release builds',
      fix: { after: ['fn fresh() { let é = value; }'] },
    },
  ]);
  expect(code).toBe(1);
  expect(counted((await repo.check(ALL)).report)).toContain('warn acme::no_dbg src/untouched.rs:1');
});

test('patterns, captures and levels', async () => {
  const repo = project({
    ...rules(
      {
        'acme::todo': { pattern: '(?i)todo', in: 'comments' },
        'acme::swap': { pattern: '^(?P<left>\\w+) <-> (\\w+)$', suggest: '$2 $$ $<left>', paths: ['*.txt'] },
        'acme::blank': { pattern: '^$', paths: ['crlf.txt'] },
        'acme::off': { pattern: 'off', level: 'allow' },
        'acme::never': { pattern: 'never\\(', level: 'forbid' },
        'acme::slow': { pattern: '^(a+)+$', paths: ['long.txt'] },
      },
      { groups: { 'acme::style': ['acme::todo', 'acme::swap'] } },
    ),
    'a.rs': 'fn todo() { "// todo"; } // TODO\n',
    'b.py': `# lintgate: expect(acme::todo, count = 2, reason = "two are left")
def f():
    todo(); todo()
off()
off()  # lintgate: deny(acme::off)
todo()  # lintgate: allow(acme::style, reason = "a group")
never()  # lintgate: allow(acme::never, reason = "it cannot be")
clean()  # lintgate: expect(acme::todo, reason = "none is left")
`,
    'crlf.txt': '\ufeffa <-> b\r\n\r\nend\r\n',
    'long.txt': `${'a'.repeat(100_000)}!`,
    'binary.dat': 'todo\0',
  });
  const { report } = await repo.check(ALL);
  expect(brief(report.findings).sort()).toEqual([
    'deny acme::off b.py:5',
    'error E0453 b.py:7',
    'forbid acme::never b.py:7',
    'warn acme::blank crlf.txt:2',
    'warn acme::swap crlf.txt:1',
    'warn acme::todo a.rs:1',
    'warn unfulfilled_lint_expectations b.py:8',
  ]);
  expect(report.findings.find(({ lint }) => lint === 'acme::swap').fix.after).toEqual(['b $ a']);
});

test.each([
  [{ pattern: 'a(?=b)' }, /lintgate.yml:3: the `pattern` of `acme::x` is not valid.*no look-around/],
  [{ pattern: '(a)', suggest: '$2' }, /lintgate.yml:3: .* the capture `2`/],
])('the rule %j is refused, with its line', async (rule, cause) => {
  const { code, report } = await project(rules({ 'acme::x': rule })).check(ALL);
  expect(report.problems).toEqual([expect.stringMatching(cause)]);
  expect(code).toBe(2);
});

test('a planted warning is a lint; a planted error fails wherever it is, under any cap', async () => {
  const [warning, error] = blocks('python')[0].split('\n');
  const repo = project({
    [CONFIG]: blocks('yaml')[1],
    'old.py': `${warning}\n`,
    'a.rs': `const S: &str = r#"\n${error}\n"#;\n`,
  });
  repo.write({ 'new.sql': `${warning.replace('#', '--')}\n` });
  const warned = await repo.check(['--base', 'main', '-Werror']);
  expect(brief(warned.report.findings)).toEqual(['deny acme::unfinished new.sql:1', 'deny acme::unfinished old.py:1']);
  expect(counted(warned.report)).toEqual(['deny acme::unfinished new.sql:1']);

  repo.commit({ 'key.py': `${error}\n` });
  const failed = await repo.check(['--base', 'main', '--cap-lints', 'allow']);
  expect(failed.report.findings).toMatchObject([
    { level: 'error', path: 'key.py', message: expect.stringContaining('test key') },
  ]);
  expect(failed.code).toBe(1);
});

test("the manual's recipe for macro authors", async () => {
  const [recipe, exception] = blocks('rust');
  const query = {
    level: 'warning',
    code: { code: 'acme::query' },
    message: 'unknown column',
    spans: [
      { file_name: 'app/q.sql', line_start: 2, column_start: 8, is_primary: true },
      { file_name: 'app/q.sql', line_start: 1, is_primary: false, label: 'the table' },
    ],
    children: [{ level: 'note', message: 'it was dropped', spans: [], children: [] }],
    rendered: 'warning: unknown column\n',
  };
  const more = `#[proc_macro]\npub fn query(_: TokenStream) -> TokenStream { let line = r#"${JSON.stringify(query)}"#; eprintln!("{line}"); TokenStream::new() }\n`;
  const repo = project({
    ...workspace({
      macros: { lib: recipe + more, toml: '[lib]\nproc-macro = true\n' },
      app: { lib: `#[macros::route(legacy)]\npub fn new() {}\n${exception}macros::query!();\n`, uses: ['macros'] },
    }),
    'app/q.sql': 'create table t;\nselect x from t;\n',
    [CONFIG]: 'register-tools: [acme]\nlevels:\n  acme::old_api: { level: deny, reason: v1 ends soon }\n',
  });
  for (const run of ['cold', 'warm']) {
    const { code, report } = await repo.check(ALL);
    expect(brief(report.findings), run).toEqual([
      'warn acme::query app/q.sql:2',
      'deny acme::old_api app/src/lib.rs:1',
    ]);
    expect(report.findings[0].notes.map(({ message }) => message)).toEqual(['the table', 'it was dropped']);
    expect(report.findings[1]).toMatchObject({
      column: 17,
      reason: 'v1 ends soon',
      fix: { after: ['#[macros::route(v2)]'] },
    });
    expect(code).toBe(1);
  }
  const plain = await execute('cargo', ['check'], { cwd: repo.directory });
  expect(plain).toMatchObject({ code: 0, stderr: expect.stringContaining('warning[acme::old_api]') });
});

test("a build script's warning and rustdoc's lints", async () => {
  const repo = project(
    crate('/// See [`missing`].\npub fn f() {}\n', {
      'build.rs': 'fn main() {\n    println!("cargo::warning=no zlib found");\n}\n',
      [CONFIG]: 'rustdoc: true\nlevels: { rustdoc::broken_intra_doc_links: deny }\n',
    }),
  );
  const { report } = await repo.check(ALL);
  expect(report.findings.map(({ level, lint }) => `${level} ${lint}`).sort()).toEqual([
    'deny rustdoc::broken_intra_doc_links',
    'warn lintgate::build_script',
  ]);
});
