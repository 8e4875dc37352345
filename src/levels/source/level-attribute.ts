import type { Level } from '../../model/level.ts';
import type { Meta } from '../../rust/meta.ts';
import type { SourceComment } from '../../rust/tokens.ts';
import { type Offsets, type SourceText, startsItsLine } from '../../system/source-text.ts';
import { commentReason } from './reasons.ts';
import type { LevelAttribute } from './types.ts';

/** Where an attribute or a directive stands. */
export interface AttributePosition {
  kind: LevelAttribute['kind'];
  span: Offsets;
  covers: Offsets;
  inner: boolean;
}

/** What real attributes and directives have in common: names, and a reason that may be a comment. */
export function levelAttribute(
  level: Level,
  meta: Meta,
  site: AttributePosition,
  source: SourceText,
  comments: readonly SourceComment[],
): LevelAttribute {
  const list = meta.list ?? [];
  const given = list.find((item) => item.name === 'reason')?.value?.text.trim() || null;
  const reason = given ?? commentReason(source, comments, site.span);
  const names = list.flatMap((item) => {
    if (item.name === null || item.value || item.list) return [];
    const own = given === null && startsItsLine(source, item.start) ? commentReason(source, comments, item) : null;
    return [{ name: item.name, place: source.placeOf(item), reason: own ?? reason }];
  });
  // Commenting each name on its own line gives the whole attribute a reason.
  const overall = reason ?? (names.every((named) => named.reason !== null) ? (names[0]?.reason ?? null) : null);
  return {
    kind: site.kind,
    level,
    names,
    reason: overall,
    reasonFromComment: given === null && overall !== null,
    condition: null,
    count: null,
    until: null,
    inner: site.inner,
    place: source.placeOf(site.span),
    levelPlace: source.placeOf(meta),
    covers: source.placeOf(site.covers),
    item: null,
    inert: false,
    beside: [],
  };
}
