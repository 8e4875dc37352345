import { posix } from 'node:path';
import { mayHaveMarks, suppresses } from '../audit/mentions.ts';
import { rustflagsIn } from '../audit/rustflags.ts';
import { lintsAt, manifestsAbove } from '../cargo/manifest.ts';
import { parseCargoArguments } from '../config/cargo-arguments.ts';
import type { Repository } from '../git/repository.ts';
import { normalizeLintName } from '../levels/names.ts';
import { type Ban, bansIn } from '../levels/source/clippy-config.ts';
import { createScopeIndex, type FileScopes, type LevelAttribute } from '../levels/source/index.ts';
import type { Config } from '../model/config.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { unlessInvalid } from '../model/errors.ts';
import type { Cap, Level } from '../model/level.ts';
import type { Setting } from '../model/policy.ts';
import type { BreakingChange, Source } from '../model/report.ts';
import { compareText } from '../system/text.ts';

/** What `lintgate reasons --format json` prints. Fields may be added. */
export interface Guide {
  version: 1;
  capLints: Cap | null;
  groups: Record<string, readonly string[]>;
  breakingChanges: BreakingChange[];
  /** Every `warn`, `force-warn`, `deny` and `forbid`, by lint and then by place. */
  rules: Entry[];
  /** The methods, types and other items that a clippy.toml disallows. */
  bans: (Omit<Ban, 'line'> & { source: Source })[];
  /** Every `allow` and `expect`, in the same order. */
  exceptions: Entry[];
}

/** One lint or group in one setting. */
export interface Entry {
  lint: string;
  level: Level;
  reason: string | null;
  source: Source;
  /** The item that an attribute or directive covers or lies in. */
  item?: string;
  /** The globs of an override. */
  paths?: string[];
  /** The predicate of a `cfg_attr`, or the target that rustflags are for. */
  condition?: string;
  count?: number;
  until?: string;
  /** The attribute sits directly on a macro call, where the compiler ignores it. */
  ignored?: true;
}

/** Reads every level that the repository sets. It runs no linter and no cargo. */
export async function readGuide(repository: Repository, config: Config): Promise<Guide> {
  const { tree } = repository;
  const paths = await repository.listFiles();
  const scopes = createScopeIndex(tree);
  const lists = [ofConfiguration(config), ofManifests(paths, tree)];
  const bans: Guide['bans'] = [];
  for (const path of paths) {
    if (/(^|\/)\.cargo\/config(\.toml)?$/.test(path)) {
      lists.push(
        rustflagsIn(path, tree).map(({ target, ...setting }) => entryOf(setting, target ? { condition: target } : {})),
      );
    }
    // A file with no package under it is a test's fixture, which may be broken on purpose.
    const directory = path.replace(/[^/]*$/, '');
    if (
      /(^|\/)\.?clippy\.toml$/.test(path) &&
      (directory === '' ||
        paths.some((each) => each.startsWith(directory) && each.endsWith('Cargo.toml')) ||
        unlessInvalid(() => bansIn(path, tree.read(path) ?? '')))
    )
      bans.push(
        ...bansIn(path, tree.read(path) ?? '').map(({ line, ...ban }) => ({
          ...ban,
          source: { kind: 'config', path, line } as const,
        })),
      );
    const file = mayHaveMarks(path, tree) ? scopes.file(path) : null;
    if (file) lists.push(ofSource(file));
  }
  const entries = lists.flat().sort((a, b) => compareText(a.lint, b.lint));
  return {
    version: 1,
    capLints: config.capLints,
    groups: Object.fromEntries(config.policy.groups),
    breakingChanges: config.policy.breakingChanges,
    rules: entries.filter(({ level }) => !suppresses(level)),
    bans,
    exceptions: entries.filter(({ level }) => suppresses(level)),
  };
}

function ofConfiguration({ path, policy, denyWarnings, args, runs }: Config): Entry[] {
  const flags = [{ args, source: { path: path ?? '' } }, ...runs].flatMap(({ args: given, source }) =>
    parseCargoArguments(given ?? []).compiler.settings.map((flag) => ({
      ...flag,
      source: { ...source, kind: 'config' as const, text: flag.source.text },
    })),
  );
  const switched: Setting[] = denyWarnings?.value
    ? [{ name: 'warnings', level: 'deny', source: denyWarnings.source, reason: null }]
    : [];
  // A rule that is off by default is not listed as an exception.
  const rules = policy.rules.filter(({ level }) => level !== 'allow');
  const withRulesReason = (setting: Setting): Setting => {
    const rule = suppresses(setting.level) ? undefined : policy.rules.find(({ name }) => name === setting.name);
    return { ...setting, reason: setting.reason ?? rule?.reason ?? null };
  };
  const isReplaced = ({ name }: Setting): boolean => policy.levels.some((setting) => setting.name === name);
  return [
    ...[...switched, ...rules.filter((rule) => !isReplaced(rule)), ...policy.spared, ...policy.levels, ...flags].map(
      (setting) => entryOf(withRulesReason(setting)),
    ),
    ...policy.overrides.flatMap(({ levels, paths }) =>
      levels.map((setting) => entryOf(withRulesReason(setting), { paths })),
    ),
  ];
}

function ofManifests(paths: readonly string[], tree: SourceTree): Entry[] {
  const manifests = paths.flatMap((path) => {
    const lints = posix.basename(path) === 'Cargo.toml' ? lintsAt(path, tree) : null;
    return lints ? [{ path, ...lints }] : [];
  });
  // A workspace's table is in force only if some package inherits it.
  const inherited = new Set(manifests.flatMap(({ path, inherits }) => (inherits ? manifestsAbove(path) : [])));
  return manifests
    .flatMap(({ path, package: own, workspace }) => [...(inherited.has(path) ? workspace : []), ...own])
    .map((setting) => entryOf(setting));
}

/** A directive and the `#[expect]` beside it are listed as one exception. */
function ofSource({ attributes }: FileScopes): Entry[] {
  const entries = new Map<LevelAttribute, Entry[]>();
  for (const attribute of attributes.toSorted((a, b) => a.beside.length - b.beside.length)) {
    const { kind, level, item, condition, count, until, inert, beside } = attribute;
    const terms = { ...(count && { count: count.value }), ...(until && { until }) };
    const own: Entry[] = [];
    for (const { name, place, reason } of attribute.names) {
      const lint = normalizeLintName(name);
      const real = beside
        .flatMap((other) => entries.get(other) ?? [])
        .find((entry) => entry.lint === lint && entry.level === level);
      if (real) {
        Object.assign(real, terms, { reason: real.reason ?? reason });
        continue;
      }
      const source = { kind, path: place.path, line: place.line };
      const scope = {
        ...(item && { item }),
        ...(condition && { condition: condition.text }),
        ...(inert && { ignored: true as const }),
      };
      own.push({ lint, level, reason, source, ...scope, ...terms });
    }
    entries.set(attribute, own);
  }
  return [...entries.values()].flat().sort((a, b) => (a.source.line ?? 0) - (b.source.line ?? 0));
}

function entryOf({ name, level, reason, source }: Setting, scope: Partial<Entry> = {}): Entry {
  return { lint: name, level, reason, source, ...scope };
}
