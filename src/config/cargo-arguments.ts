import { UserError } from '../model/errors.ts';
import { type LintFlags, notACheck, readLintFlags } from './lint-flags.ts';

export const DEFAULT_ARGUMENTS: readonly string[] = ['--workspace', '--all-targets'];

/** The arguments of `cargo clippy`, parsed. */
export interface CargoArguments {
  /** Cargo's own options, without those that lintgate sets itself. */
  options: CargoOption[];
  /** What follows `--`. */
  compiler: LintFlags;
  noDeps: boolean;
  targetDirectory: string | null;
  /** From a leading `+name`. */
  toolchain: string | null;
  /** Whether lintgate chose the targets, and not the user. */
  isDefault: boolean;
}

export interface CargoOption {
  /** The long name, however the option was written. */
  name: string;
  role: OptionRole;
  /** As the user spelt the option, with any value as a second word. */
  words: string[];
}

type OptionRole = keyof typeof OPTIONS | 'other';

/** By what they decide. `=` marks an option that takes a value, and `|` parts its spellings. */
const OPTIONS = {
  packages: ['--workspace|--all', '--package|-p=', '--exclude='],
  targets: ['--lib', '--bins', '--bin='],
  /** The targets that `cargo doc` does not take. */
  testTargets: ['--all-targets', '--tests', '--test=', '--benches', '--bench=', '--examples', '--example='],
  features: ['--features|-F=', '--all-features', '--no-default-features'],
  system: ['--target='],
  /** `cargo metadata` takes these too. */
  global: ['--manifest-path|-m=', '--config=', '-Z=', '--locked', '--frozen', '--offline'],
  manner: ['--profile=', '--release|-r', '--jobs|-j=', '--ignore-rust-version'],
  /** lintgate needs cargo's messages as JSON, and always continues after a failure. */
  ours: ['--message-format=', '--color=', '--keep-going', '--no-deps', '--target-dir='],
};
const BY_SPELLING = new Map(
  Object.entries(OPTIONS).flatMap(([role, options]) =>
    options.flatMap((option) => {
      const spellings = option.replace('=', '').split('|');
      const known = { name: spellings[0] as string, role: role as OptionRole, takesValue: option.endsWith('=') };
      return spellings.map((spelling) => [spelling, known] as const);
    }),
  ),
);

const NO_CHECK = /^(--(fix|explain|help|version|list|unit-graph|build-plan)|-[hV])$/;
const ASKS_THE_COMPILER = /(?<=^| )(--(help|version|print|explain)|-v?[hV]|-[CZ] ?help)(?=[ =]|$)/;

export function parseCargoArguments(args: readonly string[]): CargoArguments {
  const divide = args.includes('--') ? args.indexOf('--') : args.length;
  const toolchain = args[0]?.startsWith('+') ? args[0].slice(1) : null;
  const options = parseOptions(args.slice(toolchain === null ? 0 : 1, divide));
  const refused = options.find(({ name, words }) => NO_CHECK.test(name) || words.join(' ') === '-Z help');
  if (refused) throw notACheck(refused.words.join(' '));
  const misplaced = options.find(({ name }) =>
    ['-A', '-W', '-D', '--allow', '--warn', '--deny', '--forbid'].includes(name),
  );
  if (misplaced) throw new UserError(`\`${misplaced.name}\` is the compiler's flag, not cargo's; put \`--\` before it`);

  const compiler = readLintFlags(args.slice(divide + 1).filter((arg) => arg !== '--no-deps'));
  const question = ASKS_THE_COMPILER.exec(compiler.others.join(' '))?.[0];
  if (question) throw notACheck(question);
  return {
    options: options.filter(({ role }) => role !== 'ours'),
    compiler,
    noDeps: args.includes('--no-deps'),
    targetDirectory: optionValues(options, '--target-dir').at(-1) ?? null,
    toolchain,
    isDefault: args === DEFAULT_ARGUMENTS,
  };
}

/** A run's own arguments, and then those of `extra` that it lacks: cargo refuses an option that is given twice. */
export function joinArguments(own: readonly string[], extra: readonly string[]): string[] {
  const [first, second] = [parseCargoArguments(own), parseCargoArguments(extra)];
  const known = new Set(first.options.map(({ words }) => words.join(' ')));
  const [toolchain, target] = [first.toolchain ?? second.toolchain, second.targetDirectory ?? first.targetDirectory];
  return [
    ...(toolchain === null ? [] : [`+${toolchain}`]),
    ...toArgv(first.options),
    ...second.options.flatMap(({ words }) => (known.has(words.join(' ')) ? [] : words)),
    ...(target === null ? [] : ['--target-dir', target]),
    ...(second.noDeps || first.noDeps ? ['--no-deps'] : []),
    '--',
    ...(own.includes('--') ? own.slice(own.indexOf('--') + 1) : []),
    ...second.compiler.others,
  ];
}

/** The words of the options, or of those with one of the roles. */
export function toArgv(options: readonly CargoOption[], ...roles: OptionRole[]): string[] {
  return options.flatMap(({ role, words }) => (roles.length === 0 || roles.includes(role) ? words : []));
}

/** One entry for each time that the option is given; empty text for an option that takes no value. */
export function optionValues(options: readonly CargoOption[], name: string): string[] {
  return options.flatMap((option) => (option.name === name ? (option.words[1] ?? '') : []));
}

export function hasOption(options: readonly CargoOption[], name: string): boolean {
  return options.some((option) => option.name === name);
}

/** Lets cargo update the lock file. If the lock file is current, the build is the same. */
export function withoutLocked(options: readonly CargoOption[]): CargoOption[] {
  const isOffline = hasOption(options, '--frozen') && !hasOption(options, '--offline');
  const kept = options.filter(({ name }) => name !== '--locked' && name !== '--frozen');
  return [...kept, ...parseOptions(isOffline ? ['--offline'] : [])];
}

export function parseOptions(args: readonly string[]): CargoOption[] {
  const options: CargoOption[] = [];
  const rest = args.toReversed();
  for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
    const spelling = arg.startsWith('--') ? (arg.split('=', 1)[0] ?? arg) : arg.startsWith('-') ? arg.slice(0, 2) : arg;
    const { name = spelling, role = 'other', takesValue = false } = BY_SPELLING.get(spelling) ?? {};
    const value = !takesValue ? null : arg === spelling ? rest.pop() : arg.slice(spelling.length).replace(/^=/, '');
    if (value === undefined) throw new UserError(`\`${spelling}\` needs a value after it, in cargo's arguments`);
    // Only newer cargos know `-m`.
    options.push({ name, role, words: value === null ? [arg] : [spelling === '-m' ? name : spelling, value] });
  }
  return options;
}
