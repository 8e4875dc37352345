import type { Diagnostic } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import { excerpt } from './text.ts';

type Severity = Diagnostic['severity'];

const MILD = ['warning', 'warn', 'note', 'notice', 'info', 'information', 'hint', 'style'];
const SEVERITIES = new Map<unknown, Severity>([
  ['fatal', 'error'],
  ['error', 'deny'],
  ...MILD.map((word): [string, Severity] => [word, 'warn']),
  ['none', 'allow'],
  ['ignore', 'allow'],
]);

/** A format's word for a severity, `warn` if it gives none. An unknown word may mean "error", so it is no warning. */
export function severityNamed(word: unknown): Severity {
  if (word === undefined || word === null || word === '') return 'warn';
  const severity = SEVERITIES.get(typeof word === 'string' ? word.trim().toLowerCase() : word);
  if (severity !== undefined) return severity;
  throw new UserError(`it has the unknown severity ${excerpt(JSON.stringify(word))}; write \`error\` or \`warning\``);
}
