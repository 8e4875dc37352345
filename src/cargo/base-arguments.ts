import { isDeepStrictEqual } from 'node:util';
import { type CargoOption, optionValues, parseOptions } from '../config/cargo-arguments.ts';
import type { Member, Workspace } from './workspace/workspace.ts';

const TARGET_OPTIONS = ['--bin', '--test', '--example', '--bench'];

/**
 * Cargo's arguments without the features, packages and targets that only the head has, which cargo would refuse. A
 * feature that the change renames gets its old name, and those of `more` that the base has are turned on too.
 */
export function withoutNewNames(
  options: readonly CargoOption[],
  head: Workspace,
  base: Workspace,
  more: readonly string[],
): CargoOption[] {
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
  const oldNameOf = (given: string): string[] => {
    const [feature = '', owner] = given.split('/').reverse();
    const now = head.members.find(({ name, features }) => features.includes(feature) && (owner ?? name) === name);
    const old = base.members.find(({ name }) => name === now?.name);
    const gone = old?.features.filter((each) => !now?.features.includes(each)) ?? [];
    const alike = gone.filter((each) => isDeepStrictEqual(old?.featureTable[each], now?.featureTable[feature]));
    return (alike.length === 1 ? alike : gone.length === 1 ? gone : []).map((each) =>
      owner ? `${owner}/${each}` : each,
    );
  };
  const isInBase = (given: string): boolean =>
    base.members.some(({ name, features }) => features.some((each) => `${name}/${each}` === given));
  // One package alone may be selected in a way that takes only plain names.
  const added = more
    .filter(isInBase)
    .map((given) =>
      selected.length > 1 || base.defaultMembers.length > 1 || selected.some((name) => name !== base.defaultMembers[0])
        ? given
        : given.replace(/.*\//, ''),
    );
  return [...options, ...parseOptions(added.length > 0 ? ['--features', added.join(',')] : [])].flatMap((option) => {
    const { name, words } = option;
    const [, value = ''] = words;
    if (name === '--features') {
      const kept = value
        .split(/[\s,]+/)
        .flatMap((feature) => (feature === '' ? [] : isNewFeature(feature) ? oldNameOf(feature) : feature));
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
