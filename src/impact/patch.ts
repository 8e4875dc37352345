// `--patch`: puts a library's work tree in the place of the version that a dependant gets from a registry or from git.

import { existsSync, lstatSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, errorBlocks } from '../cargo/run/failures.ts';
import { readLockFile } from '../cargo/workspace/graph.ts';
import { type Member, readWorkspace } from '../cargo/workspace/workspace.ts';
import { copyOfWorkTree, rebased } from '../git/copy.ts';
import { UserError } from '../model/errors.ts';
import { listOf } from '../report/render/wording.ts';
import { readIfPresent, writeAtomically } from '../system/files.ts';
import { run } from '../system/process.ts';
import { parseToml } from '../system/toml.ts';
import { inTime, type StepContext } from './steps.ts';

/** The library's packages: the one in the directory, or at a workspace's root all of them. */
export async function libraryAt(given: string): Promise<Member[]> {
  if (!existsSync(join(given, 'Cargo.toml')))
    throw new UserError(`\`--patch\` names ${given}, which has no Cargo.toml`);
  // A copy stays the same for all dependants, and is another source to cargo than a git address of the same directory.
  const copy = await copyOfWorkTree(given);
  const directory = rebased(given, copy.original, copy.root);
  const { root, members } = await readWorkspace(directory, [], {});
  return members.filter((member) => directory === root || member.directory === directory);
}

/** `directory` must be our own copy. Its lock file says where each package comes from. False if there is nothing to patch. */
export async function patchIn(directory: string, library: readonly Member[], context: StepContext): Promise<boolean> {
  const locked = (await lockedIn(directory, library)).filter(({ source }) => source !== undefined);
  if (locked.length === 0) return false;
  const tables = locked.map(({ member, source }) => {
    const address = source?.replace(/^(registry|git)\+|[?#].*/g, '');
    return `\n[patch.${JSON.stringify(address)}.${member.name}]\npath = ${JSON.stringify(member.directory)}\n`;
  });
  const folder = join(directory, '.cargo');
  const file = join(folder, existsSync(join(folder, 'config')) ? 'config' : 'config.toml');
  const text = readIfPresent(file) ?? '';
  // A link would lead out of the copy.
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) unlinkSync(folder);
  writeAtomically(file, text + [...new Set(tables)].join(''));
  // Cargo keeps to a locked version even where a patch offers another.
  const update = ['update', ...locked.flatMap(({ member, version }) => ['-p', `${member.name}@${version}`])];
  const { code, stderr } = await inTime(context, (timeoutMs) => run('cargo', update, { cwd: directory, timeoutMs }));
  if (code !== 0)
    throw new UserError(
      `cargo cannot resolve it with the patch: ${causeOf(errorBlocks(stderr.split(/\r?\n/))[0] ?? stderr)}`,
    );
  return true;
}

/** Cargo only warns of a patch that it does not use, and the dependant would then seem unaffected. */
export async function whyUnpatched(
  directory: string,
  library: readonly Member[],
  wasTried: boolean,
): Promise<string | null> {
  const locked = await lockedIn(directory, library);
  if (!wasTried)
    return `it does not get ${listOf(
      library.map(({ name }) => name),
      3,
    )} from a registry or from git`;
  if (locked.some(({ source }) => source === undefined)) return null;
  return `it stays on \`${locked[0]?.member.name} ${locked[0]?.version}\`, since its requirement does not admit the work tree's version`;
}

async function lockedIn(
  directory: string,
  library: readonly Member[],
): Promise<{ member: Member; version: string; source?: string }[]> {
  const text = readLockFile(await readWorkspace(directory, [], {})) ?? '';
  const { package: packages = [] } = parseToml<{ package?: { name: string; version: string; source?: string }[] }>(
    text,
    'Cargo.lock',
  );
  return packages.flatMap(({ name, version, source }) =>
    library.flatMap((member) => (member.name === name ? { member, version, source } : [])),
  );
}
