// The files that a unit's compilation leaves for cargo and for dependants, in the store and out of it.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { LibrarySources } from '../../rust/interface.ts';
import { hashOf } from '../../system/collections.ts';
import { replaceFile } from '../../system/files.ts';
import { hashAt, portability } from './files.ts';
import { hashesOf, type Inputs, type LocalUnit } from './inputs.ts';
import type { DiskStore } from './store.ts';

export interface Artifacts {
  /** The object of each file, by its name, in which `*` stands for the unit's stem. */
  objects: Record<string, string>;
  /** For a library: what the metadata was made from. The metadata holds the paths and line numbers of those files. */
  library?: {
    root: string;
    hashes: Inputs['files'];
    /** The files that export a macro. */
    macroFiles: string[];
    /** Names the crates that the compiler loaded; null if the metadata does not show them. */
    loads: string | null;
    /** An object of `LibrarySources`. */
    sources: string;
  };
}

export function storeArtifacts(
  unit: LocalUnit,
  paths: readonly string[],
  sourceFiles: readonly string[],
  isPrivate: boolean,
): Artifacts {
  const { store, checkout } = unit.project;
  const files = paths.map((path) => ({ name: basename(path).replace(unit.call.stem, '*'), bytes: readFileSync(path) }));
  // Every checked binary and test has the same empty file.
  const objects = Object.fromEntries(
    files.map(({ name, bytes }) => [name, store.writeObject(bytes, isPrivate && bytes.length > 0)]),
  );
  if (!unit.call.isLibrary) return { objects };
  const hashes = hashesOf(unit, sourceFiles);
  // Of any other file it only matters whether it changed.
  const textOf = (path: string): string =>
    path.endsWith('.rs') ? readFileSync(unit.local(path), 'utf8') : (hashes[path] ?? '');
  const sources: LibrarySources = Object.fromEntries(Object.keys(hashes).map((path) => [path, textOf(path)]));
  const macroFiles = Object.keys(sources).filter((path) => sources[path]?.includes('macro_export'));
  return {
    objects,
    library: {
      root: checkout.root,
      hashes,
      macroFiles,
      loads: cratesLoaded(files.find(({ name }) => name.endsWith('.rmeta'))?.bytes, unit.call.stem),
      sources: store.writeObject(JSON.stringify(sources), isPrivate),
    },
  };
}

/**
 * A function's body decides which crates its library loads, and their `impl`s reach every dependant. Metadata lists
 * each loaded crate with the suffix of its file's name, the standard library's too.
 */
function cratesLoaded(metadata: Buffer | undefined, stem: string): string | null {
  const suffixes = metadata?.toString('latin1').match(/-[0-9a-f]{16}(?![0-9a-f/\\])/g) ?? [];
  const others = [...new Set(suffixes)].filter((suffix) => !stem.endsWith(suffix));
  return others.length > 0 ? hashOf(others.sort()) : null;
}

/** Writes the files where cargo expects them. False, with nothing written, if the store has lost one. */
export function restoreArtifacts({ project: { store }, call }: LocalUnit, { objects }: Artifacts): boolean {
  const files = Object.entries(objects).map(([name, object]) => ({ name, bytes: store.readObject(object) }));
  if (files.some(({ bytes }) => bytes === null)) return false;
  for (const { name, bytes } of files) {
    const path = join(call.outDirectory, basename(name).replace('*', call.stem));
    replaceFile(path, bytes ?? '', name.endsWith('.rmeta') ? 0o644 : 0o755);
  }
  return true;
}

export function sourcesOf({ project }: LocalUnit, { library }: Artifacts): LibrarySources | null {
  return JSON.parse((library && project.store.readObject(library.sources)?.toString()) ?? 'null');
}

/** Whether a compiler that is given this metadata finds a file of the library as that file is now. */
export function isQuotable({ project }: LocalUnit, { library }: Artifacts, path: string): boolean {
  const hash = library?.hashes[path];
  if (!library || hash === undefined || !path.startsWith('\0root')) return true;
  return [library.root, project.checkout.root].every((root) => hashAt(portability({ root }).local(path)) === hash);
}

/** For a unit whose macros turn out to read a variable. */
export function markPrivate(store: DiskStore, { objects }: Artifacts): void {
  for (const bytes of Object.values(objects).map(store.readObject)) if (bytes?.length) store.writeObject(bytes, true);
}
