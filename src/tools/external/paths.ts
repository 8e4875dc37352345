import { isAbsolute, resolve } from 'node:path';
import type { Checkout } from '../../model/checkout.ts';
import { pathIn, realPath, relativeInside } from '../../system/tree.ts';

interface Locator {
  /** Makes a tool's path relative to the root, with `/`. Null if the path, or a link in it, leaves the repository. */
  locate(path: string, directories?: readonly string[]): string | null;
  missing: ReadonlySet<string>;
}

const ROOTED = /^([a-z]:)?\//i;
const LONGEST_PATH = 4096;

export function createLocator(
  origin: { checkout: Checkout; alias?: string; directories: string[] },
  notices: Set<string>,
): Locator {
  const { root } = origin.checkout;
  const known = new Map<string, string | null>();
  const missing = new Set<string>();

  /** Undefined when nothing is there. */
  function existing(absolute: string): string | null | undefined {
    // Merely asking Windows about a network path would connect to its host.
    if (/^[\\/]{2}/.test(absolute) && relativeInside(root, absolute) === null) return undefined;
    const aliased = origin.alias === undefined ? null : relativeInside(origin.alias, realPath(absolute) ?? absolute);
    const real = realPath(aliased === null ? absolute : resolve(root, aliased));
    return real === null ? undefined : inTree(real);
  }

  function inTree(absolute: string): string | null {
    const path = pathIn(root, absolute);
    return !path || path.toLowerCase().split('/').includes('.git') ? null : path;
  }

  function find(given: string, directories: readonly string[]): string | null {
    // `<stdin>` and `<built-in>` are no files.
    if (/^(<.*>)?$/.test(given) || given.length > LONGEST_PATH || given.includes('\0')) return null;
    // Rust's `canonicalize` writes a path on Windows as `\\?\C:\…`.
    const literal = withoutFileScheme(given).replace(/^\\\\\?\\(?=[a-z]:)/i, '');
    if (/^[a-z][a-z0-9+.-]+:\/\//i.test(literal)) return null;
    const slashed = literal.replaceAll('\\', '/');
    // A backslash may be part of a name, except on Windows.
    for (const spelling of new Set([literal, slashed])) {
      for (const directory of directories) {
        const found = existing(resolve(directory, spelling));
        if (found !== undefined) return found;
      }
    }
    const isForeign = ROOTED.test(slashed) && !isAbsolute(slashed);
    const absent = isForeign ? null : inTree(resolve(directories[0] ?? root, slashed));
    if (absent !== null) missing.add(absent);
    return absent ?? (ROOTED.test(slashed) ? fromAnotherMachine(slashed) : null);
  }

  /** Output from a container or another job has another root. Takes the longest tail of the path that exists here. */
  function fromAnotherMachine(path: string): string | null {
    const names = path.split('/');
    for (let start = 1; start < names.length; start++) {
      const tail = names.slice(start).join('/');
      const found = tail.startsWith('/') ? undefined : existing(resolve(root, tail));
      if (found) {
        notices.add(`its paths under \`${names.slice(0, start).join('/')}/\` were taken to be in this repository`);
        return found;
      }
    }
    return null;
  }

  // Findings come file by file, and comparing a path is quicker than hashing it.
  let latest: { key: string; found: string | null } | undefined;
  return {
    missing,
    locate(path, directories) {
      const key = directories?.length ? `${directories[0]}\0${path}` : path;
      if (key === latest?.key) return latest.found;
      let found = known.get(key);
      if (found === undefined) {
        found = find(path, [...(directories ?? []), ...origin.directories]);
        known.set(key, found);
      }
      latest = { key, found };
      return found;
    },
  };
}

function withoutFileScheme(path: string): string {
  if (!/^file:/i.test(path)) return path;
  const decoded = decodePercents(path.replace(/^file:(\/\/(localhost)?(?=\/|[a-z]:))?/i, ''));
  return decoded.replace(/^\/(?=[a-z]:[\\/])/i, '');
}

/** Tools often write a plain path where a URI belongs, so a `%` that starts no escape stays. */
export function decodePercents(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}
