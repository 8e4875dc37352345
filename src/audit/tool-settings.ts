// The settings of Clippy, cargo and the named tools that hold for each package. What is not provably stricter is listed.

import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { manifestsAbove } from '../cargo/manifest.ts';
import { bothPaths, byPath } from '../git/lines.ts';
import type { Registry } from '../levels/registry.ts';
import type { ChangedFile } from '../model/change.ts';
import type { ToolName } from '../model/config.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import type { AuditEntry } from '../model/report.ts';
import { type Trees, tableOf } from './manifests.ts';
import { findWord, type LooserSetting, looserRustflags, type Table } from './rustflags.ts';

interface Reader {
  /** Absent for Clippy and cargo, which always run. */
  tool?: ToolName;
  /** The files that it looks for in a directory, in order, each with the table in it. */
  files: string[];
  /** It reads the files of all the directories above, and not only the nearest. */
  merges?: boolean;
  /** The keys that have no bearing on findings, or that are compared elsewhere. */
  neutral?: RegExp;
}

const inManifest = (tool: string): string[] =>
  ['workspace', 'package'].map((top) => `Cargo.toml ${top}.metadata.${tool}`);

const READERS: readonly Reader[] = [
  { files: ['.clippy.toml', 'clippy.toml'] },
  {
    files: ['.cargo/config', '.cargo/config.toml'],
    merges: true,
    neutral:
      /^(alias|cache|cargo-new|credential-alias|doc|future-incompat-report|http|install|net|patch|profile|registr(y|ies)|resolver|source|term)\.|\.(rustflags|linker|runner)$|^build\.(warnings|jobs|incremental|(target|build)-dir|dep-info-basedir)$|^env\.(?!CLIPPY|RUST(C|DOC|FLAGS))/,
  },
  { tool: 'rustfmt', files: ['.rustfmt.toml', 'rustfmt.toml'], neutral: /edition$/ },
  {
    tool: 'typos',
    files: ['typos.toml', '_typos.toml', '.typos.toml', ...inManifest('typos'), 'pyproject.toml tool.typos'],
  },
  { tool: 'cargo-deny', files: ['deny.toml', '.deny.toml', '.cargo/deny.toml'], neutral: /^output\.|\.version$/ },
  { tool: 'cargo-machete', files: inManifest('cargo-machete'), merges: true },
];

/** Clippy has no command that lists these. A lower value finds more; a number that is not here is listed when it is added. */
const DEFAULTS: Table = {
  'absolute-paths-max-segments': 2,
  'array-size-threshold': 16384,
  'cognitive-complexity-threshold': 25,
  'enum-variant-name-threshold': 3,
  'enum-variant-size-threshold': 200,
  'future-size-threshold': 16384,
  'large-error-threshold': 128,
  'max-fn-params-bools': 3,
  'max-struct-bools': 3,
  'max-trait-bounds': 3,
  'pass-by-value-size-limit': 256,
  'single-char-binding-names-threshold': 4,
  'stack-size-threshold': 512000,
  'struct-field-name-threshold': 3,
  'too-large-for-stack': 200,
  'too-many-arguments-threshold': 7,
  'too-many-lines-threshold': 100,
  'type-complexity-threshold': 250,
  // In a list, `..` stands for Clippy's own entries.
  'disallowed-names': ['..'],
  'doc-valid-idents': ['..'],
};
const LOWER_FINDS_MORE =
  /^(?!vec-box|min-ident|matches-for|excessive-nesting|.*confidence).*(threshold|limit|max-|too-large)/;
/** More of these finds more, and more of `EXCUSES` finds less. */
const DEMANDS = /disallow|invalid|enforce|(^|\.)(deny|(check|warn|lint|error_on)[-_][^.]*)$/;
const EXCUSES = /allow|ignore|skip|exclude|exception|valid-|avoid-|suppress|disable|accept|extend-(words|identifiers)/;
const LEVELS = ['allow', 'warn', 'deny'];

export function auditToolSettings(
  files: readonly ChangedFile[],
  paths: readonly string[],
  tools: readonly (ToolName | undefined)[],
  trees: Trees,
  registry: Registry,
): AuditEntry[] {
  const [changed, moved] = [bothPaths(files), byPath(files, 'newPath')];
  const packages = paths.filter((path) => posix.basename(path) === 'Cargo.toml');
  const entries = READERS.filter(({ tool }) => tool === undefined || tools.includes(tool)).flatMap((reader) => {
    const names = reader.files.map((each) => each.split(' ')[0] ?? '');
    const own = changed.filter((path) => names.some((name) => `/${path}`.endsWith(`/${name}`)));
    const hasMoved = packages.some((path) => moved.has(path) && (moved.get(path)?.oldPath ?? path) !== path);
    if (own.length === 0 && !hasMoved) return [];
    // A formatter or a spelling checker also looks beside each file.
    const others = reader.tool ? own.map((path) => posix.join(posix.dirname(path), 'Cargo.toml')) : [];
    const manifests = [...new Set([...packages, ...others])];
    return manifests.flatMap((manifest) => {
      const before = settingsAt(moved.get(manifest)?.oldPath ?? manifest, reader, trees.base);
      const after = settingsAt(manifest, reader, trees.head);
      if (before === null || after === null || isDeepStrictEqual(before.table, after.table)) return [];
      const path =
        [after.path, before.path].find((each) => each && changed.includes(each)) ??
        after.path ??
        before.path ??
        manifest;
      const looser = [
        ...differences(before.table, after.table, reader.neutral),
        ...looserRustflags(before.table, after.table, registry),
      ];
      return looser.map(
        ({ description, word }): AuditEntry => ({
          kind: 'manifest',
          description,
          path,
          ...findWord(word, trees.head.lines(path) ?? []),
        }),
      );
    });
  });
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}

/** Null if a file does not parse, which its own program reports. `path` is the nearest file. */
function settingsAt(
  manifest: string,
  { files, merges }: Reader,
  tree: SourceTree,
): { table: Table; path?: string } | null {
  const found = manifestsAbove(manifest).flatMap((above) =>
    files
      .flatMap((entry) => {
        const [name = '', keys] = entry.split(' ');
        const path = posix.join(posix.dirname(above), name);
        const whole = tree.read(path) === null ? undefined : tableOf(tree.read(path));
        const table =
          keys?.split('.').reduce((outer, key) => outer?.[key] as Table | undefined, whole ?? undefined) ??
          (keys ? undefined : whole);
        return table === undefined ? [] : { path, table };
      })
      .slice(0, 1),
  );
  const used = merges ? found : found.slice(0, 1);
  if (used.some(({ table }) => table === null)) return null;
  return { table: used.reduceRight((outer, { table }) => merged(outer, table) as Table, {}), path: used[0]?.path };
}

function merged(outer: unknown, inner: unknown): unknown {
  if (Array.isArray(outer) && Array.isArray(inner)) return [...outer, ...inner];
  if (!isTable(outer) || !isTable(inner)) return inner ?? outer;
  return Object.fromEntries(Object.keys({ ...outer, ...inner }).map((key) => [key, merged(outer[key], inner[key])]));
}

function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function* differences(before: Table, after: Table, neutral?: RegExp, prefix = ''): Generator<LooserSetting> {
  for (const word of Object.keys({ ...before, ...after })) {
    const key = prefix + word;
    const [was = DEFAULTS[key], is = DEFAULTS[key]] = [before[word], after[word]];
    if (isTable(was ?? {}) && isTable(is ?? {}))
      yield* differences((was ?? {}) as Table, (is ?? {}) as Table, neutral, `${key}.`);
    else if (!neutral?.test(key) && !isDeepStrictEqual(was, is)) {
      const description = howLooser(key, was, is);
      if (description) yield { description, word };
    }
  }
}

/** Null where the new value cannot find less. Undefined is a default that is not known. */
function howLooser(key: string, was: unknown, is: unknown): string | null {
  const name = `\`${key}\``;
  const kind = DEMANDS.test(key) ? 'demands' : EXCUSES.test(key) ? 'excuses' : null;
  if (typeof was === 'number' && typeof is === 'number' && LOWER_FINDS_MORE.test(key))
    return is > was ? `raises ${name} from ${was} to ${is}` : null;
  if (key === 'msrv' && (is === undefined || String(is).localeCompare(String(was ?? '9'), 'en', { numeric: true }) > 0))
    return null;
  if (is === 'deny' || (was === 'allow' && LEVELS.includes(String(is)))) return null;
  if (kind && typeof (was ?? is) === 'boolean') {
    const strict = kind === 'demands';
    return is === strict || was === !strict ? null : `turns ${strict ? 'off' : 'on'} ${name}`;
  }
  if (kind && Array.isArray(was ?? is)) {
    const [more, fewer] = kind === 'demands' ? [is, was] : [was, is];
    const namesOf = (list: unknown): string[] =>
      [list ?? []].flat().map((entry) => JSON.stringify(Object(entry).path ?? entry));
    const kept = new Set(namesOf(more));
    return namesOf(fewer).every((entry) => kept.has(entry))
      ? null
      : `${kind === 'demands' ? 'takes entries out of' : 'adds to'} ${name}`;
  }
  if (is === undefined) return kind === 'excuses' ? null : `removes ${name}`;
  return `sets ${name} to \`${JSON.stringify(is).slice(0, 80)}\``;
}
