import type { Change } from '../git/change.ts';
import type { BaseRequest, Remote, Unproven } from '../model/change.ts';
import type { Progress, TreeCopy } from '../model/checkout.ts';
import type { Call, Config, RunConfig } from '../model/config.ts';
import type { Cap, FilterMode, UncompiledMode } from '../model/level.ts';
import type { Policy, Setting } from '../model/policy.ts';
import type { Variant } from '../model/report.ts';

/** What an entry point asks of a check. An absent field leaves the choice to the configuration. */
export interface CheckOptions {
  /** Absolute. Cargo runs here, and the repository is the one around it. */
  directory: string;
  name: string;
  base: BaseRequest;
  /** Absolute, or relative to the repository root. A file that is named must exist. */
  configPath?: string;
  /** As after `cargo clippy`. */
  cargoArgs?: string[];
  toolchain?: string;
  /** The names of the entries of `runs` and `tools` to run. */
  only?: string[];
  /** A job's own commands, which take the place of `runs`. */
  calls?: Call[];
  /** Lint the one call and nothing else. The audit, the tools and the extra builds wait for the end of the job. */
  isLiveCall?: boolean;
  /** False asks for rustc's lints alone. */
  clippy?: boolean;
  /** Whether a missing component or target is added through rustup. Only a runner is ours to change. */
  installs?: boolean;
  /** Variables that builds and tools get although they hold a token. */
  passEnv?: string[];
  flags?: Setting[];
  denyWarnings?: boolean;
  capLints?: Cap;
  filterMode?: FilterMode;
  uncompiled?: UncompiledMode;
  /** Other linters' reports, each `FORMAT:FILE` or `FILE`, relative to `directory`. */
  inputs?: string[];
  /** Check those reports and run nothing. */
  onlyInputs?: boolean;
  /** Absent for the user's own cache directory. */
  cacheDirectory?: string;
  /** False compiles every unit of the head, whatever the store holds. */
  replay?: boolean;
  /** Lint everything, whatever changed: the default branch owns the tracking issues. */
  complete?: boolean;
  /** A run for the default branch, which keeps the dashboard. A scheduled one also looks behind every `allow`. */
  occasion?: 'default-branch' | 'schedule';
  dashboard?: boolean;
  /** Lints to look for behind `allow`, because their tracking issues may be ready to close. */
  probeLints?: string[];
  /** Extra builds to make whatever changed, because open tracking issues have findings in them. */
  repeatedBuilds?: Variant[];
  /** An earlier job of the same matrix lints the same packages, and makes the extra builds. */
  isLaterJob?: boolean;
  /** Set for a check of `fix`'s own edits. Such a check does not look behind `allow`, since nobody would read the result. */
  fixScope?: {
    /** Builds the tests, examples and benchmarks too, whatever cargo's arguments select. */
    everyTarget?: boolean;
    /** The edits on trial. The extra builds are then chosen for these, and compared with the files before them. */
    edits?: Change;
    /** Whether some of them are held already, so that the other builds can wait for the next trial. */
    isInVain?(unproven: readonly Unproven[]): boolean;
  };
  /** On a runner: the repository's server, which alone gets the token. */
  server?: Remote;
  /** Set for the second check of a change that switches linting off: what holds in place of its own settings. */
  restored?: { config: Config; policyOf(run?: RunConfig): Policy };
  /** The other parents of a merge that is about to be committed. A finding counts only if each parent lacks it. */
  otherParents?: string[];
  /** Lints a copy of the repository in place of the work tree. */
  copy?: TreeCopy;
  /** The pull request's title, body and commit messages. It is asked for only if a breaking change needs it. */
  announcements?(): Promise<string[]>;
  /** Set where an announcement cannot be read: before the commit has a message, or after its pull request was checked. */
  presumesAnnounced?: boolean;
  progress: Progress;
}
