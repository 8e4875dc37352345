import type { LintResult } from '../../linter/linter.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { Part } from '../../model/report.ts';
import type { Sink } from './sink.ts';

export interface ToolOutput extends Pick<LintResult, 'diagnostics' | 'parts' | 'notices' | 'problems'> {
  /** How messages name it: "the report `scan.sarif`". */
  subject: string;
  namespaces: string[];
  /** Paths that it names, which are not in the repository. */
  missing: string[];
}

/**
 * What `fill` puts into `sink`. If it fails, the part has failed, and what was read until then is kept: a hard error
 * in the first half of a report is no less true.
 */
export async function resultOf(
  sink: Sink,
  { subject, state }: { subject: string; state: Part['state'] },
  fill: () => Promise<void>,
): Promise<ToolOutput> {
  const problems: string[] = [];
  try {
    await fill();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    problems.push(`cannot use ${subject}: ${error.message}`);
  }
  const diagnostics = sink.isFull() ? [] : sink.diagnostics;
  return {
    subject,
    diagnostics: sink.mayRepeat ? withoutRepeats(diagnostics) : diagnostics,
    parts: [{ id: sink.origin.part, state: problems.length > 0 ? 'failed' : state }],
    notices: [
      ...[...sink.caveats].map((caveat) => ({ message: `${subject}: ${caveat}`, prominent: true })),
      ...[...sink.notices].slice(0, MOST_NOTICES).map((notice) => ({ message: `${subject}: ${notice}` })),
    ],
    problems,
    namespaces: [...sink.namespaces],
    missing: [...sink.missing],
  };
}

const MOST_NOTICES = 3;

function withoutRepeats(diagnostics: Diagnostic[]): Diagnostic[] {
  const unique = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { lint, place, message, callSites } = diagnostic;
    const key = JSON.stringify([lint, place?.path, place?.line, place?.column, message, callSites]);
    if (!unique.has(key) || unique.get(key)?.severity === 'warn') unique.set(key, diagnostic);
  }
  return [...unique.values()];
}
