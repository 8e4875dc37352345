// `each: package` and `each: feature`: one entry of `runs:` as many cargo commands, and which of them a change reaches.

import { lstatSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { groupOptions, SELECTION } from '../config/cargo-arguments.ts';
import { suggestion } from '../config/values.ts';
import { type Change, changedPaths } from '../git/change.ts';
import type { RunConfig } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import { unlessTooLarge } from '../model/limits.ts';
import { readIfPresent } from '../system/files.ts';
import { parseToml } from '../system/toml.ts';
import { foreignPathDependencies, librariesUnder, readGraph } from './workspace/graph.ts';
import type { CargoProject } from './workspace/project.ts';
import { type Member, ownerOf } from './workspace/workspace.ts';

export interface Variant {
  /** What sets it apart, as `api, --features tls`. */
  label: string;
  member: Member;
  args: string[];
}

export function variantsOf(project: CargoProject, { each, skip, name }: RunConfig): Variant[] {
  const { members, defaultMembers } = project.workspace;
  const options = groupOptions(project.args.check);
  const valuesOf = (...names: string[]): string[] =>
    options.flatMap((option) => (names.includes(option.name) ? (option.words[1] ?? '') : []));
  const named = valuesOf('-p', '--package');
  const isAll = valuesOf('--workspace', '--all').length > 0 || (each === 'package' && named.length === 0);
  const wanted = (isAll ? members.map((member) => member.name) : named.length > 0 ? named : defaultMembers).filter(
    (one) => !valuesOf('--exclude').includes(one),
  );
  const selected = members.filter((member) => wanted.includes(member.name));
  const known =
    each === 'package'
      ? members.map((member) => member.name)
      : [...new Set(selected.flatMap(({ features }) => features))];
  const unknown =
    skip.find((one) => !known.includes(one)) ?? wanted.find((one) => !selected.some((member) => member.name === one));
  if (unknown !== undefined)
    throw new UserError(
      `the run \`${name}\` names \`${unknown}\`, which the workspace does not have${suggestion(unknown, known)}`,
    );

  const variants = selected
    .filter((member) => each !== 'package' || !skip.includes(member.name))
    .flatMap((member) =>
      (each === 'package' ? [[]] : featureOptions(member, skip)).map((features) => {
        const selection = selectAlone(
          member,
          project,
          features.length > 0 || options.some((option) => option.name.includes('features')),
        );
        const rest = options
          .filter((option) => !SELECTION.includes(option.name) && option.name !== selection[0])
          .flatMap(({ words }) => words);
        const label = [
          member.name,
          features.filter((word) => features.length < 3 || word !== '--no-default-features').join(' '),
        ]
          .filter(Boolean)
          .join(', ');
        return {
          label,
          member,
          args: [
            ...selection,
            ...features,
            ...rest.filter((word) => !features.includes(word) || word === '--features'),
          ],
        };
      }),
    );
  if (variants.length === 0) throw new UserError(`the run \`${name}\` leaves out every package`);
  return variants;
}

/** As cargo-hack's `--each-feature`: no feature, each one alone, and all unless one is skipped. An optional dependency is no feature. */
function featureOptions({ manifestPath }: Member, skip: readonly string[]): string[][] {
  const { features = {} } = parseToml<{ features?: object }>(readIfPresent(manifestPath) ?? '', manifestPath);
  const names = Object.keys(features).sort();
  const kept = names.filter((feature) => !skip.includes(feature));
  return [
    names.length > 0 ? ['--no-default-features'] : [],
    ...kept.map((feature) => ['--no-default-features', '--features', feature]),
    ...(kept.length > 1 && kept.length === names.length ? [['--all-features']] : []),
  ];
}

/** Under the first resolver, cargo gives feature options to the package that it is started in, whatever `-p` says. */
export function selectAlone(
  member: Member,
  { workspace, directory }: CargoProject,
  hasFeatureOptions: boolean,
): string[] {
  const isElsewhere = workspace.members.some(
    (other) => other !== member && workspace.defaultMembers.join() === other.name,
  );
  return isElsewhere && hasFeatureOptions
    ? ['--manifest-path', relative(directory, member.manifestPath)]
    : ['-p', member.name];
}

const DECIDES_EVERYTHING =
  /(^|\/)(Cargo\.(toml|lock)$|\.cargo\/|\.?clippy\.toml$|rust-toolchain|\.github\/|\.env$|\.sqlx\/)/;
/** A string with `..` in it, a variable that may hold a path, or code that is included from a file which is not searched. */
const LEADS_OUTSIDE =
  /"[^"\n]*\.\.[\\/"]|env!\s*\(\s*"(?!CARGO_(PKG|CRATE|MANIFEST_DIR))|\binclude!|\bpath\s*=\s*"[^"\n]*(?<!\.rs)"\s*\)?\]/;

/**
 * False only if nothing that a member is built from has changed, and none of it has a way to read a file of another
 * directory: a build script, a procedural macro of the workspace, a link, or a path that leads outside.
 */
export function reaches(
  change: Change,
  member: Member,
  project: CargoProject,
  { files, configPath }: { files: readonly string[]; configPath: string | null },
): boolean {
  const { workspace, checkout, settings, locate } = project;
  const under = librariesUnder(readGraph(workspace), member.name).add(member.name);
  const needed = workspace.members.filter(({ name }) => under.has(name));
  const ownerOfPath = (path: string): Member | undefined => ownerOf(join(checkout.root, path), workspace);
  // A package that lies among another's sources can be read from there by a path that never leads outside.
  const folders = needed.flatMap(({ targets }) => targets.map(({ source }) => dirname(source) + sep));
  const isNeeded = (path: string): boolean =>
    needed.some((each) => each === ownerOfPath(path)) ||
    folders.some((folder) => join(checkout.root, path).startsWith(folder));
  const isShared = (path: string): boolean =>
    DECIDES_EVERYTHING.test(path) ||
    path === configPath ||
    settings.files.some((file) => locate(file) === path) ||
    (path.endsWith('.rs') && !ownerOfPath(path));
  const runsCode = ({ targets }: Member): boolean =>
    targets.some(({ kinds }) => kinds.includes('custom-build') || kinds.includes('proc-macro'));
  const leadsOutside = (path: string): boolean =>
    lstatSync(join(checkout.root, path)).isSymbolicLink() ||
    (path.endsWith('.rs') && LEADS_OUTSIDE.test(unlessTooLarge(() => checkout.tree.read(path)) ?? '"../"'));
  return (
    project.prepare !== null ||
    foreignPathDependencies(workspace).length > 0 ||
    changedPaths(change).some((path) => isShared(path) || isNeeded(path)) ||
    needed.some((each) => runsCode(each) || each.targets.some(({ source }) => ownerOf(source, workspace) !== each)) ||
    files.some((path) => isNeeded(path) && leadsOutside(path))
  );
}
