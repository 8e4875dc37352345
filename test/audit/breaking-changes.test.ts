import { describe, expect, test } from 'vitest';
import { counted, crate, project } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';
const PREMATURE = 'lintgate::premature_hard_error';
const UNANNOUNCED = 'lintgate::breaking_change_unannounced';
const env = { LINTGATE_NOW: '2027-02-14' };

const RULE = 'rules: { acme::old: { pattern: OLD, paths: src } }\n';
const stage = (terms) => `${RULE}future-incompatible:\n  acme::old: { fix: write NEW, ${terms} }\n`;
const ERROR = stage('stage: error, since: 2020-01-01');

/** The findings of ours for a change that takes the rule to `error` and leaves `left` of its places. */
async function convert({ before, after = ERROR, places = 10, left = 0, message = 'change' }) {
  const repo = project({ [CONFIG]: before, 'src/a.txt': 'OLD\n'.repeat(places) });
  const base = repo.git('rev-parse', 'HEAD');
  repo.commit({ [CONFIG]: after, 'src/a.txt': 'OLD\n'.repeat(left) }, message);
  const { report } = await repo.check(['--base', base], { env });
  expect(report.problems).toEqual([]);
  return report.findings.filter(({ lint, counted }) => counted && [PREMATURE, UNANNOUNCED].includes(lint));
}

describe.concurrent('a change to `stage: error`', () => {
  test.each([
    ['with no warning first, though it fixes every place', { before: RULE }, [UNANNOUNCED, PREMATURE]],
    ['that leaves the places as they are', { before: RULE, left: 10 }, [UNANNOUNCED, PREMATURE]],
    ['with nine places', { before: RULE, places: 9 }, [UNANNOUNCED]],
    ['with the tag in a commit', { before: RULE, message: 'Ban OLD\n\n[breaking-change]' }, [PREMATURE]],
    ['on the day that the cycle ends', { before: stage('since: 2027-01-03') }, []],
    ['that was made before', { before: ERROR, after: `${ERROR}# note`, places: 0 }, []],
  ])('%s', async (_, change, lints) => {
    expect((await convert(change)).map(({ lint }) => lint).sort()).toEqual(lints);
  });

  test('cannot date the warning back, shorten the cycle or allow the lint', async () => {
    const before = `${stage('since: 2027-01-04')}levels: { ${PREMATURE}: deny }`;
    const after = `${ERROR}tracking: { cycle-days: 0 }\nlevels: { ${PREMATURE}: allow }`;
    expect(await convert({ before, after, message: '[breaking-change]' })).toMatchObject([
      {
        level: 'deny',
        path: CONFIG,
        line: 3,
        message:
          '`acme::old` becomes a hard error before its cycle of warning ends on 2027-02-15, and 10 places are affected',
      },
    ]);
  });

  test("counts the places of a compiler's lint that the change fixes", async () => {
    const functions = (body) =>
      Array.from({ length: 10 }, (_, n) => `pub fn f${n}(x: Option<u8>) -> u8 { x.${body} }\n`).join('');
    const repo = project(crate(functions('expect("some")')));
    const config = 'future-incompatible:\n  clippy::expect_used: { stage: error, fix: use a default }\n';
    repo.write({ [CONFIG]: config, 'src/lib.rs': functions('unwrap_or(1)') });
    const { report } = await repo.check(['--base', 'main'], { env });
    expect(counted(report).sort()).toEqual([UNANNOUNCED, PREMATURE].map((lint) => `warn ${lint} ${CONFIG}:2`));
  });
});
