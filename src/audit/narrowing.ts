import type { LevelContext } from '../levels/index.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { isRustFile } from '../rust/file.ts';
import { type Route, routesBelow, withOuterModules } from '../rust/modules.ts';
import { groupBy } from '../system/collections.ts';
import { lintsIn } from './lowering.ts';
import { howLoosened, suppresses } from './mentions.ts';
import type { ChangedMark, Pairing } from './pairing.ts';

/**
 * The added mentions, except those that replace a wider `allow`, or a group by some of its lints. Those allow nothing
 * new.
 */
export function withoutNarrowings(
  { added, removed }: Pairing,
  { policy, registry, tree }: LevelContext,
): ChangedMark[] {
  const given = removed.filter(({ attribute }) => suppresses(attribute.level) && !attribute.inert);
  const byItem = groupBy(given, ({ file, attribute }) => `${file.newPath}\0${attribute.item ?? ''}`);
  const modules = given.filter(({ module }) => module !== null);
  const filesOf = new Map(modules.map((old) => [old, filesCoveredBy(old, tree)]));
  return added.filter((mark) => {
    if (!suppresses(mark.attribute.level)) return true;
    const names = mark.attribute.item?.split('::') ?? [];
    const items = ['', ...names.map((_, index) => names.slice(0, index + 1).join('::'))];
    const around = [
      ...items
        .flatMap((item) => byItem.get(`${mark.file.newPath}\0${item}`) ?? [])
        .filter((old) => encloses(old, mark)),
      ...modules.filter((old) => old.file !== mark.file && filesOf.get(old)?.has(mark.place.path)),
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

/** The files of the head that lie in the module which `old` covered. */
function filesCoveredBy({ file: { newPath }, extent, attribute }: ChangedMark, tree: SourceTree): Set<string> {
  const isCovered = ({ steps: [first] }: Route): boolean => {
    const names = first ? withOuterModules(first.declaration).map(({ name }) => `${name}::`) : [];
    return extent === 'file' || names.join('').startsWith(`${attribute.item}::`);
  };
  const routes = newPath !== null && isRustFile(newPath) ? routesBelow(newPath, tree) : [];
  return new Set(routes.filter(isCovered).map(({ path }) => path));
}
