import type { Level, Setting } from './level.ts';

/** What `lintgate explain` has to say about one line. */
export interface Explanation {
  path: string;
  line: number;
  /** The lint that was asked about. */
  lint: string | null;
  /** Outermost first. */
  steps: { setting: Setting; wins: boolean; remark: string | null }[];
  /** For the lint, or else for each name that a step sets. */
  outcomes: { name: string; level: Level | 'error'; setting: Setting; cappedFrom: Level | null }[];
  notes: string[];
}
