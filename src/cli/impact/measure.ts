import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readWorkspace } from '../../linters/cargo/workspace/workspace.ts';
import { UserError } from '../../model/errors.ts';
import type { Report } from '../../model/report.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { realPath } from '../../system/tree.ts';
import { broken, classify, standingOfPackage, standingOfProject, standingOfRest } from './classify.ts';
import { type Impact, impactOf, type ProjectImpact, type Shard } from './result.ts';
import { sidesOf } from './sides.ts';
import { type Bench, checkProject, cloneProject } from './steps.ts';
import { type ImpactProject, inShard, parseTargets } from './targets.ts';
import { describeTrial, type Trial, validateTrial } from './trial.ts';

const REST = '(outside the packages)';

export interface Request extends Trial {
  /** With none, the workspace around the directory is measured. */
  targets: string[];
  shard: Shard | null;
  timeoutSeconds: number;
  /** The script that runs `lintgate check`. */
  command: string;
  step(message: string): void;
}

interface Session extends Request {
  notices: string[];
}

/** Checks each project before and after the change. */
export async function measureImpact(request: Request): Promise<Impact> {
  await validateTrial(request);
  const session: Session = { ...request, notices: [] };
  const projects = request.targets.length === 0 ? await measureWorkspace(session) : await measureTargets(session);
  return impactOf(describeTrial(request), request.shard, projects, session.notices);
}

async function measureWorkspace(session: Session): Promise<ProjectImpact[]> {
  const { directory, shard } = session;
  const all = (await readWorkspace(directory, [], {})).members.map((member) => member.name).sort();
  const packages = inShard(all, shard);
  if (packages.length === 0) return [];
  const bench = benchFor(session, 'the workspace', packages.length, undefined);
  const [before, after] = await checkBoth(directory, packages.length < all.length ? packages : null, bench, session);
  // Nothing is known of any package, which for the user's own workspace is theirs to mend.
  for (const report of [before, after]) {
    const linted = report.parts.some((part) => part.id.startsWith('cargo:') && part.state === 'linted');
    if (report.verdict === 'error' && !linted) throw new UserError(report.problems[0]);
  }
  const projects = packages.map((name) =>
    classify(name, standingOfPackage(before, name), standingOfPackage(after, name)),
  );
  const rest = classify(REST, standingOfRest(before, all), standingOfRest(after, all));
  return rest.outcome === 'unchanged' || (shard && shard.index > 1) ? projects : [...projects, rest];
}

async function measureTargets(session: Session): Promise<ProjectImpact[]> {
  const targets = inShard(parseTargets(session.targets, session.directory), session.shard);
  const projects: ProjectImpact[] = [];
  for (const [index, target] of targets.entries()) {
    const scratch = scratchDirectory('impact');
    const bench = benchFor(session, `[${index + 1}/${targets.length}] ${target.name}`, 1, join(scratch, 'target'));
    const project = await measureTarget(target, scratch, bench, session).catch((error) => {
      if (error instanceof UserError) return broken(target.name, error.message);
      throw error;
    });
    // A long list would fill the disk.
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    bench.step(project.outcome);
    projects.push(project);
  }
  return projects;
}

async function measureTarget(
  target: ImpactProject,
  scratch: string,
  bench: Bench,
  session: Session,
): Promise<ProjectImpact> {
  const directory = 'url' in target ? await cloneProject(target, scratch, bench) : realPath(target.directory);
  if (directory === null || !statSync(directory).isDirectory()) throw new UserError('there is no such directory');
  const member = 'url' in target ? null : await memberAt(directory);
  const [before, after] = await checkBoth(directory, member === null ? null : [member], bench, session);
  const standing = member === null ? standingOfProject : (report: Report) => standingOfPackage(report, member);
  return classify(target.name, standing(before), standing(after));
}

/** A directory below a workspace's root stands for its own package, not for the whole workspace. */
async function memberAt(directory: string): Promise<string | null> {
  if (realPath(join(directory, 'Cargo.toml')) === null) return null;
  const { root, members } = await readWorkspace(directory, [], {});
  return (root !== directory && members.find((member) => member.directory === directory)?.name) || null;
}

async function checkBoth(
  directory: string,
  packages: string[] | null,
  bench: Bench,
  session: Session,
): Promise<[Report, Report]> {
  const [before, after] = await sidesOf(session, directory, packages);
  bench.step('checking before the change');
  const first = await checkProject(directory, before, bench);
  bench.step('checking after the change');
  const second = await checkProject(directory, after, bench);
  const known = new Set(first.notices.map((notice) => notice.message));
  session.notices.push(...second.notices.map((notice) => notice.message).filter((message) => !known.has(message)));
  return [first, second];
}

function benchFor(session: Session, label: string, projects: number, targetDirectory: string | undefined): Bench {
  const seconds = session.timeoutSeconds * projects;
  return {
    command: session.command,
    seconds,
    deadline: performance.now() + seconds * 1000,
    targetDirectory,
    step: (message) => session.step(`${label}: ${message}`),
  };
}
