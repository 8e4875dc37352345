// Any edit to a job that runs lintgate is listed, since no reader of a workflow can tell what a step will do.

import { posix } from 'node:path';
import type { Step } from '../config/workflow.ts';
import type { KeyPath } from '../config/yaml.ts';
import { bothPaths, byPath } from '../git/lines.ts';
import type { ChangedFile } from '../model/change.ts';
import type { AuditEntry } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';

export type StepsOf = (path: string) => Step[];

/** What a job takes from its workflow. */
const INHERITED = ['on', 'env', 'defaults'];

/** `paths` are the base's workflows and actions. */
export function editsToOurJobs(
  paths: readonly string[],
  files: readonly ChangedFile[],
  isOurs: (step: Step) => boolean,
  before: StepsOf,
  after: StepsOf,
): AuditEntry[] {
  const moved = byPath(files, 'oldPath');
  const entries = paths
    .filter((path) => path.startsWith('.github/workflows/'))
    .flatMap((path) =>
      [...groupBy(before(path), ({ jobId }) => jobId)].flatMap(([jobId, steps]): AuditEntry[] => {
        const used = localFilesOf(steps, before);
        if (![...steps, ...used.flatMap(before)].some(isOurs)) return [];
        const newPath = moved.has(path) ? (moved.get(path)?.newPath ?? path) : path;
        const now = after(newPath).find((step) => step.jobId === jobId);
        const entry = (description: string, at: string, line: number | null = null): AuditEntry => ({
          kind: 'config',
          description,
          path: at,
          line,
          reason: null,
        });
        // Where the job's own step is gone or renamed, the audit of the steps says so.
        if (!now) return steps.some(isOurs) ? [] : [entry(`removes the job \`${jobId}\`, which runs lintgate`, path)];
        const [keys] = [
          ...differing(steps[0].job, now.job, ['jobs', jobId]),
          ...INHERITED.flatMap((key) => differing(steps[0].workflow[key], now.workflow[key], [key])),
        ];
        const where = keys
          ?.slice(keys[0] === 'jobs' ? 2 : 0)
          .filter((key) => typeof key === 'string')
          .join('.');
        const homes = used.map((each) => `${posix.dirname(each)}/`).filter((each) => each !== '.github/workflows/');
        const inActions = [...new Set(bothPaths(files))].filter((each) =>
          used.includes(each)
            ? !each.startsWith('.github/workflows/') &&
              differing(before(each)[0]?.workflow, after(each)[0]?.workflow ?? null, []).length > 0
            : homes.some((home) => each.startsWith(home)),
        );
        return [
          ...(keys
            ? [
                entry(
                  `edits \`${where}\` of the job \`${jobId}\`, which runs lintgate`,
                  newPath,
                  now.document.lineOf(keys),
                ),
              ]
            : []),
          ...inActions.map((each) => entry("edits a local action that lintgate's job uses", each)),
        ];
      }),
    );
  return [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
}

/** The files of the local actions and workflows that the steps use, directly or not. */
function localFilesOf(steps: readonly Step[], stepsOf: StepsOf): string[] {
  const namedBy = ({ own: { uses } }: Step): string[] => {
    if (typeof uses !== 'string' || !uses.startsWith('./')) return [];
    return /\.ya?ml$/.test(uses)
      ? [posix.normalize(uses)]
      : ['yml', 'yaml'].map((end) => posix.join(uses, `action.${end}`));
  };
  const found = new Set(steps.flatMap(namedBy));
  for (const path of found) for (const inner of stepsOf(path).flatMap(namedBy)) found.add(inner);
  return [...found];
}

/** The keys at which two values differ, other than in the version of an action or in a name for people. */
function differing(was: unknown, is: unknown, keys: KeyPath): KeyPath[] {
  if (typeof was === 'object' && typeof is === 'object' && was && is) {
    const inner = Object.keys({ ...was, ...is }).filter((key) => key !== 'name' || keys.includes('with'));
    return inner.flatMap((key) =>
      differing(Object(was)[key], Object(is)[key], [...keys, Array.isArray(is) ? Number(key) : key]),
    );
  }
  // For these actions, the ref names the toolchain or the tool.
  const bare = (value: unknown): unknown =>
    keys.at(-1) === 'uses' && !/rust-toolchain@[^0-9a-f]|rust-toolchain@\d\./.test(String(value))
      ? String(value).split('@')[0]
      : value;
  return bare(was) === bare(is) ? [] : [keys];
}
