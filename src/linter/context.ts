import type { Change } from '../git/change.ts';
import type { ScopeIndex } from '../levels/source/index.ts';
import type { FilterMode, UncompiledMode } from '../model/level.ts';
import type { LinterSetup, Need, Snapshot } from './linter.ts';

/** What every step of one check shares. */
export interface CheckContext extends LinterSetup {
  change: Change | null;
  /** `nofilter` whenever there is no change to filter by. */
  filterMode: FilterMode;
  uncompiled: UncompiledMode;
  /** The scopes of the work tree. */
  scopes: ScopeIndex;
  head: Snapshot;
  base: Snapshot | null;
  /** Whether everything is linted, whatever changed. */
  isComplete: boolean;
  keepsDashboard: boolean;
  /** A scheduled run has no change to blame, and hands its findings to the dashboard. */
  allAreOld: boolean;
  /** How much of the head is linted. */
  need: Need;
}
