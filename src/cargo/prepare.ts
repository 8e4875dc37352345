// `prepare`: the command that generates code before cargo runs.

import { commandLineOf } from '../config/values.ts';
import type { Checkout } from '../model/checkout.ts';
import { UserError } from '../model/errors.ts';
import { run } from '../system/process.ts';
import type { ProjectRequest } from './workspace/project.ts';

/**
 * The latest command that ran in each checkout. That command is not run again. An earlier one is, since two runs may
 * generate the same file differently.
 */
const latest = new WeakMap<Checkout, string>();

export async function prepare(
  {
    prepare: command,
    checkout,
    directory,
    progress,
  }: Pick<ProjectRequest, 'prepare' | 'checkout' | 'directory' | 'progress'>,
  env: Record<string, string | undefined>,
): Promise<void> {
  const key = JSON.stringify([command, directory, env]);
  const [program, ...args] = command ?? [];
  if (program === undefined || latest.get(checkout) === key) return;
  const shown = commandLineOf([program, ...args]);
  progress.step(`preparing with \`${shown}\``);
  const { code, stderr } = await run(program, args, { cwd: directory, env, onStdoutLine: progress.chatter });
  if (code !== 0)
    throw new UserError(
      `the \`prepare\` command, \`${shown}\`, exited with code ${code}: ${stderr.trim().slice(-600)}`,
    );
  latest.set(checkout, key);
}
