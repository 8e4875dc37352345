// What the audit of a configuration compares, and what it finds.

import type { CargoArguments } from '../config/cargo-arguments.ts';
import type { ConfigFile } from '../config/parse.ts';
import type { KeyPath } from '../config/yaml.ts';
import type { Registry } from '../levels/registry.ts';
import type { Config, RunConfig } from '../model/config.ts';
import type { Policy, Setting } from '../model/policy.ts';

/** The configuration of the base or of the head. */
export interface ConfigVersion {
  /** An empty file if this version has no configuration. */
  file: ConfigFile;
  config: Config;
  policyOf(run: RunConfig | undefined): Policy;
  argumentsOf(run: RunConfig | undefined): CargoArguments;
}

export interface Comparison {
  base: ConfigVersion;
  head: ConfigVersion;
  registry: Registry;
  /** Where cargo runs unless a run says otherwise, relative to the repository root. */
  directory: string;
  /** Paths to try the globs on. */
  paths: readonly string[];
  /** Whether `directory` has a single package, for which `--workspace` changes nothing. */
  isOnePackage: boolean;
  /** The `[lints]` of every manifest, which the configuration's levels come after. */
  manifestLevels: readonly Setting[];
  /** Reports from outside the configuration may have lints in any namespace. */
  hasInputs: boolean;
}

/** One way in which the head is looser. `at` is its entry in the head's file, or its line. */
export interface Difference {
  description: string;
  at: KeyPath | number;
  reason?: string | null;
}
