// How a change weakens the steps that run lintgate. A pull request runs under its own version of the workflow.

import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type CargoArguments, DEFAULT_ARGUMENTS, parseCargoArguments } from '../config/cargo-arguments.ts';
import { booleanOf, choiceOf, splitArguments } from '../config/values.ts';
import type { Mapping, Step } from '../config/workflow.ts';
import type { KeyPath } from '../config/yaml.ts';
import { bothPaths } from '../git/lines.ts';
import type { CheckContext } from '../linter/context.ts';
import type { ChangedFile } from '../model/change.ts';
import type { Config } from '../model/config.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import { CAPS, FILTER_MODES, rank } from '../model/level.ts';
import type { AuditEntry } from '../model/report.ts';
import { memoize } from '../system/collections.ts';
import { narrowedArguments } from './cargo-arguments.ts';
import { isLooserFilter } from './configuration.ts';
import { editsToOurJobs, type StepsOf } from './jobs.ts';

export interface WorkflowAudit {
  /** The edits that are known to weaken a step. */
  entries: AuditEntry[];
  /** Any other edit to a job that runs lintgate, or to a local action that such a job uses. */
  others: AuditEntry[];
  /** Each weakened step, before and after. */
  weakened: { old: OurStep; now: OurStep }[];
  /** Whether the change brings lintgate into a repository that had no step of it. */
  addsFirstStep: boolean;
}

type OurStep = Step & { path: string; inputs: Mapping; env: Mapping };
type Weakening = [description: string, at: KeyPath];

const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/;
const USES_US = /(^|\/)lintgate[\w.-]*(@|\/?$)/i;
const RUNS_US = /\blintgate([@#]\S+)? (check|exec)\b/;
/** Either of those, in the text of a file that cannot be parsed. */
const NAMES_US = /^[^#\n]*\blintgate[\w.-]*(@| check| exec)/im;
/** A change to one of these can point the step at other code or another policy. */
const OTHER_INPUTS = [
  'config',
  'working-directory',
  'toolchain',
  'reports',
  'expected-reports',
  'linter-reports',
  'pass-env',
  'run',
  'intercept',
  'uncompiled',
];
const VARIABLES = [
  'RUSTFLAGS',
  'CARGO_ENCODED_RUSTFLAGS',
  'CARGO_BUILD_RUSTFLAGS',
  'CARGO_BUILD_WARNINGS',
  'CLIPPY_CONF_DIR',
];

export async function auditWorkflows(
  files: readonly ChangedFile[],
  base: SourceTree,
  { repository, config }: CheckContext,
): Promise<WorkflowAudit> {
  const [before, after] = (['oldPath', 'newPath'] as const).map((side) =>
    files.flatMap((file) => (WORKFLOW.test(file[side] ?? '') ? (file[side] ?? []) : [])),
  ) as [string[], string[]];
  const all = await repository.listFiles();
  const actions = all.filter((path) => /\/action\.ya?ml$/.test(path)).map((path) => `${posix.dirname(path)}/`);
  const inActions = bothPaths(files).filter((path) => actions.some((each) => path.startsWith(each)));
  if (before.length + after.length + inActions.length === 0)
    return { entries: [], others: [], weakened: [], addsFirstStep: false };
  // The YAML parser is slow to load, and few changes touch a workflow.
  const { asMapping, stepsIn, stepVariables } = await import('../config/workflow.ts');
  const stepsOf = (tree: SourceTree): StepsOf => memoize((path) => stepsIn(tree.read(path) ?? '', path));
  const [inBase, inHead] = [stepsOf(base), stepsOf(repository.tree)];
  const ourSteps = (paths: string[], stepsAt: StepsOf): OurStep[] =>
    paths.flatMap((path) =>
      stepsAt(path)
        .filter(isOurs)
        .map((step) => ({ ...step, path, inputs: asMapping(step.own.with), env: stepVariables(step) })),
    );
  const [olds, nows] = [ourSteps(before, inBase), ourSteps(after, inHead)];
  const untouched = all.filter((path) => WORKFLOW.test(path) && !after.includes(path));
  const unreadable = before.filter((path) => inBase(path).length === 0 && NAMES_US.test(base.read(path) ?? ''));
  const addsFirstStep = nows.length > 0 && olds.length + unreadable.length + ourSteps(untouched, inHead).length === 0;

  const weakened: WorkflowAudit['weakened'] = [];
  const entries = olds.flatMap((old): AuditEntry[] => {
    const losses = (now: OurStep): Weakening[] => [...weakenings(old, now, config)];
    const namesake = nows.find(({ path, jobId }) => path === old.path && jobId === old.jobId);
    const now = nows.find((each) => losses(each).length === 0) ?? namesake ?? nows[0];
    if (now === undefined) {
      return [
        {
          kind: 'config',
          description: `removes lintgate from the job \`${old.jobId}\``,
          path: old.path,
          line: null,
          reason: null,
        },
      ];
    }
    if (losses(now).length > 0) weakened.push({ old, now });
    return losses(now).map(([description, at]) => ({
      kind: 'config',
      description: `${description} in the job \`${now.jobId}\``,
      path: now.path,
      line: now.document.lineOf(at),
      reason: now.document.commentOn(at),
    }));
  });
  for (const path of unreadable) {
    const description = 'edits a workflow that names lintgate, and whose earlier version could not be read';
    entries.push({ kind: 'config', description, path, line: null, reason: null });
  }
  const others = editsToOurJobs([...before, ...untouched], files, isOurs, inBase, inHead);
  return {
    entries,
    others: others.filter(({ path }) => !entries.some((each) => each.path === path)),
    weakened,
    addsFirstStep,
  };
}

function isOurs({ own }: Step): boolean {
  return (
    (USES_US.test(String(own.uses)) && !String(own.uses).startsWith('./.github/')) || RUNS_US.test(String(own.run))
  );
}

function* weakenings(old: OurStep, now: OurStep, config: Config): Generator<Weakening> {
  for (const [scope, keys] of [
    ['job', now.keys.slice(0, 2)],
    ['own', now.keys],
  ] as const) {
    const isNew = (key: string): boolean => now[scope][key] !== undefined && now[scope][key] !== old[scope][key];
    if (isNew('if')) yield ['makes lintgate depend on a new `if`', [...keys, 'if']];
    if (isNew('continue-on-error') && now[scope]['continue-on-error'] !== 'false')
      yield ['sets `continue-on-error`', [...keys, 'continue-on-error']];
  }
  for (const event of ['pull_request', 'merge_group']) {
    const [was, is] = [filtersOf(old, event), filtersOf(now, event)];
    if (was && !is) yield [`stops running lintgate on \`${event}\``, ['on']];
    const changed = Object.keys((was && is) ?? {}).filter((key) => !isDeepStrictEqual(was?.[key], is?.[key]));
    for (const key of changed) yield [`changes the \`${key}\` of \`${event}\``, ['on', event, key]];
  }
  if (old.own.run !== now.own.run) yield ['changes the command that runs lintgate', [...now.keys, 'run']];
  for (const name of VARIABLES.filter((each) => old.env[each] !== now.env[each]))
    yield [`changes \`${name}\``, now.keys];
  for (const [description, input] of weakerInputs(old.inputs, now.inputs, config))
    yield [description, [...now.keys, 'with', input]];
}

/** Undefined if the workflow does not run on the event. */
function filtersOf({ workflow: { on } }: Step, event: string): Mapping | undefined {
  if (typeof on === 'string' || Array.isArray(on)) return [on].flat().includes(event) ? {} : undefined;
  return Object.hasOwn(Object(on), event) ? Object(Object(on)[event]) : undefined;
}

/** An input that is not given has the configuration's value. One that holds an expression may have any. */
function* weakerInputs(old: Mapping, now: Mapping, config: Config): Generator<[string, string]> {
  const fallbacks: Mapping = {
    'deny-warnings': config.denyWarnings?.value ?? false,
    clippy: config.clippy,
    'cap-lints': config.capLints ?? 'forbid',
    'filter-mode': config.filterMode ?? 'new',
  };
  const isWeaker: Record<string, (was: string, is: string) => boolean> = {
    'deny-warnings': (was, is) => booleanOf(was) !== false && booleanOf(is) !== true,
    clippy: (was, is) => booleanOf(was) !== false && booleanOf(is) !== true,
    'cap-lints': (was, is) => rank(choiceOf(is, CAPS) ?? 'allow') < rank(choiceOf(was, CAPS) ?? 'forbid'),
    'filter-mode': (was, is) =>
      isLooserFilter(choiceOf(was, FILTER_MODES) ?? 'nofilter', choiceOf(is, FILTER_MODES) ?? 'added'),
    args: (was, is) => checksLess(was, is, config.args ?? DEFAULT_ARGUMENTS),
  };
  for (const name of [...Object.keys(isWeaker), ...OTHER_INPUTS]) {
    const [was = '', is = ''] = [old, now].map((inputs) => String(inputs[name] ?? fallbacks[name] ?? ''));
    if (was === is || isWeaker[name]?.(was, is) === false) continue;
    yield [now[name] === undefined ? `removes the input \`${name}\`` : `sets the input \`${name}\` to \`${is}\``, name];
  }
}

function checksLess(was: string, is: string, fallback: readonly string[]): boolean {
  try {
    const [before, after] = [was, is].map((text) =>
      parseCargoArguments(text ? splitArguments(text, '') : fallback),
    ) as [CargoArguments, CargoArguments];
    const [old, now] = [before.compiler, after.compiler];
    const isKept = old.settings.every(
      ({ level, source }) => level === 'allow' || now.settings.some((each) => each.source.text === source.text),
    );
    const lowers = now.settings.some(
      ({ level, name, source }) =>
        !old.settings.some((each) => each.source.text === source.text) &&
        (level === 'allow' || old.settings.some((each) => each.name === name && rank(each.level) > rank(level))),
    );
    return (
      narrowedArguments(before, after).length > 0 ||
      !isKept ||
      lowers ||
      rank(now.cap ?? 'forbid') < rank(old.cap ?? 'forbid')
    );
  } catch (error) {
    if (error instanceof UserError) return true;
    throw error;
  }
}
