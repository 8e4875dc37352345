import { UserError } from './errors.ts';

const MIB = 1024 * 1024;

/** Past one of these we refuse the input. docs/reference/limits.md states them, and a test keeps the two equal. */
export const LIMITS = {
  /** One linter's report, or one saved report of ours. */
  reportBytes: 256 * MIB,
  /** A saved report that comes from a fork. */
  untrustedReportBytes: 32 * MIB,
  /** In one JSON document of a linter: parsed, each takes many times its size on disk. */
  reportValues: 20_000_000,
  findings: 1_000_000,
  sourceFileBytes: 16 * MIB,
  configBytes: MIB,
  sharedFiles: 50,
  yamlAliases: 1000,
  /** Of the configuration, of a report's JSON or XML, and of groups within groups. */
  nesting: 100,
} as const;

export function tooLarge(subject: string, limit: number, kind: string): UserError {
  return new UserError(`${subject} is larger than the limit of ${limit / MIB} MiB for ${kind}`);
}
