import { groupOptions } from '../config/cargo-arguments.ts';
import type { Member, Workspace } from './workspace/workspace.ts';

const TARGET_OPTIONS = ['--bin', '--test', '--example', '--bench'];

/** Cargo's arguments without the features, packages and targets that only the head has. Cargo would refuse those. */
export function withoutNewNames(args: readonly string[], head: Workspace, base: Workspace): string[] {
  const options = groupOptions(args);
  const selected = options.flatMap(({ name, words }) =>
    name === '-p' || name === '--package' ? (words[1] ?? []) : [],
  );
  const isNew = (has: (member: Member) => boolean): boolean => head.members.some(has) && !base.members.some(has);
  const isNewFeature = (feature: string): boolean => {
    const [owner = '', inner] = feature.split(/\??\//);
    const isSelected = ({ name }: Member): boolean => selected.length === 0 || selected.includes(name);
    if (inner === undefined) return isNew((member) => isSelected(member) && member.features.includes(feature));
    return (
      isNew(({ name, features }) => name === owner && features.includes(inner)) ||
      isNew(({ dependencies }) => dependencies.some(({ key }) => key === owner))
    );
  };
  return options.flatMap(({ name, words }) => {
    const [, value = ''] = words;
    if (name === '-F' || name === '--features') {
      const kept = value.split(/[\s,]+/).filter((feature) => feature !== '' && !isNewFeature(feature));
      return kept.length > 0 ? [name, kept.join(',')] : [];
    }
    const isPackage = ['-p', '--package', '--exclude'].includes(name);
    const names = ({ name: own, targets }: Member): boolean =>
      isPackage
        ? own === value
        : TARGET_OPTIONS.includes(name) &&
          targets.some((target) => target.name === value && target.kinds.includes(name.slice(2)));
    return isNew(names) ? [] : words;
  });
}
