// The compiler calls an import unused when only a link in the documentation uses it. So for `fix`, rustdoc is asked too.

import type { Cause } from '../../model/change.ts';
import type { Variant } from '../../model/report.ts';
import { rustFileAt, textAt } from '../../rust/file.ts';
import { groupBy } from '../../system/collections.ts';
import { countWhile } from '../../system/source-text.ts';
import { wordsOf } from '../../system/text.ts';
import { changedCodeOf, type Versions } from './changed-code.ts';
import { type Altered, causeOf } from './changed-names.ts';
import type { Needs } from './needs.ts';
import { isProduct } from './sites.ts';
import { united } from './variants.ts';

export interface DocumentationNeeds {
  /** The builds whose documentation has a link that the change edits, or that names what the change removes. */
  variants: Variant[];
  /** The removals that the links of each package name. */
  causes: Map<string, Cause[]>;
}

export function documentationToCheck(versions: Versions, { altered, touched, nearUsual }: Needs): DocumentationNeeds {
  const { head } = versions;
  const named = new Map(touched.map(({ name }) => [name, new Set<Altered>()]));
  const gone = altered.filter(({ kind, isNew }) => !isNew && /^(import|crate|mod)$/.test(kind));
  const goneByName = groupBy(gone, ({ name }) => name);
  const edited = new Map(changedCodeOf(versions).flatMap(({ isHead, path, spans }) => (isHead ? [[path, spans]] : [])));
  const variants = touched.flatMap((member) =>
    head.filesOf(member).flatMap((path) => {
      if (!textAt(head.tree, path).includes('[')) return [];
      const { comments, leaves, text } = rustFileAt(head.tree, path);
      const lostGlobs = (goneByName.get('*') ?? []).filter((each) => each.path === path);
      const spans = edited.get(path) ?? [];
      return comments.flatMap(({ isDoc, start, end }) => {
        const said = text.slice(start, end);
        if (!isDoc || !/[[\]]/.test(said)) return [];
        const isEdited = (spans[countWhile(spans, (span) => span.end <= start)]?.start ?? end) < end;
        const lost = [...lostGlobs, ...wordsOf(said).flatMap((word) => goneByName.get(word) ?? [])];
        if (!isEdited && lost.length === 0) return [];
        for (const each of lost) named.get(member.name)?.add(each);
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
  const groups = groupBy(variants, (variant) => isPlain(variant) || JSON.stringify(variant));
  return {
    variants: [...groups.values()].map((same) => same.reduce((all, each) => united(all, each) ?? all)),
    causes: new Map([...named].map(([name, lost]) => [name, [...lost].map(causeOf)])),
  };
}
