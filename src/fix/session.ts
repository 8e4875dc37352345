// What the rounds of `lintgate fix` share: a copy of the files, and a check of each state that the copy passes through.

import { randomUUID } from 'node:crypto';
import { checkInDetail } from '../check/check.ts';
import { inCopy, type OpenCheck } from '../check/context.ts';
import { hasOption } from '../config/cargo-arguments.ts';
import type { CheckOptions } from '../config/options.ts';
import { cargoArgumentsOf } from '../config/policy.ts';
import type { Change } from '../git/change.ts';
import { copyOfWorkTree } from '../git/copy.ts';
import { isNewLock } from '../git/repository.ts';
import { changesBetween } from '../git/texts.ts';
import type { ChangedFile, Unproven } from '../model/change.ts';
import type { Finding, Report } from '../model/report.ts';
import { hashOf, once } from '../system/collections.ts';
import { openCheckout, readInside, treeOf } from '../system/tree.ts';
import { type Editor, openEditor, type Texts } from './editor.ts';
import { type Formatter, openFormatter } from './format.ts';

/** A check of some edits as a change of their own. */
export interface CheckedEdits {
  /** With the findings of the project's own runs, in every target. */
  report: Report;
  /** What the edits bring in the extra builds that they can break. */
  elsewhere: Finding[];
  unproven: readonly Unproven[];
  files: ChangedFile[];
}

type HoldsAny = (known: Pick<CheckedEdits, 'unproven' | 'files'>) => boolean;

export interface Session {
  /** Of the first check. */
  context: OpenCheck;
  editor: Editor;
  format: Formatter;
  /** Whether a finding is from saved output, which says the same whatever happens to the files. */
  isSaved(finding: Finding): boolean;
  /** The check that the user asked for, of the copy as it is. */
  check(): Promise<Report>;
  /** The same in every run and target. */
  checkWidely(): Promise<Report>;
  /** Checks the edits that lead from `start` to the copy as it is. It stops early once `holdsAny` says so. */
  trial(start: Texts, holdsAny?: HoldsAny): Promise<CheckedEdits>;
}

/** `session` is null if the first check could not finish. */
export async function openSession(
  given: CheckOptions,
  { all, suppressWith }: { all: boolean; suppressWith: string | null },
): Promise<{ first: Report; session: Session | null }> {
  const copy = given.copy ?? (await copyOfWorkTree(given.directory));
  const asked = given.copy ? given : await inCopy(given, copy);
  let options: CheckOptions = all ? { ...asked, filterMode: 'nofilter' } : asked;
  let { report: first, checked } = await checkInDetail(options);
  // Where nothing at all is denied, the base cannot change the verdict, and so is not linted.
  if (all && first.verdict === 'fail') {
    options = { ...options, filterMode: asked.filterMode, complete: true, replay: true };
    ({ report: first, checked } = await checkInDetail(options));
  }
  if (checked === null) return { first, session: null };
  const { context, outcomes } = checked;
  const { repository, config } = context;
  // Where the fixes are all of the change, they hold nothing to audit, and a trial is the whole check.
  const isAllOurs =
    options.filterMode === 'nofilter' && suppressWith === null && (context.change?.files.every(isNewLock) ?? true);
  if (isAllOurs) options = { ...options, base: { kind: 'none' } };
  const editor = openEditor(copy, new Set(await repository.listFiles()));

  const runs = config.runs.length > 0 ? config.runs.filter(({ command }) => command === 'clippy') : [undefined];
  const everyTarget =
    Boolean(options.only?.length) ||
    (first.toolchain !== null &&
      runs.some((run) => !hasOption(cargoArgumentsOf(config, options, run).options, '--all-targets')));
  // The errors of a fix that is about to be taken back would only confuse.
  const progress = { step: options.progress.detail ?? (() => undefined), chatter: () => undefined };
  const again = { ...options, replay: true, progress };
  const state = (): string => hashOf([...editor.changed()]);
  /** By state. Only the first and the latest few are asked for again. */
  const [usual, wide] = [
    new Map([[state(), first]]),
    new Map(everyTarget ? [] : [[state(), withoutExtraBuilds(first)]]),
  ];
  const remember = (known: Map<string, Report>, report: Report): Report => {
    for (const key of [...known.keys()].slice(1, -2)) known.delete(key);
    known.set(state(), report);
    return report;
  };

  const before = once(async () => (await copyOfWorkTree(copy.root)).root);
  const id = randomUUID();
  async function trial(start: Texts, holdsAny?: HoldsAny): Promise<CheckedEdits> {
    const now = editor.changed();
    const textIn = (texts: Texts, path: string): string => texts.get(path) ?? editor.original(path);
    const paths = [...new Set([...start.keys(), ...now.keys()])].filter((path) => start.get(path) !== now.get(path));
    const files = await changesBetween(
      paths.map((path) => ({ path, before: textIn(start, path), after: textIn(now, path) })),
    );
    const edits: Change = {
      base: hashOf(id, [...start]),
      head: null,
      files,
      headLine: () => null,
      baseFiles: async () =>
        treeOf((path) => (paths.includes(path) ? Buffer.from(textIn(start, path)) : readInside(copy.root, path))),
      baseCheckout: once(async () => {
        editor.writeInto(await before(), start);
        return openCheckout(await before());
      }),
      listBaseFiles: repository.listFiles,
      baseObjectId: async () => 'unfixed',
      fromParent: async () => null,
      commitMessages: async () => [],
    };
    const isInVain = (unproven: readonly Unproven[]): boolean => holdsAny?.({ unproven, files }) ?? false;
    const result = await checkInDetail({
      ...again,
      fixScope: { everyTarget, edits, isInVain },
      ...(everyTarget && { only: [] }),
    });
    const report = remember(wide, withoutExtraBuilds(result.report));
    if (isAllOurs && !everyTarget) remember(usual, report);
    const elsewhere = result.report.findings.filter(({ command, counted }) => command !== undefined && counted);
    return { report, elsewhere, unproven: result.checked?.unproven ?? [], files };
  }

  const saved = new Set(outcomes.flatMap(({ headOnly, parts }) => (headOnly ? parts.map(({ id: part }) => part) : [])));
  const session: Session = {
    context,
    editor,
    format: openFormatter(context, editor),
    isSaved: ({ part }) => saved.has(part ?? ''),
    check: async () => usual.get(state()) ?? remember(usual, (await checkInDetail({ ...again, fixScope: {} })).report),
    checkWidely: async () => wide.get(state()) ?? (await trial(editor.changed())).report,
    trial,
  };
  return { first, session };
}

function withoutExtraBuilds(report: Report): Report {
  return { ...report, findings: report.findings.filter(({ command }) => command === undefined) };
}
