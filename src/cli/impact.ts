import { type Command, Option } from 'commander';
import { splitArguments } from '../config/values.ts';
import { measureImpact } from '../impact/measure.ts';
import { mergeImpacts } from '../impact/merge.ts';
import { parseShard } from '../impact/projects.ts';
import { renderImpactMarkdown, renderImpactText } from '../impact/render.ts';
import type { Impact } from '../impact/result.ts';
import { UserError } from '../model/errors.ts';
import { renderJson } from '../report/render/json.ts';
import { onlyOneConfig, repeated } from './policy-options.ts';
import { terminalProgress } from './terminal.ts';

interface ImpactFlags {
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

export function addImpactCommand(program: Command): void {
  program
    .command('impact')
    .description(
      'measure what a stricter policy, another toolchain or a library change would break; this builds and so runs their code',
    )
    .argument('[PATH|GIT-URL...]', "the projects (default: this workspace's packages); a URL may end in #REF")
    .option('-D, --deny <lint>', 'deny this lint after the change', repeated)
    .option('--config <file>', 'the configuration after the change', onlyOneConfig)
    .option('--from <toolchain>', "the toolchain before the change (default: cargo's choice)")
    .option('--to <toolchain>', "the toolchain after the change (default: cargo's choice)")
    .option('--patch <dir>', "build the projects against this library's work tree after the change")
    .option('--args <args>', "as after `cargo clippy`, before and after (default: each project's own)")
    .option('--shard <i/n>', 'measure only every Nth project, starting with the Ith')
    .option('--timeout <seconds>', 'the time limit for one project', '900')
    .addOption(
      new Option('--merge <file...>', 'merge the JSON of several shards, and measure nothing').conflicts([
        'deny',
        'config',
        'from',
        'to',
        'patch',
        'args',
        'shard',
      ]),
    )
    .addOption(
      new Option('--format <format>', 'how to print the result')
        .choices(['human', 'markdown', 'json'])
        .default('human'),
    )
    .action((targets: string[], flags: ImpactFlags) => runImpact(targets, flags));
}

async function runImpact(targets: string[], flags: ImpactFlags): Promise<void> {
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
