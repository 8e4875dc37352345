// Turns the lint steps of a repository's workflows into the equal configuration.

import { dump } from 'js-yaml';
import { hasOption, parseCargoArguments } from '../config/cargo-arguments.ts';
import { commandLineOf, splitArguments } from '../config/values.ts';
import { asMapping, stepsIn } from '../config/workflow.ts';
import type { Repository } from '../git/repository.ts';
import { unlessInvalid } from '../model/errors.ts';
import { groupBy } from '../system/collections.ts';
import { type Command, commandsIn } from './commands.ts';

export interface OldJob {
  /** The keys `runs` and `tools`, as YAML; null if nothing was taken over. */
  configuration: string | null;
  /** What our workflow must install: each toolchain with its targets, where `''` is the default one, and programs. */
  toolchains: Map<string, Set<string>>;
  programs: string[];
  /** What to tell the user. */
  lines: string[];
}

type Settings = Record<string, unknown>;
type Entry = { kind: 'runs' | 'tools'; name: string; settings: Settings; program?: string };

const LINT_PROGRAMS =
  /clippy|\b(rust|cargo (\+\S+ )?)fmt\b|cargo (\+\S+ )?doc|typos|spellcheck|cargo.deny|machete|semver-checks|taplo/;
/** A script or a task runner may hold any check. Its name, or its step's, has to tell. */
const STARTS_OTHERS = /^(make |just |task |\.{0,2}\/|\w+\/|(ba)?sh |cargo (xtask|make|run)\b)/;
const ABOUT_LINTS = /clippy|\b(fmt|format|lints?|(rust)?doc)\b/i;
const SETS_UP = /toolchain|checkout|cache|install|setup/;
/** Checks that pass or fail by their exit code. */
const PLAIN_CHECKS = /^(taplo (fmt|format|lint|check)|cargo (shear|sort|semver-checks|spellcheck))\b/;
const AFFECTS_BUILD =
  /^(RUST(DOC)?FLAGS|RUSTC_BOOTSTRAP|CLIPPY_|CARGO_(BUILD|ENCODED|TARGET_.*FLAGS)|PKG_CONFIG_|SQLX_|DOCS_RS|\w+_SYS_)/;

export async function readOldJob({ tree, listFiles }: Repository): Promise<OldJob> {
  const files = await listFiles();
  const workflows = files
    .filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path))
    .map((path) => ({ path, steps: stepsIn(tree.read(path) ?? '', path) }));
  const runsOn = (events: RegExp): typeof workflows =>
    workflows.filter(({ steps: [first] }) =>
      events.test(
        [first?.workflow.on, Object.keys(asMapping(first?.workflow.on))]
          .flat()
          .filter((each) => typeof each === 'string')
          .join(' '),
      ),
    );
  const gates = runsOn(/pull_request|merge_group|workflow_call/);
  const commands = (gates.length > 0 ? gates : runsOn(/push/)).flatMap(({ path, steps }) => commandsIn(steps, path));
  // A pinned toolchain beats the default that a step sets.
  const isPinned = files.some((path) => /^rust-toolchain(\.toml)?$/.test(path));

  const entries = new Map<string, Entry>();
  const [taken, spare, unread] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { path, steps } of workflows) {
    if (steps.length === 0) unread.add(`left ${path}: it has no steps, or is not valid YAML`);
  }
  for (const [where, ofStep] of groupBy(commands, (command) => command.where)) {
    const read = ofStep.map((command) => ({
      command,
      entry: entryFor(isPinned ? { ...command, toolchain: null } : command),
    }));
    const lints = read.filter(({ command, entry }) => entry || looksLikeLint(command));
    for (const { command, entry } of lints) {
      if (entry && command.obstacle === null) entries.set(JSON.stringify(entry), entry);
      if (entry && command.obstacle === null) taken.add(`took \`${command.text}\` from ${where}`);
      else if (!entries.has(JSON.stringify(entry)))
        unread.add(`left \`${command.text}\` in ${where}: ${entry ? command.obstacle : 'lintgate cannot read it'}`);
    }
    const others = read.filter((each) => !lints.includes(each));
    if (lints.some(({ entry }) => entry) && others[0])
      unread.add(`${where} also runs \`${others[0].command.text}\`; if the check needs that, see \`prepare\``);
    if (read.every(({ command, entry }) => entry && command.obstacle === null)) spare.add(`can now go: ${where}`);
  }
  const all = [...entries.values()];
  return {
    configuration: all.length > 0 ? toYaml(all) : null,
    toolchains: toolchainsOf(all),
    programs: [...new Set(all.flatMap(({ program }) => program ?? []))],
    lines: [...taken, ...spare, ...unread],
  };
}

function looksLikeLint({ text, title, isAction }: Command): boolean {
  if (isAction) return LINT_PROGRAMS.test(text) && !SETS_UP.test(text);
  return LINT_PROGRAMS.test(text) || (STARTS_OTHERS.test(text) && ABOUT_LINTS.test(`${text} ${title}`));
}

function entryFor({ words, directory, env, toolchain: chosen }: Command): Entry | null {
  const [program, ...rest] = words ?? [];
  const named = program === 'cargo' && rest[0]?.startsWith('+') ? rest.shift()?.slice(1) : chosen;
  const toolchain = named === 'stable' ? null : named;
  const [subcommand = '', ...args] =
    program === 'cargo' ? rest : [program?.replace(/^cargo-/, ''), ...rest].map(String);
  const place = { 'working-directory': directory === '.' ? null : directory };
  const tool = (name: string, given: readonly string[], more: Settings = {}): Entry => ({
    kind: 'tools',
    name,
    program: name === 'rustfmt' ? undefined : name,
    settings: { args: commandLineOf(given) || null, ...place, ...more },
  });
  const run = (command: string, given: readonly string[], more: Settings = {}): Entry | null => {
    const variables = Object.entries(env).filter(
      ([name]) => AFFECTS_BUILD.test(name) && (command === 'doc' || name !== 'RUSTDOCFLAGS'),
    );
    if (variables.some(([, value]) => value.includes('${{')) || !isCheck(given)) return null;
    const settings = {
      command: command === 'doc' ? command : null,
      args: commandLineOf(given),
      ...more,
      ...place,
      toolchain,
    };
    return {
      kind: 'runs',
      name: command,
      settings: { ...settings, env: variables.length > 0 ? Object.fromEntries(variables) : null },
    };
  };
  if (program === undefined || toolchain?.includes('$')) return null;
  if (program === 'typos')
    return args.some((arg) => /^(-w|--write|--diff)/.test(arg))
      ? null
      : tool(
          'typos',
          args
            .join(' ')
            .replace(/--format[ =]\w+/, '')
            .split(' ')
            .filter(Boolean),
        );
  if (PLAIN_CHECKS.test([program, ...rest].join(' '))) {
    const name = program === 'cargo' ? `cargo-${subcommand}` : program;
    return {
      kind: 'tools',
      name,
      program: name,
      settings: { run: commandLineOf([program, ...rest]), format: 'exit-code', ...place },
    };
  }
  if (!program.startsWith('cargo')) return null;
  if (subcommand === 'clippy' || subcommand === 'doc') return run(subcommand, args);
  if (subcommand === 'machete') return tool('cargo-machete', args);
  if (subcommand === 'deny' && args.includes('check')) return tool('cargo-deny', args.join() === 'check' ? [] : args);
  if (subcommand === 'fmt' && args.includes('--check')) {
    const given = args.filter((arg) => arg !== '--check' && arg !== '--');
    return tool('rustfmt', given.join() === '--all' ? [] : given, { toolchain });
  }
  const hacked = subcommand === 'hack' ? args.find((arg) => arg === 'clippy' || arg === 'doc') : undefined;
  if (
    hacked === undefined ||
    args.some((arg) =>
      /^--(feature-powerset|group-features|optional-deps|version-range|rust-version|no-dev-deps)/.test(arg),
    )
  )
    return null;
  const line = commandLineOf(args.filter((arg) => arg !== hacked && arg !== '--each-feature'));
  const skips = /--(?:skip|exclude-features)[ =](\S+) ?/g;
  const skip = [...line.matchAll(skips)].flatMap(([, names = '']) => names.split(','));
  return run(hacked, splitArguments(line.replace(skips, ''), ''), {
    each: args.includes('--each-feature') ? 'feature' : 'package',
    skip: skip.length > 0 ? skip : null,
  });
}

function isCheck(args: readonly string[]): boolean {
  return unlessInvalid(() => !hasOption(parseCargoArguments(args).options, '--open')) ?? false;
}

function toYaml(entries: readonly Entry[]): string {
  const counts = new Map<string, number>();
  const named = entries.map(({ kind, name, settings }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const use = kind === 'tools' && count > 1 && !settings.run ? name : null;
    const given = Object.fromEntries(Object.entries({ use, ...settings }).filter(([, value]) => value != null));
    return { kind, name: count > 1 ? `${name}-${count}` : name, given };
  });
  const runs = named.filter(({ kind }) => kind === 'runs').map(({ name, given }) => ({ name, ...given }));
  const tools = named
    .filter(({ kind }) => kind === 'tools')
    .map(({ name, given }) => [name, Object.keys(given).length > 0 ? given : true]);
  // With `runs`, Clippy would otherwise not run at all.
  if (runs.length > 0 && !counts.has('clippy')) runs.unshift({ name: 'clippy' });
  return dump(
    { ...(runs.length > 0 && { runs }), ...(tools.length > 0 && { tools: Object.fromEntries(tools) }) },
    { lineWidth: -1 },
  );
}

function toolchainsOf(entries: readonly Entry[]): OldJob['toolchains'] {
  const toolchains: OldJob['toolchains'] = new Map();
  for (const {
    kind,
    settings: { toolchain, args },
  } of entries) {
    const options = kind === 'runs' ? parseCargoArguments(splitArguments(String(args), '')).options : [];
    const targets = options.flatMap(({ name, words }) => (name === '--target' ? words.slice(1) : []));
    const name = String(toolchain ?? '');
    if (name !== '' || targets.length > 0) toolchains.set(name, new Set([...(toolchains.get(name) ?? []), ...targets]));
  }
  return toolchains;
}
