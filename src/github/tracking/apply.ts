import { DEFAULT_TRACKING } from '../../config/load.ts';
import type { Notice, Report } from '../../model/report.ts';
import { today } from '../../system/clock.ts';
import type { GitHub } from '../client.ts';
import { type Failure, failureOf } from '../failure.ts';
import { type Held, holding, type Issue, type IssueWrite } from './held.ts';
import { answer, applyWrite, ensureLabel, listOwnIssues } from './issues.ts';
import { issuesOf, lintsAwaitingProbe, type Occasion, planTracking, type TrackingPlan } from './plan.ts';
import { broughtByChange, subjectsOf } from './subjects.ts';

/** Enough to open an issue, lose a race, comment, and see that it all holds. */
const MAX_ROUNDS = 4;

export interface TrackingRun {
  github: GitHub;
  mode: 'true' | 'false' | 'default-branch';
  /** `elsewhere` only reads. It is also for a report that cannot be trusted. */
  where: { kind: 'default-branch' } | { kind: 'pull-request'; number: number } | { kind: 'elsewhere' };
  serverUrl: string;
  /** `OWNER/NAME`. */
  repository: string;
  /** No setting gives such a token the right to write. */
  hasForkToken: boolean;
  dryRun: boolean;
}

interface Tracked {
  /** From a lint's name, or `dependency:NAME`, to its issue's address. */
  issues: Map<string, string>;
  numbers: number[];
  notices: Notice[];
  /** What was written, or in a dry run would be. */
  log: string[];
}

interface Session extends TrackingRun {
  report: Report;
  held: Held;
  notices: Set<string>;
  log: string[];
  /** In lower case, as GitHub compares them. */
  labels: Set<string>;
}

/** Before the check: the lints to look for behind `allow`. A job that saves its report looks on the publisher's behalf. */
export async function lintsToProbe(run: TrackingRun, { savesReport }: { savesReport: boolean }): Promise<string[]> {
  if (run.where.kind !== 'default-branch' || (run.mode === 'false' && !savesReport)) return [];
  try {
    return lintsAwaitingProbe(await listOwnIssues(run.github));
  } catch (error) {
    // With nothing probed no issue closes, and `trackIssues` says what is wrong.
    failureOf(error);
    return [];
  }
}

/** After the check. `revisit` says that an earlier push to this pull request may be listed in an issue. */
export async function trackIssues(
  run: TrackingRun,
  report: Report,
  { revisit }: { revisit: boolean },
): Promise<Tracked> {
  const { mode, where } = run;
  const mayWrite = where.kind === 'default-branch' || (where.kind === 'pull-request' && mode === 'true');
  const subjects = [...subjectsOf(report).values()];
  const isOwner = where.kind === 'default-branch';
  const occurs = subjects.some(({ findings, hidden, dependencies }) => findings[0] ?? hidden[0] ?? dependencies[0]);
  const isWorthAsking = isOwner || occurs || (revisit && mayWrite);
  const session: Session = { ...run, report, held: holding([]), notices: new Set(), log: [], labels: new Set() };
  if (mode !== 'false' && isWorthAsking) {
    try {
      session.held.issues = await listOwnIssues(run.github);
      if (mayWrite) await converge(session);
    } catch (error) {
      const failure = failureOf(error);
      // A run that would have written nothing has no use for the permission, and does not nag about it.
      const hadWork = isOwner ? subjects.length > 0 : mayWrite && subjects.some(broughtByChange);
      if (hadWork || session.held.issues.length > 0) session.notices.add(explain(failure, run));
    }
  }
  const found = issuesOf(report, session.held.issues);
  return {
    issues: new Map(found.map(({ key, url }) => [key, url])),
    numbers: found.map(({ number }) => number).sort((a, b) => a - b),
    notices: [...session.notices].map((message) => ({ message })),
    log: session.log,
  };
}

/**
 * Plans, writes and looks again, until nothing is left to write. The second look finds the duplicate that a race made,
 * the edit that another job overwrote, and the issue that was created although the answer was an error.
 */
async function converge(session: Session): Promise<void> {
  const { github, held } = session;
  const made = new Set<string>();
  const refused = new Set<string>();
  for (let round = 0; ; round++) {
    const plan = await readyPlan(session);
    for (const { message } of plan.notices) session.notices.add(message);
    const writes = plan.writes.filter((write) => !made.has(identity(write)) && !refused.has(write.key));
    if (writes.length === 0) return;
    if (session.dryRun) {
      session.log.push(...writes.map((write) => `would ${describe(write)}`));
      return;
    }
    if (round === MAX_ROUNDS) {
      session.notices.add('GitHub did not take every change to the tracking issues; the next run tries again');
      return;
    }

    // The later writes about a subject rest on the earlier ones.
    const failed = new Set<string>();
    const opened: Issue[] = [];
    for (const write of writes) {
      if (failed.has(write.key)) continue;
      try {
        const issue = await makeWrite(write, session);
        if (issue) opened.push(issue);
        if (issue) held.issues.push(issue);
        made.add(identity(write));
        session.log.push(`${describe(write)}: done${issue ? `, #${issue.number}` : ''}`);
      } catch (error) {
        const { kind, message } = failureOf(error);
        if (kind !== 'uncertain' && kind !== 'invalid') throw error;
        failed.add(write.key);
        if (kind === 'invalid') refused.add(write.key);
        if (kind === 'invalid') session.notices.add(`GitHub refused to ${describe(write)} (${message})`);
      }
    }
    const listed = await listOwnIssues(github);
    held.issues = [...listed, ...opened.filter((issue) => !listed.some(({ number }) => number === issue.number))];
    for (const issue of held.comments.keys()) await answer(github, { kind: 'comments', issue }, held, null);
  }
}

async function readyPlan({ github, report, held, where, serverUrl, repository }: Session): Promise<TrackingPlan> {
  const occasion: Occasion = {
    pull: where.kind === 'pull-request' ? where.number : null,
    today: today(),
    site: { serverUrl, repository },
    settings: report.tracking ?? DEFAULT_TRACKING,
  };
  for (;;) {
    const plan = planTracking(report, held, occasion);
    if (plan.questions.length === 0) return plan;
    const distinct = new Map(plan.questions.map((question) => [JSON.stringify(question), question]));
    for (const question of distinct.values()) await answer(github, question, held, report.commits.checkout);
  }
}

async function makeWrite(write: IssueWrite, { github, held, labels, notices }: Session): Promise<Issue | null> {
  if (write.kind !== 'open') return applyWrite(github, write);
  for (const label of held.issues.flatMap((issue) => issue.labels)) labels.add(label.toLowerCase());
  for (const label of write.labels.filter((name) => !labels.has(name.toLowerCase()))) {
    await ensureLabel(github, label);
    labels.add(label.toLowerCase());
  }
  try {
    return await applyWrite(github, write);
  } catch (error) {
    if (failureOf(error).kind !== 'invalid' || write.assignees.length === 0) throw error;
    // Someone who has left the project must not keep the issue from being opened.
    const issue = await applyWrite(github, { ...write, assignees: [] });
    notices.add(`GitHub would not assign ${write.assignees.join(', ')}; check \`tracking.assignees\``);
    return issue;
  }
}

/** A list can lag behind a write, and the same write must not be made again for that. */
function identity(write: IssueWrite): string {
  return JSON.stringify(write.kind === 'open' || write.kind === 'comment' ? [write.kind, write.key] : write);
}

function describe(write: IssueWrite): string {
  const subject = `\`${write.key}\``;
  if (write.kind === 'open') return `open a tracking issue for ${subject}`;
  if (write.kind === 'comment') return `open the final comment period for ${subject} in issue #${write.issue}`;
  if (write.kind === 'delete-comment') return `delete a duplicate comment in issue #${write.issue}`;
  if (write.kind === 'close-duplicate') return `close issue #${write.issue} for ${subject} as a duplicate`;
  return `${write.kind} issue #${write.issue} for ${subject}`;
}

function explain({ kind, message }: Failure, { hasForkToken }: TrackingRun): string {
  if (kind === 'disabled') {
    return 'no tracking issue was written: issues are disabled in this repository; enable them, or set `tracking-issues: false`';
  }
  if (kind === 'denied' || kind === 'missing') {
    const remedy = hasForkToken
      ? 'the run on the default branch does that after the merge'
      : 'grant it, or set `tracking-issues: false`';
    return `no tracking issue was written: the token lacks \`issues: write\`; ${remedy}`;
  }
  return `the tracking issues are not up to date (${message}); the next run tries again`;
}
