import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execute, ROOT, tempDirectory } from '../support/project.ts';

/** The oldest Rust that we support, where scripts/setup.mjs puts it. */
export const OLD_TOOLCHAIN = join(ROOT, '.tools/old-rust');

/** An environment whose PATH has all that this one has, but for the programs that `isHidden` names. */
export function pathWithout(isHidden) {
  const links = tempDirectory();
  const directories = process.env.PATH.split(delimiter).filter((directory) => existsSync(directory));
  const affected = directories.filter((directory) => readdirSync(directory).some(isHidden));
  for (const directory of affected) {
    for (const name of readdirSync(directory).filter((entry) => !isHidden(entry) && !existsSync(join(links, entry)))) {
      symlinkSync(join(directory, name), join(links, name));
    }
  }
  return { PATH: [links, ...directories.filter((directory) => !affected.includes(directory))].join(delimiter) };
}

export function pathWithoutClippy() {
  return pathWithout((name) => name.includes('clippy'));
}

export async function versionOf(toolchain) {
  return (await execute(join(toolchain, 'bin/rustc'), ['-V'])).stdout.split(' ')[1];
}
