import { type Command, Option } from 'commander';
import { repeated } from '../policy-options.ts';
import type { ImpactFlags } from './run.ts';
import { runImpact } from './run.ts';

export function addImpactCommand(program: Command): void {
  program
    .command('impact')
    .description(
      'measure what a stricter policy, another toolchain or a library change would break; this builds and so runs their code',
    )
    .argument('[PATH|GIT-URL...]', "the projects (default: this workspace's packages); a URL may end in #REF")
    .option('-D, --deny <lint>', 'deny this lint after the change', repeated)
    .option('--config <file>', 'the configuration after the change')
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
    // Only this command needs zod, which is slow to load.
    .action((targets: string[], flags: ImpactFlags) => runImpact(targets, flags));
}
