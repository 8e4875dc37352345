import { copyFileSync, type Dirent, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { codeOf, UserError } from '../model/errors.ts';
import { CHOOSE_TEMPORARY, scratchDirectory } from '../system/cleanup.ts';
import { realPath, relativeInside } from '../system/tree.ts';

/** Windows lets few users link to a file, so there the files are copied that cargo, rustup and the tools look for. */
const SETTINGS =
  /^(Cargo\.(toml|lock)|rust-toolchain(\.toml)?|[._]?(clippy|rustfmt|typos|deny|ruff)\.toml|pyproject\.toml|\.editorconfig)$/;

/**
 * Makes an empty directory, outside the repository, from which all that lies beside and above `root` looks the same:
 * path dependencies, a parent's `.cargo/` or `clippy.toml`. Each directory from the common ancestor down is a
 * directory of links to the real one's entries.
 */
export function shadowOf(root: string): string {
  const scratch = scratchDirectory('base', root);
  if (relativeInside(root, scratch) !== null) {
    throw new UserError(`the temporary directory ${dirname(scratch)} is inside the repository; ${CHOOSE_TEMPORARY}`);
  }
  let ancestor = dirname(root);
  while (relativeInside(ancestor, scratch) === null && ancestor !== dirname(ancestor)) ancestor = dirname(ancestor);
  const cargoHome = realPath(process.env.CARGO_HOME || join(homedir(), '.cargo'));

  let [real, shadow] = [ancestor, scratch];
  // A repository that is a drive's root has nothing beside it.
  for (const step of relative(ancestor, root).split(sep).filter(Boolean)) {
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

export function wayToMirror(
  entry: Pick<Dirent, 'name' | 'isFile'>,
  platform = process.platform,
): 'link' | 'copy' | null {
  if (platform === 'win32' && entry.isFile()) return SETTINGS.test(entry.name) ? 'copy' : null;
  // Cargo may rewrite a lock file, and through a link that would be the user's.
  return entry.name === 'Cargo.lock' ? 'copy' : 'link';
}

function mirror(source: string, target: string, entry: Dirent): void {
  const way = wayToMirror(entry);
  try {
    if (way === 'link') symlinkSync(source, target, 'junction');
    else if (way === 'copy') copyFileSync(source, target);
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
