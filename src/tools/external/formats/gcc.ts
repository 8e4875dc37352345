import { resolve } from 'node:path';
import type { Note, Place } from '../../../model/report.ts';
import { realPath } from '../../../system/tree.ts';
import type { ColumnUnit } from '../columns.ts';
import { type Reported, type Sink, suggestionOf, type ToolPosition } from '../sink.ts';
import { forEachLine } from '../text.ts';
import { type FixIt, type Heading, parseFixIt, parseHeading } from './gcc-lines.ts';
import { type GccOutcome, isForeign, judgeOutcome, noteFinding, readOutcome } from './gcc-outcome.ts';

/** A diagnostic whose further lines may still come. */
interface Open {
  heading: Heading;
  span: ToolPosition | undefined;
  hasCaret: boolean;
  notes: Note[];
  callSites: Place[];
  fixIts: FixIt[];
  lines: string[];
}

interface State {
  sink: Sink;
  open: Open | null;
  /** The template instantiations that GCC lists ahead of the next diagnostic. */
  instantiations: Place[];
  /** The directories that `make` or `ninja` entered, the latest first. */
  directories: string[];
  /** GCC counts display columns and Clang bytes; a caret shows which this is. */
  unit: ColumnUnit;
  outcome: GccOutcome;
}

/** A template error can run to thousands of lines. */
const MOST_LINES_KEPT = 100;
const MOST_DIRECTORIES = 32;
const CARET = /^( {1,12}\| )?([ ~]*)\^(~*)(?: [ ~]*)?$/;
const DIRECTORY = /^(?:\S*make(?:\[\d+\])?|ninja): (Entering|Leaving) directory [`'‘](.*)['’]$/;

/** The text of GCC and Clang, and of the many tools that copy its `file:line:column: severity: message [name]`. */
export async function readGcc(chunks: AsyncIterable<string>, sink: Sink): Promise<void> {
  sink.register('gcc');
  sink.mayRepeat = true;
  const state: State = {
    sink,
    open: null,
    instantiations: [],
    directories: [],
    unit: 'display',
    outcome: {},
  };
  // Each line waits for the next, because only a caret under a line shows that the line is quoted source.
  let held = '';
  await forEachLine(chunks, (line) => {
    if (state.open && CARET.test(line) && !/^\S+:\d+:\d+: /.test(held)) keep(held, state.open);
    else readLine(held, state);
    held = line;
  });
  readLine(held, state);
  close(state);
  judgeOutcome(state.outcome, sink);
}

function readLine(line: string, state: State): void {
  const heading = parseHeading(line);
  const { open } = state;
  if (isForeign(line, heading, state.outcome)) return;
  if (heading && readHeading(heading, line, state)) return;
  const fixIt = parseFixIt(line);
  const directory = DIRECTORY.exec(line);
  if (fixIt) {
    // A fix-it after a note is one of several alternatives, so it is not offered.
    if (open?.notes.length === 0) open.fixIts.push(fixIt);
  } else if (directory) {
    state.outcome.isRecognised = true;
    const path = resolve(state.sink.origin.directories[0] ?? '', directory[2] ?? '');
    const others = state.directories.filter((other) => other !== path).slice(0, MOST_DIRECTORIES);
    // A directory that was left stays as a last resort: make's output and the compiler's may be out of step.
    state.directories = directory[1] === 'Entering' ? [path, ...others] : [...others, path];
  } else if (!readOutcome(line, state.outcome) && open) {
    const caret = CARET.exec(line);
    if (caret) readCaret(caret, open, state);
    if (caret || /^\s/.test(line)) keep(line, open);
  }
}

/** False if the line only looked like a heading. */
function readHeading(heading: Heading, line: string, state: State): boolean {
  const { sink, open } = state;
  const isCompiler =
    heading.kind !== 'bare' && heading.kind !== 'denied' && (heading.rule === undefined || heading.isOption);
  const span: ToolPosition | undefined = heading.position && {
    ...heading.position,
    directories: state.directories,
    unit: isCompiler ? state.unit : 'code-points',
  };
  if (heading.kind === 'context') {
    const place = span && sink.place(span);
    if (place && state.instantiations.length < MOST_LINES_KEPT) state.instantiations.push(place);
    return true;
  }
  // ShellCheck's mildest findings are notes, but with a name of their own.
  if (heading.kind === 'note' && (heading.rule === undefined || heading.isOption)) {
    if (open) addNote(heading.message, span, line, open, sink);
    return true;
  }
  if (heading.kind === 'bare' && !isFinding(heading, state)) return false;
  close(state);
  state.open = {
    heading,
    span,
    hasCaret: false,
    notes: [],
    callSites: state.instantiations,
    fixIts: [],
    lines: [line],
  };
  state.instantiations = [];
  return true;
}

/**
 * Whether a line with no severity is a finding. A time of day, or a frame of Clang's crash, also looks like a position.
 */
function isFinding({ position, rule }: Heading, { sink, directories }: State): boolean {
  const path = position?.path ?? '';
  if (/(^|[\sT[])\d\d?$|^\d+\.\t/.test(path)) return false;
  const exists = (directory: string): boolean => realPath(resolve(directory, path)) !== null;
  return /[./\\]/.test(path) || rule !== undefined || [...directories, ...sink.origin.directories].some(exists);
}

function addNote(message: string, span: ToolPosition | undefined, line: string, open: Open, sink: Sink): void {
  if (open.notes.length >= MOST_LINES_KEPT) return;
  const place = span && sink.place(span);
  open.notes.push({ kind: 'note', message, ...(place && { place }) });
  if (place && /^in (expansion of macro|instantiation of) /.test(message)) open.callSites.push(place);
  keep(line, open);
}

/** Both compilers draw the caret in display columns, whatever their headings count. */
function readCaret([, gutter, before = '', after = '']: RegExpExecArray, open: Open, state: State): void {
  if (open.hasCaret || open.notes.length > 0 || open.span?.column === undefined) return;
  open.hasCaret = true;
  // Without line numbers, GCC leaves a margin of one space.
  const column = !gutter && before.length === open.span.column ? before.length : before.length + 1;
  if (column !== open.span.column) state.unit = 'bytes';
  open.span = { ...open.span, unit: 'display', column, endColumn: column + 1 + after.length };
}

function keep(line: string, open: Open): void {
  if (open.lines.length < MOST_LINES_KEPT) open.lines.push(line);
}

function close(state: State): void {
  const { open, sink } = state;
  if (open === null) return;
  state.open = null;
  const heading = withoutFalseRule(open);
  const severity = severityOf(heading);
  const edits = open.fixIts.map(({ text, ...range }) => ({
    place: sink.place({ ...range, directories: open.span?.directories, unit: 'bytes' }),
    replacement: text,
  }));
  sink.report({
    tool: 'gcc',
    rule: heading.rule,
    severity,
    message: heading.message,
    span: open.span,
    callSites: open.callSites,
    notes: open.notes,
    suggestion: suggestionOf(undefined, edits),
    rendered: open.lines.length > 1 ? open.lines.join('\n') : undefined,
  });
  // The sink may have raised the severity, since it knows the rule names that mean a fatal error.
  noteFinding(heading, sink.diagnostics.at(-1)?.severity ?? severity, open.lines[0] ?? '', state.outcome);
}

/** The message of an `#error` is free text, so a bracketed word at its end is not a rule's name. */
function withoutFalseRule({ heading, lines }: Open): Heading {
  const { rule, message, isOption } = heading;
  const isDirective = message.startsWith('#error') || /^\s*(\d+ \|\s*)?#\s*error\b/.test(lines[1] ?? '');
  if (rule === undefined || isOption || !isDirective || heading.kind !== 'error') return heading;
  return { ...heading, rule: undefined, message: `${message} [${rule}]` };
}

/** An error with a name is a denied lint; one without is the compiler refusing the program. */
function severityOf({ kind, rule }: Heading): Reported['severity'] {
  if (kind === 'fatal') return 'error';
  if (kind === 'denied') return 'deny';
  // Pylint's errors. Flake8's `E` codes have three digits, and are about style.
  if (kind === 'bare' && /^E\d{4}$/.test(rule ?? '')) return 'deny';
  if (kind !== 'error') return 'warn';
  return rule === undefined ? 'error' : 'deny';
}
