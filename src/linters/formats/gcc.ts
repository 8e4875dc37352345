import { resolve } from 'node:path';
import { UserError } from '../../model/errors.ts';
import type { Note, Place } from '../../model/report.ts';
import type { ColumnUnit } from '../reports/columns.ts';
import { type Reported, type Sink, type Span, suggestionOf } from '../reports/sink.ts';
import { excerpt, forEachLine } from '../reports/text.ts';
import { type FixIt, type Heading, parseFixIt, parseHeading } from './gcc-lines.ts';

/** A diagnostic whose further lines may still come. */
interface Open {
  heading: Heading;
  span: Span | undefined;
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
  /** Those that `make` or `ninja` entered, the latest first. */
  directories: string[];
  /** GCC counts display columns and Clang bytes; a caret shows which this is. */
  unit: ColumnUnit;
  /** The first line that says that the build failed. */
  failure: string | undefined;
  hasError: boolean;
}

/** A template error can run to thousands of lines. */
const MOST_LINES_KEPT = 100;
const MOST_DIRECTORIES = 32;
const CARET = /^( {1,12}\| )?([ ~]*)\^(~*)(?: [ ~]*)?$/;
const DIRECTORY = /^(?:\S*make(?:\[\d+\])?|ninja): (Entering|Leaving) directory [`'‘](.*)['’]$/;
const FAILURE =
  /^\S*make(\[\d+\])?: \*\*\* (?!.*\(ignored\)$)|^ninja: build stopped|^\S*sh: .*not found$|^Traceback \(most recent|^Segmentation fault/;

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
    failure: undefined,
    hasError: false,
  };
  // Quoted source can look like anything, and only the caret under it shows what it is.
  let held = '';
  await forEachLine(chunks, (line) => {
    if (state.open && CARET.test(line) && !/^\S+:\d+:\d+: /.test(held)) keep(held, state.open);
    else readLine(held, state);
    held = line;
  });
  readLine(held, state);
  close(state);
  if (state.failure !== undefined && !state.hasError) {
    throw new UserError(`it shows a failure that no diagnostic explains: ${excerpt(state.failure)}`);
  }
}

function readLine(line: string, state: State): void {
  const heading = parseHeading(line);
  const { open } = state;
  if (heading && readHeading(heading, line, state)) return;
  const fixIt = parseFixIt(line);
  const directory = DIRECTORY.exec(line);
  if (fixIt) {
    // One that follows a note is one choice among several.
    if (open?.notes.length === 0) open.fixIts.push(fixIt);
  } else if (directory) {
    const path = resolve(state.sink.origin.directories[0] ?? '', directory[2] ?? '');
    const others = state.directories.filter((other) => other !== path).slice(0, MOST_DIRECTORIES);
    // One that was left stays as a last resort: make's output and the compiler's may be out of step.
    state.directories = directory[1] === 'Entering' ? [path, ...others] : [...others, path];
  } else if (FAILURE.test(line)) {
    state.failure ??= line;
  } else if (open) {
    const caret = CARET.exec(line);
    if (caret) readCaret(caret, open, state);
    if (caret || /^\s/.test(line)) keep(line, open);
  }
}

/** False if the line only looked like a heading. */
function readHeading(heading: Heading, line: string, state: State): boolean {
  const { sink, open } = state;
  const isCompiler = heading.kind !== 'bare' && (heading.rule === undefined || heading.isOption);
  const span: Span | undefined = heading.position && {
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
  // A time of day in a log looks like a line and a column.
  if (heading.kind === 'bare' && !(span && /[./\\]/.test(span.path) && !/(^|[\sT[])\d\d?$/.test(span.path)))
    return false;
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

function addNote(message: string, span: Span | undefined, line: string, open: Open, sink: Sink): void {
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
  const severity = severityOf(open.heading);
  state.hasError ||= severity !== 'warn';
  const edits = open.fixIts.map(({ text, ...range }) => ({
    place: sink.place({ ...range, directories: open.span?.directories, unit: 'bytes' }),
    replacement: text,
  }));
  sink.report({
    tool: 'gcc',
    rule: open.heading.rule,
    severity,
    message: open.heading.message,
    span: open.span,
    callSites: open.callSites,
    notes: open.notes,
    suggestion: suggestionOf(undefined, edits),
    rendered: open.lines.length > 1 ? open.lines.join('\n') : undefined,
  });
}

/** An error with a name is a denied lint; one without is the compiler refusing the program. */
function severityOf({ kind, rule }: Heading): Reported['severity'] {
  if (kind === 'fatal') return 'error';
  if (kind !== 'error') return 'warn';
  return rule === undefined ? 'error' : 'deny';
}
