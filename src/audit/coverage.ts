// What the base linted, and the change keeps but no longer lints. Cargo itself reads both versions of the workspace.

import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { resolveFeatures } from '../cargo/builds/features.ts';
import { openSites } from '../cargo/builds/sites.ts';
import { readManifest } from '../cargo/manifest.ts';
import type { CargoProject } from '../cargo/workspace/project.ts';
import { labelOf, type Member, readWorkspace, selectedMembers, type Target } from '../cargo/workspace/workspace.ts';
import { hasOption } from '../config/cargo-arguments.ts';
import type { Change } from '../git/change.ts';
import { byPath } from '../git/lines.ts';
import { onUserError } from '../model/errors.ts';
import type { AuditEntry } from '../model/report.ts';
import { once } from '../system/collections.ts';
import { relativeInside } from '../system/tree.ts';
import type { Trees } from './manifests.ts';

/** All of a manifest that can decide what is built. */
function shapeOf(text: string | null): unknown {
  const { package: own, workspace, features, ...rest } = readManifest(text) as Record<string, Record<string, unknown>>;
  const targets = ['lib', 'bin', 'test', 'bench', 'example'].map((key) => rest[key]);
  const automatic = Object.entries(own ?? {}).filter(([key]) => /^(auto|build$|workspace$)/.test(key));
  return [
    targets,
    automatic,
    features,
    workspace && ['members', 'exclude', 'default-members'].map((key) => workspace[key]),
  ];
}

export async function noLongerLinted(
  project: CargoProject,
  change: Change,
  trees: Trees,
  paths: readonly string[],
): Promise<AuditEntry[]> {
  const { workspace, checkout, locate, args, toolchain } = project;
  const isReshaped = change.files.some(
    ({ oldPath, newPath }) =>
      oldPath?.endsWith('Cargo.toml') &&
      newPath &&
      !isDeepStrictEqual(shapeOf(trees.base.read(oldPath)), shapeOf(trees.head.read(newPath))),
  );
  const home = relativeInside(checkout.root, project.directory);
  if (!isReshaped || home === null || trees.base.read(`${home && `${home}/`}Cargo.toml`) === null) return [];
  const base = await change.baseCheckout().catch(onUserError(() => null));
  const old = base && (await readWorkspace(join(base.root, home), [], toolchain.env).catch(onUserError(() => null)));
  if (!base || !old) return [];

  const moved = byPath(change.files, 'oldPath');
  /** Null for a file that the change deletes. */
  const keptAs = (file: string): string | null => {
    const path = relativeInside(base.root, file);
    return path !== null && moved.has(path) ? (moved.get(path)?.newPath ?? null) : path;
  };
  const sites = once(() => openSites(project, trees.head, paths));
  const selected = selectedMembers(args.options, workspace);
  const defaultsOf = (member: Member): Set<string> => {
    const request = { packages: [{ name: member.name, features: [] }], withDefaults: true, withTests: false };
    const on = resolveFeatures(request, new Map([[member.name, member]])).get(member.name);
    return hasOption(args.options, '--all-features') ? new Set(member.features) : (on ?? new Set());
  };
  return selectedMembers(args.options, old).flatMap((was) => {
    const path = keptAs(was.manifestPath);
    if (path === null) return [];
    const entry = (description: string): AuditEntry => ({
      kind: 'manifest',
      description,
      path,
      line: null,
      reason: null,
    });
    const is = selected.find(({ manifestPath }) => locate(manifestPath) === path);
    if (!is) return entry(`no longer lints the package \`${was.name}\``);
    const [before, after] = [defaultsOf(was), defaultsOf(is)];
    const isOn = ({ requiredFeatures }: Target, on: Set<string>): boolean =>
      requiredFeatures.every((each) => on.has(each));
    const targets = was.targets.filter((target) => {
      const source = isOn(target, before) ? keptAs(target.source) : null;
      return (
        source !== null &&
        !sites()
          .waysTo(source)
          .some((way) => way.member !== is || isOn(way.target, after))
      );
    });
    const features = [...before].filter((name) => name !== 'default' && !after.has(name) && is.features.includes(name));
    return [
      ...targets.map(({ name, kinds }) =>
        entry(`no longer lints the ${labelOf(name, kinds, false)} of \`${is.name}\``),
      ),
      ...features.map((name) => entry(`takes \`${name}\` out of the default features of \`${is.name}\``)),
    ];
  });
}
