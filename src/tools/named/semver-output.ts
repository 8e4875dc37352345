// Reads what cargo-semver-checks prints. It has no format for programs, so text that does not fit is an error.

import { sep } from 'node:path';
import { UserError } from '../../model/errors.ts';
import type { RunResult } from '../../system/process.ts';

export interface ApiBreak {
  lint: string;
  severity: 'warn' | 'deny';
  message: string;
  explanation: string;
  docsUrl: string | undefined;
  /** Absent for a break in the manifest, or in code from outside the repository. */
  at?: { path: string; line: number; isBase: boolean };
}

const SECTION = /^(failure|warning) (\w+): (.*) ---\n\nDescription:\n([\s\S]*?)\n\nFailed in:\n((?: {2}.*\n?)+)\s*$/;
const TALLY = /\d+ checks: \d+ pass(?:, (\d+) fail, (\d+) warn)?/;

export function readBreaks({ code, stdout, stderr }: RunResult, roots: { base: string; head: string }): ApiBreak[] {
  const unreadable = (why: string): UserError =>
    new UserError(`cannot read the output of \`cargo-semver-checks\`: ${why}`);
  const [before = '', ...texts] = stdout.toString().replaceAll('\r\n', '\n').split(/^--- /m);
  const [tally, failed = 0, warned = 0] = TALLY.exec(stderr) ?? [];
  if (before.trim() !== '') throw unreadable(`it starts with \`${before.trim().slice(0, 80)}\``);
  if (!tally || Number(failed) + Number(warned) !== texts.length || (code !== 0) !== Number(failed) > 0)
    throw unreadable('it does not list the lints that it counts');
  // One root may start with the other.
  const sides = Object.entries(roots).sort(([, a], [, b]) => b.length - a.length);
  return texts.flatMap((text) => {
    const [, kind, lint = '', title, description = '', items = ''] = SECTION.exec(text) ?? [];
    if (!kind) throw unreadable(`it has \`--- ${text.split('\n', 1)[0]}\``);
    const link = (name: string): string | undefined =>
      new RegExp(`^ +${name}: (https://\\S+)`, 'm').exec(description)?.[1];
    const explanation = description.replace(/^ +(ref|impl): .*/gm, '').trim();
    return [...new Set(items.trimEnd().split('\n'))].map((item) => {
      const [side, root] = sides.find(([, each]) => item.includes(each + sep)) ?? [];
      const [said = '', ...rest] = root ? item.split(root + sep) : [item];
      const [, path, line, after = ''] = /^(.*?):(\d+)(.*)/.exec(rest.join('')) ?? [];
      const what = path ? said.replace(/,?( previously)?( (in|at))?( file)? ?$/, '') + after : item;
      return {
        lint,
        severity: kind === 'failure' ? 'deny' : 'warn',
        message: `${title}: \`${what.trim().replaceAll('`', '')}\``,
        explanation,
        docsUrl: link('ref') ?? link('impl'),
        ...(path && { at: { path: path.replaceAll(sep, '/'), line: Number(line), isBase: side === 'base' } }),
      };
    });
  });
}
