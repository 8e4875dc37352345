// rustfmt. Its machine-readable output needs nightly, so the formatted text is compared with the file here.

import { isAbsolute, join, relative, sep } from 'node:path';
import { diffArrays } from 'diff';
import { addThroughRustup, findCompiler } from '../../cargo/workspace/toolchain.ts';
import { parseOptions } from '../../config/cargo-arguments.ts';
import { withoutFlags } from '../../config/lint-flags.ts';
import { shellLineOf } from '../../config/values.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { Place } from '../../model/report.ts';
import { run } from '../../system/process.ts';
import { relativeInside } from '../../system/tree.ts';
import { commandLines } from '../external/command-lines.ts';
import type { Sink } from '../external/sink.ts';
import { failureOf, runProgram, type ToolCall } from './tool.ts';

const INSTALL = 'rustup component add rustfmt';
/** What rustfmt says of code that it has read, but cannot write as its settings ask. */
const COMPLAINT = /^error(?:\[internal\]): (.*)\r?\n *--> (.*?\.rs):(\d+)/gm;
export const OTHER_LINE_ENDS = 'this file has other line ends than rustfmt writes';
const OF_OUTPUT = /^(--check|--color[ =].+|-[lqv]|--files-with-diff|--quiet|--verbose)$/;
const OF_CARGO = ['--workspace', '--package', '--manifest-path'];

export async function rustfmt(given: ToolCall, sink: Sink): Promise<void> {
  const call = await withRustfmt(given);
  // Two batches of files may reach the same module.
  sink.mayRepeat = true;
  for (const command of commandsOf(call, sink)) await checkWith(command, call, sink);
}

async function checkWith(command: readonly string[], call: ToolCall, sink: Sink): Promise<void> {
  const format = (...mode: string[]): ReturnType<typeof runProgram> =>
    runProgram(command[0] ?? '', [...command.slice(1), '--color=never', ...mode], call, INSTALL, [0, 1]);
  const checked = await format('--check', '-l');
  const listed = new Set(checked.stdout.toString().match(/(?<=^(Incorrect newline style in )?)(?!Incorrect).*\.rs$/gm));
  const complaints = [...checked.stderr.matchAll(COMPLAINT)];
  const isBroken = /^error/im.test(checked.stderr.replace(COMPLAINT, ''));
  if (isBroken || (checked.code !== 0 && listed.size + complaints.length === 0)) throw failureOf('rustfmt', checked);
  const spotsByFile = new Map<string, Spot[]>();

  const printed = listed.size > 0 ? (await format('--emit=stdout')).stdout.toString() : '';
  const pieces = printed.split(/^((?:\/|\\\\|[A-Z]:\\).*\.rs):\r?\n\r?\n/m);
  for (const file of listed) {
    const path = sink.locate(file);
    const lines = path === null ? null : sink.origin.checkout.tree.lines(path);
    // `--all` also reaches path dependencies beside the repository.
    if (path === null || lines === null) continue;
    const formatted = pieces.includes(file) ? pieces[pieces.indexOf(file) + 1]?.split(/\r?\n/) : undefined;
    const spots = formatted ? spotsOf(lines, formatted) : [];
    spotsByFile.set(path, spots);
    const shared = {
      lint: `${sink.register('rustfmt')}::unformatted`,
      severity: 'deny',
      part: sink.origin.part,
      notes: [{ kind: 'help', message: `run \`${commandToFormat(command, call, sink)}\`` }],
    } satisfies Partial<Diagnostic>;
    for (const spot of spots) sink.add({ ...shared, ...describe(spot, path, lines) });
    const start = { path, line: 1, column: 1, endLine: 1, endColumn: 1 };
    if (spots.length === 0) sink.add({ ...shared, message: OTHER_LINE_ENDS, place: start });
  }
  for (const [, message = '', file = '', line] of complaints) {
    const spots = spotsByFile.get(sink.locate(file) ?? '') ?? [];
    const span = { path: file, line: lineBeforeFormatting(Number(line), spots), unit: 'code-points' as const };
    sink.report({ tool: 'rustfmt', rule: 'cannot_format', severity: 'deny', message, span });
  }
}

/** What a person types in the repository's root. */
function commandToFormat(
  [program = '', ...args]: readonly string[],
  { toolchain, cwd, env }: ToolCall,
  sink: Sink,
): string {
  const name = toolchain ?? /^nightly(-\d{4}-\d\d-\d\d)?/.exec(env.RUSTUP_TOOLCHAIN ?? '')?.[0];
  const words = [
    program,
    ...(name && !isAbsolute(name) ? [`+${name}`] : []),
    ...(args.at(-1) === '--' ? args.slice(0, -1) : args),
  ];
  return shellLineOf(words, {}, relativeInside(sink.origin.checkout.root, cwd) ?? '');
}

/** rustfmt counts lines in the text that it would write. */
function lineBeforeFormatting(line: number, spots: readonly Spot[]): number {
  let old = line;
  for (const { from, count, lines } of spots) {
    if (from >= old) break;
    old = old > from + lines.length ? old + count - lines.length : Math.min(old, from + Math.max(count, 1));
  }
  return old;
}

async function withRustfmt(call: ToolCall): Promise<ToolCall> {
  const compiler = await findCompiler(call.cwd, call.toolchain, call.env);
  const version = await run('rustfmt', ['--version'], { cwd: call.cwd, env: compiler.env }).catch(() => null);
  if (version?.code !== 0 && !(call.installs && (await addThroughRustup(compiler, 'component', 'rustfmt')))) {
    throw new UserError(`${compiler.name} has no rustfmt; install it with \`${INSTALL}\``);
  }
  return { ...call, env: compiler.env };
}

/** `cargo fmt` gives each package its edition. With `{files}`, rustfmt gets the files themselves. */
function commandsOf({ args, isVerbatim, paths, cwd }: ToolCall, sink: Sink): string[][] {
  if (isVerbatim) return [['cargo', 'fmt', ...withoutFlags(args, OF_OUTPUT), ...(args.includes('--') ? [] : ['--'])]];
  const options = parseOptions(args.filter((arg) => arg !== '--' && arg !== '--check'));
  const wordsFor = (isCargos: boolean): string[] =>
    options.flatMap(({ name, words }) => (OF_CARGO.includes(name) === isCargos ? words : []));
  if (!args.includes('{files}')) {
    const selection = wordsFor(true);
    return [['cargo', 'fmt', ...(selection.length > 0 ? selection : ['--all']), '--', ...wordsFor(false)]];
  }
  const files = paths
    .filter((path) => path.endsWith('.rs') && sink.origin.checkout.tree.read(path) !== null)
    .map((path) => `.${sep}${relative(cwd, join(sink.origin.checkout.root, path))}`);
  return commandLines(['rustfmt', ...wordsFor(false)], files);
}

/** `count` lines from the index `from` become `lines`. */
interface Spot {
  from: number;
  count: number;
  lines: string[];
}

/**
 * The differences between a file and its formatted text. A difference is split after each line where both texts have
 * reached the same code, so that old unformatted lines stay apart from new ones beside them.
 */
export function spotsOf(old: readonly string[], formatted: readonly string[]): Spot[] {
  const hunks: Spot[] = [];
  let from = 0;
  for (const { added, removed, value } of diffArrays([...old], [...formatted])) {
    const last = hunks.at(-1);
    const hunk = last && last.from + last.count === from ? last : { from, count: 0, lines: [] };
    if ((added || removed) && hunk !== last) hunks.push(hunk);
    if (added) hunk.lines.push(...value);
    else if (removed) hunk.count += value.length;
    if (!added) from += value.length;
  }
  return hunks.flatMap((hunk) => cut(hunk, old));
}

function cut({ from, count, lines }: Spot, old: readonly string[]): Spot[] {
  const bare = (text = ''): string => text.replace(/[\s,]/g, '');
  const spots: Spot[] = [];
  let [start, first, left, right, taken, used] = [0, 0, '', '', 0, 0];
  while (taken < count && (used < lines.length || left.length < right.length)) {
    if (left.length <= right.length) left += bare(old[from + taken++]);
    while (right.length < left.length && used < lines.length) right += bare(lines[used++]);
    if (left !== right || left === '' || taken === count) continue;
    spots.push({ from: from + start, count: taken - start, lines: lines.slice(first, used) });
    [start, first, left, right] = [taken, used, '', ''];
  }
  return [...spots, { from: from + start, count: count - start, lines: lines.slice(first) }];
}

function describe(
  { from, count, lines }: Spot,
  path: string,
  old: readonly string[],
): Pick<Diagnostic, 'message' | 'place' | 'items' | 'suggestion'> {
  const message = 'this code is not formatted as rustfmt would write it';
  const lineAt = (index: number): Place => {
    const text = old[index] ?? '';
    return {
      path,
      line: index + 1,
      column: Math.max(text.search(/\S/), 0) + 1,
      endLine: index + 1,
      endColumn: [...text].length + 1,
    };
  };
  // Lines that are only missing are reported on the line before them.
  const places =
    count > 0 ? Array.from({ length: count }, (_, at) => lineAt(from + at)) : [lineAt(Math.max(from - 1, 0))];
  const { endLine, endColumn } = places.at(-1) as Place;
  const isAtEnd = from + count === old.length;
  const before =
    isAtEnd && from > 0 ? { line: from, column: lineAt(from - 1).endColumn } : { line: from + 1, column: 1 };
  const edit = isAtEnd
    ? { place: { path, ...before, endLine, endColumn }, replacement: [...(from > 0 ? [''] : []), ...lines].join('\n') }
    : {
        place: { path, ...before, endLine: from + count + 1, endColumn: 1 },
        replacement: lines.map((line) => `${line}\n`).join(''),
      };
  return {
    message,
    place: { ...(places[0] as Place), endLine, endColumn },
    // A spot that takes in one more line is new.
    items: places.map((place) => ({ message, place })),
    suggestion: { message: 'format it', edits: [edit] },
  };
}
