import { splitArguments } from '../../config/values.ts';
import { UserError } from '../../model/errors.ts';
import { renderJson } from '../../report/render/json.ts';
import { terminalProgress } from '../terminal.ts';
import { measureImpact } from './measure.ts';
import { mergeImpacts } from './merge.ts';
import { parseShard } from './projects.ts';
import { renderImpactMarkdown, renderImpactText } from './render.ts';
import type { Impact } from './result.ts';

export interface ImpactFlags {
  deny?: string[];
  config?: string;
  from?: string;
  to?: string;
  patch?: string;
  args?: string;
  shard?: string;
  timeout: string;
  merge?: string[];
  format: 'human' | 'markdown' | 'json';
}

export async function runImpact(targets: string[], flags: ImpactFlags): Promise<void> {
  if (flags.merge && targets.length > 0) {
    throw new UserError(`\`--merge\` measures nothing, so it takes no project such as ${targets[0]}`);
  }
  const impact = flags.merge ? mergeImpacts(flags.merge) : await measure(targets, flags);
  const render = { human: renderImpactText, markdown: renderImpactMarkdown, json: renderJson }[flags.format];
  process.stdout.write(render(impact));
}

function measure(
  targets: string[],
  { deny = [], config, from, to, patch, args, shard, timeout }: ImpactFlags,
): Promise<Impact> {
  const timeoutSeconds = Number(timeout);
  if (!(timeoutSeconds > 0)) {
    throw new UserError(`\`--timeout\` is \`${timeout}\`, but must be a number of seconds above 0`);
  }
  return measureImpact({
    ...{ directory: process.cwd(), targets, deny, config, from, to, patch, timeoutSeconds },
    args: args === undefined ? undefined : splitArguments(args, '--args'),
    shard: shard === undefined ? null : parseShard(shard),
    command: process.argv[1] ?? '',
    step: terminalProgress().step,
  });
}
