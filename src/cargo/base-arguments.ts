import { type CargoOption, optionValues } from '../config/cargo-arguments.ts';
import type { Member, Workspace } from './workspace/workspace.ts';

const TARGET_OPTIONS = ['--bin', '--test', '--example', '--bench'];

/** Cargo's arguments without the features, packages and targets that only the head has. Cargo would refuse those. */
export function withoutNewNames(options: readonly CargoOption[], head: Workspace, base: Workspace): CargoOption[] {
  const selected = optionValues(options, '--package');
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
  return options.flatMap((option) => {
    const { name, words } = option;
    const [, value = ''] = words;
    if (name === '--features') {
      const kept = value.split(/[\s,]+/).filter((feature) => feature !== '' && !isNewFeature(feature));
      return kept.length > 0 ? { ...option, words: [name, kept.join(',')] } : [];
    }
    const isPackage = option.role === 'packages';
    const names = ({ name: own, targets }: Member): boolean =>
      isPackage
        ? own === value
        : TARGET_OPTIONS.includes(name) &&
          targets.some((target) => target.name === value && target.kinds.includes(name.slice(2)));
    return isNew(names) ? [] : option;
  });
}
