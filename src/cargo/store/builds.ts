// The result of a whole cargo command. Where nothing that the command read has changed, cargo is not even started.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { hasOption, toArgv } from '../../config/cargo-arguments.ts';
import { BUNDLE_HASH } from '../../model/version.ts';
import { hashOf } from '../../system/collections.ts';
import { EXE, run, systemIdentity } from '../../system/process.ts';
import { realPath } from '../../system/tree.ts';
import type { WrapperPlan } from '../run/invoke.ts';
import { type Build, type CompiledFiles, isWhole, type PackageResult } from '../run/result.ts';
import { type CargoProject, wantsAllPages } from '../workspace/project.ts';
import type { Member, Target } from '../workspace/workspace.ts';
import type { DirectoryView, Portability } from './files.ts';
import { hashAt, parsePortable, portability, stringifyPortable } from './files.ts';
import { type Inputs, PLUMBING } from './inputs.ts';
import { type BuildReads, hashesOfVariables, viewOfRepository } from './reads.ts';
import { PUBLIC } from './secrets.ts';

interface WholeBuildRecord extends Pick<Inputs, 'files' | 'variables'> {
  /** For a build that can read any file of the repository: a hash of them all, and the commit, which it can ask git for. */
  repository: string | null;
  /** Without this, `repository` is a hash of the files' names alone. */
  readsContents: boolean;
  /** An object of `StoredBuild`. */
  build: string;
  units: number;
}

interface StoredBuild extends Omit<Build, 'packages' | 'compiled' | 'reads'> {
  packages: [string, PackageResult][];
  /** Each member and target by its index. */
  compiled: (Omit<CompiledFiles, 'member' | 'target'> & { member: number; target: number })[];
  reads: Omit<BuildReads, 'files'>;
}

/** Call this before cargo starts, so that a file which is edited meanwhile keeps the result out of the store. */
export function openBuildRecord(
  project: CargoProject,
  plan: WrapperPlan,
): { read(): Promise<Build | null>; write(build: Build, units: number): void } {
  const { store, checkout, workspace, progress } = project;
  const paths = portability({ build: project.buildDirectory, target: project.targetDirectory, root: checkout.root });
  const key = keyOf(project, plan, paths);
  const startedAt = Date.now();
  const hashOfRepository = (view: DirectoryView, readsContents: boolean): string =>
    readsContents ? hashOf(view.hashWithout([]), project.commit) : view.hashOfNames();
  const lockFile = join(workspace.root, 'Cargo.lock');
  return {
    async read() {
      const records = store.readRecords<WholeBuildRecord>(key).filter(({ isOurs }) => isOurs || project.replays);
      if (records.length === 0 || (project.rustdoc === 'only' && wantsAllPages(project))) return null;
      if (!existsSync(lockFile)) await resolveDependencies(project);
      const repository = viewOfRepository(project);
      for (const { value: record, keep } of records) {
        const isCurrent =
          Object.entries(record.files).every(([path, hash]) => hashAt(paths.local(path)) === hash) &&
          isDeepStrictEqual(record.variables, hashesOfVariables(project, Object.keys(record.variables))) &&
          (record.repository === null || record.repository === hashOfRepository(repository, record.readsContents));
        const bytes = isCurrent && store.readObject(record.build);
        if (!bytes) continue;
        keep();
        progress.step(`compiled 0 units, replayed ${record.units}`);
        const { packages, compiled, reads, ...rest } = parsePortable<StoredBuild>(bytes, paths);
        const files = Object.fromEntries(Object.entries(record.files).map(([path, hash]) => [paths.local(path), hash]));
        return {
          ...rest,
          packages: new Map(packages),
          reads: { ...reads, files: Object.fromEntries(Object.entries(files).filter(([path]) => path !== lockFile)) },
          compiled: compiled.map((each) => {
            const member = workspace.members[each.member] as Member;
            return { ...each, member, target: member.targets[each.target] as Target };
          }),
        };
      }
      return null;
    },

    write(build, units) {
      const { files, ...reads } = build.reads;
      const view = reads.repository && viewOfRepository(project);
      if (!isWhole(build) || view?.hasChangedSince(startedAt) || key !== keyOf(project, plan, paths)) return;
      const stored: StoredBuild = {
        ...build,
        reads,
        packages: [...build.packages],
        artifacts: build.artifacts.map(
          ({ package_id, manifest_path, features, target: { name, kind, src_path, edition } }) => ({
            ...{ package_id, manifest_path, features, filenames: [], fresh: false },
            target: { name, kind, src_path, edition },
          }),
        ),
        compiled: build.compiled.map((each) => ({
          ...each,
          member: workspace.members.indexOf(each.member),
          target: each.member.targets.indexOf(each.target),
        })),
      };
      const all = Object.entries({ ...files, [lockFile]: hashAt(lockFile) });
      const record: WholeBuildRecord = {
        files: Object.fromEntries(all.map(([path, hash]) => [paths.portable(path), hash])),
        variables: hashesOfVariables(project, reads.variables),
        repository: view && hashOfRepository(view, reads.readsContents),
        readsContents: reads.readsContents,
        build: store.writeObject(stringifyPortable(stored, paths), build.isPrivate),
        units,
      };
      store.writeRecord(key, record, build.isPrivate || holdsInherited(record.variables));
    },
  };
}

/** Writes the lock file that a build would, with nothing downloaded. A failure is left for the build to report. */
async function resolveDependencies({ directory, args, toolchain }: CargoProject): Promise<void> {
  if (hasOption(args.options, '--ignore-rust-version')) return;
  await run('cargo', ['generate-lockfile', ...toArgv(args.options, 'global')], { cwd: directory, env: toolchain.env });
}

/** A short value could be guessed from its hash, so a record that has one stays on this machine. */
export function holdsInherited(variables: Inputs['variables']): boolean {
  return Object.entries(variables).some(([name, hash]) => hash !== null && hash !== 'set' && !PUBLIC.test(name));
}

/** Those that configure cargo, the compiler and Clippy, as far as they can change a result. */
const SETTINGS =
  /^(CARGO|RUST|CLIPPY)(?!\w*(TOKEN|_TERM_|_HTTP_|_NET_|_LOG|_BACKTRACE|_TARGET_DIR|_PKG_|_MANIFEST_|_HACK_))/;

function keyOf(project: CargoProject, { flags, forced }: WrapperPlan, paths: Portability): string {
  const { toolchain, args, settings, workspace, call } = project;
  const env = Object.entries({ ...process.env, ...toolchain.env }).filter(
    ([name, value]) =>
      value !== undefined && SETTINGS.test(name) && (!PLUMBING.test(name) || name.startsWith('CARGO_BUILD_')),
  );
  // Another cargo may stand beside the same compiler.
  const directories = (toolchain.env.PATH ?? process.env.PATH ?? '').split(delimiter);
  const cargo = directories.map((directory) => realPath(join(directory, `cargo${EXE}`))).find(Boolean);
  const manifests = [join(workspace.root, 'Cargo.toml'), ...workspace.members.map(({ manifestPath }) => manifestPath)];
  const all = [
    [BUNDLE_HASH, systemIdentity(), toolchain.version, toolchain.clippy !== null, cargo, project.runEnv, env.sort()],
    [project.directory, toArgv(args.options), args.noDeps, args.isDefault, flags, forced],
    [project.rustdoc, project.rustdoc === 'only' && call && [call.command, call.args]],
    // Cargo finds targets by looking into directories.
    workspace.members.map(({ targets }) => targets),
    [...manifests, ...settings.files].map((path) => [path, hashAt(path)]),
  ];
  return hashOf(stringifyPortable(all, paths));
}
