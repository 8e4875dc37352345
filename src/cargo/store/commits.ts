// The findings of a whole commit. With these in the store, a base is not even checked out.

import { join, resolve } from 'node:path';
import { toArgv, withoutLocked } from '../../config/cargo-arguments.ts';
import type { CommitFiles } from '../../git/repository.ts';
import type { Setting } from '../../model/policy.ts';
import type { Notice } from '../../model/report.ts';
import { BUNDLE_HASH } from '../../model/version.ts';
import { isRustFile } from '../../rust/file.ts';
import { hashOf } from '../../system/collections.ts';
import { relativeInside } from '../../system/tree.ts';
import type { Build, PackageResult } from '../run/build.ts';
import { buildScriptOutput } from '../run/invoke.ts';
import { parsePackageId } from '../run/messages.ts';
import type { CargoProject } from '../workspace/project.ts';
import { filesUnder, hashAt, parsePortable, portability, stringifyPortable } from './files.ts';
import { hashesOf, type Inputs } from './inputs.ts';
import { spellingsOf } from './secrets.ts';

/** A build of a commit, before any policy. */
export interface CommitFindings {
  /** Our flags in that build, and the members' `[lints]` from which they follow. */
  flags: string[];
  declared: Setting[];
  members: string[];
  packageNames: string[];
  notices: Notice[];
  /** The ignored files that the build took from the head, and so did not generate itself. */
  borrowed: string[];
  packages: [string, PackageResult][];
}

interface CommitRecord extends Pick<Inputs, 'files' | 'variables'> {
  /** An object of `CommitFindings`. */
  findings: string;
  /** The commit was the head of that build. */
  isOwn: boolean;
}

/** `head` is the project in the checkout, whose uncommitted files and variables a base would be built with. */
export function* readCommit(head: CargoProject, commit: CommitFiles): Generator<CommitFindings> {
  const { local } = portability({ root: head.checkout.root });
  // A commit that was built where it was checked out had its own generated files, whatever the head's are now.
  const records = head.store
    .readRecords<CommitRecord>(keyOf(head, commit))
    .sort((a, b) => Number(b.value.isOwn) - Number(a.value.isOwn));
  for (const { value, keep } of records) {
    const isCurrent =
      Object.entries(value.files).every(([path, hash]) => hashAt(local(path)) === hash) &&
      Object.entries(value.variables).every(([name, hash]) => variableHash(head, name) === hash);
    const findings = isCurrent && head.store.readObject(value.findings);
    if (!findings) continue;
    keep();
    yield parsePortable(findings, { local });
  }
}

/** Stores the build of `built`, which is the head itself or a copy of the base, if all that it read is known. */
export function writeCommit(
  head: CargoProject,
  commit: CommitFiles,
  built: CargoProject,
  { packages, invocation, problems, flags, declared }: Build & Pick<CommitFindings, 'flags' | 'declared'>,
  { notices, borrowed }: Pick<CommitFindings, 'notices' | 'borrowed'> = { notices: [], borrowed: [] },
): void {
  const { root } = built.checkout;
  const read = invocation.read();
  const isWhole = problems.length === 0 && [...packages.values()].every(({ state }) => state === 'linted');
  // A commit says nothing of a package that lies beside the repository.
  const isBeside = invocation.artifacts.some(
    ({ package_id: id, manifest_path: path }) => id.includes('path+file') && relativeInside(root, path) === null,
  );
  // Nothing records the files that rustdoc reads.
  if (built.rustdoc === 'only' || !read.isComplete || !isWhole || isBeside) return;

  const watched = invocation.buildScripts.map(({ package_id: id, out_dir }) => {
    const printed = buildScriptOutput(out_dir);
    const directory = built.workspace.members.find((member) => member.id === id)?.directory;
    const paths = printed.match(/(?<=^cargo::?rerun-if-changed=)[^\r\n]+/gm) ?? [];
    return {
      files: directory === undefined ? [] : paths.flatMap((path) => withContents(resolve(directory, path))),
      variables: printed.match(/(?<=^cargo::?rerun-if-env-changed=)\S+/gm) ?? [],
    };
  });
  const isUncommitted = (path: string): boolean => {
    const inside = relativeInside(root, path);
    const isBuilt = relativeInside(built.buildDirectory, path) !== null;
    return !isBuilt && (inside === null || !(commit.paths.has(inside) || /^\.git(\/|$)/.test(inside)));
  };
  const isOwn = built === head;
  const generated = new Set(
    isOwn ? read.sources.filter((path) => isRustFile(path) && relativeInside(root, path) !== null) : [],
  );
  const files = [read, ...watched]
    .flatMap((each) => each.files)
    .filter((path) => isUncommitted(path) && !generated.has(path));
  const variables = [read, ...watched].flatMap((each) => each.variables);
  const findings: CommitFindings = {
    flags,
    declared,
    members: built.workspace.members.map(({ name }) => name),
    packageNames: [...new Set(invocation.artifacts.map(({ package_id }) => parsePackageId(package_id).name))].sort(),
    packages: [...packages],
    notices,
    borrowed,
  };
  const text = stringifyPortable(findings, portability({ root }));
  const isPrivate = read.values.flatMap(spellingsOf).some((value) => text.includes(value));
  const record: CommitRecord = {
    files: hashesOf(portability({ root }), files),
    variables: Object.fromEntries(variables.map((name) => [name, variableHash(head, name)])),
    findings: head.store.writeObject(text, isPrivate),
    isOwn,
  };
  // A short value could be guessed from its hash.
  const hasInherited = read.variables.some((name) => read.values.includes(process.env[name] ?? ''));
  head.store.writeRecord(keyOf(head, commit), record, isPrivate || hasInherited);
}

function withContents(path: string): string[] {
  const inside = filesUnder(path);
  return inside.length > 0 ? inside : [path];
}

function keyOf(head: CargoProject, commit: CommitFiles): string {
  const { checkout, toolchain, args, settings, workspace } = head;
  const isUncommitted = (path: string): boolean => !commit.paths.has(relativeInside(checkout.root, path) ?? '');
  return hashOf(
    [BUNDLE_HASH, commit.id, toolchain.version, toolchain.clippy !== null, head.runEnv, head.rustdoc, head.prepare],
    [relativeInside(checkout.root, head.directory), toArgv(withoutLocked(args.options)), args.noDeps, args.isDefault],
    [...settings.files, join(workspace.root, 'Cargo.lock')].filter(isUncommitted).map((path) => hashAt(path)),
    settings.variables,
  );
}

function variableHash({ runEnv }: CargoProject, name: string): string {
  return hashOf(runEnv[name] ?? process.env[name]);
}
