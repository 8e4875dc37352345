// A job's own commands, as the entries of `runs` and `tools` that would say the same.

import type { Call, RunConfig, ToolConfig } from '../model/config.ts';

/** The configured tools join the job that runs Clippy, so that a project's other jobs need not install them. */
export function entriesOfCalls(
  calls: readonly Call[],
  configured: readonly ToolConfig[],
): { runs: RunConfig[]; tools: ToolConfig[] } {
  const formats = calls.filter(({ command }) => command === 'fmt');
  const others = callsClippy(calls) ? configured : [];
  return {
    runs: calls.filter((call) => !formats.includes(call)).map(runOf),
    tools: [...formats.map(toolOf), ...others.filter(({ named }) => named?.tool !== 'rustfmt' || formats.length === 0)],
  };
}

export function callsClippy(calls: readonly Pick<Call, 'command'>[]): boolean {
  return calls.some(({ command }) => command === 'clippy');
}

function runOf(call: Call): RunConfig {
  return {
    name: call.name,
    command: call.command === 'clippy' ? 'clippy' : 'doc',
    args: call.args,
    each: null,
    skip: [],
    prepare: null,
    workingDirectory: call.directory || '.',
    env: {},
    toolchain: call.toolchain,
    source: { kind: 'command-line', text: call.name },
    call,
  };
}

function toolOf(call: Call): ToolConfig {
  return {
    name: 'rustfmt',
    run: null,
    file: null,
    named: { tool: 'rustfmt', args: call.args, toolchain: call.toolchain },
    format: null,
    workingDirectory: call.directory,
    matches: () => true,
    source: { kind: 'command-line', text: call.name },
    call,
  };
}
