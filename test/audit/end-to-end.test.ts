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
