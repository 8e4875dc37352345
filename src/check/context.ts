import type { CheckOptions } from '../config/options.ts';
import type { Change } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import type { ScopeIndex } from '../levels/source/index.ts';
import type { Config } from '../model/config.ts';
import type { Leveled, SourceTree } from '../model/diagnostic.ts';
import type { FilterMode } from '../model/level.ts';
import type { Policy } from '../model/policy.ts';
import type { Hidden, Notice, Part } from '../model/report.ts';

/** What every step of one check shares. */
export interface CheckContext {
  options: CheckOptions;
  repository: Repository;
  /** The scopes of the checkout. */
  scopes: ScopeIndex;
  config: Config;
  policy: Policy;
  /** `nofilter` whenever there is no change to filter by. */
  filterMode: FilterMode;
  change: Change | null;
}

/** What one cargo run, one tool or one group of our own lints found in the checkout, with levels applied. */
export interface Collected {
  findings: Leveled[];
  hidden: Hidden[];
  parts: Part[];
  notices: Notice[];
  problems: string[];
  /**
   * Finds the same on the base, under the same policy. It is called only under `new`, and only if a finding needs it.
   * Without it, the findings are filtered by `added` and marked as not compared.
   */
  lintBase?(): Promise<CollectedBase>;
  /** The same with nothing left out, where `lintBase` looks only at the parts that still have a finding. */
  lintWholeBase?(): Promise<CollectedBase>;
}

export interface CollectedBase {
  findings: Leveled[];
  tree: SourceTree;
  scopes: ScopeIndex;
  /** The ids of the parts whose base findings are known. The others are filtered by `added`. */
  compared: ReadonlySet<string>;
  /** Says why a part could not be compared. */
  notices: Notice[];
}
