// Adds the step to every workflow that lints, and says what it did.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPatch } from 'diff';
import { stepsIn } from '../config/workflow.ts';
import { ask } from '../git/git.ts';
import { openPrivateRepo } from '../git/private-repo.ts';
import type { Repository } from '../git/repository.ts';
import { oneLine, printable } from '../report/render/escape.ts';
import { decodeText } from '../system/text.ts';
import { realPath } from '../system/tree.ts';
import { withOurStep } from './add-step.ts';
import { lintStepsIn } from './lint-steps.ts';

/** Gives the lines to print, and whether any job lints. */
export async function interceptInWorkflows(
  repository: Repository,
  action: string,
): Promise<{ lints: boolean; lines: string[] }> {
  const paths = await repository.listFiles();
  const kindOf = lintStepsIn(paths, repository.tree);
  const [printed, remarks] = [[] as string[], [] as string[]];
  let [lints, hasClippy] = [false, false];
  for (const path of paths.filter((each) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(each))) {
    const file = join(repository.root, path);
    if (repository.tree.read(path) === null) continue;
    const bytes = readFileSync(file);
    const before = decodeText(bytes);
    const mark = bytes.toString().startsWith('\ufeff') ? '\ufeff' : '';
    const isUtf8 = Buffer.from(mark + before).equals(bytes);
    const steps = stepsIn(before, path);
    if (before.includes('jobs') && steps.length === 0)
      remarks.push(`${path} could not be read as a workflow, and was left alone`);
    const edited = withOurStep(before, path, action, kindOf);
    lints ||= edited.lints;
    hasClippy ||= steps.some((step) => kindOf(step) === 'clippy');
    remarks.push(...edited.remarks);
    if (edited.text === before) continue;
    const patch = createPatch(path, before, edited.text, undefined, undefined, { context: 2 });
    printed.push(printable(patch.slice(patch.indexOf('--- ')).replaceAll('\r', '')));
    const why = !isUtf8
      ? 'is not UTF-8; add'
      : !(await isRestorable(repository, path))
        ? 'has edits that git could not restore; commit it and run `init` again, or add'
        : null;
    if (why === null) writeFileSync(file, mark + edited.text);
    remarks.unshift(why === null ? `edited ${path}` : `kept ${path}, which ${why} the lines above by hand`);
  }
  if (printed.length > 0 && !hasClippy)
    remarks.push('no job was seen to run Clippy; if one does, add the same step before its lint step');
  const lines = [...printed, ...remarks.map(oneLine)];
  return { lints, lines: lints && lines.length === 0 ? ['every job that lints has lintgate already'] : lines };
}

/** Whether the index has the file as it is on disk. */
async function isRestorable({ git, root }: Repository, path: string): Promise<boolean> {
  const repo = git && realPath(join(root, path)) === join(root, path) ? await openPrivateRepo(root) : null;
  if (!repo) return false;
  const [indexed, onDisk] = [
    await ask(repo, ['rev-parse', '--verify', `:0:${path}`]),
    await ask(repo, ['hash-object', '--', path]),
  ];
  return indexed !== null && indexed === onDisk;
}
