// Whether a change says that it breaks something.

import type { CheckOptions } from '../config/options.ts';
import type { Change } from '../git/change.ts';
import { UserError } from '../model/errors.ts';
import type { Notice } from '../model/report.ts';

export const BREAKING_TAG = '[breaking-change]';
/** The tag, a conventional commit's `!`, or its footer. A squashed commit lists its parts with bullets. */
const ANNOUNCEMENT = /\[breaking-change\]|^(?:[*-] )?[a-z]+(\([^)\n]*\))?!: /im;
const FOOTER = /^BREAKING[ -]CHANGE: /m;
/** A pull request's template may explain the tag, or offer it beside a box. */
const UNTICKED = /^[ \t]*[*-] \[ \].*/gm;

export function announces(text: string): boolean {
  const said = text.replace(/<!--[\s\S]*?(-->|$)/g, '').replace(UNTICKED, '');
  return ANNOUNCEMENT.test(said) || FOOTER.test(said);
}

/** Looks in the pull request's title and body, and in the commit messages. */
export async function isAnnounced(
  { announcements }: CheckOptions,
  change: Change,
  notices: Notice[],
): Promise<boolean> {
  try {
    return ((await announcements?.()) ?? []).some(announces) || (await change.commitMessages()).some(announces);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notices.push({ message: `the commit messages could not be searched for \`${BREAKING_TAG}\`: ${error.message}` });
    return false;
  }
}
