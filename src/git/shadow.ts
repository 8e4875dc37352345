import { copyFileSync, type Dirent, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { codeOf, UserError } from '../model/errors.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { realPath, relativeInside } from '../system/tree.ts';

/** Windows lets few users link to a file, so there the files that could be settings are copied. */
const LARGEST_COPY = 1024 * 1024;

/**
 * Makes an empty directory, outside the repository, from which all that lies beside and above `root` looks the same:
 * path dependencies, a parent's `.cargo/` or `clippy.toml`. Each directory from the common ancestor down is a
 * directory of links to the real one's entries.
 */
export function shadowOf(root: string): string {
  const scratch = scratchDirectory('base');
  if (relativeInside(root, scratch) !== null) {
    throw new UserError(`the temporary directory ${dirname(scratch)} is inside the repository; set TMPDIR to another`);
  }
  let ancestor = dirname(root);
  while (relativeInside(ancestor, scratch) === null && ancestor !== dirname(ancestor)) ancestor = dirname(ancestor);
  const cargoHome = realPath(process.env.CARGO_HOME || join(homedir(), '.cargo'));

  let [real, shadow] = [ancestor, scratch];
  for (const step of relative(ancestor, root).split(sep)) {
    const isShared = relativeInside(real, scratch) !== null;
    for (const entry of entriesOf(real)) {
      const source = join(real, entry.name);
      // Cargo finds its home, and a `.cargo` above both trees, by itself. A link would apply their rustflags twice.
      const isFoundAnyway = entry.name === '.cargo' && (isShared || realPath(source) === cargoHome);
      if (entry.name === step || entry.name === '.git' || source === scratch || isFoundAnyway) continue;
      mirror(source, join(shadow, entry.name), entry);
    }
    [real, shadow] = [join(real, step), join(shadow, step)];
    mkdirSync(shadow);
  }
  return shadow;
}

function mirror(source: string, target: string, entry: Dirent): void {
  // Cargo may rewrite a lock file, and through a link that would be the user's.
  const mustCopy = entry.name === 'Cargo.lock' || (process.platform === 'win32' && entry.isFile());
  try {
    if (!mustCopy) symlinkSync(source, target, 'junction');
    else if (entry.name === 'Cargo.lock' || statSync(source).size <= LARGEST_COPY) copyFileSync(source, target);
  } catch (error) {
    if (!isOutOfReach(error)) throw error;
  }
}

function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    if (isOutOfReach(error)) return [];
    throw error;
  }
}

/** What we may not read, or what has just been deleted, is no part of the head's build either. */
function isOutOfReach(error: unknown): boolean {
  return ['EACCES', 'EPERM', 'EBUSY', 'ENOENT'].includes(codeOf(error) ?? '');
}
