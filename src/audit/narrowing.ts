import { posix } from 'node:path';
import type { LevelContext } from '../leveling/index.ts';
import { isRustFile } from '../scopes/index.ts';
import { lintsIn } from './lowering.ts';
import { suppresses } from './marks.ts';
import type { ChangedMark, Pairing } from './pairing.ts';
import { howLoosened } from './terms.ts';

/** Trading a wide `allow` for narrow ones, or a group for some of its lints, lets nothing new through. */
export function narrowsAnOldOne(mark: ChangedMark, { removed }: Pairing, { policy, registry }: LevelContext): boolean {
  if (!suppresses(mark.attribute.level)) return false;
  const lints = lintsIn(mark.name, policy, registry);
  return removed.some((old) => {
    if (!suppresses(old.attribute.level) || old.attribute.inert || !covered(old, mark)) return false;
    const wide = lintsIn(old.name, policy, registry);
    return lints.every((lint) => wide.includes(lint)) && howLoosened('', old.attribute, mark.attribute) === null;
  });
}

function covered(old: ChangedMark, mark: ChangedMark): boolean {
  const { item, covers } = old.attribute;
  if (old.file === mark.file) {
    if (old.extent === 'part')
      return mark.extent === 'part' && item === mark.attribute.item && old.code.includes(mark.code);
    return old.extent === 'file' || (mark.extent !== 'file' && `${mark.attribute.item}::`.startsWith(`${item}::`));
  }
  if (old.module === null || !isRustFile(covers.path)) return false;
  const directory = covers.path.replace(/(^|\/)(lib|main|mod)\.rs$|\.rs$/, '');
  const below = posix.join(directory, old.extent === 'file' ? '' : (item ?? '').replaceAll('::', '/'));
  const { path } = mark.place;
  return (
    path === `${below}.rs` ||
    (path.startsWith(`${below}/`) && !/^\/(bin\/|main\.rs$|lib\.rs$)/.test(path.slice(below.length)))
  );
}
