// For each unit of one cargo command: replay it from the store, or compile it and store it.

import { relative, resolve } from 'node:path';
import { isRustFile } from '../../rust/file.ts';
import { isInterfaceSame } from '../../rust/interface.ts';
import { memoize, once } from '../../system/collections.ts';
import { type Compiled, compileUnit, errorCodes, type UnitCall, type UnitOutput, valuesOf } from '../run/compile.ts';
import { documentUnit } from '../run/document.ts';
import type { BuiltPackages } from '../run/messages.ts';
import type { CargoProject } from '../workspace/project.ts';
import { type Artifacts, isQuotable, markPrivate, restoreArtifacts, sourcesOf, storeArtifacts } from './artifacts.ts';
import type { DirectoryView } from './files.ts';
import { hasChangedSince, MOST_FILES, parsePortable, portability, stringifyPortable } from './files.ts';
import {
  changesSince,
  type Inputs,
  inputsOf,
  keyOf,
  type LocalUnit,
  sourcesIn,
  unitIn,
  variablesIn,
} from './inputs.ts';
import { withMacroInputs } from './macro-inputs.ts';
import { type MacroUser, reachesIn } from './macro-reach.ts';
import { type FreshReads, readsOf, viewOfRepository } from './reads.ts';
import { foreignValues } from './secrets.ts';

/**
 * How much a build takes from the store. Under `interfaces`, the dependants of a library whose interface is unchanged
 * get its earlier metadata, and so keep their records. Under `exact`, all metadata is of the sources as they are.
 */
export type Reuse = 'interfaces' | 'exact' | 'nothing';

interface UnitRecord {
  inputs: Inputs;
  /** The portable paths of the files that the compiler named. */
  sources: string[];
  /** An object of `UnitOutput`, made portable. */
  output: string;
  artifacts: Artifacts;
  /** The `--extern` names of the dependencies that the compiler did not load. */
  unused: string[];
  /** Earlier metadata with the same interface. */
  earlier?: Artifacts;
  /** See secrets.ts. */
  isPrivate: boolean;
}

export interface ObtainedUnit extends UnitOutput {
  /** The files that the compiler read. */
  sources: string[];
}

export interface UnitStore {
  /** `onCompile` hears why a unit cannot be replayed. Either way, the unit's files are then where cargo expects them. */
  obtain(call: UnitCall, flags: string[], onCompile: (why: string) => void): Promise<ObtainedUnit>;
  /** Stores the compiled units, once cargo has said which procedural macros it built. Gives what the build read. */
  save(built: BuiltPackages): FreshReads;
  /** The reuse with which the build must be repeated, if stored metadata has affected a result. */
  retryWith: Reuse | null;
}

/** The compiler's errors about a library's file, as opposed to its content. */
const UNUSABLE_LIBRARY = /^E0(460|461|463|464|514|519|523|786)$/;

export function openUnitStore(project: CargoProject, reuse: Reuse): UnitStore {
  const { store } = project;
  const seen: { unit: LocalUnit; record: UnitRecord; unsavedKey: string | null; startedAt: number }[] = [];
  /** The stored metadata that this build's compilers are given. */
  const restored: Artifacts[] = [];
  let isComplete = true;
  let hasStandIn = false;
  const look = (): DirectoryView => viewOfRepository(project);
  // A build script may write into the repository, so the units that follow a script look again.
  const [atStart, afterScriptOf, atEnd] = [once(look), memoize(look), once(look)];
  const viewFor = ({ member, target }: UnitCall): DirectoryView =>
    member.targets.some((each) => each !== target && each.kinds.includes('custom-build'))
      ? afterScriptOf(member.name)
      : atStart();
  const usesPrivateUnit = ({ argv }: UnitCall): boolean =>
    seen.some(
      ({ unit, record }) =>
        record.isPrivate && valuesOf(argv, '--extern').some((given) => given.includes(unit.call.stem)),
    );

  function replay(unit: LocalUnit, record: UnitRecord): UnitOutput | null {
    const artifacts = (reuse === 'interfaces' && record.earlier) || record.artifacts;
    const output = store.readObject(record.output);
    if (!output || !canStandIn(unit, artifacts) || !restoreArtifacts(unit, artifacts)) return null;
    for (const { objects, library } of [record.artifacts, artifacts]) {
      for (const object of [...Object.values(objects), ...(library ? [library.sources] : [])]) store.keepObject(object);
    }
    restored.push(artifacts);
    hasStandIn ||= artifacts !== record.artifacts;
    return parsePortable(output, unit);
  }

  /** Lints in dependants look at the source of an exported macro even where they report nothing. */
  function canStandIn(unit: LocalUnit, artifacts: Artifacts): boolean {
    const { macroFiles = [], hashes = {} } = artifacts.library ?? {};
    return (reuse === 'interfaces' ? macroFiles : Object.keys(hashes)).every((path) =>
      isQuotable(unit, artifacts, path),
    );
  }

  function earlierMetadata(unit: LocalUnit, own: Artifacts, candidates: UnitRecord[]): Artifacts | undefined {
    const { call } = unit;
    const isUnread = call.target.kinds.includes('example') || valuesOf(call.argv, '--cfg').includes('test');
    if (reuse !== 'interfaces' || !call.isCheckedOnly || !call.isLibrary || isUnread) return undefined;
    const now = sourcesOf(unit, own);
    for (const { earlier, artifacts } of candidates.slice(0, 2)) {
      const candidate = earlier ?? artifacts;
      const then = sourcesOf(unit, candidate);
      if (!own.library?.loads || own.library.loads !== candidate.library?.loads) continue;
      if (!then || !now || !canStandIn(unit, candidate) || !isInterfaceSame(then, now)) continue;
      if (!restoreArtifacts(unit, candidate)) continue;
      restored.push(candidate);
      hasStandIn = true;
      return candidate;
    }
    return undefined;
  }

  /** Metadata that was made in another checkout names that checkout's files. */
  function inThisCheckout({ output, capped, exit, leftOut }: Compiled): UnitOutput {
    // The build directory is shared, though it may lie in the other checkout.
    const shared = { build: project.buildDirectory, target: project.targetDirectory };
    const here = portability({ ...shared, root: project.checkout.root });
    const roots = [...new Set(restored.flatMap(({ library }) => library?.root ?? []))].filter(
      (root) => root !== project.checkout.root,
    );
    const moves = roots.map((root) => portability({ ...shared, root }));
    const moved = (line: string): string => moves.reduce((text, there) => here.local(there.portable(text)), line);
    return { output: output.map(moved), capped: capped?.map(moved), exit, leftOut };
  }

  const self: UnitStore = {
    retryWith: null,
    async obtain(call, flags, onCompile) {
      const unit = unitIn(project, call, flags);
      const key = keyOf(unit);
      const records = (key === null ? [] : store.readRecords<UnitRecord>(key)).filter(
        ({ isOurs }) => reuse !== 'nothing' && (isOurs || project.replays) && !call.pages,
      );
      const startedAt = Date.now() + 1;
      const reasons: string[] = [];
      const candidates: UnitRecord[] = [];
      for (const { value: record, keep } of records) {
        const { files, others } = changesSince(record.inputs, unit, viewFor(call));
        const output = files.length + others.length === 0 && replay(unit, record);
        if (output && (project.args.isDefault || !output.leftOut)) {
          keep();
          seen.push({ unit, record, unsavedKey: null, startedAt });
          return { ...output, sources: record.sources.map(unit.local) };
        }
        const [changed] = [...files.map((path) => relative(project.checkout.root, unit.local(path)) || '.'), ...others];
        reasons.push(changed === undefined ? 'its stored files cannot be used here' : `${changed} changed`);
        if (others.length === 0 && files.every((path) => record.sources.includes(path))) candidates.push(record);
      }
      onCompile(reasons[0] ?? (call.pages ? 'its pages are wanted' : whyNoRecord(key, project)));

      const compiled = await (call.pages === undefined ? compileUnit : documentUnit)(project, call, flags);
      const result = inThisCheckout(compiled);
      const read = {
        sources: sourcesIn(compiled.depInfo ?? '', call.cwd),
        variables: variablesIn(compiled.depInfo ?? ''),
      };
      const lines = [...result.output, ...(result.capped ?? [])];
      const mentioned = filesMentionedIn(lines, call.cwd).filter((path) => !read.sources.includes(path));
      const isOutdated = mentioned.some((path) =>
        restored.some((each) => !isQuotable(unit, each, unit.portable(path))),
      );
      const isBroken =
        result.exit > 1 || (result.exit === 1 && errorCodes(lines).some((code) => UNUSABLE_LIBRARY.test(code)));
      if (restored.length > 0 && isBroken) self.retryWith = 'nothing';
      // A hard error is reported only against metadata of the sources as they are.
      else if (isOutdated || (hasStandIn && result.exit === 1))
        self.retryWith ??= reuse === 'interfaces' ? 'exact' : 'nothing';
      // A file that was edited during the compilation may have been read before the edit. A macro that asks git whether
      // the tree is dirty has the index rewritten each time, before the compiler reads it.
      const wasEdited = (path: string): boolean =>
        !/\.git[\\/](.+[\\/])?index$/.test(path) && hasChangedSince(path, startedAt);
      const isUnsure = isOutdated || read.sources.length === 0 || read.sources.some(wasEdited);
      if (key === null || result.exit !== 0 || isUnsure) {
        isComplete = false;
        return { ...result, sources: read.sources };
      }
      const values = foreignValues(unit, read.variables);
      const isPrivate = values.length > 0 || usesPrivateUnit(call);
      const paths = compiled.artifacts.map((path) => resolve(call.cwd, path));
      const artifacts = storeArtifacts(unit, paths, read.sources, isPrivate);
      const output = stringifyPortable(result, unit);
      const record = {
        inputs: inputsOf(unit, read, mentioned),
        sources: read.sources.map(unit.portable),
        output: store.writeObject(output, isPrivate && lines.length > 0),
        artifacts,
        unused: compiled.unused ?? [],
        earlier: earlierMetadata(unit, artifacts, candidates),
        isPrivate,
      };
      seen.push({ unit, record, unsavedKey: key, startedAt });
      return { ...result, sources: read.sources };
    },
    save(built) {
      const users = seen.map(({ unit, record }) => ({
        call: unit.call,
        sources: record.sources.map(unit.local),
        unused: record.unused,
      }));
      const compiled = [...new Set(users.flatMap(({ sources }) => sources))].filter(isRustFile).sort();
      const reaches = reachesIn(project, built, users);
      for (const [index, { unit, record, unsavedKey, startedAt }] of seen.entries()) {
        if (unsavedKey === null) continue;
        const user = users[index] as MacroUser;
        const reach = reaches.macros(user);
        record.inputs = withMacroInputs(record.inputs, unit, reach, user.sources.filter(isRustFile), compiled, atEnd());
        // `seen` has each unit after those that it is built on.
        record.isPrivate ||=
          foreignValues(unit, Object.keys(record.inputs.variables)).length > 0 || usesPrivateUnit(unit.call);
        if (record.isPrivate) markPrivate(store, record.artifacts);
        if (reach.readsFiles && (atEnd().hasChangedSince(startedAt) || atEnd().files().length > MOST_FILES))
          isComplete = false;
        else store.writeRecord(unsavedKey, record, record.isPrivate);
      }
      const scripts = users.filter(({ call }) => call.target.kinds.includes('custom-build')).map(reaches.script);
      const units = seen.map(({ unit, record: { inputs, sources } }) => ({ unit, inputs, sources }));
      return readsOf(project, built, units, scripts, isComplete);
    },
  };
  return self;
}

function whyNoRecord(key: string | null, { replays }: CargoProject): string {
  if (key === null) return 'a unit that links a native library, or that your own wrapper compiles, is never stored';
  return replays
    ? 'there is no record of it with this toolchain, command line and configuration'
    : 'this run replays nothing';
}

function filesMentionedIn(lines: readonly string[], cwd: string): string[] {
  const names = new Set(lines.flatMap((line) => line.match(/(?<="file_name":)"(?:[^"\\\p{Cc}]|\\["\\])*"/gu) ?? []));
  return [...names].map((name) => resolve(cwd, JSON.parse(name)));
}
