// npm run bench -- [--only commits|reports|action|startup] [--commits N] [--args='CARGO_ARGS'] [--config FILE] [REPOSITORY...]
import { parseArgs } from 'node:util';
import { removeScratch } from '../test/support/project.ts';
import { benchAction } from './action.ts';
import { benchCommits } from './commits.ts';
import { benchReports } from './reports.ts';
import { benchStartup } from './startup.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    config: { type: 'string' },
    only: { type: 'string' },
    commits: { type: 'string', default: '15' },
    args: { type: 'string', default: '--workspace --all-targets' },
  },
});
const wants = (part: string): boolean => (values.only ?? part) === part;

try {
  if (wants('startup')) await benchStartup();
  if (wants('action')) await benchAction();
  for (const path of wants('commits') ? positionals : []) {
    await benchCommits(path, Number(values.commits), values.args.split(' '), values.config);
  }
  if (wants('reports')) benchReports();
} finally {
  removeScratch();
}
