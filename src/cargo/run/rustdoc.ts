import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type CargoOption, toArgv } from '../../config/cargo-arguments.ts';
import { DENY_WARNINGS, readLintFlags, rustflagsInEnvironment, withoutFlags } from '../../config/lint-flags.ts';
import { cfgsOf } from '../workspace/cfgs.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { Environment } from '../workspace/toolchain.ts';
import { toDiagnostics } from './diagnostic.ts';
import { causeOf } from './failures.ts';
import { type Invocation, invokeCargo, type WrapperPlan } from './invoke.ts';
import { type CargoUnit, manifestSettings, originOf, plainUnit } from './unit.ts';

/** The `rustdoc::` lints of `cargo doc`. Nothing waits for a package's documentation, so a denied one hides no other. */
export async function documentedUnits(
  project: CargoProject,
  plan: WrapperPlan,
): Promise<{ units: CargoUnit[]; problems: string[]; invocation: Invocation }> {
  const isAlone = project.rustdoc === 'only';
  const ours = readLintFlags(plan.forced?.flags ?? plan.flags)
    .settings.filter(({ name }) => name.startsWith('rustdoc::') || name === 'warnings')
    .map(({ level, name }) => `--${level}=${name}`);
  // The base must not replace the pages in the user's target/doc.
  const own = join(project.targetDirectory, 'lintgate', 'doc');
  const place = project.borrowedBuildDirs ? { ...project, targetDirectory: own, buildDirectory: own } : project;
  const { args, env, deniesWarnings } = withRustdocFlags(project, ours);
  const isKept = ({ name, role }: CargoOption): boolean =>
    isAlone && !project.args.isDefault ? name !== '--all-targets' : role !== 'testTargets';
  const command = ['doc', '--no-deps', ...toArgv(project.args.options.filter(isKept)), ...args];
  removeFrontPages(place);
  // rustdoc reads the documentation in a library's metadata.
  const invocation = await invokeCargo(place, command, { flags: plan.flags, reuse: 'exact' }, env);
  const { succeeded, messages, errors, stderr } = invocation;

  const units = new Map<string, CargoUnit>();
  for (const { package_id: id, target, message } of messages) {
    const member = project.workspace.members.find((candidate) => candidate.id === id);
    if (!member) continue;
    // The compiler's own lints come from the check.
    const diagnostics = toDiagnostics(message, originOf(project, member.name)).filter(
      ({ lint, severity }) => isAlone || severity === 'error' || lint?.startsWith('rustdoc::'),
    );
    const plain = plainUnit(project, member.name, target);
    const key = `${id} ${plain.label}`;
    const unit = units.get(key) ?? {
      ...plain,
      label: `${plain.label} doc`,
      cfgs: [...(await cfgsOf(project, [])).filter((cfg) => cfg !== 'clippy'), 'doc'],
      flags: manifestSettings(project, member),
      takesOurFlags: true,
      rustflags: { deniesWarnings, cap: null },
    };
    unit.diagnostics.push(...diagnostics);
    units.set(key, unit);
  }
  const hasErrors = (name: string | undefined): boolean =>
    [...units.values()].some(
      (unit) => unit.package === name && unit.diagnostics.some(({ severity }) => severity !== 'warn'),
    );
  const unexplained = errors.filter((block) => !hasErrors(/^error: could not document `([^`]+)`/.exec(block)?.[1]));
  if (!succeeded && errors.length === 0) unexplained.push(stderr.at(-1) ?? 'it gave no reason');
  return {
    invocation,
    units: [...units.values()],
    problems: unexplained.map((block) => `cargo doc failed: ${causeOf(block)}`),
  };
}

/**
 * Adds flags where cargo will read them: a variable that is set hides the configuration. A denied lint stops rustdoc before
 * its later passes, so a run of its own has `-D warnings` taken off, and lintgate applies that.
 */
function withRustdocFlags(
  project: CargoProject,
  flags: string[],
): { args: string[]; env: Environment; deniesWarnings: boolean } {
  const words = rustflagsInEnvironment({ ...process.env, ...project.toolchain.env }, 'RUSTDOCFLAGS')?.flags;
  if (words === undefined) {
    return {
      args: flags.length > 0 ? ['--config', `build.rustdocflags=${JSON.stringify(flags)}`] : [],
      env: {},
      deniesWarnings: false,
    };
  }
  const kept = project.rustdoc === 'only' ? withoutFlags(words, DENY_WARNINGS) : words;
  return {
    args: [],
    env: { CARGO_ENCODED_RUSTDOCFLAGS: [...kept, ...flags].join('\x1f') },
    deniesWarnings: kept.length < words.length,
  };
}

/** rustdoc does not go through the wrapper. Cargo runs it again if its output is missing, whatever the files' times. */
function removeFrontPages({ targetDirectory, workspace }: CargoProject): void {
  const platforms = existsSync(targetDirectory) ? readdirSync(targetDirectory) : [];
  const folders = ['', ...platforms].map((platform) => join(targetDirectory, platform, 'doc')).filter(existsSync);
  for (const { name } of workspace.members.flatMap(({ targets }) => targets)) {
    for (const folder of folders) rmSync(join(folder, name.replaceAll('-', '_'), 'index.html'), { force: true });
  }
}
