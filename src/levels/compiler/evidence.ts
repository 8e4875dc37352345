import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Level } from '../../model/level.ts';
import type { Note, Place } from '../../model/report.ts';
import { normalizeLintName, parseLevel } from '../names.ts';

/**
 * What the compiler's notes on a diagnostic say about its level. The compiler prints each note only once per process.
 */
export interface Evidence {
  kind: 'default' | 'flag' | 'attribute' | null;
  level: Level | null;
  /** The lint or group that was set. */
  name: string | null;
  /** Set by the note "the lint level is defined here". The place is null if it lies outside the repository. */
  definedAt: { place: Place | null } | null;
  /** The notes that are about something else. */
  otherNotes: Note[];
}

export const FLAG_OF_LEVEL: Readonly<Record<Level, string>> = {
  allow: '-A',
  expect: '-A',
  warn: '-W',
  'force-warn': '--force-warn',
  deny: '-D',
  forbid: '-F',
};

const BY_DEFAULT = /^`#\[(\w+)\([^)]+\)\]`(?: \(part of `[^`]+`\))? on by default$/;
const BY_GROUP_ATTRIBUTE = /^`#\[[\w-]+\([^)]+\)\]` implied by `#\[([\w-]+)\(([^)]+)\)\]`$/;
const BY_FLAG = /^requested on the command line with `(\S+) (\S+)`$/;
const BY_GROUP_FLAG = /^`\S+ \S+` implied by `(\S+) (\S+)`$/;
const HOW_TO_OVERRIDE = /^to override `[^`]+` add `#\[allow\(/;

export function readEvidence(lint: string, notes: readonly Note[]): Evidence {
  const evidence: Evidence = { kind: null, level: null, name: null, definedAt: null, otherNotes: [] };
  for (const note of notes) {
    const { message } = note;
    const byDefault = BY_DEFAULT.exec(message);
    const byAttribute = BY_GROUP_ATTRIBUTE.exec(message);
    const requested = BY_FLAG.exec(message);
    // The warning about an unknown lint in a flag has the same note, but that note is not about the warning's own
    // level.
    const byFlag =
      requested && normalizeLintName(requested[2] ?? '') === lint ? requested : BY_GROUP_FLAG.exec(message);
    if (/^(the )?lint level (is )?defined here$/.test(message)) {
      Object.assign(evidence, { kind: 'attribute', definedAt: { place: note.place ?? null } });
    } else if (byDefault) {
      Object.assign(evidence, { kind: 'default', level: parseLevel(byDefault[1] ?? ''), name: lint });
    } else if (byAttribute) {
      Object.assign(evidence, { kind: 'attribute', level: parseLevel(byAttribute[1] ?? ''), name: byAttribute[2] });
    } else if (byFlag) {
      const level = Object.entries(FLAG_OF_LEVEL).find(([, flag]) => flag === byFlag[1])?.[0] ?? null;
      Object.assign(evidence, { kind: 'flag', level, name: normalizeLintName(byFlag[2] ?? '') });
    } else if (!HOW_TO_OVERRIDE.test(message)) {
      evidence.otherNotes.push(note);
    }
  }
  return evidence;
}

/** Removes the notes about lint flags from the compiler's full text. This is for flags that lintgate added. */
export function withoutFlagRemarks(diagnostic: Diagnostic): Diagnostic {
  const rendered = diagnostic.rendered
    ?.split('\n')
    .filter((line) => {
      const remark = /^\s*= (?:note|help): (.*)/.exec(line)?.[1] ?? '';
      return ![BY_FLAG, BY_GROUP_FLAG, HOW_TO_OVERRIDE].some((pattern) => pattern.test(remark));
    })
    .join('\n');
  return rendered === undefined ? diagnostic : { ...diagnostic, rendered };
}
