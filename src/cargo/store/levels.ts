// What the levels of a unit's findings came to, so that old findings in unchanged files cost no parsing.

import type { Remember } from '../../levels/compiler/units.ts';
import type { LevelContext } from '../../levels/context.ts';
import { unlessInvalid } from '../../model/errors.ts';
import { BUNDLE_HASH } from '../../model/version.ts';
import { hashOf, memoize, once } from '../../system/collections.ts';
import { contentHash, type DiskStore } from './store.ts';

interface LevelsRecord {
  /** The hash of each file that the work asked for. */
  files: Record<string, string | null>;
  result: string;
}

export function rememberIn(store: DiskStore, context: LevelContext, isPrivate: boolean): Remember {
  const { tree, scopes, policy, registry } = context;
  const hashOfFile = memoize((path) => {
    const text = unlessInvalid(() => tree.read(path));
    return text === null ? null : contentHash(text);
  });
  const plain = (_: string, value: unknown): unknown =>
    value instanceof Map || value instanceof Set ? [...value] : value;
  // A date plays no part here: it belongs to a directive, and those are judged afterwards.
  const settings = [
    { ...policy, today: null },
    { ...registry, meanings: null },
  ];
  const shared = once(() => hashOf(BUNDLE_HASH, JSON.stringify(settings, plain)));
  return (inputs, work) => {
    const key = hashOf(shared(), inputs);
    for (const { value, keep } of store.readRecords<LevelsRecord>(key)) {
      const isCurrent = Object.entries(value.files).every(([path, hash]) => hashOfFile(path) === hash);
      const stored = isCurrent && store.readObject(value.result);
      if (!stored) continue;
      keep();
      return JSON.parse(stored.toString());
    }
    const asked = new Set<string>();
    const noting =
      <Value>(read: (path: string) => Value) =>
      (path: string): Value =>
        asked.add(path) && read(path);
    const result = work({
      ...context,
      tree: { read: noting(tree.read), lines: noting(tree.lines) },
      scopes: { file: noting(scopes.file) },
    });
    const files = Object.fromEntries([...asked].sort().map((path) => [path, hashOfFile(path)]));
    store.writeRecord(key, { files, result: store.writeObject(JSON.stringify(result), isPrivate) }, isPrivate);
    return result;
  };
}
