import { stripVTControlCharacters } from 'node:util';
import * as core from '@actions/core';
import type { Progress } from '../model/checkout.ts';
import { asUserError, messageOf } from '../model/errors.ts';
import { printable } from '../report/render/escape.ts';

/** Writes to the job's log. Workflow commands in the text are escaped, so the runner does not obey them. */
export function print(text: string): void {
  core.info(printable(stripVTControlCharacters(text)));
}

export const progress: Progress = { step: print, chatter: print, detail: core.isDebug() ? print : undefined };

/** One sentence for any error. For a bug in lintgate, the stack trace is also written to the log. */
export function describeError(error: unknown): string {
  const known = asUserError(error);
  if (known) return known.message;
  if (error instanceof Error && error.stack) print(error.stack);
  return `lintgate has a fault; please report it, with the job's log: ${messageOf(error)}`;
}
