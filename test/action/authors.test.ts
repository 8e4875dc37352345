// What the author of a pull request is told, and what `fix: true` does for them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shown } from '../report/support.ts';
import { crate, manifest } from '../support/project.ts';
import { bodyOf, gitHubWith, summaryOf } from './support.ts';

const OLD = 'fn old() {}\n';

test('the comments end the question', async () => {
  const files = crate(OLD, {
    'Cargo.toml': manifest('sample', '[lints.clippy]\npedantic = "warn"\n'),
    'clippy.toml': 'disallowed-methods = [{ path = "std::env::var", reason = "read Settings instead" }]\n',
  });
  const github = await gitHubWith(files);
  const change = {
    'src/lib.rs':
      'pub fn f(x: u64) {\n    let _ = std::env::var("A");\n    let _ = x as u8;\n    let mut y = 1;\n    print!("{y}");\n}\n',
  };
  const pull = github.openPull(change);
  const inputs = { 'deny-warnings': true, args: '--lib' };
  expect((await pull.run({ inputs })).outputs).toMatchObject({ errors: '3', existing: '0', mended: '1', fixed: '0' });
  const [banned, cast] = pull.threads.map((thread) => shown(bodyOf(thread).split('<details>')[0]));
  expect(banned).toContain('Why: read Settings instead');
  expect(cast).toContain('Turned on by pedantic = "warn" at Cargo.toml:6, and denied by deny-warnings.');
  expect(cast).toMatch(/Help: use try_from and handle the error/);
  expect(cast).toContain('put #[expect(clippy::cast_possible_truncation, reason = "…")]');
  expect(summaryOf(pull)).toMatch(/This change fixes 1 finding \(`dead_code`\).*can fix 1 of the 3 findings/s);
  expect(summaryOf(pull)).not.toContain('Resolving');

  pull.resolve(pull.threads[0]);
  await pull.run({ inputs });
  expect(summaryOf(pull)).toContain('Resolving a thread does not clear its finding');
});

test('a help that the compiler shows as a diff is said once', async () => {
  const github = await gitHubWith(crate('#![warn(clippy::doc_markdown)]\n'));
  const pull = github.openPull({ 'src/lib.rs': '#![warn(clippy::doc_markdown)]\n/// Uses FooBar.\npub fn f() {}\n' });
  await pull.run();
  const body = bodyOf(pull.threads[0]);
  expect(body).toContain('```suggestion\n/// Uses `FooBar`.\n```');
  expect(body.match(/\w+: try.*/g)).toEqual(['Fix: try', 'help: try']);
});

test('`fix: true` edits the checkout, and says that the result holds only once that is pushed', async () => {
  const returns = (name, body = 'return 1;') => `pub fn ${name}() -> u8 {\n    ${body}\n}\n`;
  const github = await gitHubWith(crate(returns('old')));
  const pull = github.openPull({ 'src/lib.rs': returns('old') + returns('added') });
  const text = ({ directory }) => readFileSync(join(directory, 'src/lib.rs'), 'utf8');
  const run = await pull.run({ inputs: { fix: true, 'deny-warnings': true } });
  expect([run.code, run.outputs.fixed, run.outputs.existing, text(run)]).toEqual([
    0,
    '1',
    '1',
    returns('old') + returns('added', '1'),
  ]);
  expect(summaryOf(pull)).toContain('holds once those edits are pushed');

  const weekly = await github.run('schedule', {
    inputs: { fix: true, 'fix-lints': 'clippy::needless_return', dashboard: true },
  });
  expect([weekly.code, text(weekly), github.issues]).toEqual([0, returns('old', '1'), []]);
});
