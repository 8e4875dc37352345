import type { Leveled } from '../model/diagnostic.ts';
import type { Policy } from '../model/policy.ts';
import type { Hidden } from '../model/report.ts';
import type { Registry } from './registry.ts';
import type { Sources } from './source/index.ts';

/** One tree, under one policy. */
export interface LevelContext extends Sources {
  policy: Policy;
  registry: Registry;
}

export interface LevelResult {
  findings: Leveled[];
  hidden: Hidden[];
}
