import { supportsExpect } from '../cargo/manifest.ts';
import type { LevelContext } from '../levels/index.ts';
import { UNFULFILLED, WARNINGS } from '../levels/resolve.ts';
import { BUILTIN_LINTS, BUILTIN_PART, type BuiltinLint } from '../model/builtin-lints.ts';
import type { Diagnostic, SourceTree } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { contains } from '../system/source-text.ts';
import { byAttribute, type Mark, quote } from './mentions.ts';

export function ownDiagnostic(
  lint: BuiltinLint,
  message: string,
  place: Place | null,
  rest: Partial<Diagnostic> = {},
): Diagnostic {
  return { lint, severity: BUILTIN_LINTS[lint], message, place, part: BUILTIN_PART, ...rest };
}

/** The text of a line, without its indentation. */
export function wholeLine(path: string, line: number, tree: SourceTree): Place {
  const text = tree.lines(path)?.[line - 1] ?? '';
  return { path, line, column: Math.max(0, text.search(/\S/)) + 1, endLine: line, endColumn: [...text].length + 1 };
}

export function withoutReason(suppressions: readonly Mark[]): Diagnostic[] {
  return byAttribute(suppressions.filter(({ reason }) => reason === null)).map((marks) =>
    ownDiagnostic(
      'lintgate::suppression_without_reason',
      `${quote(marks)} does not say why`,
      marks[0].attribute.place,
      {
        reason: 'the reviewer must judge the exception now, and someone must judge later whether it can go',
        notes: [{ kind: 'help', message: 'add `reason = "…"` after the names, or a comment above or beside it' }],
      },
    ),
  );
}

export function couldBeExpected(suppressions: readonly Mark[], { tree, scopes }: LevelContext): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const marks of byAttribute(suppressions)) {
    const { level, names, levelPlace, place, kind, inert } = marks[0].attribute;
    // If the attribute also names a lint that the base allowed, the fix would edit an exception that this change did
    // not add.
    if (level !== 'allow' || inert || marks.length < names.length) continue;
    if (names.some(({ name }) => name === WARNINGS || name === UNFULFILLED)) continue;
    const macros = scopes.file(place.path)?.macroDefinitions ?? [];
    if (macros.some((body) => contains(body, place.line, place.column))) continue;
    if (kind === 'attribute' && !supportsExpect(place.path, tree)) continue;
    const word = { ...levelPlace, endLine: levelPlace.line, endColumn: levelPlace.column + level.length };
    diagnostics.push(
      ownDiagnostic('lintgate::prefer_expect', `${quote(marks)} could be an \`expect\``, place, {
        reason: 'an `expect` warns once nothing needs it, while an `allow` stays and hides the next finding',
        suggestion: { message: 'use `expect`', edits: [{ place: word, replacement: 'expect' }] },
      }),
    );
  }
  return diagnostics;
}
