// Compiles one unit of a member, in such a way that a denied lint does not stop the build.

import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DENY_WARNINGS, withoutFlags } from '../../config/lint-flags.ts';
import { readIfPresent, replaceFile } from '../../system/files.ts';
import { parseLine } from '../../system/json.ts';
import { realPath } from '../../system/tree.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { Member, Target } from '../workspace/workspace.ts';
import { isRustcDiagnostic, type RustcDiagnostic } from './diagnostic.ts';
import type { WrapperCall } from './server.ts';

/** Cargo's request to compile one target of a member. */
export interface UnitCall extends WrapperCall {
  member: Member;
  target: Target;
  /** Cargo's arguments, with each `@file` replaced by its lines. */
  argv: string[];
  outDirectory: string;
  /** The part that the names of the unit's files share: the crate's name and cargo's suffix. */
  stem: string;
  /** Whether only metadata is asked for. The other units are build scripts, procedural macros and their libraries. */
  isCheckedOnly: boolean;
  isLibrary: boolean;
  /** Set for a call of rustdoc: where its pages go, or null if nobody wants them. */
  pages?: string | null;
}

/** What the compiler said of a unit. */
export interface UnitOutput {
  /** The lines of stderr. */
  output: string[];
  /** Those of the second, capped run, if there was one. */
  capped?: string[];
  /** Why this toolchain can never build the unit, which was therefore left out. */
  leftOut?: string;
  /** 0 unless the unit has a hard error, or the compiler crashed. */
  exit: number;
}

export interface Compiled extends UnitOutput {
  /** The files that the compiler wrote, apart from the dep-info. */
  artifacts: string[];
  depInfo: string | null;
  /** The dependencies that the compiler did not load, by their `--extern` names. */
  unused?: string[];
}

/** Null for any other call of the compiler, such as a question of cargo's or a build script's probe. */
export function asUnitCall(call: WrapperCall, members: readonly Member[]): UnitCall | null {
  const argv = call.command
    .slice(1)
    .flatMap((arg) => (arg.startsWith('@') ? readArgumentFile(resolve(call.cwd, arg.slice(1))) : arg));
  const isDoc = call.command[0] === 'rustdoc';
  if (isDoc && argv.includes('-o')) {
    // As in the compiler's command line, `--out-dir` then stands between the manifest's flags and the user's.
    const [, directory = ''] = argv.splice(argv.indexOf('-o'), 2);
    argv.splice(argv.indexOf('-L'), 0, '--out-dir', directory);
  }
  const [outDirectory] = valuesOf(argv, '--out-dir');
  const [crateName] = valuesOf(argv, '--crate-name');
  const isFromCargo = argv.some((arg) => /^--json=.*artifacts/.test(arg)) && !argv.some((arg) => /^--print/.test(arg));
  if (!isFromCargo || outDirectory === undefined) return null;
  const directory = realPath(call.env.CARGO_MANIFEST_DIR ?? '');
  const member = members.find((each) => each.directory === directory);
  const isLibrary = valuesOf(argv, '--crate-type').some((type) => type !== 'bin');
  const sources = argv.slice(0, 7).map((arg) => realPath(resolve(call.cwd, arg)));
  const named = member?.targets.filter(({ name }) => name.replaceAll('-', '_') === crateName) ?? [];
  const target = named.find(({ source }) => sources.includes(source)) ?? named[0];
  if (!member || !target) return null;
  const suffix = argv.find((arg) => arg.startsWith('extra-filename='))?.slice('extra-filename='.length) ?? '';
  const isCheckedOnly = argv.includes('--emit=dep-info,metadata');
  const unit = { ...call, member, target, argv, outDirectory, stem: `${crateName}${suffix}`, isCheckedOnly, isLibrary };
  return isDoc ? { ...unit, isCheckedOnly: true, isLibrary: false, pages: outDirectory } : unit;
}

/** The words that follow each `option`. */
export function valuesOf(argv: readonly string[], option: string): string[] {
  return argv.filter((_, index) => argv[index - 1] === option);
}

/** The user's own wrapper, Clippy's driver and rustc, as far as they are in use. Each calls the next. */
export function compilerChain({ settings, toolchain }: CargoProject, { command }: WrapperCall): string[] {
  if (command[0] === 'rustdoc') return [settings.userRustdoc ?? 'rustdoc'];
  return [settings.userWrapper, toolchain.clippy, command[0]].filter((program) => typeof program === 'string');
}

/** The findings come from an uncapped run. If that run fails, a capped one makes the metadata that dependants need. */
export async function compileUnit(project: CargoProject, call: UnitCall, flags: string[]): Promise<Compiled> {
  const hasClippy = project.toolchain.clippy !== null;
  // The compiler can say which dependencies it never loads. Where the project uses that lint itself, it is left alone.
  const asksUnused = ![...call.argv, ...flags, readIfPresent(call.target.source) ?? ''].some((text) =>
    /unused.crate.dependencies/.test(text),
  );
  const ours = [...withoutFlags(flags, REMAPPING), ...(asksUnused ? [`--force-warn=${UNUSED}`] : [])];
  const isAnswer = (line: string): boolean => asksUnused && line.includes(`"code":{"code":"${UNUSED}"`);
  const said = (lines: string[]): string[] => lines.filter((line) => artifactIn(line) === null && !isAnswer(line));
  const clippyArgs = [...(project.args.noDeps ? ['--no-deps'] : []), ...ours].map((arg) => `${arg}__CLIPPY_HACKERY__`);
  const args = withinLimit(call, [...argumentsOf(call), ...(hasClippy ? [] : ours)]);
  const run = (...first: string[]): ReturnType<UnitCall['compile']> =>
    call.compile([...compilerChain(project, call), ...first, ...args], hasClippy ? clippyArgs.join('') : '');
  const depInfo = depInfoPath(call);
  rmSync(depInfo, { force: true });

  const first = await run();
  const output = said(first.lines);
  const errors = first.code === 1 ? errorCodes(first.lines) : [];
  const result = ({ code, lines }: typeof first): Compiled => ({
    output,
    exit: code,
    artifacts: lines.flatMap((line) => artifactIn(line) ?? []).filter((path) => !path.endsWith('.d')),
    depInfo: readIfPresent(depInfo),
    unused: lines.filter(isAnswer).flatMap((line) => /`(\w+)`/.exec(parseLine(line)?.message)?.[1] ?? []),
  });
  // A flag that asks for help or a version ends the compiler before it has read any code.
  if (first.code === 0 && !existsSync(depInfo)) return { ...result(first), exit: 2 };
  // Under a cap, a constant that loops for ever would hang the compiler.
  if (first.code !== 1 || errors.includes('long_running_const_eval')) return result(first);
  const hasOnlyLints = errors.length > 0 && errors.every((code) => /^[a-z]/.test(code));
  const leftOut = project.args.isDefault ? whyNeverBuilt(call, first.lines) : undefined;
  if (leftOut || (hasOnlyLints && call.isCheckedOnly && !call.isLibrary && existsSync(depInfo))) {
    // Nothing reads the metadata of a binary or a test, and rustc itself leaves that file empty.
    const metadata = join(call.outDirectory, `lib${call.stem}.rmeta`);
    replaceFile(metadata, '');
    return { ...result(first), ...(leftOut && { leftOut }), exit: 0, artifacts: [metadata] };
  }
  // The first cap on the command line wins. A cap of `allow` would switch Clippy off, and `cfg(clippy)` with it.
  const second = await run('--cap-lints=warn');
  return { ...result(second), capped: said(second.lines) };
}

const UNUSED = 'unused_crate_dependencies';

/** What keeps a benchmark or a test harness from ever being built, by the compiler's error. */
const OBSTACLES: readonly [RegExp, string][] = [
  [/^E0554 /, 'it needs a nightly toolchain'],
  [/^E0152 .*`(panic_impl|eh_personality)`/, 'a test harness links `std`, and this target has its own panic handler'],
  [/^E0463 can't find crate for `test`/, 'this platform has no test harness'],
  [/^ unwinding panics are not supported without std/, 'tests and benchmarks always unwind, which needs `std`'],
];

/** Only `--all-targets` asks for these units. Any other error in one is the code's own, and is reported. */
function whyNeverBuilt({ argv, target }: UnitCall, lines: readonly string[]): string | undefined {
  const isHarness = argv.includes('--test') || valuesOf(argv, '--cfg').includes('test');
  if (!isHarness || target.kinds.includes('test')) return undefined;
  const reasons = errorsIn(lines).map(
    ({ code, message }) => OBSTACLES.find(([error]) => error.test(`${code?.code ?? ''} ${message}`))?.[1],
  );
  return reasons.includes(undefined) ? undefined : reasons[0];
}

/** Remapped paths would lead to no file. Without the flag, the compiler names each file as it is. */
const REMAPPING = /^(--remap-path-(prefix|scope)[ =]|-Z ?remap-cwd-prefix=)/;

export function depInfoPath({ outDirectory, stem }: UnitCall): string {
  return join(outDirectory, `${stem}.d`);
}

/**
 * Cargo's arguments, without the `-D warnings` and the cap of the rustflags, which lintgate applies itself, and without
 * incremental state, which is large and is not read again once a unit is stored. The rustflags follow `--out-dir`.
 */
export function argumentsOf({ argv }: UnitCall): string[] {
  const start = argv.indexOf('--out-dir');
  const rustflags = withoutFlags(withoutFlags(argv.slice(start), DENY_WARNINGS), /^--cap-lints[ =]/);
  return withoutFlags(withoutFlags([...argv.slice(0, start), ...rustflags], /^-C incremental=/), REMAPPING);
}

/** Cargo moves a command line that is too long for the system into a file, and then so must we. */
export function withinLimit({ command, outDirectory, stem }: UnitCall, args: string[]): string[] {
  if (!command[1]?.startsWith('@')) return args;
  const file = join(outDirectory, `${stem}.args`);
  writeFileSync(file, args.map((arg) => `${arg}\n`).join(''));
  return [`@${file}`];
}

/** A file that is missing is left for the compiler to report. */
function readArgumentFile(path: string): string[] {
  if (!existsSync(path)) return [`@${path}`];
  const text = readFileSync(path, 'utf8').replace(/\r?\n$/, '');
  return text === '' ? [] : text.split(/\r?\n/);
}

export function artifactIn(line: string): string | null {
  return /^\{("\$message_type":"artifact",)?"artifact":/.test(line) ? (parseLine(line)?.artifact ?? null) : null;
}

/** The code or lint of each error; empty for an error that has neither. */
export function errorCodes(lines: readonly string[]): string[] {
  return errorsIn(lines).map(({ code }) => code?.code ?? '');
}

function errorsIn(lines: readonly string[]): RustcDiagnostic[] {
  return lines
    .filter((line) => line.includes('"error'))
    .map(parseLine)
    .filter(isRustcDiagnostic)
    .filter(({ level, message }) => level.startsWith('error') && !message.startsWith('aborting due to'));
}
