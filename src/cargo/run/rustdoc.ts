import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type CargoOption, toArgv } from '../../config/cargo-arguments.ts';
import { DENY_WARNINGS, readLintFlags, rustflagsInEnvironment, withoutFlags } from '../../config/lint-flags.ts';
import { type CargoProject, wantsAllPages } from '../workspace/project.ts';
import type { Environment } from '../workspace/toolchain.ts';
import { OUR_MARK } from './document.ts';
import { causeOf } from './failures.ts';
import { type Invocation, invokeCargo, type WrapperPlan } from './invoke.ts';
import type { Artifact } from './messages.ts';
import { type CargoUnit, memberUnit } from './unit.ts';
import { installRustdocWrapper } from './wrapper.ts';

/** The lints of `cargo doc`. Nothing waits for a package's documentation, so a denied one hides no other. */
export async function documentedUnits(
  project: CargoProject,
  plan: WrapperPlan,
): Promise<{ units: CargoUnit[]; problems: string[]; invocation: Invocation }> {
  const isAlone = project.rustdoc === 'only';
  const flags = readLintFlags(plan.forced?.flags ?? plan.flags)
    .settings.filter(({ name }) => name.startsWith('rustdoc::') || name === 'warnings')
    .map(({ level, name }) => `--${level}=${name}`);
  // The base must not replace the pages in the user's target/doc.
  const own = join(project.targetDirectory, 'lintgate', 'doc');
  const place = project.borrowedBuildDirs ? { ...project, targetDirectory: own, buildDirectory: own } : project;
  // Cargo deletes a crate's pages before it calls rustdoc, so those that the user has are made again.
  const present = removeFrontPages(place);
  const wantsPages = (frontPage: string): boolean => wantsAllPages(project) || present.has(frontPage);
  const invocation = await invokeCargo(
    place,
    commandFor(project),
    // rustdoc reads the documentation in a library's metadata.
    { flags: isAlone ? [] : plan.flags, reuse: 'exact', rustdoc: { flags, wantsPages } },
    { RUSTDOC: await installRustdocWrapper(place), ...withOurMark(project) },
  );

  const { succeeded, artifacts, errors, stderr } = invocation;
  const units: CargoUnit[] = [];
  for (const each of invocation.units) {
    const unit = await memberUnit(project, each);
    // Beside a check, the compiler's own lints come from the check.
    const diagnostics = unit.diagnostics.filter(
      ({ lint, severity }) => isAlone || severity === 'error' || lint?.startsWith('rustdoc::'),
    );
    const cfgs = [...unit.cfgs.filter((cfg) => cfg !== 'clippy'), 'doc'];
    const rustflags = isAlone ? unit.rustflags : { deniesWarnings: false, cap: null };
    if (each.call.pages !== undefined)
      units.push({ ...unit, label: `${unit.label} doc`, cfgs, diagnostics, rustflags, takesOurFlags: true });
    else if (isAlone && (each.exit !== 0 || (project.call && stopsCargo(unit)))) units.push(unit);
  }

  const hasErrors = (name: string | undefined): boolean =>
    units.some((unit) => unit.package === name && unit.diagnostics.some(({ severity }) => severity === 'error'));
  const unexplained = errors.filter(
    (block) => !hasErrors(/^error: could not (?:document|compile) `([^`]+)`/.exec(block)?.[1]),
  );
  if (!succeeded && errors.length === 0) unexplained.push(stderr.at(-1) ?? 'it gave no reason');
  const isUnheard = ({ package_id: id, fresh, filenames }: Artifact): boolean =>
    fresh &&
    filenames.some((file) => file.endsWith('.html')) &&
    project.workspace.members.some((each) => each.id === id);
  if (artifacts.some(isUnheard)) unexplained.push('it kept old pages, and did not call rustdoc');
  return { invocation, units, problems: unexplained.map((block) => `cargo doc failed: ${causeOf(block)}`) };
}

function commandFor({ args, call, rustdoc }: CargoProject): string[] {
  const isKept = ({ name, role }: CargoOption): boolean =>
    rustdoc === 'only' && !args.isDefault ? name !== '--all-targets' : role !== 'testTargets';
  const options = toArgv(args.options.filter((option) => call || isKept(option)));
  if (call?.command !== 'rustdoc') return ['doc', ...(call && !args.noDeps ? [] : ['--no-deps']), ...options];
  const rest = call.args.includes('--') ? call.args.slice(call.args.indexOf('--')) : [];
  return ['rustdoc', ...options, ...withoutFlags(rest, DENY_WARNINGS)];
}

/** Whether a member that is only compiled on the way has a warning that plain `cargo doc` would fail for. */
function stopsCargo({ diagnostics, rustflags }: CargoUnit): boolean {
  return diagnostics.some(({ severity }) => severity !== 'warn' || rustflags.deniesWarnings);
}

/** Adds the mark where cargo will read it: a variable that is set hides the configuration. */
function withOurMark({ toolchain }: CargoProject): Environment {
  const env = { ...process.env, ...toolchain.env };
  const words = rustflagsInEnvironment(env, 'RUSTDOCFLAGS')?.flags;
  return words
    ? { CARGO_ENCODED_RUSTDOCFLAGS: [...words, OUR_MARK].join('\x1f') }
    : { CARGO_BUILD_RUSTDOCFLAGS: `${env.CARGO_BUILD_RUSTDOCFLAGS ?? ''} ${OUR_MARK}` };
}

/** Cargo calls rustdoc again if a front page is missing, whatever the files' times. Gives those that were there. */
function removeFrontPages({ targetDirectory, workspace }: CargoProject): Set<string> {
  const platforms = existsSync(targetDirectory) ? readdirSync(targetDirectory) : [];
  const folders = ['', ...platforms].map((platform) => join(targetDirectory, platform, 'doc')).filter(existsSync);
  const pages = workspace.members
    .flatMap(({ targets }) => targets)
    .flatMap(({ name }) => folders.map((folder) => join(folder, name.replaceAll('-', '_'), 'index.html')))
    .filter(existsSync);
  for (const page of pages) rmSync(page, { force: true });
  return new Set(pages);
}
