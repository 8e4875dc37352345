// `each: package` and `each: feature`: one entry of `runs:` as many cargo commands.

import { relative } from 'node:path';
import { hasOption, optionValues, toArgv } from '../config/cargo-arguments.ts';
import { suggestion } from '../config/values.ts';
import type { RunConfig } from '../model/config.ts';
import { UserError } from '../model/errors.ts';
import { readIfPresent } from '../system/files.ts';
import { readManifest } from './manifest.ts';
import { readLockFile } from './workspace/graph.ts';
import type { CargoProject } from './workspace/project.ts';
import type { Member } from './workspace/workspace.ts';

interface EachBuild {
  /** What sets it apart, as `api, --features tls`. */
  label: string;
  args: string[];
}

export function variantsOf(project: CargoProject, { each, skip, name }: RunConfig): EachBuild[] {
  const { members, defaultMembers } = project.workspace;
  const { options } = project.args;
  const named = optionValues(options, '--package');
  const isAll = hasOption(options, '--workspace') || (each === 'package' && named.length === 0);
  const wanted = (isAll ? members.map((member) => member.name) : named.length > 0 ? named : defaultMembers).filter(
    (one) => !optionValues(options, '--exclude').includes(one),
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
          features.length > 0 || options.some((option) => option.role === 'features'),
        );
        const rest = toArgv(options.filter(({ name, role }) => role !== 'packages' && name !== selection[0]));
        const label = [
          member.name,
          features.filter((word) => features.length < 3 || word !== '--no-default-features').join(' '),
        ]
          .filter(Boolean)
          .join(', ');
        return {
          label,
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
  const { features = {} } = readManifest(readIfPresent(manifestPath));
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
  // `-p` is ambiguous where a dependency brings in a published version of the same package.
  const hasNamesake = (readLockFile(workspace) ?? '').split(`\nname = "${member.name}"`).length > 2;
  return hasNamesake || (isElsewhere && hasFeatureOptions)
    ? ['--manifest-path', relative(directory, member.manifestPath)]
    : ['-p', member.name];
}
