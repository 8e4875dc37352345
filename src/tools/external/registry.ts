import { loadRegistry } from '../../cargo/workspace/registry.ts';
import { askCompiler, findToolchain } from '../../cargo/workspace/toolchain.ts';
import { checkPolicyNames, namesIn } from '../../levels/index.ts';
import { isCompilerLint } from '../../levels/names.ts';
import type { Registry } from '../../levels/registry.ts';
import { WARNINGS } from '../../levels/resolve.ts';
import type { LinterSetup } from '../../linter/linter.ts';
import { onUserError, UserError } from '../../model/errors.ts';
import type { Notice } from '../../model/report.ts';
import type { ToolOutput } from './result.ts';

/** A saved cargo report needs no toolchain, unless the policy may name a group: only the compiler knows its members. */
export async function registryForOutputs(
  results: readonly ToolOutput[],
  { policy, options, registry: known }: LinterSetup,
): Promise<{ registry: Registry; notices: Notice[] }> {
  const names = namesIn(policy);
  const isNeeded =
    known.lints.size === 0 &&
    names.some((name) => name !== WARNINGS && isCompilerLint(name)) &&
    results.some(({ diagnostics }) => diagnostics.some(({ lint }) => lint !== null && isCompilerLint(lint)));
  if (!isNeeded) return { registry: known, notices: [] };
  const toolchain = await findToolchain(options.directory, options.toolchain ?? null, {}).catch(
    onUserError((error) => error),
  );
  if (toolchain instanceof UserError) {
    const message = `levels set for the compiler's lint groups do not apply to this report: ${toolchain.message}`;
    return { registry: known, notices: [{ message, prominent: true }] };
  }
  const registry = await loadRegistry((args, input) => askCompiler(toolchain, args, input), [], names);
  return { registry, notices: checkPolicyNames(policy, registry) };
}
