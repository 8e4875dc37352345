// What a cargo command found, in a form that the store can keep.

import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Dependency, Notice } from '../../model/report.ts';
import type { BuildReads } from '../store/reads.ts';
import type { UnitCall } from './compile.ts';
import type { Artifact } from './messages.ts';
import type { CargoUnit } from './unit.ts';

/** What one run of cargo found, before any policy. */
export interface Build {
  packages: Map<string, PackageResult>;
  problems: string[];
  notices: Notice[];
  /** The names of the members that the arguments select. */
  selected: string[];
  /** The tests and benchmarks that this toolchain cannot build, with their errors. */
  leftOut: CargoUnit[];
  /** The units that compiled. */
  compiled: CompiledFiles[];
  /** All that cargo built, the dependencies too. */
  artifacts: Artifact[];
  /** Those with code that a later compiler will reject. */
  dependencies: Dependency[];
  reads: BuildReads;
  /** Whether the result may hold the value of a variable, and so must stay on this machine. */
  isPrivate: boolean;
}

export interface CompiledFiles extends Pick<UnitCall, 'member' | 'target'> {
  /** Absolute, as the dep-info has them. */
  sources: string[];
  cfgs: string[];
}

/** Plain JSON, so that it can be cached. */
export interface PackageResult {
  state: 'linted' | 'failed';
  units: CargoUnit[];
  /** What no compiler said: a build script's warnings and failures, and cargo's own lints. */
  diagnostics: Diagnostic[];
}

/** Whether nothing failed, and all that the build read is known. Only such a build is stored. */
export function isWhole({ problems, packages, reads }: Build): boolean {
  return reads.isComplete && problems.length === 0 && [...packages.values()].every(({ state }) => state === 'linted');
}
