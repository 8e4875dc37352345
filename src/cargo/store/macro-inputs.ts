// The compiler does not record what a procedural macro reads by itself. So each macro is asked what it can read, by the
// code that it was built from. One that cannot read adds no input. One that can makes an input of all that it could reach.

import { basename, dirname, join, resolve } from 'node:path';
import { BUNDLE_HASH } from '../../model/version.ts';
import { abilitiesOf, type MachineAccess, stringsIn } from '../../rust/abilities.ts';
import { type CfgOptions, featureNamedBy, UNKNOWN_CFGS } from '../../rust/cfg.ts';
import { isRustFile } from '../../rust/file.ts';
import { groupBy, hashOf, memoize, once } from '../../system/collections.ts';
import { readIfPresent } from '../../system/files.ts';
import { type UnitCall, valuesOf } from '../run/compile.ts';
import { type Artifact, type BuiltPackages, parsePackageId } from '../run/messages.ts';
import { librariesUnder, readGraph } from '../workspace/graph.ts';
import type { CargoProject } from '../workspace/project.ts';
import type { DirectoryView } from './files.ts';
import { hashesOf, type Inputs, type LocalUnit, PLUMBING, readDepInfo, variablesOf } from './inputs.ts';

/** What the macros that a unit can load are able to read. */
export interface MacroReach extends MachineAccess {
  /** The strings in the macros' own code that may name a variable or a Rust file. */
  names: string[];
}

const UNKNOWN: MacroReach = { readsFiles: true, readsVariables: true, names: [] };
const VARIABLE = /^[A-Za-z_]\w{1,60}$|(?<=\$\{?)[A-Za-z_]\w+/g;

/** `sourcesOfMember` gives the files of a member's library, whose dep-info the wrapper has replaced. */
export function macroReachIn(
  { workspace, store }: CargoProject,
  { artifacts, buildScripts }: BuiltPackages,
  sourcesOfMember: (name: string) => string[],
): (call: UnitCall) => MacroReach {
  // What runs during a build is compiled whole, where all else is only checked.
  const runnable = artifacts.filter(
    ({ target, filenames }) =>
      !target.kind.includes('custom-build') && filenames.some((file) => !file.endsWith('.rmeta')),
  );
  const byName = groupBy(runnable, ({ package_id }) => parsePackageId(package_id).name);
  const macros = new Set(
    [...byName].flatMap(([name, all]) => (all.some(({ target }) => target.kind.includes('proc-macro')) ? name : [])),
  );
  // Cargo has brought the lock file up to date by now.
  const graph = once(() => readGraph(workspace));

  function reachOfArtifact({ package_id: id, filenames: [file = ''], features }: Artifact): MacroReach {
    if (buildScripts.some((script) => script.package_id === id && script.linked_libs?.length)) return UNKNOWN;
    // A published package never changes, and some are large.
    const key = id.includes('path+file') ? null : hashOf(BUNDLE_HASH, id, features);
    const [known] = key === null ? [] : store.readRecords<MacroReach>(key);
    known?.keep();
    if (known) return known.value;
    const member = workspace.members.find((each) => each.id === id);
    const sources = member ? sourcesOfMember(member.name) : sourcesOfLibrary(file, workspace.root);
    if (sources.length === 0) return UNKNOWN;
    const cfgs: CfgOptions = (option) => {
      const feature = featureNamedBy(option);
      return feature === null ? UNKNOWN_CFGS(option) : features.includes(feature);
    };
    const texts = sources
      .filter((path) => !/\.(md|txt|toml|json)$/.test(path))
      .map((path) => readIfPresent(path) ?? '');
    const abilities = combined(texts.map((text) => ({ ...abilitiesOf(text, cfgs), names: [] })));
    const reach = { ...abilities, names: abilities.readsFiles || abilities.readsVariables ? namesIn(texts) : [] };
    if (key !== null) store.writeRecord(key, reach);
    return reach;
  }

  const ofPackage = memoize((name) => combined((byName.get(name) ?? []).map(reachOfArtifact)));
  const ofMacro = memoize((name) => combined([name, ...librariesUnder(graph(), name, false)].map(ofPackage)));
  return ({ member, target, argv }) => {
    if (macros.size === 0 || !valuesOf(argv, '--extern').some((given) => given.includes('='))) return combined([]);
    const isExtra = argv.includes('--test') || target.kinds.some((kind) => /^(example|test|bench)$/.test(kind));
    const own = isExtra || target.kinds.includes('bin') ? [member.name] : [];
    // Any library can re-export a macro.
    return combined(
      [...own, ...librariesUnder(graph(), member.name, isExtra)].filter((name) => macros.has(name)).map(ofMacro),
    );
  };
}

/** `compiled` are the Rust files of all the build's units, each of which is an input of its own unit already. */
export function withMacroInputs(
  inputs: Inputs,
  unit: LocalUnit,
  reach: MacroReach,
  sources: readonly string[],
  compiled: readonly string[],
  repository: DirectoryView,
): Inputs {
  if (!reach.readsFiles && !reach.readsVariables) return inputs;
  const { call, project } = unit;
  const strings = sources.flatMap((file) => stringsIn(readIfPresent(file) ?? ''));
  const names = [...reach.names, ...strings.flatMap((text) => text.match(VARIABLE) ?? [])];
  // A name in lower case is taken for a variable only if there is one.
  const variables = names
    .filter((name) => /^[A-Z][A-Z\d_]+$/.test(name) || Object.hasOwn(call.env, name))
    .filter((name) => !PLUMBING.test(name));
  const withVariables = { ...inputs, variables: { ...variablesOf(unit, variables), ...inputs.variables } };
  if (!reach.readsFiles) return withVariables;
  // A macro that is given the name of a Rust file may read one that another unit compiles.
  const named = new Set([...reach.names, ...strings].filter(isRustFile).map((path) => basename(path)));
  const except = compiled.filter((path) => !named.has(basename(path)));
  return {
    ...withVariables,
    files: { ...hashesOf(unit, call.env.OUT_DIR ? [call.env.OUT_DIR] : []), ...inputs.files },
    repository: {
      except: project.store.writeObject(JSON.stringify(except.map(unit.portable))),
      hash: repository.hashWithout(except),
    },
  };
}

function sourcesOfLibrary(file: string, workspaceRoot: string): string[] {
  const stem = basename(file).replace(/\.\w+$/, '');
  const [text] = [stem, stem.replace(/^lib/, '')].flatMap(
    (name) => readIfPresent(join(dirname(file), `${name}.d`)) ?? [],
  );
  return readDepInfo(text ?? '', workspaceRoot).sources.map((path) => resolve(path));
}

function namesIn(texts: readonly string[]): string[] {
  const strings = texts.flatMap(stringsIn);
  return [...new Set(strings.flatMap((text) => (isRustFile(text) ? text : (text.match(VARIABLE) ?? []))))];
}

function combined(all: readonly MacroReach[]): MacroReach {
  return {
    readsFiles: all.some(({ readsFiles }) => readsFiles),
    readsVariables: all.some(({ readsVariables }) => readsVariables),
    names: [...new Set(all.flatMap(({ names }) => names))],
  };
}
