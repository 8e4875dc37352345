import { UserError } from '../model/errors.ts';
import { type LintFlags, notACheck, readLintFlags } from './lint-flags.ts';

export const DEFAULT_ARGUMENTS: readonly string[] = ['--workspace', '--all-targets'];

/** The arguments of `cargo clippy`, split by the command that takes them. */
export interface CargoArguments {
  /** For `cargo check`. */
  check: string[];
  /** The subset of `check` that `cargo metadata` takes. */
  metadata: string[];
  /** The subset of `check` that `cargo doc` takes. */
  doc: string[];
  /** The subset of `check` that chooses packages. */
  selection: string[];
  /** The values of `--config`. */
  configs: string[];
  /** What follows `--`. */
  compiler: LintFlags;
  noDeps: boolean;
  targetDirectory: string | null;
  /** From a leading `+name`. */
  toolchain: string | null;
  /** Whether lintgate chose the targets, and not the user. */
  isDefault: boolean;
}

/** The options that choose packages. */
export const SELECTION = ['--workspace', '--all', '-p', '--package', '--exclude'];
const GLOBAL = ['--manifest-path', '--config', '-Z', '--locked', '--frozen', '--offline'];
const TARGET_KINDS = ['--all-targets', '--tests', '--test', '--benches', '--bench', '--examples', '--example'];
/** Options that lintgate sets itself. It needs cargo's messages as JSON, and always continues after a failure. */
const OURS = ['--message-format', '--color', '--keep-going', '--no-deps', '--target-dir'];
const WITH_VALUE = new Set([
  ...['-p', '--package', '--exclude', '--manifest-path', '--config', '-Z', '--test', '--bench', '--example', '--bin'],
  ...['--message-format', '--color', '--target-dir', '--target', '--profile', '-F', '--features', '-m', '-j', '--jobs'],
]);

const NO_CHECK = /^(--(fix|explain|help|version|list|unit-graph|build-plan)|-[hV])$/;
const ASKS_THE_COMPILER = /(?<=^| )(--(help|version|print|explain)|-v?[hV]|-[CZ] ?help)(?=[ =]|$)/;

export function parseCargoArguments(args: readonly string[]): CargoArguments {
  const divide = args.includes('--') ? args.indexOf('--') : args.length;
  const toolchain = args[0]?.startsWith('+') ? args[0].slice(1) : null;
  const options = groupOptions(args.slice(toolchain === null ? 0 : 1, divide));
  const refused = options.find(({ name, words }) => NO_CHECK.test(name) || words.join(' ') === '-Z help');
  if (refused) throw notACheck(refused.words.join(' '));
  const misplaced = options.find(({ name }) =>
    ['-A', '-W', '-D', '--allow', '--warn', '--deny', '--forbid'].includes(name),
  );
  if (misplaced) throw new UserError(`\`${misplaced.name}\` is the compiler's flag, not cargo's; put \`--\` before it`);

  const wordsOf = (keep: (name: string) => boolean): string[] =>
    options.filter(({ name }) => keep(name)).flatMap(({ words }) => words);
  const compiler = readLintFlags(args.slice(divide + 1).filter((arg) => arg !== '--no-deps'));
  const question = ASKS_THE_COMPILER.exec(compiler.others.join(' '))?.[0];
  if (question) throw notACheck(question);
  return {
    check: wordsOf((name) => !OURS.includes(name)),
    metadata: wordsOf((name) => GLOBAL.includes(name)),
    doc: wordsOf((name) => !OURS.includes(name) && !TARGET_KINDS.includes(name)),
    selection: wordsOf((name) => SELECTION.includes(name)),
    configs: options.filter(({ name }) => name === '--config').map(({ words }) => words[1] ?? ''),
    compiler,
    noDeps: args.includes('--no-deps'),
    targetDirectory: options.findLast(({ name }) => name === '--target-dir')?.words[1] ?? null,
    toolchain,
    isDefault: args === DEFAULT_ARGUMENTS,
  };
}

/** A run's own arguments, and then those of `extra` that it lacks: cargo refuses an option that is given twice. */
export function joinArguments(own: readonly string[], extra: readonly string[]): string[] {
  const [first, second] = [parseCargoArguments(own), parseCargoArguments(extra)];
  const known = new Set(groupOptions(first.check).map(({ words }) => words.join(' ')));
  const [toolchain, target] = [first.toolchain ?? second.toolchain, second.targetDirectory ?? first.targetDirectory];
  return [
    ...(toolchain === null ? [] : [`+${toolchain}`]),
    ...first.check,
    ...groupOptions(second.check).flatMap(({ words }) => (known.has(words.join(' ')) ? [] : words)),
    ...(target === null ? [] : ['--target-dir', target]),
    ...(second.noDeps || first.noDeps ? ['--no-deps'] : []),
    '--',
    ...(own.includes('--') ? own.slice(own.indexOf('--') + 1) : []),
    ...second.compiler.others,
  ];
}

/** Lets cargo update the lock file. If the lock file is current, the build is the same. */
export function withoutLocked(args: readonly string[]): string[] {
  const isOffline = args.includes('--frozen') && !args.includes('--offline');
  return [...args.filter((arg) => arg !== '--locked' && arg !== '--frozen'), ...(isOffline ? ['--offline'] : [])];
}

/** Splits arguments into options. An option's value becomes a separate word, however it was written. */
export function groupOptions(args: readonly string[]): { name: string; words: string[] }[] {
  const options: { name: string; words: string[] }[] = [];
  const rest = args.toReversed();
  for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
    const name = arg.startsWith('--') ? (arg.split('=', 1)[0] ?? arg) : arg.startsWith('-') ? arg.slice(0, 2) : arg;
    if (!WITH_VALUE.has(name)) {
      options.push({ name, words: [arg] });
      continue;
    }
    const value = arg === name ? rest.pop() : arg.slice(name.length).replace(/^=/, '');
    if (value === undefined) throw new UserError(`\`${name}\` needs a value after it, in cargo's arguments`);
    const long = name === '-m' ? '--manifest-path' : name;
    options.push({ name: long, words: [long, value] });
  }
  return options;
}
