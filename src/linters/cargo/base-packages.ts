import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { byPath, oldLineOf } from '../../git/lines.ts';
import type { ChangedFile } from '../../model/change.ts';
import type { Checkout } from '../../model/checkout.ts';
import type { Leveled } from '../../model/diagnostic.ts';
import type { Place } from '../../model/report.ts';
import { ancestorsOf } from '../../system/files.ts';
import { wordsOf } from '../../system/text.ts';
import { realPath, relativeInside } from '../../system/tree.ts';
import { sourcesOf, textOf } from './affected/package-sources.ts';
import type { CargoProject } from './workspace/project.ts';
import type { Member } from './workspace/workspace.ts';

/**
 * The base's packages in which the head's findings can have been: their `own`, and others. `sharing` are those that are
 * `sought` only because they compile a flagged file too.
 */
export function packagesToSearch(
  base: CargoProject,
  head: CargoProject,
  own: ReadonlySet<string>,
  findings: readonly Leveled[],
  files: readonly ChangedFile[],
): { sought: string[]; sharing: string[] } {
  const flagged = findings.flatMap(({ diagnostic }) => diagnostic.place ?? []);
  const wanted = new Set([...own, ...packagesThatCodeLeft(base, head.checkout, flagged, files)]);
  const members = new Set(base.workspace.members.map(({ name }) => name));
  const headMembers = new Set(head.workspace.members.map(({ name }) => name));
  // A package that seems new may be one that is gone, under another name.
  if ([...wanted].some((name) => !members.has(name))) {
    for (const name of members) if (!headMembers.has(name)) wanted.add(name);
  }
  const others = base.workspace.members.filter(({ name }) => !wanted.has(name));
  const sharing = packagesSharing(base, others, new Set(flagged.map(({ path }) => path)));
  // A package that the base lacks has no old findings. One outside the workspace has to be looked for.
  const sought = [...wanted, ...sharing].filter((name) => members.has(name) || !headMembers.has(name)).sort();
  return { sought, sharing };
}

/** Code that moves to another package takes its findings along, and that package may have none left to ask for it. */
function packagesThatCodeLeft(
  base: CargoProject,
  head: Checkout,
  flagged: readonly Place[],
  files: readonly ChangedFile[],
): string[] {
  const squeezed = (line: string): string => line.replaceAll(/\s/g, '');
  const textAt = ({ path, line }: Place): string => head.tree.lines(path)?.[line - 1] ?? '';
  const changed = byPath(files, 'newPath');
  const places = flagged.filter(({ path }) => changed.has(path));
  const flaggedLines = new Set(places.map((place) => squeezed(textAt(place))));
  const flaggedFiles = new Set(places.map(({ path }) => path));
  // A move often edits a line too, if only to add `pub`.
  const written = places.filter(({ path, line }) => oldLineOf(changed.get(path)?.hunks ?? [], line) === null);
  const writtenWords = [...new Set(written.map(textAt))].map(wordsOf).filter((words) => words.length > 0);

  const members = base.workspace.members.toSorted((a, b) => b.directory.length - a.directory.length);
  const left = new Set<string>();
  const lost = new Map<string, Set<string>>();
  for (const { oldPath, newPath, hunks } of files) {
    if (oldPath === null || !oldPath.endsWith('.rs')) continue;
    const owner = members.find(
      ({ directory }) => relativeInside(directory, join(base.checkout.root, oldPath)) !== null,
    );
    if (!owner) continue;
    const lines = base.checkout.tree.lines(oldPath) ?? [];
    const removed = hunks.flatMap(({ oldStart, oldCount }) => lines.slice(oldStart - 1, oldStart - 1 + oldCount));
    const wasRenamed = newPath !== null && newPath !== oldPath && flaggedFiles.has(newPath);
    if (wasRenamed || removed.some((line) => flaggedLines.has(squeezed(line)))) left.add(owner.name);
    const words = lost.get(owner.name) ?? new Set<string>();
    for (const word of removed.flatMap(wordsOf)) words.add(word);
    lost.set(owner.name, words);
  }
  for (const [name, words] of lost) {
    if (writtenWords.some((line) => 2 * line.filter((word) => words.has(word)).length >= line.length)) left.add(name);
  }
  return [...left];
}

/** Those of `members` that compile one of these files of the base too, as by `#[path]` or `include!`. */
function packagesSharing(base: CargoProject, members: readonly Member[], paths: ReadonlySet<string>): string[] {
  const compiles = (member: Member): boolean =>
    [...sourcesOf(member, base.workspace.members).texts.keys()].some((file) => paths.has(base.locate(file) ?? ''));
  return members.filter(compiles).map(({ name }) => name);
}

/** Whether the base has a member's code in a package that is none of `known`, as when it joins the workspace. */
export function wasOutsider(
  member: Member,
  head: CargoProject,
  base: Checkout,
  known: readonly Member[],
  files: readonly ChangedFile[],
): boolean {
  const changed = byPath(files, 'newPath');
  return member.targets.some(({ source }) => {
    const path = head.locate(source);
    const before = path !== null && changed.has(path) ? changed.get(path)?.oldPath : path;
    if (!before || !existsSync(join(base.root, before))) return false;
    const home = ancestorsOf(join(base.root, before))
      .filter((directory) => relativeInside(base.root, directory) !== null)
      .find((directory) => /^\s*\[package\]/m.test(textOf(join(directory, 'Cargo.toml'))));
    return home !== undefined && !known.some(({ directory }) => directory === realPath(home));
  });
}
