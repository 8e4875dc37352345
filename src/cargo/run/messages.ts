// What cargo prints under `--message-format=json`.

import type { RustcDiagnostic } from './diagnostic.ts';

export interface BuiltPackages {
  artifacts: Artifact[];
  buildScripts: { package_id: string; out_dir: string; linked_libs?: string[] }[];
}

export interface CargoTarget {
  name: string;
  kind: string[];
  src_path: string;
  edition: string;
}

export interface CompilerMessage {
  package_id: string;
  target: CargoTarget;
  message: RustcDiagnostic;
}

export interface Artifact {
  package_id: string;
  manifest_path: string;
  filenames: string[];
  features: string[];
  target: CargoTarget;
  fresh: boolean;
}

/** Cargo has written a package's id in two ways: `name 1.0.0 (source)`, and `source#name@1.0.0` or `source/name#1.0.0`. */
export function parsePackageId(id: string): { name: string; version: string; source: string } {
  const old = /^(\S+) (\S+) \((.+)\)$/.exec(id);
  if (old) return { name: old[1] ?? '', version: old[2] ?? '', source: old[3] ?? '' };
  const source = id.slice(0, id.lastIndexOf('#'));
  const [version = '', name] = id
    .slice(source.length + 1)
    .split('@')
    .reverse();
  return { name: name ?? source.split('?')[0]?.split('/').at(-1) ?? '', version, source };
}

/** Whether a package comes from a directory, and not from a registry or git. */
export function isPathPackage(id: string): boolean {
  return id.includes('path+file');
}
