import { type Finding, failsTheCheck, isUnformatted, type Report } from '../../model/report.ts';
import { oneLine, printable, shorten } from './escape.ts';
import {
  countedByLevel,
  countPhrase,
  FUTURE_INCOMPATIBLE,
  helpOf,
  levelOrigin,
  nameOf,
  occurrence,
} from './wording.ts';

/** The arguments of `core.error`, `core.warning` or `core.notice`. */
interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  properties: {
    title: string;
    file?: string;
    startLine?: number;
    endLine?: number;
    startColumn?: number;
    endColumn?: number;
  };
}

/** The runner silently drops what exceeds these limits. */
const PER_LEVEL = 10;
export const MAX_ANNOTATION_LENGTH = 4096;

/**
 * The counted findings that the runner will show, strongest first, and one notice that counts the others. `onLines` has
 * the fingerprints of the findings that have a review comment instead.
 */
export function annotationsOf(report: Report, onLines: ReadonlySet<string>): Annotation[] {
  // Failing the step takes one error.
  const room = { error: PER_LEVEL - 1, warning: PER_LEVEL };
  const leftOut = { error: 0, warning: 0 };
  const annotations: Annotation[] = [];
  for (const finding of countedByLevel(report)) {
    if (onLines.has(finding.fingerprint) || isUnformatted(finding)) continue;
    const level = failsTheCheck(finding) ? 'error' : 'warning';
    if (room[level]-- > 0) annotations.push({ level, message: messageOf(finding), properties: propertiesOf(finding) });
    else leftOut[level]++;
  }
  const rest = countPhrase({ errors: leftOut.error, warnings: leftOut.warning });
  if (rest) {
    const message = `${rest} did not fit in the annotations; see the job summary`;
    annotations.push({ level: 'notice', message, properties: { title: 'lintgate' } });
  }
  return annotations;
}

function messageOf(finding: Finding): string {
  const origin = levelOrigin(finding);
  const help = helpOf(finding);
  const lines = [
    shorten(finding.message, MAX_ANNOTATION_LENGTH / 2),
    finding.reason && `reason: ${finding.reason}`,
    help && `help: ${help}`,
    origin && `level: ${origin}`,
    finding.futureIncompatible && finding.level !== 'error' && FUTURE_INCOMPATIBLE,
    occurrence(finding),
  ];
  return shorten(printable(lines.filter(Boolean).join('\n')), MAX_ANNOTATION_LENGTH);
}

function propertiesOf(finding: Finding): Annotation['properties'] {
  const { path, line, column, endLine, endColumn, head } = finding;
  const title = shorten(oneLine(nameOf(finding)), 255);
  if (path === null) return { title };
  // The toolkit escapes line breaks in a property, but not `##[`, which starts a workflow command.
  const file = path.replaceAll('##[', '##\\[');
  if (line === null || head === null) return { title, file };
  // Annotations are shown on the head commit, whereas positions refer to the checkout.
  const lines = { startLine: head?.line ?? line, endLine: head?.endLine ?? endLine ?? line };
  if (column === null || lines.startLine !== lines.endLine) return { title, file, ...lines };
  return { title, file, ...lines, startColumn: column, endColumn: Math.max(column, (endColumn ?? column) - 1) };
}
