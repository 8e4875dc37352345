import { placeOfDependency } from '../../cargo/manifest.ts';
import { UserError } from '../../model/errors.ts';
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
  // The program goes on after a file that it cannot read, and still exits with 0.
  for (const [said, file] of result.stderr.matchAll(/^error when (?:handling (.*?Cargo\.toml): )?.*/gm)) {
    if (file === undefined) throw new UserError(`\`cargo-machete\` could not read all of the project: ${said}`);
    const message = 'cargo-machete could not read this manifest, so its dependencies were not checked';
    const notes = [{ kind: 'note' as const, message: said.slice(said.indexOf(file) + file.length + 2) }];
    sink.report({
      tool: 'cargo-machete',
      rule: 'unreadable_manifest',
      severity: 'deny',
      message,
      span: { path: file, unit: 'code-points' },
      notes,
    });
  }
  for (const [, manifest = '', names = ''] of packages) {
    const path = sink.locate(manifest);
    // A remark about a dependency may stand among the names.
    for (const name of names.match(/(?<=^\t)[\w-]+(?=\r?$)/gm) ?? []) {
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
