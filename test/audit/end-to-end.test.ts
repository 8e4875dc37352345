import { expect, onTestFinished, test } from 'vitest';
import { startGitHub } from '../stand-in/index.ts';
import { counted, crate, project } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const OLD = '#[allow(dead_code)]\nfn old() {}\n';

test('of an old and an added allow with no reason, only the added one is reported; its expect compiles', async () => {
  const repo = project(crate(OLD, { [CONFIG]: 'deny-warnings: true\nlevels: { lintgate::prefer_expect: warn }' }));
  const added = `#[allow(dead_code)]\nfn new() {}\n\n${OLD}`;
  repo.write({ 'src/lib.rs': added });
  const { code, report } = await repo.check(['--base', 'main']);
  expect(counted(report).sort()).toEqual([
    'warn lintgate::prefer_expect src/lib.rs:1',
    'warn lintgate::suppression_without_reason src/lib.rs:1',
  ]);
  expect(report.audit).toEqual([
    {
      kind: 'attribute',
      description: 'adds `#[allow(dead_code)]` on `new`',
      path: 'src/lib.rs',
      line: 1,
      reason: null,
    },
  ]);
  expect(code).toBe(0);

  const { before, after } = report.findings.find(({ fix }) => fix).fix;
  expect(after).toEqual(['#[expect(dead_code)]']);
  repo.write({ 'src/lib.rs': `// The next release calls it.\n${added.replace(before[0], after[0])}` });
  expect((await repo.check(['--base', 'main'])).report.findings).toEqual([]);
});

test("an entry of the audit is enough for a summary, and a pull request's title announces a breaking change", async () => {
  const rule = 'rules: { acme::old: { pattern: OLD, paths: src } }\n';
  const github = await startGitHub({ [CONFIG]: rule, 'src/a.py': '' });
  onTestFinished(() => github.close());
  const changes = {
    [CONFIG]: `${rule}future-incompatible: { acme::old: { stage: error, fix: write NEW } }\n`,
    'src/a.py': '# lintgate!: allow(acme::other, reason = "generated code")\nx = 1\n',
  };
  const pull = github.openPull(changes, { title: '[breaking-change] Ban OLD' });
  const { code, outputs } = await pull.run();
  expect({ code, warnings: outputs.warnings }).toEqual({ code: 0, warnings: '0' });
  expect(pull.comments().map(({ body }) => body)).toEqual([
    expect.stringMatching(/allow\(acme::other\).*generated code/),
  ]);
});

test('an expectation that only some targets meet names them, and one past its date gives its findings back', async () => {
  const dated = `// lintgate: expect(unused_mut, until = "2027-03-01")
#[expect(unused_mut, reason = "goes with the old parser")]
pub fn old() -> u8 { let mut n = 1; n }
`;
  const repo = project(crate(dated));
  repo.write({
    'src/lib.rs': `${dated}#[expect(dead_code, reason = "for tests")]\nfn helper() {}\n#[test]\nfn t() { helper() }\n`,
  });
  const { report } = await repo.check(['--base', 'main'], { env: { LINTGATE_NOW: '2027-03-02' } });
  const finding = (lint) => report.findings.find((each) => each.lint === lint);
  expect(counted(report)).toEqual(['warn unfulfilled_lint_expectations src/lib.rs:4']);
  expect(finding('unfulfilled_lint_expectations').message).toContain('`lib test`');
  expect(finding('unfulfilled_lint_expectations').fix.after.join()).toContain('cfg_attr(not(test), expect(dead_code');
  expect(finding('unused_mut')).toMatchObject({ line: 3, counted: false });
  expect(finding('lintgate::expired_expectation')).toMatchObject({
    reason: 'goes with the old parser',
    counted: false,
  });
});

test('a setting that can find nothing gets a notice, and a fault in a group has its line', async () => {
  const repo = project({
    'src/a.py': '',
    [CONFIG]: [
      "rules: { acme::a: { pattern: x, paths: '*.py' }, acme::b: { pattern: zzz, paths: src } }",
      'levels: { rustdoc::bare_urls: deny }',
      'overrides:',
      '  - { paths: srd, levels: { acme::b: deny } }',
      '  - { paths: benches, levels: { acme::b: allow } }',
    ].join('\n'),
  });
  const { notices } = (await repo.check(['--base', 'main'])).report;
  expect(notices.map(({ message }) => message).filter((message) => message.startsWith(CONFIG))).toEqual([
    expect.stringContaining(':4: the paths of this override match no file'),
    expect.stringContaining(':1: the paths of this rule match no file'),
    expect.stringContaining(':2: `rustdoc::bare_urls` is not checked without `rustdoc: true`'),
  ]);

  repo.write({ [CONFIG]: 'rules: { acme::a: { pattern: x } }\ngroups:\n  acme::g: [other::x]' });
  expect((await repo.check()).report.problems).toEqual([expect.stringContaining(`${CONFIG}:3: unknown tool`)]);
});
