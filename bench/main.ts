// npm run bench -- [--rounds N] [--slices] [--only cargo|real|reports|action|startup] [--case REGEX] [WORKSPACE]
import { parseArgs } from 'node:util';
import { removeScratch } from '../test/support/project.ts';
import { benchAction } from './action.ts';
import { benchGenerated, benchReal } from './cargo.ts';
import { benchReports } from './reports.ts';
import { benchStartup } from './startup.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    slices: { type: 'boolean', default: false },
    only: { type: 'string' },
    case: { type: 'string', default: '' },
  },
});
const options = { rounds: Number(values.rounds), only: values.case, slices: values.slices };
const wants = (part: string): boolean => (values.only ?? part) === part;

try {
  if (wants('startup')) await benchStartup();
  if (wants('action')) await benchAction();
  if (wants('cargo')) await benchGenerated(options);
  if (wants('real')) for (const path of positionals) await benchReal(path, options);
  if (wants('reports')) benchReports();
} finally {
  removeScratch();
}
