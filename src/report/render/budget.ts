import { numeral } from '../../system/text.ts';
import { fold } from './escape.ts';
import { plural } from './wording.ts';

/** The longest body of a comment or an issue. GitHub refuses, or silently drops, a body that is a little longer. */
export const MAX_BODY_LENGTH = 60_000;

/** A list that may be cut short. */
export interface Section {
  /** Our own words, with no markup, since it may become a fold's title. */
  title: string;
  count: number;
  /** One item of a list, one row of a table or one code block. It is asked for only if there may be room. */
  line(index: number): string;
  /** The first lines of a table. */
  header?: string;
  /** How many lines are shown before the rest is folded away; 0 folds the whole section. */
  open: number;
  /** Fewer are shown where they would take more characters than this. */
  openLength?: number;
  /** More than this are never listed, whatever the room. */
  max?: number;
}

/** Every section gets this many lines before any gets more, so that a flood of one kind hides no other kind. */
const FAIR_SHARE = 5;
/** The most that a section needs beside its title, header and lines: a fold, and saying what was left out. */
const FRAME_LENGTH = 140;
const LAST_LINE_LENGTH = 50;

/**
 * As much of the sections as fits in `room` characters, each after a blank line, in the order of `shown`. The room goes
 * to them in the order of `byPriority`. What is left out is counted.
 */
export function renderWithin(room: number, shown: readonly Section[], byPriority: readonly Section[]): string {
  if (room < LAST_LINE_LENGTH) return '';
  const fitted = fitSections(byPriority, room - LAST_LINE_LENGTH);
  const blocks = shown.flatMap((section) => fitted.get(section) ?? []);
  const missing = shown.filter(({ count }) => count > 0).length - blocks.length;
  if (missing > 0) blocks.push(`${plural(missing, 'more section')} did not fit here.`);
  return blocks.map((block) => `\n\n${block}`).join('');
}

function fitSections(byPriority: readonly Section[], room: number): Map<Section, string> {
  const taken = new Map<Section, string[]>();
  let left = room;
  const take = (section: Section, lines: string[], limit: number): void => {
    while (lines.length < Math.min(limit, section.count, section.max ?? limit)) {
      const line = section.line(lines.length);
      if (line.length >= left) return;
      left -= line.length + 1;
      lines.push(line);
    }
  };

  for (const section of byPriority) {
    const frame = FRAME_LENGTH + section.title.length + (section.header?.length ?? 0);
    if (section.count === 0 || frame > left) continue;
    left -= frame;
    const lines: string[] = [];
    taken.set(section, lines);
    take(section, lines, FAIR_SHARE);
  }
  for (const [section, lines] of taken) take(section, lines, Number.POSITIVE_INFINITY);
  return new Map([...taken].map(([section, lines]) => [section, renderSection(section, lines)]));
}

function renderSection(
  { title, count, header, open, openLength = Number.POSITIVE_INFINITY }: Section,
  lines: string[],
): string {
  const leftOut = count > lines.length ? `${numeral(count - lines.length)} more not listed here.` : '';
  const paragraphs = (...parts: string[]): string => parts.filter(Boolean).join('\n\n');
  const list = (some: string[]): string => (header && some.length > 0 ? [header, ...some] : some).join('\n');
  if (open === 0) return fold(title, paragraphs(list(lines), leftOut));
  // A fold is not worth a click for a line or two.
  let shown = lines.length > Math.max(open * 1.5, open + 2) ? open : lines.length;
  while (shown > 1 && lines.slice(0, shown).join('').length > openLength) shown--;
  const rest = lines.slice(shown);
  const folded = rest.length > 0 ? fold(`${numeral(rest.length)} more`, list(rest)) : '';
  // A table's own header says what it is.
  return paragraphs(header && shown > 0 ? '' : `**${title}**`, list(lines.slice(0, shown)), folded, leftOut);
}
