import type { SourceTree } from '../../model/diagnostic.ts';
import { unlessInvalid } from '../../model/errors.ts';
import { isRustFile } from '../../rust/file.ts';
import { memoize } from '../../system/collections.ts';
import { indexByRange, outerFirst, sourceText } from '../../system/source-text.ts';
import { plainDirectives } from './plain.ts';
import { rustScopes } from './rust.ts';
import type { FileScopes } from './types.ts';

export type { FileScopes, LevelAttribute } from './types.ts';

/** The scopes of one tree's files, each parsed once and only when asked for. */
export interface ScopeIndex {
  /** Null if the file is missing or binary. */
  file(path: string): FileScopes | null;
}

/** A tree, with the scopes of its files. */
export interface Sources {
  tree: SourceTree;
  scopes: ScopeIndex;
}

const NO_SCOPES: FileScopes = {
  attributes: [],
  modules: [],
  planted: [],
  malformed: [],
  comments: [],
  macroDefinitions: [],
  macroCalls: [],
  registeredTools: [],
  attributesAt: () => [],
  itemAt: () => null,
};

/** `other` is the index of another version of the files, whose work is shared for each file that is the same there. */
export function createScopeIndex(tree: SourceTree, other?: { tree: SourceTree; scopes: ScopeIndex }): ScopeIndex {
  const isShared = (path: string): boolean => unlessInvalid(() => other?.tree.read(path)) === tree.read(path);
  return {
    file: memoize((path) => (other && isShared(path) ? other.scopes.file(path) : readScopes(path, tree))),
  };
}

function readScopes(path: string, tree: SourceTree): FileScopes | null {
  const text = tree.read(path);
  if (text === null) return null;
  if (!isRustFile(path) && !text.includes('lintgate')) return NO_SCOPES;
  const source = sourceText(path, text);
  const scopes = isRustFile(path) ? rustScopes(source) : { ...NO_SCOPES, ...plainDirectives(source) };
  scopes.attributes.sort((a, b) => outerFirst(a.covers, b.covers) || outerFirst(a.levelPlace, b.levelPlace));
  const around = indexByRange(scopes.attributes);
  // A linter that counts bytes, or expands tabs, may point past the end of a line.
  return { ...scopes, attributesAt: (line, column) => around(line, Math.min(column, source.lastColumn(line))) };
}
