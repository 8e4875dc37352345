// Chooses the extra cargo run that compiles the most of the lines that are left.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { toArgv } from '../../config/cargo-arguments.ts';
import { UserError } from '../../model/errors.ts';
import { joined } from '../../rust/cfg.ts';
import { groupBy, memoize } from '../../system/collections.ts';
import { selectAlone } from '../each.ts';
import { cfgsOf } from '../workspace/cfgs.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { Member } from '../workspace/workspace.ts';
import { chooseFeatures, type FeatureChoice, type Surroundings } from './features.ts';
import type { Reach, UncompiledLine, Way } from './lines.ts';

export interface PlannedRun {
  /** Cargo's arguments. */
  args: string[];
  /** Those that make the difference: the features and the platform. */
  label: string;
  /** Null for the platform of the usual run. */
  platform: string | null;
  lines: UncompiledLine[];
  /** Whether the lines would also fit into several smaller runs. */
  isJoint: boolean;
}

/** Lines that one way reaches, and the run that they alone would need. */
interface Wanted {
  lines: UncompiledLine[];
  way: Way;
  platform: string | null;
  alone: FeatureChoice;
}

interface Draft {
  platform: string | null;
  wanted: Wanted[];
  choices: Map<Member, FeatureChoice>;
}

/** Null if no run can reach any of the lines. `named` are platforms to consider besides those that are installed. */
export async function planRun(
  project: CargoProject,
  reach: Reach,
  lines: readonly UncompiledLine[],
  named: readonly string[],
): Promise<PlannedRun | null> {
  const platforms = [null, ...new Set([...named, ...installedPlatforms(project)])];
  const guardsOf = memoize((name) =>
    reach.guardsOf(project.workspace.members.find((each) => each.name === name) as Member),
  );
  const around = async (member: Member, platform: string | null): Promise<Surroundings> => ({
    cfgs: await cfgsOn(platform, member, project, reach),
    guards: guardsOf(member.name),
  });
  const findWay = async (some: [UncompiledLine, ...UncompiledLine[]]): Promise<Wanted[]> => {
    for (const platform of platforms) {
      for (const way of reach.waysTo(some[0])) {
        // A build script always runs on the host.
        if (platform !== null && way.target.kinds.includes('custom-build')) continue;
        const alone = chooseFeatures([way], await around(way.member, platform));
        if (alone) return [{ lines: some, way, platform, alone }];
      }
    }
    return [];
  };
  const groups = groupBy(lines, ({ path, predicates }) => [path, ...predicates.map(({ text }) => text)].join('\0'));
  const all = (await Promise.all([...groups.values()].map(findWay)))
    .flat()
    .sort((a, b) => b.lines.length - a.lines.length);

  const drafts: Draft[] = [];
  const addTo = async (draft: Draft, next: Wanted): Promise<boolean> => {
    const { member } = next.way;
    const wanted = [...draft.wanted, next];
    const isDifferent = new Set(wanted.map(keyOf)).size > 1;
    if (draft.platform !== next.platform || (isDifferent && wanted.some(({ lines }) => lines[0]?.goesAlone)))
      return false;
    const ways = wanted.flatMap(({ way }) => (way.member === member ? way : []));
    const choice = chooseFeatures(ways, await around(member, draft.platform));
    const choices = choice && new Map(draft.choices).set(member, choice);
    // Another member may turn a feature on again.
    const needsOneOff = wanted.some(
      ({ way }) => /not\(.*feature/.test(joined('all', way.predicates).text) || guardsOf(way.member.name).length > 0,
    );
    if (
      !choices ||
      (choices.size > 1 && (needsOneOff || [...choices.values()].some(({ withDefaults }) => !withDefaults)))
    )
      return false;
    Object.assign(draft, { wanted, choices });
    return true;
  };
  for (const next of all) {
    let isPlaced = false;
    for (const draft of drafts) isPlaced ||= await addTo(draft, next);
    if (!isPlaced)
      drafts.push({ platform: next.platform, wanted: [next], choices: new Map([[next.way.member, next.alone]]) });
  }
  return drafts.map((draft) => toRun(draft, project)).sort((a, b) => b.lines.length - a.lines.length)[0] ?? null;
}

function keyOf({ way, alone }: Wanted): string {
  return JSON.stringify([way.member.name, alone.features, alone.withDefaults]);
}

function toRun({ platform, wanted, choices }: Draft, project: CargoProject): PlannedRun {
  const { args } = project;
  const members = [...choices.keys()];
  const [only] = members.length === 1 ? members : [];
  const all = [...choices.values()];
  const alone = only && selectAlone(only, project, !all[0]?.withDefaults);
  // A feature needs its package's name, unless the package is selected in the way that feature options require.
  const takesPlainNames = only && selectAlone(only, project, true)[0] === alone?.[0];
  const features = [...choices].flatMap(([{ name }, choice]) =>
    choice.features.map((feature) => (takesPlainNames || feature.includes('/') ? feature : `${name}/${feature}`)),
  );
  const difference = [
    ...(all.every(({ withDefaults }) => withDefaults) ? [] : ['--no-default-features']),
    ...(features.length > 0 ? ['--features', features.join(',')] : []),
    ...(platform === null ? [] : ['--target', platform]),
  ];
  const isReplaced = (name: string): boolean => (name === '--target' && platform !== null) || name === alone?.[0];
  const kept = toArgv(
    args.options.filter(({ name }) => !isReplaced(name)),
    'global',
    'manner',
    'system',
  );
  const selection = [
    ...(alone ?? members.flatMap(({ name }) => ['-p', name])),
    ...new Set(all.flatMap(({ selectors }) => selectors)),
  ];
  return {
    args: [...selection, ...difference, ...kept],
    label: (difference.length > 0 ? difference : selection).join(' '),
    platform,
    lines: wanted.flatMap(({ lines }) => lines),
    isJoint: new Set(wanted.map(keyOf)).size > 1,
  };
}

export function installedPlatforms({ toolchain: { sysroot, host } }: CargoProject): string[] {
  const libraries = join(sysroot, 'lib', 'rustlib');
  const names = existsSync(libraries) ? readdirSync(libraries).sort() : [];
  return names.filter((name) => name !== host && existsSync(join(libraries, name, 'lib')));
}

/** The cfgs of a member's usual build, which has those of its build script and the rustflags, on another platform. */
async function cfgsOn(
  platform: string | null,
  member: Member,
  project: CargoProject,
  { compiled }: Reach,
): Promise<Set<string>> {
  const host = await cfgsOf(project, []);
  const usual =
    compiled.find((unit) => unit.member === member && !unit.target.kinds.includes('custom-build'))?.cfgs ?? host;
  if (platform === null) return new Set(usual);
  const other = await cfgsOf(project, ['--target', platform]);
  if (!other.some((cfg) => cfg.startsWith('target_arch='))) {
    throw new UserError(
      `\`targets\` names \`${platform}\`, which ${project.toolchain.name} does not know; see \`rustc --print target-list\``,
    );
  }
  return new Set([...usual.filter((cfg) => !host.includes(cfg) && !cfg.startsWith('target_')), ...other]);
}
