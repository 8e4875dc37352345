// Adds lintgate's step to the jobs of one workflow that lint. It only ever inserts lines.

import { isDeepStrictEqual } from 'node:util';
import { asMapping, type Mapping, type Step, stepsIn } from '../config/workflow.ts';
import type { LintKind } from './lint-steps.ts';

export interface EditedWorkflow {
  text: string;
  /** Whether any job lints, or runs lintgate already. */
  lints: boolean;
  /** What the user should know, or must do by hand. */
  remarks: string[];
}

/** `lines` go before the line with this index. */
interface Insertion {
  at: number;
  lines: string[];
}

interface Job {
  steps: [Step, ...Step[]];
  lintSteps: [Step, ...Step[]];
  hasClippy: boolean;
  /** Whether its matrix chooses the command, so that only some of its jobs lint. */
  isChosenByMatrix: boolean;
  /** The file's lines. */
  lines: string[];
  remark(text: string): void;
}

const NO_ROOM =
  'its steps cannot take a new line as they are written, so the job was left alone. Add the step before the first lint step';
const EVENTS = ['pull_request', 'merge_group', 'push', 'workflow_call'];

export function withOurStep(
  text: string,
  path: string,
  action: string,
  kindOf: (step: Step) => LintKind | null,
): EditedWorkflow {
  const result: EditedWorkflow = { text, lints: false, remarks: [] };
  for (const jobId of new Set(stepsIn(text, path).map((step) => step.jobId))) {
    const steps = stepsIn(result.text, path).filter((step) => step.jobId === jobId) as Job['steps'];
    const remark = (words: string): void => void result.remarks.push(`${path}, job \`${jobId}\`: ${words}`);
    const { job, workflow } = steps[0];
    const lintSteps = steps.filter(kindOf) as Job['lintSteps'];
    if (steps.some(({ own }) => own.uses === action || /(^|\/)lintgate(@|\/?$)/.test(String(own.uses))))
      result.lints = true;
    else if (!isForChanges(workflow)) continue;
    else if (/^[^.].*(clippy|lint|fmt)[^/]*\.ya?ml@/.test(String(job.uses))) {
      result.lints = true;
      remark(`its steps are in ${job.uses}. Add lintgate's step there, and give this job \`pull-requests: write\``);
    } else if (lintSteps.length > 0 || steps.some(({ own }) => /\bnix flake check\b/.test(String(own.run)))) {
      result.lints = true;
      const hasClippy = lintSteps.some((step) => kindOf(step) === 'clippy');
      const isChosenByMatrix = !lintSteps.some((step) => kindOf({ ...step, job: { ...job, strategy: undefined } }));
      result.text = edited(
        { steps, lintSteps, hasClippy, isChosenByMatrix, lines: result.text.split(/\r?\n/), remark },
        result.text,
        path,
        action,
      );
    }
  }
  return result;
}

function edited(job: Job, text: string, path: string, action: string): string {
  const { steps, lintSteps, lines, remark } = job;
  const checkout = steps.slice(0, steps.indexOf(lintSteps[0])).findLast(isOwnCheckout);
  const shellOf = ({ own, job, workflow }: Step): unknown =>
    own.shell ?? [job, workflow].map(({ defaults }) => asMapping(asMapping(defaults).run).shell);
  if (
    lintSteps.length === 0 ||
    lintSteps.some((step) => /\b(nix[ -](develop|shell|run)|devenv|devbox)\b/.test(`${step.own.run} ${shellOf(step)}`))
  ) {
    remark(
      'Nix puts its own cargo first on the PATH, so the job was left alone. Inside the Nix shell, run `lintgate exec -- COMMAND`',
    );
    return text;
  }
  if (!checkout) {
    remark(
      'no step of `actions/checkout` comes before its lint step, so the job was left alone. Add the step after the checkout',
    );
    return text;
  }
  if (!/^ *steps: *(#.*)?$/.test(lines[checkout.document.lineOf(checkout.keys.slice(0, 3)) - 1] ?? '')) {
    remark(NO_ROOM);
    return text;
  }
  const rights = permissions(job);
  const insertions = [
    ...rights,
    ...(rights.length > 0 ? withoutCredentials(checkout, job) : []),
    ourStep(job, checkout, action),
  ];
  const changed = text.split(/(?<=\n)/);
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  for (const { at, lines: more } of insertions.reverse().sort((a, b) => b.at - a.at))
    changed.splice(at, 0, ...more.map((line) => line + end));
  const next = changed.join('');
  const [before, after] = [text, next].map((each) => stepsIn(each, path)) as [Step[], Step[]];
  const isOurs = ({ own, jobId }: Step): boolean => own.uses === action && jobId === checkout.jobId;
  const bare = ({ own, jobId }: Step): unknown => (jobId === checkout.jobId ? { ...own, with: undefined } : own);
  if (after.some(isOurs) && isDeepStrictEqual(before.map(bare), after.filter((step) => !isOurs(step)).map(bare)))
    return next;
  remark(NO_ROOM);
  return text;
}

function ourStep({ lintSteps, lines, isChosenByMatrix }: Job, checkout: Step, action: string): Insertion {
  const [first] = lintSteps;
  let at = first.document.lineOf(first.keys) - 1;
  while (at > 0 && !/^ *-( |$)/.test(lines[at] ?? '')) at--;
  const dash = /^ *- */.exec(lines[at] ?? '')?.[0].replace(/-$/, '- ') ?? '';
  while (lines[at - 1]?.trimStart().startsWith('#') && indentOf(lines[at - 1]) <= dash.indexOf('-')) at--;
  // What holds for all of the lint steps holds for ours, unless it asks how an earlier step went.
  const shared = ['if', 'continue-on-error'].flatMap((key) => {
    const value = first.own[key];
    const isShared =
      typeof value === 'string' &&
      lintSteps.every(({ own }) => own[key] === value) &&
      !/\b(always|failure|cancelled)\(/.test(value);
    return isShared ? `${key}: ${/^[\w$][^:#\n]*$/.test(value) ? value : JSON.stringify(value)}` : [];
  });
  const isMatrix =
    !isChosenByMatrix &&
    asMapping(first.job.strategy).matrix !== undefined &&
    !shared.some((line) => /^if: .*matrix\./.test(line));
  const { path } = asMapping(checkout.own.with);
  const rest = [
    ...shared,
    'with:',
    '  intercept: true',
    ...(path ? [`  working-directory: ${JSON.stringify(path)}`] : []),
    // Each job of a matrix would post the same comments.
    ...(isMatrix ? [`  comments: \${{ strategy.job-index == 0 }}`] : []),
  ];
  const gap = lines[at - 1]?.trim() === '' ? [''] : [];
  return { at, lines: [`${dash}uses: ${action}`, ...rest.map((line) => ' '.repeat(dash.length) + line), ...gap] };
}

const SCOPES = [
  'actions',
  'attestations',
  'checks',
  'contents',
  'deployments',
  'discussions',
  'issues',
  'models',
  'packages',
  'pages',
  'pull-requests',
  'security-events',
  'statuses',
];
/** These use the token for no more than reading. */
const ONLY_READS =
  /^(actions\/(checkout|cache|setup-|(up|down)load-artifact)|[\w-]+\/[\w-]*(toolchain|rust-cache|install|setup-|sccache))/i;

/** A job's `permissions` replace the workflow's, so a new block starts from those. */
function permissions({ steps, hasClippy, lines, remark }: Job): Insertion[] {
  const [{ job, workflow, keys, document }] = steps;
  const given = job.permissions ?? workflow.permissions;
  const present = given === 'read-all' ? Object.fromEntries(SCOPES.map((scope) => [scope, 'read'])) : asMapping(given);
  const needed = { contents: 'read', 'pull-requests': 'write', ...(hasClippy && { issues: 'write' }) };
  const lacking = Object.entries(needed).filter(
    ([scope, level]) => present[scope] !== level && present[scope] !== 'write',
  );
  if (given === 'write-all' || lacking.length === 0) return [];
  const byHand = (why: string): [] => {
    remark(
      `${why}. For lintgate to comment, it needs ${lacking.map(([scope, level]) => `\`${scope}: ${level}\``).join(', ')}`,
    );
    return [];
  };
  if (eventsOf(workflow).includes('workflow_call'))
    return byHand('its permissions come from the workflows that call it');
  const mayWrite = ({ own }: Step): boolean =>
    (own.uses !== undefined && !ONLY_READS.test(String(own.uses))) || /\bgit push\b/.test(String(own.run));
  if (
    given === undefined &&
    (steps.some(mayWrite) || /secrets\.GITHUB_TOKEN|github\.token/i.test(JSON.stringify([job, workflow.env])))
  )
    return byHand("it has the repository's default permissions, which a list would replace, and it may use them");

  const lineOf = (key: string): number => document.lineOf([...keys.slice(0, 2), key]) - 1;
  if (job.permissions === undefined) {
    const margin = ' '.repeat(indentOf(lines[lineOf('steps')]));
    const all = {
      ...(given === undefined && job.container !== undefined && { packages: 'read' }),
      ...present,
      ...Object.fromEntries(lacking),
    };
    let at = lineOf('steps');
    while (lines[at - 1]?.startsWith(`${margin}#`)) at--;
    return [
      {
        at,
        lines: [
          `${margin}permissions:`,
          ...Object.entries(all).map(([scope, level]) => `${margin}  ${scope}: ${level}`),
        ],
      },
    ];
  }
  const added = intoBlock(
    lines,
    lineOf('permissions'),
    lacking.map(([scope, level]) => `${scope}: ${level}`),
  );
  return added && lacking.every(([scope]) => !(scope in present))
    ? [added]
    : byHand('its `permissions` cannot be widened without changing a line');
}

/** The token can now write, and the checkout would leave it where build scripts can read it. */
function withoutCredentials({ own, keys, document }: Step, { steps, lines, remark }: Job): Insertion[] {
  const setting = 'persist-credentials: false';
  if (asMapping(own.with)['persist-credentials'] === 'false') return [];
  const isUsed =
    'persist-credentials' in asMapping(own.with) ||
    steps.some((step) => /\bgit\b.*\b(push|fetch|pull|submodule|lfs)\b/.test(String(step.own.run)));
  const usesLine = document.lineOf([...keys, 'uses']) - 1;
  const margin = ' '.repeat(lines[usesLine]?.indexOf('uses') ?? 0);
  const added =
    own.with === undefined
      ? /^[ -]*uses:/.test(lines[usesLine] ?? '') && {
          at: usesLine + 1,
          lines: [`${margin}with:`, `${margin}  ${setting}`],
        }
      : intoBlock(lines, document.lineOf([...keys, 'with']) - 1, [setting]);
  if (added && !isUsed) return [added];
  remark(
    `its checkout keeps the token, which can now write. Add \`${setting}\` unless a later step needs the token for git`,
  );
  return [];
}

/** Adds entries to the mapping whose key is on a line. Null unless that mapping is written as a block. */
function intoBlock(lines: readonly string[], index: number, entries: string[]): Insertion | null {
  const first = lines.slice(index + 1).find((line) => !/^\s*(#|$)/.test(line));
  if (!/: *(#.*)?$/.test(lines[index] ?? '') || !/^ *[\w"']/.test(first ?? '')) return null;
  return { at: index + 1, lines: entries.map((entry) => ' '.repeat(indentOf(first)) + entry) };
}

function isOwnCheckout({ own }: Step): boolean {
  return /^[\w-]+\/checkout(-action)?@/.test(String(own.uses)) && asMapping(own.with).repository === undefined;
}

/** A release or a nightly job has no change to judge. Under `pull_request_target`, lintgate builds no fork's code. */
function isForChanges(workflow: Mapping): boolean {
  const push = asMapping(asMapping(workflow.on).push);
  const events = eventsOf(workflow).filter((name) => name !== 'push' || !push.tags || push.branches);
  return events.some((name) => EVENTS.includes(name)) && !events.includes('pull_request_target');
}

function eventsOf({ on }: Mapping): string[] {
  return typeof on === 'string' || Array.isArray(on) ? [on].flat() : Object.keys(asMapping(on));
}

function indentOf(line = ''): number {
  return line.search(/\S|$/);
}
