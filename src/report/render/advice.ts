// The summary's "What to do": the fix first, the exception second, and then how to see the findings for oneself.

import { shellLineOf } from '../../config/values.ts';
import type { Report } from '../../model/report.ts';
import { adviceFor, fixAdvice } from './conclusion.ts';
import { escapeMarkdown, fence, oneLine, shorten } from './escape.ts';
import type { Links } from './links.ts';
import { capitalized, counts } from './wording.ts';

const MOST_CARGO_COMMANDS = 3;

export function whatToDo(report: Report, links: Links | null, hasResolved = false): string[] {
  const fix = report.fixed === undefined ? fixAdvice(report) : null;
  const advice = [...adviceFor(report, fix), ...(hasResolved ? [RESOLVED] : [])];
  const items = advice.map((each) => `- ${escapeMarkdown(`${capitalized(each)}.`)}`);
  if (report.verdict !== 'fail') return items;
  const block = (lines: string[]): string =>
    fence(lines.map((line) => shorten(oneLine(line), 2000)).join('\n'), 'sh').replace(/^/gm, '  ');
  const { arguments: args, repetition: { variables = {}, exec } = {}, cargoCommands = [] } = report;
  if (args) {
    const words = [
      ...(links?.program ?? ['lintgate']),
      ...(exec ? ['exec', ...args, '--', ...exec] : ['check', ...args]),
    ];
    const fixing = fix && !exec ? ' With `fix` in place of `check`, it applies the fixes.' : '';
    items.push(`- This command repeats the check in your clone.${fixing}\n${block([shellLineOf(words, variables)])}`);
  }
  if (cargoCommands.length > 0) {
    const old = report.findings.some((finding) => !counts(finding)) ? ', among the old ones' : '';
    items.push(`- Cargo alone shows the same findings${old}.\n${block(cargoCommands.slice(0, MOST_CARGO_COMMANDS))}`);
  }
  return items;
}

const RESOLVED = 'resolving a thread does not clear its finding: only a fix or an exception in the code does';
