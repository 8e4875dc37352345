import fc from 'fast-check';
import { expect, test } from 'vitest';
import { github, track } from './harness.ts';
import { finding, LINT } from './reports.ts';

const pull = github.openPull({});

const step = fc.record({
  name: fc.constantFrom('linux', 'windows'),
  isPull: fc.boolean(),
  pullState: fc.constantFrom('open', 'closed'),
  lines: fc.subarray([1, 2]),
  isAllowed: fc.constantFrom(false, false, true),
  state: fc.constantFrom('linted', 'linted', 'failed', 'skipped'),
});

test('in any history of runs, one issue is open while any job sees the lint, and no run writes twice', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 10 }), async (steps) => {
    github.issues = [];
    const seeing = new Set();
    for (const { name, isPull, pullState, lines, isAllowed, state } of steps) {
      pull.state = isPull ? 'open' : pullState;
      const wasOpen = github.issues[0]?.state === 'open';
      const fields = {
        name,
        findings: lines.map((line) => finding('a.rs', line)),
        hidden: isAllowed ? [{ lint: LINT, path: 'b.rs', line: 1, url: null, reason: null }] : [],
        parts: [{ id: 'cargo:sample', state }],
      };
      await track(fields, isPull ? { pull, revisit: true } : {});

      const isComplete = !isPull && state === 'linted';
      if (!isPull && (lines.length > 0 || isAllowed)) seeing.add(name);
      else if (isComplete) seeing.delete(name);
      expect(github.issues.length).toBeLessThanOrEqual(1);
      const isOpen = github.issues[0]?.state === 'open';
      if (seeing.size > 0 || lines.length > 0 || (wasOpen && !isComplete)) expect(isOpen).toBe(true);
      else if (isComplete && pull.state === 'closed') expect(isOpen).toBe(false);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 25 });
});
