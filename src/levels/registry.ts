export type DefaultLevel = 'allow' | 'warn' | 'deny';

/** What the installed toolchain says of its lints. Names have underscores, and their tool's prefix. */
export interface Registry {
  /** Each lint's default level, by edition. */
  lints: ReadonlyMap<string, ReadonlyMap<string, DefaultLevel>>;
  /** The toolchain's one line on each lint. */
  meanings?: ReadonlyMap<string, string>;
  /** `warnings` is not among them: it has no fixed members. */
  groups: ReadonlyMap<string, ReadonlySet<string>>;
  /** Old name to new name. The compiler has no list of renames, so this holds only the names that we asked about. */
  renamed: ReadonlyMap<string, string>;
  /** Name to the reason for its removal, also only for the names that we asked about. */
  removed: ReadonlyMap<string, string>;
}

/** For a repository with no Rust. */
export const EMPTY_REGISTRY: Registry = { lints: new Map(), groups: new Map(), renamed: new Map(), removed: new Map() };

/**
 * Null for a lint that the toolchain does not list. If `edition` was not asked about, another edition's level is used.
 */
export function defaultLevelOf(lint: string, edition: string, registry: Registry): DefaultLevel | null {
  const levels = registry.lints.get(lint);
  return levels?.get(edition) ?? levels?.values().next().value ?? null;
}
