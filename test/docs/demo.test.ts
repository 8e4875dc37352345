import { expect, test } from 'vitest';
import { execute, ROOT } from '../support/project.ts';

test('the demo shows a denied lint with its reason, a warning, a tracking issue, the verdict and the dashboard', async () => {
  const script = ['scripts/run.mjs', 'scripts/demo/main.ts'];
  const { code, stdout, stderr } = await execute(process.execPath, script, { cwd: ROOT, env: { NO_COLOR: '1' } });
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(/deny · `clippy::unwrap_used`.*Why: a handler must not panic/s);
  expect(stdout).toMatch(/`unused_mut`.*let tax = price/s);
  expect(stdout).toMatch(/Tracking issue #2: .*uninhabited_static/);
  expect(stdout).toMatch(/Verdict: fail.*Lint dashboard.*4 old findings.*clippy::len_zero/s);
});
