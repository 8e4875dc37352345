// A change cannot use the gate that it opens: it is linted once more without its switches, and what that finds counts.

import { join } from 'node:path';
import type { Switches } from '../audit/switches.ts';
import type { CheckOptions } from '../config/options.ts';
import { copyOfWorkTree } from '../git/copy.ts';
import type { Leveled } from '../model/diagnostic.ts';
import { rank } from '../model/level.ts';
import type { Note, Report } from '../model/report.ts';
import { writeAtomically } from '../system/files.ts';
import { inCopy, type OpenCheck } from './context.ts';
import type { Judged } from './judge.ts';
import { emptyOutcome, type Outcome } from './outcome.ts';
import type { Checked } from './to-report.ts';

type Check = (options: CheckOptions) => Promise<{ report: Report; checked: Checked | null }>;

const SETTINGS_OR_PROSE = /\.(ya?ml|toml|md)$|^\.github\/|(^|\/)\.cargo\//;
const WAYS_OUT =
  'fix it, or allow this one lint on the smallest item, with a reason; or make the loosening in a pull request of its own, which passes and is listed';

/** The outcomes, with what the switches hide. */
export async function withHiddenBySwitches(
  outcomes: readonly Outcome[],
  switches: Switches,
  context: OpenCheck,
  check: Check,
): Promise<Outcome[]> {
  const named = switches.names.slice(0, 5).join(', ') + (switches.names.length > 5 ? ' and more' : '');
  context.options.progress.step(`the change switches linting off, so it is linted once more without ${named}`);
  const { report, checked } = await checkWithout(switches, context, check);
  // The second check of a loosening by itself may lack a tool that the job no longer installs.
  const hasCode = context.change?.files.some(({ newPath }) => newPath && !SETTINGS_OR_PROSE.test(newPath));
  const isKnown = outcomes.some(({ problems }) => problems.length > 0);
  const problems =
    hasCode && !isKnown
      ? report.problems.map((problem) => `without ${named}, which this change brings: ${problem}`)
      : [];

  // A rewritten attribute moves the columns of its line.
  const keyOf = ({ diagnostic: { lint, message, place, callSites } }: Leveled): string =>
    JSON.stringify([
      lint,
      message,
      place?.path,
      place?.line,
      switches.texts.has(place?.path ?? '') && place?.line === 1 ? 0 : place?.column,
      callSites,
    ]);
  const counted = new Map(
    outcomes
      .flatMap(({ judged }) => judged)
      .flatMap(({ leveled, counted: counts }) => (counts ? [[keyOf(leveled), leveled.level]] : [])),
  );
  const isHidden = ({ leveled, counted: counts }: Judged): boolean => {
    const { place } = leveled.diagnostic;
    const isOurs = switches.rewritten.some(
      ({ path, line, endLine }) => path === place?.path && line <= place.line && place.line <= endLine,
    );
    return counts && !isOurs && rank(leveled.level) > rank(counted.get(keyOf(leveled)) ?? 'allow');
  };
  const notes: Note[] = [
    { kind: 'note', message: `this change switches linting off by ${named}, and cannot use that for its own code` },
    { kind: 'help', message: WAYS_OUT },
  ];
  const hidden = new Map(
    (checked?.outcomes ?? [])
      .flatMap(({ judged }) => judged.filter(isHidden))
      .map((each) => {
        const diagnostic = { ...each.leveled.diagnostic, notes: [...notes, ...(each.leveled.diagnostic.notes ?? [])] };
        return [keyOf(each.leveled), { ...each, leveled: { ...each.leveled, diagnostic } }];
      }),
  );
  const message = `this change switches linting off by ${named}, together with code that needs it. For each such finding, ${WAYS_OUT}`;
  return [
    ...outcomes.map((outcome) => ({
      ...outcome,
      judged: outcome.judged.filter(({ leveled }) => !hidden.has(keyOf(leveled))),
    })),
    {
      ...emptyOutcome(context.policy),
      judged: [...hidden.values()],
      problems,
      notices: hidden.size > 0 ? [{ message, prominent: true }] : [],
    },
  ];
}

async function checkWithout(
  { texts, options: restored, env }: Switches,
  { options, repository }: OpenCheck,
  check: Check,
): ReturnType<Check> {
  let asked: CheckOptions = {
    ...options,
    ...restored,
    complete: false,
    occasion: undefined,
    replay: true,
    repeatedBuilds: [],
  };
  if (texts.size > 0) {
    const copy = await copyOfWorkTree(repository.root);
    for (const [path, text] of texts) {
      writeAtomically(join(copy.root, path), text);
    }
    asked = {
      ...(await inCopy(asked, copy)),
      copy: { root: copy.root, original: options.copy?.original ?? copy.original },
    };
  }
  const own = { ...process.env };
  Object.assign(process.env, env);
  try {
    return await check(asked);
  } finally {
    for (const name of Object.keys(env)) {
      if (own[name] === undefined) delete process.env[name];
      else process.env[name] = own[name];
    }
  }
}
