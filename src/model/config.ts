import type { Cap, FilterMode, UncompiledMode } from './level.ts';
import type { Policy } from './policy.ts';
import type { Notice, Source, Tracking } from './report.ts';

export const REPORT_FORMATS = ['sarif', 'rdjson', 'rdjsonl', 'checkstyle', 'eslint', 'gcc', 'cargo'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** A tool's `format` may also say that only its exit code tells. */
export const TOOL_FORMATS = [...REPORT_FORMATS, 'exit-code'] as const;
/** The tools that lintgate knows how to run and read. */
export const NAMED_TOOLS = ['rustfmt', 'typos', 'cargo-deny', 'cargo-machete', 'cargo-semver-checks'] as const;
export type ToolName = (typeof NAMED_TOOLS)[number];

/** The configuration file, validated. A null field was not set, so an input, the environment or the default decides. */
export interface Config {
  /** Relative to the repository root where it lies inside; null when there is no file. */
  path: string | null;
  /** The files that it extends, directly or not. */
  sharedPaths: string[];
  notices: Notice[];
  denyWarnings: { value: boolean; source: Source } | null;
  capLints: Cap | null;
  filterMode: FilterMode | null;
  args: string[] | null;
  clippy: boolean;
  passEnv: string[];
  uncompiled: UncompiledMode | null;
  maxExtraRuns: number;
  targets: string[];
  prepare: string[] | null;
  rustdoc: boolean;
  volatileEnv: string[];
  runs: RunConfig[];
  tools: ToolConfig[];
  rules: RuleConfig[];
  dashboard: boolean;
  tracking: Tracking;
  /** The part of the policy that the file alone decides. */
  policy: Omit<Policy, 'flags' | 'refusesDenyWarnings' | 'denyWarnings' | 'capLints' | 'today'>;
}

export interface RunConfig {
  name: string;
  command: 'clippy' | 'doc';
  args: string[] | null;
  each: 'package' | 'feature' | null;
  /** The packages or features that `each` leaves out. */
  skip: string[];
  prepare: string[] | null;
  /** Relative to the repository root. */
  workingDirectory: string | null;
  env: Record<string, string>;
  toolchain: string | null;
  source: Source;
  /** Set where the run is no entry of `runs`, but a job's own command. */
  call?: Call;
}

/** A lint command of a job's own, for which lintgate stands in. */
export interface Call {
  /** The command as a person would type it. It is the same from one push to the next. */
  name: string;
  command: 'clippy' | 'doc' | 'rustdoc' | 'fmt';
  /** What follows the subcommand. */
  args: string[];
  /** Relative to the repository root. */
  directory: string;
  /** From a leading `+name`. */
  toolchain: string | null;
  /** Set when the job has ended and the call is made again: how the call's variables differed from those of now. */
  env?: Record<string, string | undefined>;
}

/** Exactly one of `run`, `file` and `named` is set. */
export interface ToolConfig {
  name: string;
  run: string[] | null;
  file: string | null;
  named: { tool: ToolName; args: string[]; toolchain: string | null } | null;
  format: (typeof TOOL_FORMATS)[number] | null;
  /** Where it runs, relative to the repository root. */
  workingDirectory: string | null;
  /** Which files `{files}` stands for, by `paths`; all when that is not given. */
  matches(path: string): boolean;
  source: Source;
  call?: Call;
}

export interface RuleConfig {
  name: string;
  pattern: string;
  matches(path: string): boolean;
  level: 'allow' | 'warn' | 'deny' | 'forbid';
  message: string;
  reason: string | null;
  help: string | null;
  suggest: string | null;
  in: 'code' | 'comments' | 'any';
  source: Source;
}

export const DEFAULT_EXTRA_RUNS = 4;

export const DEFAULT_TRACKING: Tracking = {
  labels: ['C-future-incompatibility', 'C-tracking-issue'],
  assignees: [],
  template: null,
  cycleDays: 42,
};
