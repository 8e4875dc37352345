// The files that a unit's compilation leaves for cargo and for dependants, in the store and out of it.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { LibrarySources } from '../../rust/interface.ts';
import { hashAt, portability } from './files.ts';
import { hashesOf, type Inputs, type LocalUnit } from './inputs.ts';

export interface Artifacts {
  /** The object of each file, by its name, in which `*` stands for the unit's stem. */
  objects: Record<string, string>;
  /** For a library: what the metadata was made from. The metadata holds the paths and line numbers of those files. */
  library?: {
    root: string;
    hashes: Inputs['files'];
    /** The files that export a macro. */
    macroFiles: string[];
    /** An object of `LibrarySources`. */
    sources: string;
  };
}

export function storeArtifacts(unit: LocalUnit, paths: readonly string[], sourceFiles: readonly string[]): Artifacts {
  const { store, checkout } = unit.project;
  const objects = Object.fromEntries(
    paths.map((path) => [basename(path).replace(unit.call.stem, '*'), store.writeObject(readFileSync(path))]),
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
    library: { root: checkout.root, hashes, macroFiles, sources: store.writeObject(JSON.stringify(sources)) },
  };
}

/** Writes the files where cargo expects them. False, with nothing written, if the store has lost one. */
export function restoreArtifacts({ project: { store }, call }: LocalUnit, { objects }: Artifacts): boolean {
  const files = Object.entries(objects).map(([name, object]) => ({ name, bytes: store.readObject(object) }));
  if (files.some(({ bytes }) => bytes === null)) return false;
  for (const { name, bytes } of files) {
    const path = join(call.outDirectory, basename(name).replace('*', call.stem));
    // The file may be a hard link, to a program that cargo has copied or to incremental state.
    rmSync(path, { force: true });
    writeFileSync(path, bytes ?? '', { mode: name.endsWith('.rmeta') ? 0o644 : 0o755 });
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
