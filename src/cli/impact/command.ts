import { type Command, Option } from 'commander';
import { splitArguments } from '../../config/values.ts';
import { UserError } from '../../model/errors.ts';
import { terminalProgress } from '../terminal.ts';
import type { Impact } from './result.ts';

interface Flags {
  deny?: string[];
  config?: string;
  from?: string;
  to?: string;
  args?: string;
  shard?: string;
  timeout: string;
  merge?: string[];
  format: 'human' | 'markdown' | 'json';
}

export function register(program: Command): void {
  program
    .command('impact')
    .description('measure what a stricter policy or another toolchain would break; this builds and so runs their code')
    .argument('[PATH|GIT-URL...]', "the projects (default: this workspace's packages); a URL may end in #REF")
    .option('-D, --deny <lint>', 'deny this lint after the change', (lint, earlier: string[] = []) => [
      ...earlier,
      lint,
    ])
    .option('--config <file>', 'the configuration after the change')
    .option('--from <toolchain>', "the toolchain before the change (default: cargo's choice)")
    .option('--to <toolchain>', "the toolchain after the change (default: cargo's choice)")
    .option('--args <args>', "as after `cargo clippy`, before and after (default: each project's own)")
    .option('--shard <i/n>', 'measure only every Nth project, starting with the Ith')
    .option('--timeout <seconds>', 'the time limit for one project', '900')
    .addOption(
      new Option('--merge <file...>', 'merge the JSON of several shards, and measure nothing').conflicts([
        'deny',
        'config',
        'from',
        'to',
        'args',
        'shard',
      ]),
    )
    .addOption(
      new Option('--format <format>', 'how to print the result')
        .choices(['human', 'markdown', 'json'])
        .default('human'),
    )
    .action(async (targets: string[], flags: Flags) => {
      const impact = flags.merge ? await merge(flags.merge, targets) : await measure(targets, flags);
      const { renderImpactMarkdown, renderImpactText } = await import('./render.ts');
      const { renderJson } = await import('../../report/render/json.ts');
      process.stdout.write(
        { human: renderImpactText, markdown: renderImpactMarkdown, json: renderJson }[flags.format](impact),
      );
    });
}

async function merge(files: string[], targets: string[]): Promise<Impact> {
  if (targets.length > 0)
    throw new UserError(`\`--merge\` measures nothing, so it takes no project such as ${targets[0]}`);
  return (await import('./merge.ts')).mergeImpacts(files);
}

async function measure(
  targets: string[],
  { deny = [], config, from, to, args, shard, timeout }: Flags,
): Promise<Impact> {
  const { measureImpact } = await import('./measure.ts');
  const { parseShard } = await import('./targets.ts');
  const timeoutSeconds = Number(timeout);
  if (!(timeoutSeconds > 0))
    throw new UserError(`\`--timeout\` is \`${timeout}\`, but must be a number of seconds above 0`);
  return measureImpact({
    ...{ directory: process.cwd(), targets, deny, config, from, to, timeoutSeconds },
    args: args === undefined ? undefined : splitArguments(args, '--args'),
    shard: shard === undefined ? null : parseShard(shard),
    command: process.argv[1] ?? '',
    step: terminalProgress().step,
  });
}
