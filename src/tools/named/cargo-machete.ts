import { placeOfDependency } from '../../cargo/manifest.ts';
import type { Sink } from '../external/sink.ts';
import { failureOf, runProgram, type ToolCall } from './tool.ts';

const INSTALL = 'cargo install cargo-machete';
const PACKAGE = /^\S+ -- (.*Cargo\.toml):\r?\n((?:\t.*\r?\n)+)/gm;

export async function cargoMachete(call: ToolCall, sink: Sink): Promise<void> {
  // With CARGO set, the program takes its first argument for the name of cargo's subcommand.
  const result = await runProgram(
    'cargo-machete',
    call.args,
    { ...call, env: { ...call.env, CARGO: undefined } },
    INSTALL,
    [0, 1],
  );
  const packages = [...result.stdout.toString().matchAll(PACKAGE)];
  if (result.code !== 0 && packages.length === 0) throw failureOf('cargo-machete', result);
  for (const [, manifest = '', names = ''] of packages) {
    const path = sink.locate(manifest);
    for (const name of names.trim().split(/\s+/)) {
      const place = path === null ? null : placeOfDependency(name, path, sink.origin.checkout.tree);
      sink.report({
        tool: 'cargo-machete',
        rule: 'unused_dependency',
        severity: 'deny',
        message: `the dependency \`${name}\` is not used`,
        span: { path: manifest, ...place, unit: 'code-points' },
        notes: [
          { kind: 'help', message: 'remove it, or list it as `ignored` under `[package.metadata.cargo-machete]`' },
        ],
      });
    }
  }
}
