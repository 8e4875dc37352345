// What the rounds of `lintgate fix` share: the files, and a check of each state that they pass through.

import { checkInDetail } from '../check/check.ts';
import type { OpenCheck } from '../check/context.ts';
import type { Checked } from '../check/to-report.ts';
import { hasOption } from '../config/cargo-arguments.ts';
import type { CheckOptions } from '../config/options.ts';
import { cargoArgumentsOf } from '../config/policy.ts';
import { isNewLock } from '../git/repository.ts';
import type { Finding, Report } from '../model/report.ts';
import { atExit } from '../system/cleanup.ts';
import { hashOf } from '../system/collections.ts';
import { type Editor, openEditor, type Texts } from './editor.ts';
import { type Formatter, openFormatter } from './format.ts';

type FixScope = NonNullable<CheckOptions['fixScope']>;

export interface Session {
  /** Of the first check. */
  context: OpenCheck;
  editor: Editor;
  format: Formatter;
  /** Whether a finding is from saved output, which says the same whatever happens to the files. */
  isSaved(finding: Finding): boolean;
  /** The check that the user asked for, of the files as they are. */
  check(): Promise<Report>;
  /** The same in every run and target, with `wholeFiles` compiled under every feature that they need. */
  checkWidely(wholeFiles?: string[]): Promise<Report>;
  /** What that check worked from, with no `wholeFiles`. */
  widestContext(): Promise<OpenCheck>;
  /** Marks the files as they are as checked. An interrupt puts the last such state back. */
  accept(): void;
  /** Puts that state back now. */
  restore(): void;
}

/** `session` is null if the first check could not finish. */
export async function openSession(
  asked: CheckOptions,
  { all, suppressWith }: { all: boolean; suppressWith: string | null },
): Promise<{ first: Report; session: Session | null }> {
  const startedAt = Date.now() + 1;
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
  // Where the fixes are all of the change, they hold nothing to audit, and no line that was not compiled.
  const isAllOurs =
    options.filterMode === 'nofilter' && suppressWith === null && context.change?.files.every(isNewLock);
  if (isAllOurs) options = { ...options, base: { kind: 'none' } };
  const editor = openEditor(repository.root, new Set(await repository.listFiles()), startedAt);

  const keyOf = (wider: FixScope): string => hashOf([...editor.changed()]) + hashOf(wider);
  const known = new Map([[keyOf({}), Promise.resolve({ report: first, checked: checked as Checked | null })]]);
  // The errors of a fix that is about to be taken back would only confuse.
  const progress = { step: options.progress.detail ?? (() => undefined), chatter: () => undefined };
  function checkWith(wider: FixScope): ReturnType<typeof checkInDetail> {
    const key = keyOf(wider);
    const result =
      known.get(key) ??
      checkInDetail({ ...options, replay: true, progress, fixScope: wider, ...(wider.everyTarget && { only: [] }) });
    known.set(key, result);
    return result;
  }
  const runs = config.runs.length > 0 ? config.runs.filter(({ command }) => command === 'clippy') : [undefined];
  const isNarrow =
    Boolean(options.only?.length) ||
    (first.toolchain !== null &&
      runs.some((run) => !hasOption(cargoArgumentsOf(config, options, run).options, '--all-targets')));
  const widening = isNarrow ? { everyTarget: true } : {};
  const saved = new Set(outcomes.flatMap(({ headOnly, parts }) => (headOnly ? parts.map(({ id }) => id) : [])));

  let accepted: Texts = new Map();
  const restore = (): void => void editor.write(accepted);
  atExit(restore);
  const session: Session = {
    context,
    editor,
    format: openFormatter(context, editor),
    isSaved: ({ part }) => saved.has(part ?? ''),
    check: async () => (await checkWith({})).report,
    checkWidely: async (wholeFiles = []) =>
      (await checkWith({ ...widening, ...(wholeFiles.length > 0 && { wholeFiles }) })).report,
    widestContext: async () => (await checkWith(widening)).checked?.context ?? context,
    accept() {
      accepted = editor.changed();
      // A check holds every file that it read, and those of other states are not asked for again.
      for (const key of known.keys()) if (!key.startsWith(hashOf([...accepted]))) known.delete(key);
    },
    restore,
  };
  return { first, session };
}
