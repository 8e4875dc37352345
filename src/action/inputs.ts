import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { getInput, getMultilineInput } from '@actions/core';
import type { CheckOptions } from '../config/options.ts';
import {
  booleanOf,
  choiceOf,
  notOneOf,
  parseBoolean,
  parseCap,
  parseChoice,
  parseFilterMode,
  splitArguments,
} from '../config/values.ts';
import { UserError } from '../model/errors.ts';
import { UNCOMPILED_MODES } from '../model/level.ts';
import { shorten } from '../report/render/escape.ts';
import type { Event } from './event.ts';

const TRACKING_MODES = ['true', 'false', 'default-branch'] as const;
const DEFAULT_TIMEOUT_SECONDS = 30;
const MAX_NAME_LENGTH = 500;

/** The inputs that say where the result goes. */
export interface PublishInputs {
  timeoutSeconds: number;
  comments: boolean;
  trackingIssues: (typeof TRACKING_MODES)[number];
  skipsDashboard: boolean;
  dryRun: boolean;
  /** Whether the store of units travels in GitHub's cache. */
  cache: boolean;
}

export function readPublishInputs(): PublishInputs {
  const trackingIssues = optional('tracking-issues', parseTrackingMode) ?? 'true';
  // The jobs of a matrix leave the issues to the job that merges their reports.
  const onlySaves = trackingIssues === 'false' && getInput('report-path') !== '' && getInput('reports') === '';
  return {
    timeoutSeconds: timeoutSeconds(),
    comments: optional('comments', parseBoolean) ?? true,
    trackingIssues,
    skipsDashboard: onlySaves,
    cache: optional('cache', parseBoolean) ?? true,
    dryRun: optional('dry-run', parseBoolean) ?? false,
  };
}

/** The inputs that say what to check. An input that is not given leaves the choice to the configuration. */
export function readCheckInputs(): Omit<CheckOptions, 'name' | 'base' | 'progress'> {
  return {
    directory: pathInput('working-directory') ?? workspace(),
    configPath: getInput('config') || undefined,
    cargoArgs: optional('args', splitArguments),
    toolchain: getInput('toolchain') || undefined,
    clippy: optional('clippy', parseBoolean),
    only: listInput('run'),
    installs: true,
    passEnv: getInput('pass-env')
      .split(/[\s,]+/)
      .filter(Boolean),
    denyWarnings: optional('deny-warnings', parseBoolean),
    dashboard: optional('dashboard', parseBoolean),
    capLints: optional('cap-lints', parseCap),
    filterMode: optional('filter-mode', parseFilterMode),
    uncompiled: optional('uncompiled', (text, what) => parseChoice(text, what, UNCOMPILED_MODES)),
    inputs: listInput('linter-reports'),
    cacheDirectory: cacheDirectory(),
  };
}

export function readIntercept(): boolean {
  return optional('intercept', parseBoolean) ?? false;
}

/** Null unless the findings are to be fixed. */
export function readFixInputs(): { lints: string[] } | null {
  const lints = getInput('fix-lints')
    .split(/[\s,]+/)
    .filter(Boolean);
  if (optional('fix', parseBoolean)) return { lints };
  if (lints.length > 0) throw new UserError('the input `fix-lints` needs `fix: true`');
  return null;
}

export function cacheDirectory(): string {
  return pathInput('cache-dir') ?? join(process.env.RUNNER_TEMP || tmpdir(), 'lintgate');
}

export function readExpectedReports(): number {
  const text = getInput('expected-reports') || '1';
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UserError(`the input \`expected-reports\` is \`${text}\`, but must be a whole number from 1`);
}

/** As GitHub labels a job: `CI / lint (ubuntu-latest, stable)`. */
export function readName(event: Event): string {
  const values = valuesOf(optional('matrix', parseMatrix));
  // GITHUB_ACTION tells two lintgate steps of one job apart: it is the step's `id`, or else a name that the runner numbers.
  const step = process.env.GITHUB_ACTION ?? '';
  const use = step.startsWith('__') ? /^__.*_(\d+)$/.exec(step)?.[1] : step;
  const name = [event.job, values.length > 0 && `(${values.join(', ')})`, use && `[${use}]`].filter(Boolean).join(' ');
  return shorten(getInput('name') || name, MAX_NAME_LENGTH);
}

/** Absolute. A relative path starts at the workspace, and `~` is the home folder, as `actions/cache` has it. */
export function pathInput(name: string): string | undefined {
  return optional(name, (path) => resolve(workspace(), path.replace(/^~(?=[/\\])/, homedir)));
}

export function listInput(name: string): string[] {
  return getMultilineInput(name).filter(Boolean);
}

export function workspace(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd();
}

function optional<Value>(name: string, parse: (text: string, what: string) => Value): Value | undefined {
  const text = getInput(name);
  return text === '' ? undefined : parse(text, `the input \`${name}\``);
}

function parseTrackingMode(text: string, what: string): PublishInputs['trackingIssues'] {
  const mode = choiceOf(String(booleanOf(text) ?? text), TRACKING_MODES);
  if (mode === null) throw new UserError(notOneOf(what, text, TRACKING_MODES));
  return mode;
}

function parseMatrix(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new UserError(`${what} is not JSON; leave it out, and set \`name\` to name the job`, { cause });
  }
}

function valuesOf(value: unknown): string[] {
  if (value === null || value === undefined || value === '') return [];
  return typeof value === 'object' ? Object.values(value).flatMap(valuesOf) : [String(value)];
}

function timeoutSeconds(): number {
  const text = process.env.LINTGATE_GITHUB_TIMEOUT;
  const seconds = text ? Number(text) : DEFAULT_TIMEOUT_SECONDS;
  if (seconds > 0 && seconds <= 3600) return seconds;
  throw new UserError(`LINTGATE_GITHUB_TIMEOUT is \`${text}\`, but must be a number of seconds up to 3600`);
}
