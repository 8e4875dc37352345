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
  /** A line with a severity in another language. */
  foreign?: string;
  /** A line that speaks of an error, in no form that we can read. */
  unread?: string;
  /** The first line of text, and whether any line is one that a build or a linter prints. */
  first?: string;
  isRecognised?: boolean;
  hasFindings?: boolean;
  hasHardError?: boolean;
  hasDenied?: boolean;
  /** At least one denied finding is a warning that `-Werror` promoted. */
  hasWerror?: boolean;
}

const CRASH = /^\S*sh: .*not found$|^Traceback \(most recent|^Segmentation fault|: openBinaryFile: /;
const FAILURE = /^\S*make(\[\d+\])?: \*\*\* (?!.*\(ignored\)$)|^ninja: build stopped/;
const KEPT_GOING = /^\S*make(\[\d+\])?: Target .* not remade because|^ninja: build stopped: cannot make progress/;
const LINKER =
  /: (undefined reference to|multiple definition of|relocation truncated) |^Undefined symbols for architecture|^(\S*[/-])?(ld(64|\.\w+)?|mold)(\.exe)?: (?!.*(warning|NOTE|[Ii]n function))/;
/** "Error" in the languages that GCC is translated into. */
const FOREIGN =
  /(^|: )([\p{L} ]{0,20} )?(fehler|erreur|errore|erro|fout|fel|fejl|feil|virhe|błąd|chyba|hata|hiba|eroare|greška|lỗi|galat|ошибка|помилка|грешка|σφάλμα|\p{L}{0,6}(错误|錯誤|エラー|오류))( \p{L}+)?\s?[:：]/iu;
/** After the position in a C or C++ file, a compiler writes nothing but a severity. */
const UNKNOWN_SEVERITY = /\.(c|h|[ch](c|h|pp|xx|\+\+)|mm?):\d+:\d+: (\p{Lu}?\p{Ll}+|\p{Lo}+)( \p{L}+){0,2}\s?[:：]/u;
const TROUBLE =
  /(?<![\w./=-]|(\bno|\b0|without) )(errors?|fatal|failed|failure|panic(ked)?|exception|aborted)(?![\w/=-]|\.\w|s?: 0)/i;
/** A compiler's command line, a build tool's progress, or a linter's word that all is well. */
const OF_A_BUILD =
  /^\s*(\S*\b(g?cc|[cg]\+\+|clang|ccache|g?make|ninja|cmake|libtool|ar|CC|CXX|LD|AR)\b|\[ *\d+(%|\/\d+)\]|-- |(Checking|Compiling|Building|Linking) )|\b(success(ful(ly)?)?|passed|(no|0) (issues|errors|problems|offenses|warnings)|rated at 10)\b|^0$/i;
const HALT = /^compilation terminated due to /;

/** Records what a line that is no diagnostic says of the build. Returns true if it says that something went wrong. */
export function readOutcome(whole: string, outcome: GccOutcome): boolean {
  const line = whole.slice(0, 1000);
  if (line.trim() !== '') outcome.first ??= line;
  if (KEPT_GOING.test(line)) outcome.keptGoing = true;
  if (CRASH.test(line) || LINKER.test(line)) outcome.crash ??= line;
  else if (FAILURE.test(line)) outcome.failure ??= line;
  else if (HALT.test(line)) outcome.halt ??= line;
  else {
    if (OF_A_BUILD.test(line)) outcome.isRecognised = true;
    else if (TROUBLE.test(line)) outcome.unread ??= line;
    return false;
  }
  return true;
}

/** Whether a line has a severity that we cannot read, and that may therefore be an error. */
export function isForeign(line: string, heading: Heading | null, outcome: GccOutcome): boolean {
  const lead = line.slice(0, 1000);
  const hasNoSeverity = heading === null ? /^\S/.test(lead) : heading.kind === 'bare' && heading.rule === undefined;
  if (!hasNoSeverity || !(FOREIGN.test(lead) || UNKNOWN_SEVERITY.test(lead))) return false;
  outcome.foreign ??= line;
  return true;
}

export function noteFinding(
  heading: Heading,
  severity: Diagnostic['severity'],
  line: string,
  outcome: GccOutcome,
): void {
  outcome.hasFindings = true;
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
  if (outcome.foreign !== undefined) {
    throw new UserError(
      `it has a severity that is not English, and may be an error: ${excerpt(outcome.foreign)}; run the tool with \`LC_ALL=C\``,
    );
  }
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
  // Any text at all would otherwise be a clean log. An exit code of 0 is proof enough.
  const stray = outcome.unread ?? (outcome.isRecognised ? undefined : outcome.first);
  if (stray !== undefined && !outcome.hasFindings && !sink.hasSucceeded) {
    throw new UserError(
      `it has no line in the format \`gcc\`, and does not look like a clean run either: ${excerpt(stray)}`,
    );
  }
  if (failure !== undefined) sink.caveats.add('a step of the build failed, so any that come after it did not run');
}
