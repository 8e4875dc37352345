import type { Diagnostic, Edit, Suggestion } from '../../model/diagnostic.ts';
import type { FutureIncompatible, Note, Place } from '../../model/report.ts';

/** rustc's JSON for one diagnostic. A procedural macro that prints its own may leave much of it out. */
export interface RustcDiagnostic {
  message: string;
  level: string;
  code?: { code: string } | null;
  spans?: RustcSpan[] | null;
  children?: RustcDiagnostic[] | null;
  rendered?: string | null;
}

export interface RustcSpan {
  file_name: string;
  line_start: number;
  line_end?: number;
  column_start?: number;
  column_end?: number;
  is_primary?: boolean;
  label?: string | null;
  text?: { text: string; highlight_start: number; highlight_end: number }[];
  suggested_replacement?: string | null;
  suggestion_applicability?: string | null;
  expansion?: { span: RustcSpan; macro_decl_name?: string } | null;
}

export interface Origin {
  /** The repository path of a file as rustc names it; null for one that is generated or lies outside. */
  locate(fileName: string): string | null;
  /** The name of the item around a position in a file that `locate` does not place. */
  itemAt?(fileName: string, line: number, column: number): string;
  part: string;
  package?: string;
}

/** These lints show an error code in place of their name. */
export const LINTS_BY_CODE: Readonly<Record<string, string>> = {
  E0133: 'unsafe_op_in_unsafe_fn',
  E0170: 'bindings_with_variant_name',
  E0365: 'pub_use_of_private_extern_crate',
  E0566: 'conflicting_repr_hints',
  E0602: 'unknown_lints',
};
const ERROR_CODE = /^E\d{4}$/;
const TALLY = /^(aborting due to |\d+ warnings? emitted)/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with one
const COLOUR = /\u001b\[[\d;]*m/g;

/**
 * What one of rustc's diagnostics stands for: nothing for its closing remarks, and one finding for each item that
 * `dead_code` groups. `isHard` settles an error whose code can be a lint's or a hard error's.
 */
export function toDiagnostics(raw: RustcDiagnostic, origin: Origin, isHard = looksHard(raw)): Diagnostic[] {
  const isError = raw.level.startsWith('error');
  if ((!isError && raw.level !== 'warning') || (!raw.code && TALLY.test(raw.message))) return [];
  const hard = isError && isHard;
  const lint = hard ? (raw.code?.code ?? null) : lintOf(raw);
  const primaries = (raw.spans ?? []).filter((span) => span.is_primary !== false);
  const futureIncompatible = hard || lint === null ? undefined : futureIncompatibilityOf(raw);
  const suggestion = suggestionOf(raw, origin);
  const shared = {
    lint,
    severity: hard ? 'error' : isError ? 'deny' : 'warn',
    part: origin.part,
    package: origin.package,
    suggestion,
    ...(futureIncompatible && !suggestion && { proposal: proposalOf(raw, origin) }),
    rendered: raw.rendered?.replace(COLOUR, '').trimEnd(),
    futureIncompatible,
  } as const;
  const children = descendantsOf(raw).map((child) => noteOf(child, origin));
  if (lint === 'dead_code' && primaries.length > 1) {
    return primaries.map((span) => ({
      ...shared,
      notes: children,
      ...placed(deadItem(raw.message, span), span, origin),
    }));
  }
  const notes = [...labelsOf(raw, primaries[0], origin), ...children];
  const items = lint === 'unused_imports' && primaries.map((span) => importedItem(raw.message, span, origin));
  return [{ ...shared, notes, ...placed(raw.message, primaries[0], origin), ...(items && { items }) }];
}

export function isRustcDiagnostic(value: unknown): value is RustcDiagnostic {
  const { message, level, code, spans, children, rendered } = Object(value);
  return (
    typeof message === 'string' &&
    typeof level === 'string' &&
    typeof (code?.code ?? '') === 'string' &&
    typeof (rendered ?? '') === 'string' &&
    (spans == null || (Array.isArray(spans) && spans.every(isSpan))) &&
    (children == null || (Array.isArray(children) && children.every(isRustcDiagnostic)))
  );
}

/** The lint that a diagnostic belongs to, given that it is no hard error. */
export function lintOf(raw: RustcDiagnostic): string | null {
  const code = raw.code?.code ?? null;
  return code !== null && ERROR_CODE.test(code) ? (LINTS_BY_CODE[code] ?? lintNamedInNotes(raw)) : code;
}

/** Edition lints carry the same kind of note, but only matter to someone who changes edition. */
export function futureIncompatibilityOf(raw: RustcDiagnostic): FutureIncompatible | undefined {
  const children = raw.children ?? [];
  const reference = children.find((child) => child.message.startsWith('for more information, see '))?.message ?? '';
  const url = /https?:\/\/[^\s>]+/.exec(reference)?.[0];
  const warning = children.find((child) => child.level === 'warning')?.message ?? '';
  const isEditionLint = /\bedition\b|Rust 20\d\d/.test(warning) && !warning.includes('all editions');
  const isAnnounced = reference.includes('see issue #') || warning.includes('future release');
  return url !== undefined && isAnnounced && !isEditionLint ? { url } : undefined;
}

function isSpan(value: unknown): boolean {
  const { file_name, line_start, line_end, column_start, column_end, label, suggested_replacement, expansion } =
    Object(value);
  return (
    typeof file_name === 'string' &&
    [line_start, line_end ?? 1, column_start ?? 1, column_end ?? 1].every(Number.isSafeInteger) &&
    [label ?? '', suggested_replacement ?? ''].every((text) => typeof text === 'string') &&
    (expansion == null || isSpan(expansion.span))
  );
}

function looksHard(raw: RustcDiagnostic): boolean {
  const code = raw.code?.code;
  if (code === undefined || code === 'long_running_const_eval') return true;
  if (!ERROR_CODE.test(code)) return false;
  // Only a lint's first occurrence says where its level is from, but each of this one's links the edition guide.
  if (code === 'E0133' && raw.children?.some(({ message }) => message.includes('unsafe-op-in-unsafe-fn'))) return false;
  return (
    code === 'E0453' ||
    (futureIncompatibilityOf(raw) === undefined && lintNamedInNotes(raw) === null && !hasLevelNote(raw))
  );
}

function hasLevelNote(raw: RustcDiagnostic): boolean {
  return (raw.children ?? []).some((child) =>
    /^(the lint level is defined here|requested on the command)/.test(child.message),
  );
}

function lintNamedInNotes(raw: RustcDiagnostic): string | null {
  for (const { message } of raw.children ?? []) {
    const name = /^`(?:#\[\w+\(([\w:]+)\)\]|-[WDF] ([\w:-]+))`/.exec(message);
    if (name) return (name[1] ?? name[2] ?? '').replaceAll('-', '_');
  }
  return null;
}

/** A span inside someone else's macro is placed at the nearest call in the repository. */
function placed(
  message: string,
  span: RustcSpan | undefined,
  origin: Origin,
): Pick<Diagnostic, 'message' | 'place' | 'callSites' | 'outside'> {
  const [place, ...callSites] = placesOf(span, origin);
  if (place) return callSites.length > 0 ? { message, place, callSites } : { message, place };
  if (!span || span.file_name.startsWith('<')) return { message, place: null };
  // The directory is left out: that of a generated file differs from build to build.
  const file = span.file_name.split(/[\\/]/).at(-1);
  const text = `${file} ${textUnder(span).replace(/\s+/g, '').slice(0, 200)}`;
  const outside = { text, item: origin.itemAt?.(span.file_name, span.line_start, span.column_start ?? 1) ?? '' };
  return { message: `${message} (in ${file}:${span.line_start})`, place: null, outside };
}

function placesOf(first: RustcSpan | undefined, origin: Origin): Place[] {
  const places: Place[] = [];
  for (let span = first; span; span = span.expansion?.span) {
    const place = placeOf(span, origin);
    const last = places.at(-1);
    if (place && !(last && last.path === place.path && last.line === place.line && last.column === place.column)) {
      places.push(place);
    }
  }
  return places;
}

function placeOf(span: RustcSpan, origin: Origin): Place | null {
  const path = origin.locate(span.file_name);
  if (path === null) return null;
  const line = Math.max(1, span.line_start);
  const column = Math.max(1, span.column_start ?? 1);
  return {
    path,
    line,
    column,
    endLine: Math.max(line, span.line_end ?? line),
    endColumn: Math.max(1, span.column_end ?? column),
  };
}

/** "fields `a` and `b` are never read" becomes "field `a` is never read", which is what `a` alone would get. */
function deadItem(message: string, span: RustcSpan): string {
  const parts = /^(?:multiple )?([a-z ]+?)s (?:`.*` )?are never (\w+)$/.exec(message);
  const name = textUnder(span);
  return parts && /^(r#)?\p{XID_Continue}+$/u.test(name) ? `${parts[1]} \`${name}\` is never ${parts[2]}` : message;
}

/** An import is known by its last name, since how much of its path the span has depends on how the `use` is nested. */
function importedItem(message: string, span: RustcSpan, origin: Origin): ReturnType<typeof placed> {
  const name = /(\p{XID_Continue}+(::\*| as _)?|\*)$/u.exec(textUnder(span).slice(-200))?.[0];
  if (name === undefined || span.column_end === undefined || span.line_end !== span.line_start)
    return placed(message, span, origin);
  return placed(`unused import: \`${name}\``, { ...span, column_start: span.column_end - [...name].length }, origin);
}

/** Of its first line. */
function textUnder(span: RustcSpan): string {
  const text = span.text?.[0];
  if (typeof text?.text !== 'string') return '';
  return [...text.text].slice(text.highlight_start - 1, text.highlight_end - 1).join('');
}

function labelsOf(raw: RustcDiagnostic, primary: RustcSpan | undefined, origin: Origin): Note[] {
  return (raw.spans ?? []).flatMap((span): Note[] => {
    const [place] = placesOf(span, origin);
    // The compiler's own text shows the primary label. That of a procedural macro may not.
    const isShown = span === primary && raw.rendered?.includes(span.label ?? '');
    return !isShown && span.label && place ? [{ kind: 'note', message: span.label, place }] : [];
  });
}

function descendantsOf({ children }: RustcDiagnostic): RustcDiagnostic[] {
  return (children ?? []).flatMap((child) => [child, ...descendantsOf(child)]);
}

function noteOf(child: RustcDiagnostic, origin: Origin): Note {
  const kind = child.level === 'help' ? 'help' : 'note';
  const [span, ...others] = child.spans ?? [];
  const replacement = span?.suggested_replacement;
  if (replacement != null) {
    const isShort = others.length === 0 && replacement.trim() !== '' && !replacement.includes('\n');
    return { kind, message: isShort ? `${child.message}: \`${replacement}\`` : child.message };
  }
  const [place] = placesOf(span, origin);
  return place ? { kind, message: child.message, place } : { kind, message: child.message };
}

/** All machine-applicable parts together, as `cargo fix` takes them. Parts that overlap are alternatives. */
function suggestionOf(raw: RustcDiagnostic, origin: Origin): Suggestion | undefined {
  const edits: Edit[] = [];
  let message: string | undefined;
  for (const child of [raw, ...(raw.children ?? [])]) {
    for (const span of child.spans ?? []) {
      if (span.suggested_replacement == null || span.suggestion_applicability !== 'MachineApplicable') continue;
      const place = placeOf(span, origin);
      if (place === null) return undefined;
      if (edits.some((edit) => overlap(edit.place, place))) continue;
      message ??= child.message;
      edits.push({ place, replacement: span.suggested_replacement });
    }
  }
  return message === undefined ? undefined : { message, edits };
}

/** The first change that the compiler suggests, however sure it is. */
function proposalOf({ children }: RustcDiagnostic, origin: Origin): Suggestion | undefined {
  const first = children?.find(({ spans }) => spans?.some((span) => span.suggested_replacement != null));
  const spans = first?.spans?.map((span) => ({ ...span, suggestion_applicability: 'MachineApplicable' }));
  return first && suggestionOf({ ...first, spans }, origin);
}

function overlap(a: Place, b: Place): boolean {
  const startsBeforeEnd = (first: Place, second: Place): boolean =>
    first.line < second.endLine || (first.line === second.endLine && first.column < second.endColumn);
  return a.path === b.path && startsBeforeEnd(a, b) && startsBeforeEnd(b, a);
}
