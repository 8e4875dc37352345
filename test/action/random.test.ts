// Random pushes, people and faults; then one healthy run must leave the pull request as if nothing had gone wrong.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gitHubWith, lines, markerOf, plantedIn, publishPlanted, summaryOf } from './support.ts';

const SEED = Number(process.env.LINTGATE_TEST_SEED ?? 20_261);
const SEQUENCES = Number(process.env.LINTGATE_TEST_SEQUENCES ?? 4);
const LINTS = ['alpha', 'beta', 'gamma', 'delta', 'epsilon', 'zeta'];
const FAULTS = ['502', '502-after', 'drop', 'drop-after', 'cut-off', 'retry-after', '429', 'abuse', 'hang-after'];

const step = fc.record({
  levels: fc.array(fc.constantFrom('fine', 'warn', 'deny'), { minLength: LINTS.length, maxLength: LINTS.length }),
  shift: fc.nat(3),
  path: fc.constantFrom('a.rs', 'a.rs', 'a.rs', 'b.rs'),
  isForced: fc.boolean(),
  token: fc.constantFrom('write', 'all', 'all'),
  person: fc.constantFrom('reply', 'resolve', 'comment', 'nothing'),
  target: fc.nat(9),
  refusedLine: fc.nat(20),
  faults: fc.array(
    fc.record({
      kind: fc.constantFrom(...FAULTS, 'kill', 'kill', 'kill-after', 'kill-after', 'delete'),
      at: fc.integer({ min: 1, max: 7 }),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});
const sequences = fc.sample(fc.array(step, { minLength: 5, maxLength: 5 }), {
  seed: SEED,
  numRuns: SEQUENCES,
  unbiased: true,
});

test.each(sequences.map((steps, index) => ({ index: index + 1, steps })))(
  `sequence $index of seed ${SEED}`,
  async ({ steps }) => {
    const github = await gitHubWith();
    const pull = github.openPull({ 'a.rs': 'start\n' });
    const peoplesTexts = [];
    const say = (comment) => peoplesTexts.push({ comment, body: comment.body });

    for (const { levels, shift, path, isForced, token, person, target, refusedLine, faults } of steps) {
      const text = lines(
        Array(shift).fill('above'),
        LINTS.map((lint, index) => `${levels[index]}:${lint}`),
      );
      const gone = isForced ? [] : pull.files().map(({ filename }) => [filename, null]);
      pull[isForced ? 'forcePush' : 'push']({ ...Object.fromEntries(gone), [path]: text });

      const thread = pull.threads[target % pull.threads.length];
      if (person === 'comment') say(github.addComment(pull.number, `I quote:\n\n${summaryOf(pull)}`));
      if (person === 'resolve' && thread) pull.resolve(thread);
      if (person === 'reply' && thread) {
        pull.reply(thread, thread.comments[0].body);
        say(thread.comments.at(-1));
      }

      const start = github.requests.length;
      const ownFaults = {
        kill: () => void running.child.kill('SIGKILL'),
        'kill-after': async ({ serve }) => void ((await serve()) && running.child.kill('SIGKILL')),
        delete: ({ serve }) => {
          if (thread?.comments[0]?.user.type === 'Bot') pull.deleteComment(thread);
          return serve();
        },
      };
      for (const { kind, at } of faults)
        github.fault(() => github.requests.length === start + at + 1, ownFaults[kind] ?? kind);
      github.refusesComment = ({ line }) => line === refusedLine;
      const running = publishPlanted(github, pull, {
        token: github.tokens[token],
        env: { LINTGATE_GITHUB_TIMEOUT: '0.7' },
      });
      const { code } = await running;
      if (!running.child.killed) expect(code).toBe(levels.includes('deny') ? 1 : 0);
      github.heal();
    }

    github.refusesComment = () => false;
    const findings = plantedIn(github, pull);
    const verdict = findings.some(({ level }) => level === 'deny') ? 'fail' : 'pass';
    expect((await publishPlanted(github, pull)).outputs.verdict).toBe(verdict);

    const standing = pull.threads.filter(
      (thread) => thread.comments[0].user.type === 'Bot' && !markerOf(thread).retired,
    );
    const lintsOf = (threads) => threads.map((thread) => markerOf(thread).lint);
    const open = lintsOf(standing.filter(({ resolvedBy }) => !resolvedBy));
    const settled = lintsOf(standing.filter(({ resolvedBy }) => resolvedBy === github.person));
    const expected = findings.map(({ lint }) => lint).filter((lint) => open.includes(lint) || !settled.includes(lint));
    expect(open.sort()).toEqual(expected.sort());
    if (findings.length > 0 || pull.threads.length > 0) expect(summaryOf(pull)).toContain(`lintgate ${verdict}ed`);

    const everything = [...pull.comments(), ...pull.threads.flatMap(({ comments }) => comments)];
    for (const { comment, body } of peoplesTexts) expect(everything.find((one) => one === comment)?.body).toBe(body);
    expect((await publishPlanted(github, pull)).writes).toEqual([]);
  },
);
