import { createHash } from 'node:crypto';

/** A short name for a value, safe in a path. */
export function hashOf(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 16);
}
