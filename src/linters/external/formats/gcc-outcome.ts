import type { Diagnostic } from '../../../model/diagnostic.ts';
import { UserError } from '../../../model/errors.ts';
import type { Sink } from '../sink.ts';
import { excerpt } from '../text.ts';
import type { Heading } from './gcc-lines.ts';

/** What a log says about whether the build checked every file. Each string is the first line that showed the event. */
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
  /** At least one denied finding is a warning that `-Werror` promoted. */
  hasWerror?: boolean;
}

const CRASH = /^\S*sh: .*not found$|^Traceback \(most recent|^Segmentation fault|: openBinaryFile: /;
const FAILURE = /^\S*make(\[\d+\])?: \*\*\* (?!.*\(ignored\)$)|^ninja: build stopped/;
const KEPT_GOING = /^\S*make(\[\d+\])?: Target .* not remade because|^ninja: build stopped: cannot make progress/;
const HALT = /^compilation terminated due to /;

/** Records a line about the build's outcome. Returns false for any other line. */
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
  // An error with no position is about the compiler's options, and then no file is compiled. The exception is an error
  // at `<command-line>`, about a macro that `-D` redefines.
  if (heading.position === undefined && !heading.message.startsWith('<')) outcome.halt ??= line;
}

/**
 * Refuses the log of a build that stopped early. A filter or a level can let the denied lint that stopped it pass, and
 * then the files that were never compiled would pass too.
 */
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
