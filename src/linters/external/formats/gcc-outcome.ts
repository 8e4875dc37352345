import type { Diagnostic } from '../../../model/diagnostic.ts';
import { UserError } from '../../../model/errors.ts';
import type { Sink } from '../sink.ts';
import { excerpt } from '../text.ts';
import type { Heading } from './gcc-lines.ts';

/** What a log says of whether the build saw everything. Each text is the first line that showed it. */
export interface GccOutcome {
  /** A program went wrong in a way that no lint causes. */
  crash?: string;
  /** A step of `make` or `ninja` failed. */
  failure?: string;
  /** The build tool went on to the other steps. */
  keptGoing?: boolean;
  /** The compiler gave up on a file. */
  halt?: string;
  hasHardError?: boolean;
  hasDenied?: boolean;
  /** One of those is a warning that `-Werror` denied. */
  hasWerror?: boolean;
}

const CRASH = /^\S*sh: .*not found$|^Traceback \(most recent|^Segmentation fault|: openBinaryFile: /;
const FAILURE = /^\S*make(\[\d+\])?: \*\*\* (?!.*\(ignored\)$)|^ninja: build stopped/;
const KEPT_GOING = /^\S*make(\[\d+\])?: Target .* not remade because|^ninja: build stopped: cannot make progress/;
const HALT = /^compilation terminated due to /;

/** False if the line says nothing of that. */
export function readOutcome(line: string, outcome: GccOutcome): boolean {
  if (KEPT_GOING.test(line)) outcome.keptGoing = true;
  if (CRASH.test(line)) outcome.crash ??= line;
  else if (FAILURE.test(line)) outcome.failure ??= line;
  else if (HALT.test(line)) outcome.halt ??= line;
  else return false;
  return true;
}

export function noteFinding(
  heading: Heading,
  severity: Diagnostic['severity'],
  line: string,
  outcome: GccOutcome,
): void {
  outcome.hasHardError ||= severity === 'error';
  outcome.hasDenied ||= severity === 'deny';
  if (severity !== 'deny' || !heading.isOption) return;
  outcome.hasWerror = true;
  // About its own options, and then it reads no file. A macro that `-D` redefines is met while it does.
  if (heading.position === undefined && !heading.message.startsWith('<')) outcome.halt ??= line;
}

/** A filter or a level can clear a denied lint, so one must not stand for all that the build then left unchecked. */
export function judgeOutcome(outcome: GccOutcome, sink: Sink): void {
  const { crash, failure, halt, keptGoing, hasHardError, hasDenied, hasWerror } = outcome;
  if (hasHardError) return;
  const unexplained = crash ?? (hasDenied ? undefined : (failure ?? halt));
  if (unexplained !== undefined) {
    throw new UserError(`it shows a failure that no diagnostic explains: ${excerpt(unexplained)}`);
  }
  const stop = halt ?? (hasWerror && !keptGoing ? failure : undefined);
  if (stop !== undefined) {
    throw new UserError(
      `the build stopped at a denied warning, so the rest was not checked: ${excerpt(stop)}; leave \`-Werror\` out, and use \`deny-warnings\``,
    );
  }
  if (failure !== undefined) sink.caveats.add('a step of the build failed, so any that come after it did not run');
}
