// The findings of a whole commit. With these in the store, a base is not even checked out.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { toArgv, withoutLocked } from '../../config/cargo-arguments.ts';
import type { CommitFiles } from '../../git/repository.ts';
import type { Setting } from '../../model/policy.ts';
import type { Notice } from '../../model/report.ts';
import { BUNDLE_HASH } from '../../model/version.ts';
import { isRustFile } from '../../rust/file.ts';
import { hashOf } from '../../system/collections.ts';
import { relativeInside } from '../../system/tree.ts';
import { parsePackageId } from '../run/messages.ts';
import { type Build, isWhole, type PackageResult } from '../run/result.ts';
import type { CargoProject } from '../workspace/project.ts';
import { holdsInherited } from './builds.ts';
import { filesUnder, hashAt, parsePortable, portability, stringifyPortable } from './files.ts';
import { hashesOf, type Inputs } from './inputs.ts';
import { filesRead, hashesOfVariables } from './reads.ts';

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
  isPrivate: boolean;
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
      isDeepStrictEqual(value.variables, hashesOfVariables(head, Object.keys(value.variables)));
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
  build: Build & Pick<CommitFindings, 'flags' | 'declared'>,
  { notices, borrowed }: Pick<CommitFindings, 'notices' | 'borrowed'> = { notices: [], borrowed: [] },
): void {
  const { root } = built.checkout;
  const { packages, artifacts, reads, flags, declared, isPrivate } = build;
  if (!isWhole(build)) return;
  const isUncommitted = (path: string): boolean => {
    const inside = relativeInside(root, path);
    const isBuilt = relativeInside(built.buildDirectory, path) !== null;
    return !isBuilt && (inside === null || !(commit.paths.has(inside) || /^\.git(\/|$)/.test(inside)));
  };
  const isOwn = built === head;
  const generated = new Set(
    isOwn ? reads.sources.filter((path) => isRustFile(path) && relativeInside(root, path) !== null) : [],
  );
  const files = filesRead(built, reads)
    .flatMap(withContents)
    .filter((path) => isUncommitted(path) && !generated.has(path));
  const findings: CommitFindings = {
    flags,
    declared,
    members: built.workspace.members.map(({ name }) => name),
    packageNames: [...new Set(artifacts.map(({ package_id }) => parsePackageId(package_id).name))].sort(),
    packages: [...packages],
    notices,
    borrowed,
    isPrivate,
  };
  const text = stringifyPortable(findings, portability({ root }));
  const record: CommitRecord = {
    files: hashesOf(portability({ root }), files),
    variables: hashesOfVariables(head, reads.variables),
    findings: head.store.writeObject(text, isPrivate),
    isOwn,
  };
  head.store.writeRecord(keyOf(head, commit), record, isPrivate || holdsInherited(record.variables));
}

function withContents(path: string): string[] {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? filesUnder(path) : [path];
}

function keyOf(head: CargoProject, commit: CommitFiles): string {
  const { checkout, toolchain, args, settings, workspace } = head;
  const isUncommitted = (path: string): boolean => !commit.paths.has(relativeInside(checkout.root, path) ?? '');
  return hashOf(
    [BUNDLE_HASH, commit.id, toolchain.version, toolchain.clippy !== null, head.runEnv, head.rustdoc, head.prepare],
    [relativeInside(checkout.root, head.directory), toArgv(withoutLocked(args.options)), args.noDeps, args.isDefault],
    [...settings.files, join(workspace.root, 'Cargo.lock')].filter(isUncommitted).map((path) => hashAt(path)),
    settings.variables,
    head.rustdoc === 'only' && head.call && [head.call.command, head.call.args.slice(head.call.args.indexOf('--'))],
  );
}
