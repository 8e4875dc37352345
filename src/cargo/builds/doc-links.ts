// The compiler calls an import unused when only a link in the documentation uses it. So for `fix`, rustdoc is asked too.

import type { Variant } from '../../model/report.ts';
import { rustFileAt, textAt } from '../../rust/file.ts';
import { groupBy } from '../../system/collections.ts';
import { countWhile } from '../../system/source-text.ts';
import { wordsOf } from '../../system/text.ts';
import { changedCodeOf, type Versions } from './changed-code.ts';
import type { Needs } from './needs.ts';
import { isProduct } from './sites.ts';
import { united } from './variants.ts';

/** The builds whose documentation has a link that the change edits, or that names what the change removes. */
export function documentationToCheck(versions: Versions, { altered, touched, nearUsual }: Needs): Variant[] {
  const { head } = versions;
  const gone = altered.filter(({ kind, isNew }) => !isNew && /^(import|crate|mod)$/.test(kind));
  const edited = new Map(changedCodeOf(versions).flatMap(({ isHead, path, spans }) => (isHead ? [[path, spans]] : [])));
  const variants = touched.flatMap((member) =>
    head.filesOf(member).flatMap((path) => {
      if (!textAt(head.tree, path).includes('[')) return [];
      const { comments, leaves, text } = rustFileAt(head.tree, path);
      const names = new Set(gone.flatMap(({ name }) => name));
      const lostGlob = gone.some((each) => each.name === '*' && each.path === path);
      const spans = edited.get(path) ?? [];
      return comments.flatMap(({ isDoc, start, end }) => {
        const said = text.slice(start, end);
        if (!isDoc || !/[[\]]/.test(said)) return [];
        const isEdited = (spans[countWhile(spans, (span) => span.end <= start)]?.start ?? end) < end;
        if (!isEdited && !lostGlob && !wordsOf(said).some((word) => names.has(word))) return [];
        const item = leaves[countWhile(leaves, (leaf) => leaf.start < end)];
        const way = head.waysTo(path, item?.start, member).find(({ target }) => isProduct(target));
        const variant = way && nearUsual(way, null);
        return variant?.targets.every((option) => /^--(lib|bin=)/.test(option)) ? variant : [];
      });
    }),
  );
  // One command documents all the libraries that need no other features.
  const isPlain = ({ packages, withDefaults, targets }: Variant): boolean =>
    withDefaults && targets.join() === '--lib' && packages.every(({ features }) => features.length === 0);
  return [...groupBy(variants, (variant) => isPlain(variant) || JSON.stringify(variant)).values()].map((same) =>
    same.reduce((all, each) => united(all, each) ?? all),
  );
}
