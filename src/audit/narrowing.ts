import { posix } from 'node:path';
import type { LevelContext } from '../levels/index.ts';
import { isRustFile } from '../levels/source/index.ts';
import { groupBy } from '../system/collections.ts';
import { lintsIn } from './lowering.ts';
import { howLoosened, suppresses } from './mentions.ts';
import type { ChangedMark, Pairing } from './pairing.ts';

/**
 * The added mentions, except those that replace a wider `allow`, or a group by some of its lints. Those allow nothing
 * new.
 */
export function withoutNarrowings({ added, removed }: Pairing, { policy, registry }: LevelContext): ChangedMark[] {
  const given = removed.filter(({ attribute }) => suppresses(attribute.level) && !attribute.inert);
  const byItem = groupBy(given, ({ file, attribute }) => `${file.newPath}\0${attribute.item ?? ''}`);
  const modules = given.filter(({ module }) => module !== null);
  return added.filter((mark) => {
    if (!suppresses(mark.attribute.level)) return true;
    const names = mark.attribute.item?.split('::') ?? [];
    const items = ['', ...names.map((_, index) => names.slice(0, index + 1).join('::'))];
    const around = [
      ...items
        .flatMap((item) => byItem.get(`${mark.file.newPath}\0${item}`) ?? [])
        .filter((old) => encloses(old, mark)),
      ...modules.filter((old) => old.file !== mark.file && holdsFile(old, mark.place.path)),
    ];
    const lints = lintsIn(mark.name, policy, registry);
    return !around.some((old) => {
      const wide = lintsIn(old.name, policy, registry);
      return lints.every((lint) => wide.includes(lint)) && howLoosened('', old.attribute, mark.attribute) === null;
    });
  });
}

function encloses(old: ChangedMark, mark: ChangedMark): boolean {
  if (old.extent !== 'part') return true;
  return mark.extent === 'part' && old.attribute.item === mark.attribute.item && old.code.includes(mark.code);
}

/** Whether `path` lies in the module that `old` covered, going by where rustc looks for a module's files. */
function holdsFile(old: ChangedMark, path: string): boolean {
  const { item, covers } = old.attribute;
  if (!isRustFile(covers.path)) return false;
  const directory = covers.path.replace(/(^|\/)(lib|main|mod)\.rs$|\.rs$/, '');
  const below = posix.join(directory, old.extent === 'file' ? '' : (item ?? '').replaceAll('::', '/'));
  return (
    path === `${below}.rs` ||
    (path.startsWith(`${below}/`) && !/^\/(bin\/|main\.rs$|lib\.rs$)/.test(path.slice(below.length)))
  );
}
