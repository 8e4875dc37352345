import picocolors from 'picocolors';
import { isFailing } from '../../model/level.ts';
import { type Digest, failsTheCheck, isUnformatted, type PrintedFinding } from '../../model/report.ts';
import { conclusionOf } from './conclusion.ts';
import { diagnosticText } from './diagnostic.ts';
import { printable } from './escape.ts';
import {
  dependencyNote,
  failedNote,
  hiddenNote,
  notCompiledNotes,
  plainPlace,
  printed,
  skippedNote,
  unformattedNote,
} from './wording.ts';

const MOST_NOT_COMPILED = 10;

type Colors = ReturnType<typeof picocolors.createColors>;

/**
 * The report as rustc would print it: counted findings in full, the others as a count. Errors follow warnings, because
 * the end of the output is what stays on the screen.
 */
export function renderTerminal(report: Digest, options: { color: boolean; conclusion?: boolean }): string {
  const colors = picocolors.createColors(options.color);
  const counted = printed(report).filter((finding) => !isUnformatted(finding));
  const ordered = [
    ...counted.filter(({ level }) => !isFailing(level)),
    ...counted.filter(({ level }) => isFailing(level)),
  ];
  const blocks = ordered.map((finding) => (options.color ? paintFinding(finding, colors) : diagnosticText(finding)));

  const conclusion = options.conclusion === false ? [] : conclusionOf(report);
  const labelled = (label: 'note' | 'warning' | 'error', text: string | null): string[] =>
    text === null ? [] : [`${colors.bold(paintOf(label, colors)(label))}: ${printable(text.trimEnd())}`];
  const isFormatDenied = printed(report).some((finding) => isUnformatted(finding) && failsTheCheck(finding));
  const remarks = [
    ...report.audit.flatMap(({ path, line, description, reason }) =>
      labelled('note', `${plainPlace(path, line)} ${description} (${reason === null ? 'no reason given' : reason})`),
    ),
    ...(report.announcedBreaks ?? []).flatMap((each) =>
      labelled('note', `announced breaking change in ${each.package}: ${each.message}`),
    ),
    ...notCompiledNotes(report)
      .slice(0, MOST_NOT_COMPILED)
      .flatMap(({ path, line, text }) => labelled('note', `${plainPlace(path, line)}: ${text}`)),
    ...report.dependencies.flatMap((dependency) => labelled('warning', dependencyNote(dependency))),
    ...[hiddenNote(report), skippedNote(report), failedNote(report)].flatMap((note) => labelled('note', note)),
    ...report.notices.flatMap(({ message, prominent }) =>
      labelled(prominent ? 'warning' : 'note', conclusion.includes(`  ${message}`) ? null : message),
    ),
    ...labelled(
      isFormatDenied ? 'error' : 'warning',
      isFormatDenied && conclusion.length > 0 ? null : unformattedNote(printed(report)),
    ),
    // The conclusion has room for one line of each of the first few problems; the others need saying here.
    ...report.problems
      .filter((problem) => !conclusion.includes(`  ${problem}`))
      .flatMap((problem) => labelled('error', problem)),
  ];
  if (remarks.length > 0) blocks.push(remarks.join('\n'));

  const [verdict, ...rest] = conclusion;
  if (verdict !== undefined) {
    blocks.push([colors.bold((report.verdict === 'pass' ? colors.green : colors.red)(verdict)), ...rest].join('\n'));
  }
  return blocks.length > 0 ? `${blocks.join('\n\n')}\n` : '';
}

export function paintFinding(finding: PrintedFinding, colors: Colors): string {
  const { bold, blue } = colors;
  const paint = paintOf(isFailing(finding.level) ? 'error' : 'warning', colors);
  const [heading = '', ...lines] = diagnosticText(finding).split('\n');
  const split = heading.indexOf(': ');
  const painted = lines.map((line) => {
    const margin = /^(?: *-->| *\d* \|| *=)/.exec(line)?.[0];
    if (margin === undefined) return line.replace(/^(?:help|note)(?=:)/, (label) => bold(colors.cyan(label)));
    const rest = line.slice(margin.length);
    if (margin.endsWith('=')) return bold(blue(margin)) + rest.replace(/^ \w+(?=:)/, bold);
    const isMarker = /^ *\|$/.test(margin);
    return bold(blue(margin)) + (isMarker ? rest.replace(/\^.*/, (marks) => bold(paint(marks))) : rest);
  });
  return [bold(paint(heading.slice(0, split)) + heading.slice(split)), ...painted].join('\n');
}

function paintOf(label: 'note' | 'warning' | 'error', colors: Colors): (text: string) => string {
  return { note: colors.cyan, warning: colors.yellow, error: colors.red }[label];
}
