// The commands that a workflow's steps run, with their variables, directories, toolchains and matrix values filled in.

import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { splitArguments } from '../config/values.ts';
import { asMapping, type Mapping, type Step, stepVariables } from '../config/workflow.ts';
import { unlessInvalid } from '../model/errors.ts';
import { groupBy } from '../system/collections.ts';

export interface Command {
  /** The file, the job and the step. */
  where: string;
  /** The command as it is written, and its words. The words are null if it holds more than we can read. */
  text: string;
  words: string[] | null;
  /** `text` names an action that we do not know. */
  isAction?: true;
  directory: string;
  env: Record<string, string>;
  /** The toolchain that an earlier step of the job chose. */
  toolchain: string | null;
  /** Why the command cannot simply move into our job. */
  obstacle: string | null;
  /** The step and the job, as they are named. */
  title: string;
}

/** What the usual actions run, by their inputs. */
const ACTIONS: Readonly<Record<string, (inputs: Record<string, string>) => string>> = {
  'actions-rs/cargo': cargoLine,
  'actions-rs/clippy-check': (inputs) => cargoLine({ ...inputs, command: 'clippy' }),
  'clechasseur/rs-clippy-check': (inputs) => cargoLine({ ...inputs, command: 'clippy' }),
  'giraffate/clippy-action': ({ clippy_flags = '', workdir = '.' }) => `cd ${workdir} && cargo clippy ${clippy_flags}`,
  'actions-rust-lang/rustfmt': ({ 'manifest-path': path }) =>
    `cargo fmt --all ${path ? `--manifest-path ${path}` : ''} --check`,
  'crate-ci/typos': ({ files = '', config }) => `typos ${files} ${config ? `--config ${config}` : ''}`,
  'embarkstudios/cargo-deny-action': (given) =>
    `cargo deny ${given['manifest-path'] ? `--manifest-path ${given['manifest-path']}` : ''} ${given.arguments ?? '--all-features'} ${given.command ?? 'check'} ${given['command-arguments'] ?? ''}`,
  'bnjbvr/cargo-machete': ({ args = '' }) => `cargo machete ${args}`,
};
/** These change nothing that a linter sees. */
const HARMLESS =
  /^(set|echo|printf|rustup|sudo|curl|true)\b|^(cargo|rustc) (\+\S+ )?(-V|-vV|--version|install|binstall)/;

export function commandsIn(steps: readonly Step[], path: string): Command[] {
  return [...groupBy(steps, ({ jobId }) => jobId).values()].flatMap((ofJob) =>
    combinationsOf(asMapping(asMapping(ofJob[0].job.strategy).matrix)).flatMap((matrix) =>
      commandsOfJob(ofJob, matrix, path),
    ),
  );
}

function cargoLine({ toolchain, command = '', args = '' }: Record<string, string>): string {
  return `cargo ${toolchain ? `+${toolchain}` : ''} ${command} ${args}`;
}

function commandsOfJob(steps: readonly Step[], matrix: Mapping, path: string): Command[] {
  const commands: Command[] = [];
  const exported: Record<string, string> = {};
  let toolchain: string | null = null;
  for (const step of steps) {
    const { job, own, workflow, jobId } = step;
    const written = stepVariables(step);
    const fill = (value: unknown): string => fillIn(fillIn(String(value ?? ''), { matrix, env: written }), { matrix });
    const filled = (mapping: Mapping): Record<string, string> =>
      Object.fromEntries(Object.entries(mapping).map(([name, value]) => [name, fill(value)]));
    if (isRuledOut(job.if, matrix) || isRuledOut(own.if, matrix)) continue;
    const [action = '', version = ''] = fill(own.uses).toLowerCase().split('@');
    const inputs = filled(asMapping(own.with));
    if (/toolchain$/.test(action))
      toolchain =
        inputs.toolchain ??
        (action.startsWith('dtolnay/') && !/^(master|v\d|[\da-f]{40})/.test(version)
          ? version.replace('clippy', 'nightly')
          : null);
    if (action === 'actions-rust-lang/setup-rust-toolchain' && inputs.rustflags !== '')
      exported.RUSTFLAGS = inputs.rustflags ?? '-D warnings';

    const env = { ...exported, ...filled(written) };
    const directories = [own, ...[job, workflow].map(({ defaults }) => asMapping(asMapping(defaults).run))].map(
      (each) => each['working-directory'],
    );
    let directory = own.run === undefined ? '.' : fill(directories.find(Boolean)) || '.';
    const system = /windows|macos/i.exec(fill(job['runs-on']))?.[0];
    const mayFail = [own, job].some((each) => fill(each['continue-on-error']) === 'true');
    const name = fill(own.name) || `step ${Number(step.keys.at(-1)) + 1}`;
    const shared = {
      where: `${path}, job \`${jobId}\`, ${own.name ? `step \`${name}\`` : name}`,
      title: `${jobId} ${name}`,
    };
    const obstacle = mayFail ? 'it is allowed to fail' : system ? `it runs on ${system}` : null;
    const script =
      own.run === undefined
        ? Object.hasOwn(ACTIONS, action)
          ? ACTIONS[action]?.(inputs).replaceAll('\n', ' ')
          : undefined
        : fill(own.run);
    if (script === undefined)
      commands.push({ ...shared, text: action, isAction: true, words: null, directory, env, toolchain, obstacle });
    for (const text of linesOf(script ?? '')) {
      const words = wordsOf(text, env);
      const count = words?.findIndex((word) => !/^(export$|\w+=)/.test(word)) ?? 0;
      const assigned = Object.fromEntries(
        (words ?? [])
          .slice(0, count < 0 ? undefined : count)
          .filter((word) => word !== 'export')
          .map((word) => word.split(/=(.*)/s)),
      );
      toolchain = /^rustup (?:default|override set) (\S+)$/.exec(words?.join(' ') ?? '')?.[1] ?? toolchain;
      if (count < 0) Object.assign(env, assigned);
      else if (words?.[0] === 'cd') directory = posix.join(directory, words[1] ?? '');
      else if (!HARMLESS.test(text))
        commands.push({
          ...shared,
          text,
          words: words?.slice(count) ?? null,
          directory,
          env: { ...env, ...assigned },
          toolchain,
          obstacle,
        });
    }
  }
  return commands;
}

function linesOf(script: string): string[] {
  const joined = script.replace(/\\\n/g, ' ').replace(/(^|\s)#.*/g, '');
  return joined
    .split(/\n|&&|;/)
    .map((line) => line.trim().replace(/\s+/g, ' '))
    .filter(Boolean);
}

function wordsOf(text: string, env: Readonly<Record<string, string>>): string[] | null {
  const expanded = text.replace(/\$\{(\w+)\}|\$(\w+)/g, (whole, braced, bare) => env[braced ?? bare] ?? whole);
  return unlessInvalid(() => (/[$|<>`]/.test(expanded) ? null : splitArguments(expanded, '')));
}

/** An expression that is more than one value of these contexts stays as it is. */
function fillIn(text: string, contexts: Mapping): string {
  return text.replace(/\$\{\{\s*(\w+)\.([\w.-]+)\s*\}\}/g, (whole, context: string, keys: string) => {
    const value = keys.split('.').reduce((outer: unknown, key) => asMapping(outer)[key], contexts[context]);
    return typeof value === 'string'
      ? value
      : context === 'matrix' && value == null && Object.keys(asMapping(contexts.matrix)).length > 0
        ? ''
        : whole;
  });
}

/** Only a comparison of a matrix value, and `failure()`, are understood. */
function isRuledOut(condition: unknown, matrix: Mapping): boolean {
  const text = String(condition ?? '')
    .replace(/^\$\{\{|\}\}$/g, '')
    .trim();
  const fails = (part: string): boolean => {
    const [, value, sign, other] = /^(matrix\.[\w.-]+) ([=!]=) '(.*)'$/.exec(part.trim()) ?? [];
    return (
      part.trim() === 'failure()' ||
      (value !== undefined && (fillIn(`\${{ ${value} }}`, { matrix }) === other) !== (sign === '=='))
    );
  };
  return !text.includes('||') && text.split('&&').some(fails);
}

function combinationsOf({ include, exclude, ...axes }: Mapping): Mapping[] {
  const entries = (list: unknown): Mapping[] => (Array.isArray(list) ? list.map(asMapping) : []);
  const agrees = (row: Mapping, other: Mapping): boolean =>
    Object.keys(axes).every((key) => !(key in other) || isDeepStrictEqual(row[key], other[key]));
  const rows = Object.entries(axes)
    .reduce<Mapping[]>(
      (all, [key, values]) => all.flatMap((row) => [values].flat().map((value) => ({ ...row, [key]: value }))),
      [{}],
    )
    .filter((row) => Object.keys(row).length > 0 && !entries(exclude).some((other) => agrees(row, other)));
  const all = [
    ...rows.map((row) => Object.assign({}, row, ...entries(include).filter((other) => agrees(row, other)))),
    ...entries(include).filter((other) => !rows.some((row) => agrees(row, other))),
  ];
  return all.length > 0 ? all : [{}];
}
