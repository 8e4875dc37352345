import { posix } from 'node:path';

/** The manifests that a file lies under, the nearest first. They need not exist. */
export function manifestsAbove(path: string): string[] {
  const directory = posix.dirname(path);
  return [posix.join(directory, 'Cargo.toml'), ...(directory === '.' ? [] : manifestsAbove(directory))];
}
