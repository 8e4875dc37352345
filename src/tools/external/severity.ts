import type { Diagnostic } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import { memoize } from '../../system/collections.ts';
import { excerpt } from './text.ts';

type Severity = Diagnostic['severity'];

const MILD = ['warning', 'warn', 'note', 'notice', 'info', 'information', 'hint', 'style'];
const SEVERITIES = new Map<string, Severity>([
  ['fatal', 'error'],
  ['error', 'deny'],
  ...MILD.map((word): [string, Severity] => [word, 'warn']),
  ['none', 'allow'],
  ['ignore', 'allow'],
]);

const severityOf = memoize((word) => SEVERITIES.get(word.trim().toLowerCase()) ?? null);

/**
 * The severity for a format's word; `warn` if there is no word. An unknown word is refused, since it may mean "error".
 */
export function severityNamed(word: unknown): Severity {
  if (word === undefined || word === null || word === '') return 'warn';
  const severity = typeof word === 'string' ? severityOf(word) : null;
  if (severity !== null) return severity;
  throw new UserError(`it has the unknown severity ${excerpt(JSON.stringify(word))}; write \`error\` or \`warning\``);
}
