import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hasOption } from '../config/cargo-arguments.ts';
import { type Change, changedPaths } from '../git/change.ts';
import { byPath } from '../git/lines.ts';
import type { Snapshot } from '../linter/linter.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Checkout } from '../model/checkout.ts';
import { onUserError, UserError } from '../model/errors.ts';
import type { Notice, Part } from '../model/report.ts';
import { once } from '../system/collections.ts';
import { ancestorsOf, readIfPresent } from '../system/files.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import { type BaseInputs, movesToolchain, openBase, withoutBasePath } from './base-tree.ts';
import { type BuildResult, type Built, buildForPolicy, flagsFor, type PolicyBuild, unitsOf } from './flags.ts';
import { readManifest } from './manifest.ts';
import type { RunSetup } from './open.ts';
import { parsePackageId } from './run/messages.ts';
import type { Build, PackageResult } from './run/result.ts';
import { readCommit, writeCommit } from './store/commits.ts';
import type { CargoProject } from './workspace/project.ts';
import { type Member, partOf } from './workspace/workspace.ts';

/** The base of one cargo run. Each step is taken only when it is needed, and once. */
export interface CargoBase {
  /** Null if the base has no such workspace. */
  open(): Promise<RunSetup | null>;
  build(): Promise<PolicyBuild | null>;
  /** Null unless the store has the commit. */
  stored(): Promise<Built | null>;
  /** From the store if it has the commit, and then nothing is checked out. */
  findings(): Promise<Built & Pick<BuildResult, 'sources' | 'registry' | 'toolchain'>>;
}

export function cargoBase(head: RunSetup, snapshot: Snapshot, change: Change, inputs: BaseInputs): CargoBase {
  const { members } = head.project.workspace;
  const commit = once(async () => ({ id: change.base, paths: new Set(await change.listBaseFiles()) }));
  // The store has a commit only as the head's own arguments would build it.
  const altersFeatures =
    head.baseFeatures.length > 0 ||
    (hasOption(head.project.args.options, '--features') &&
      changedPaths(change).some((path) => path.endsWith('Cargo.toml')));
  const isStorable = !movesToolchain(head, change) && !altersFeatures;
  const open = once(() =>
    openBase(head, change, inputs).catch(
      onUserError(async ({ message }) =>
        Promise.reject(new UserError(withoutBasePath(message, await change.baseCheckout()))),
      ),
    ),
  );
  const build = once(async () => {
    const base = await open();
    if (base === null) return null;
    base.project.progress.step('looking for the same findings on the base');
    const built = await buildForPolicy(base);
    const { notices, borrowed = [] } = base;
    if (isStorable) writeCommit(head.project, await commit(), base.project, built, { notices, borrowed });
    return { ...built, notices };
  });

  const stored = once(async (): Promise<Built | null> => {
    // Only a checkout has the base's version of a submodule.
    const movesSubmodule = change.files.some(
      ({ newPath }) => newPath && existsSync(join(head.project.checkout.root, newPath, '.git')),
    );
    for (const found of isStorable && !movesSubmodule ? readCommit(head.project, await commit()) : []) {
      const packages = new Map(found.packages);
      const flags = flagsFor(head, found.declared, unitsOf(packages.values()));
      if (flags.join() !== found.flags.join() || members.some(({ name }) => !found.members.includes(name))) continue;
      return {
        packages,
        flags,
        parts: partsOf(packages, []),
        notices: found.notices,
        problems: [],
        borrowed: found.borrowed,
        isPrivate: found.isPrivate,
        packageNames: found.packageNames,
      };
    }
    return null;
  });

  async function built(): Promise<Built> {
    const [checkout, base, result] = [await change.baseCheckout(), await open(), await build()];
    const known = base?.project.workspace.members ?? [];
    const outsiders = members
      .filter(({ name }) => !known.some((member) => member.name === name))
      .filter((member) => wasOutsider(member, head.project, checkout, known, change.files))
      .map(({ name }) => name);
    const packages = result?.packages ?? new Map<string, PackageResult>();
    const unbuilt = [...packages].flatMap(([name, { state }]) => (state === 'failed' ? name : []));
    const notices = [
      ...(result?.notices ?? []),
      ...(outsiders.length > 0 ? [notCompared(outsiders, 'is not in this workspace')] : []),
      ...(result && unbuilt.length > 0 ? [notCompared(unbuilt, `does not build (${causeIn(result, checkout)})`)] : []),
    ];
    return {
      packages,
      flags: result?.flags ?? [],
      parts: partsOf(packages, [...outsiders, ...unbuilt]),
      notices,
      problems: [],
      borrowed: base?.borrowed ?? [],
      isPrivate: result?.isPrivate ?? false,
      packageNames: result?.artifacts.map(({ package_id }) => parsePackageId(package_id).name),
    };
  }

  /** A package that the base lacks has no old findings, which is known too. */
  function partsOf(packages: Built['packages'], failed: string[]): Part[] {
    const names = new Set([...members.map(({ name }) => name), ...packages.keys()]);
    return [...names].map((name) => ({ id: partOf(name), state: failed.includes(name) ? 'failed' : 'linted' }));
  }

  const findings = once(async () => {
    const found = await stored();
    if (found) head.project.progress.step("the base's findings are in the store");
    if (found) return { ...found, sources: await snapshot.read(), registry: head.registry };
    const { registry, project } = (await open()) ?? head;
    return { ...(await built()), sources: await snapshot.onDisk(), registry, toolchain: project.toolchain.name };
  });
  return { open, build, stored, findings };
}

function notCompared(names: string[], why: string): Notice {
  const whyNotCompared = `the base of ${names.map((name) => `\`${name}\``).join(', ')} ${why}`;
  return { message: whyNotCompared, prominent: true, whyNotCompared };
}

function causeIn({ packages, problems }: Build, base: Checkout): string {
  const errors = [...packages.values()].flatMap(({ units, diagnostics }) => [
    ...units.flatMap((unit) => unit.diagnostics),
    ...diagnostics,
  ]);
  const cause = errors.find(({ severity }) => severity === 'error')?.message ?? problems[0] ?? 'cargo failed';
  return withoutBasePath(cause, base).split('\n', 1)[0] ?? '';
}

/** Whether the base has a member's code in a package that is none of `known`, as when it joins the workspace. */
function wasOutsider(
  member: Member,
  head: CargoProject,
  base: Checkout,
  known: readonly Member[],
  files: readonly ChangedFile[],
): boolean {
  const changed = byPath(files, 'newPath');
  return member.targets.some(({ source }) => {
    const path = head.locate(source);
    const before = path !== null && changed.has(path) ? changed.get(path)?.oldPath : path;
    if (!before || !existsSync(join(base.root, before))) return false;
    const home = ancestorsOf(join(base.root, before))
      .filter((directory) => relativeInside(base.root, directory) !== null)
      .find((directory) => readManifest(readIfPresent(join(directory, 'Cargo.toml'))).package);
    return home !== undefined && !known.some(({ directory }) => directory === realPath(home));
  });
}
