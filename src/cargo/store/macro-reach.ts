// The compiler does not record what a procedural macro reads by itself. So each macro is asked what it can read, by the
// code that it was built from. A unit gets the answers of the macros that it can call.

import { basename, dirname, join } from 'node:path';
import { BUNDLE_HASH } from '../../model/version.ts';
import { abilitiesOf, type MachineAccess, stringsIn } from '../../rust/abilities.ts';
import { type CfgOptions, featureNamedBy, UNKNOWN_CFGS } from '../../rust/cfg.ts';
import { mayReExport, mayWriteExports } from '../../rust/exports.ts';
import { isRustFile } from '../../rust/file.ts';
import { groupBy, hashOf, memoize, once } from '../../system/collections.ts';
import { readIfPresent } from '../../system/files.ts';
import { type UnitCall, valuesOf } from '../run/compile.ts';
import { type Artifact, type BuiltPackages, isPathPackage, parsePackageId } from '../run/messages.ts';
import { librariesUnder, readGraph } from '../workspace/graph.ts';
import type { CargoProject } from '../workspace/project.ts';
import { sourcesIn } from './inputs.ts';

/** What the macros that a unit can load are able to read. */
export interface MacroReach extends MachineAccess {
  /** The strings in the macros' own code that may name a variable or a Rust file. */
  names: string[];
  /** Whether a call of the macros can put a public import into the caller. */
  writesExports?: boolean;
  /** A package whose code can read files, for the log. */
  reader?: string;
}

const UNKNOWN: MacroReach = { readsFiles: true, readsContents: true, readsVariables: true, names: [] };
const VARIABLE = /^[A-Za-z_]\w{1,60}$|(?<=\$\{?)[A-Za-z_]\w+/g;

/** A unit of the build, as far as macros concern it. */
export interface MacroUser {
  call: UnitCall;
  sources: string[];
  /** The `--extern` names of the dependencies that it does not load. */
  unused: readonly string[];
}

interface Reaches {
  /** Of the macros that a unit can load. */
  macros(user: MacroUser): MacroReach;
  /** Of a build script itself, with its libraries. */
  script(user: MacroUser): MacroReach;
}

export function reachesIn(
  { workspace, store }: CargoProject,
  { artifacts, buildScripts }: BuiltPackages,
  users: readonly MacroUser[],
): Reaches {
  // What runs during a build is compiled whole, where all else is only checked.
  const runnable = artifacts.filter(
    ({ target, filenames }) =>
      !target.kind.includes('custom-build') && filenames.some((file) => !file.endsWith('.rmeta')),
  );
  const nameOf = ({ package_id }: Artifact): string => parsePackageId(package_id).name;
  const byName = groupBy(runnable, nameOf);
  const libraries = groupBy(
    artifacts.filter(({ target }) => target.kind.some((kind) => /lib$|proc-macro/.test(kind))),
    nameOf,
  );
  const macros = new Set(
    [...byName].flatMap(([name, all]) => (all.some(({ target }) => target.kind.includes('proc-macro')) ? name : [])),
  );
  // Cargo has brought the lock file up to date by now.
  const graph = once(() => readGraph(workspace));

  function reachOfArtifact({ package_id: id, filenames: [file = ''], features }: Artifact): MacroReach {
    if (buildScripts.some((script) => script.package_id === id && script.linked_libs?.length)) return UNKNOWN;
    const member = workspace.members.find((each) => each.id === id);
    // The wrapper has replaced a member's dep-info.
    const sources = (): string[] =>
      member
        ? users.flatMap((user) => (user.call.member === member && user.call.isLibrary ? user.sources : []))
        : sourcesIn(depInfoOf(file), workspace.root);
    return remembered(id, features, () => reachOfSources(sources(), features));
  }

  /** A published package never changes, and some are large. */
  function remembered<Value>(id: string, question: unknown, answer: () => Value): Value {
    if (isPathPackage(id)) return answer();
    const key = hashOf(BUNDLE_HASH, id, question);
    const [known] = store.readRecords<Value>(key);
    known?.keep();
    const value = known ? known.value : answer();
    if (!known) store.writeRecord(key, value);
    return value;
  }

  function handsOn(library: Artifact, used: Artifact): boolean {
    const [file = ''] = library.filenames;
    return remembered(library.package_id, [used.package_id, basename(file)], () => {
      if (tablesWith(nameOf(used), library) === null) return true;
      const texts = codeIn(sourcesIn(depInfoOf(file), workspace.root));
      return mayReExport(texts, used.target.name.replaceAll('-', '_'), !macros.has(nameOf(used)));
    });
  }

  /** The packages through which a unit can call a macro: the macro's own, and each library that may re-export it. */
  const carriersOf = memoize((macro) => {
    const carriers = new Set([macro]);
    for (const carrier of carriers) {
      const used = libraries.get(carrier) ?? [];
      for (const [name, all] of libraries) {
        if (carriers.has(name) || !graph().library.get(name)?.has(carrier)) continue;
        if (ofMacro(macro).writesExports || all.some((library) => used.some((each) => handsOn(library, each))))
          carriers.add(name);
      }
    }
    return carriers;
  });

  const ofPackage = memoize((name) => ({ ...combined((byName.get(name) ?? []).map(reachOfArtifact)), reader: name }));
  const ofMacro = memoize((name) => {
    const linked = new Set([name]);
    for (const user of linked)
      for (const used of graph().library.get(user) ?? [])
        if (byName.has(used) && !byName.get(user)?.every((each) => isOnlyForBuildScript(used, each))) linked.add(used);
    return combined([...linked].map(ofPackage));
  });
  const packageByStem = new Map(
    artifacts.flatMap((each) => each.filenames.map((file) => [stemOf(file), nameOf(each)])),
  );
  const libraryByStem = new Map(users.flatMap((user) => (user.call.isLibrary ? [[`lib${user.call.stem}`, user]] : [])));
  const loadedBy = ({ call, unused }: MacroUser): string[] =>
    valuesOf(call.argv, '--extern').flatMap((given) => {
      const [name = '', path] = given.split(/=(.*)/s);
      return path === undefined || unused.includes(name) ? [] : stemOf(path);
    });
  const inPackage = (name: string): MacroReach => {
    const under = [name, ...librariesUnder(graph(), name, false)].filter((each) => macros.has(each));
    return combined(under.filter((each) => canRead(ofMacro(each)) && carriersOf(each).has(name)).map(ofMacro));
  };

  /** Any member can re-export a macro, or call one from a macro of its own. */
  const behind: (stem: string) => MacroReach = memoize((stem) => {
    const [library, name] = [libraryByStem.get(stem), packageByStem.get(stem)];
    if (library && !library.call.target.kinds.includes('proc-macro')) return combined(loadedBy(library).map(behind));
    const known = library?.call.member.name ?? name;
    return known === undefined ? combined([...macros].map(ofMacro)) : inPackage(known);
  });
  return {
    macros: (user) => combined(macros.size === 0 ? [] : loadedBy(user).map(behind)),
    script(user) {
      const names = loadedBy(user).map((stem) => libraryByStem.get(stem)?.call.member.name ?? packageByStem.get(stem));
      return combined([reachOfSources(user.sources, null), ...names.map((name) => (name ? ofMacro(name) : UNKNOWN))]);
    },
  };
}

/**
 * The kinds of table, as `build-dependencies`, in which a package names a dependency. Null if the dependency has another
 * name there, or the manifest is not in the fixed form that publishing gives it.
 */
function tablesWith(dependency: string, { package_id, manifest_path }: Artifact): string[] | null {
  const manifest = (/^(registry|sparse)\+/.test(package_id) && readIfPresent(manifest_path)) || '';
  const tables = manifest.match(new RegExp(`[\\w-]*dependencies(?=\\.${dependency}\\])`, 'g'));
  return manifest.includes(`package = "${dependency}"`) ? null : tables;
}

/** The lock file does not tell a package's own dependencies from those of its build script. */
function isOnlyForBuildScript(dependency: string, user: Artifact): boolean {
  return tablesWith(dependency, user)?.includes('dependencies') === false;
}

/** With null for `features`, any may be on. */
function reachOfSources(sources: readonly string[], features: readonly string[] | null): MacroReach {
  if (sources.length === 0) return UNKNOWN;
  const cfgs: CfgOptions = (option) => {
    const feature = featureNamedBy(option);
    return feature === null || features === null ? UNKNOWN_CFGS(option) : features.includes(feature);
  };
  const texts = codeIn(sources);
  const abilities = combined(texts.map((text) => ({ ...abilitiesOf(text, cfgs), names: [] })));
  return {
    ...abilities,
    names: canRead(abilities) ? [...new Set(texts.flatMap(namesIn))] : [],
    writesExports: texts.some(mayWriteExports),
  };
}

function codeIn(sources: readonly string[]): string[] {
  return sources.filter((path) => !/\.(md|txt|toml|json)$/.test(path)).map((path) => readIfPresent(path) ?? '');
}

export function canRead({ readsFiles, readsVariables }: MachineAccess): boolean {
  return readsFiles || readsVariables;
}

function stemOf(file: string): string {
  return basename(file).replace(/\.\w+$/, '');
}

/** What the compiler read for a library that cargo built. */
export function depInfoOf(file: string): string {
  const stem = stemOf(file);
  const [text] = [stem, stem.replace(/^lib/, '')].flatMap(
    (name) => readIfPresent(join(dirname(file), `${name}.d`)) ?? [],
  );
  return text ?? '';
}

/** The strings of a file that may name a Rust file, and the words in its strings that may name a variable. */
export function namesIn(text: string): string[] {
  return stringsIn(text).flatMap((each) => [...(isRustFile(each) ? [each] : []), ...(each.match(VARIABLE) ?? [])]);
}

function combined(all: readonly MacroReach[]): MacroReach {
  return {
    readsFiles: all.some(({ readsFiles }) => readsFiles),
    readsContents: all.some(({ readsContents }) => readsContents),
    readsVariables: all.some(({ readsVariables }) => readsVariables),
    listsVariables: all.some(({ listsVariables }) => listsVariables),
    reader: (all.find(({ readsContents }) => readsContents) ?? all.find(({ readsFiles }) => readsFiles))?.reader,
    writesExports: all.some(({ writesExports }) => writesExports),
    names: [...new Set(all.flatMap(({ names }) => names))],
  };
}
