import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readWorkspace } from '../../linters/cargo/workspace/workspace.ts';
import { UserError } from '../../model/errors.ts';
import type { Report } from '../../model/report.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { realPath } from '../../system/tree.ts';
import { broken, classify, resultOfPackage, resultOfProject, resultOfRest } from './classify.ts';
import { type ImpactProject, inShard, parseProjects } from './projects.ts';
import { type Impact, impactOf, type ProjectImpact, type Shard } from './result.ts';
import { checkProject, cloneProject, type StepContext } from './steps.ts';
import { describeTrial, settingsBeforeAndAfter, type Trial, validateTrial } from './trial.ts';

const REST = '(outside the packages)';

export interface ImpactRequest extends Trial {
  /** The projects as the user named them. If there are none, the workspace around the directory is measured. */
  targets: string[];
  shard: Shard | null;
  timeoutSeconds: number;
  /** The script that runs `lintgate check`. */
  command: string;
  step(message: string): void;
}

interface Measurement extends ImpactRequest {
  notices: string[];
}

/** Checks each project before and after the change. */
export async function measureImpact(request: ImpactRequest): Promise<Impact> {
  await validateTrial(request);
  const measurement: Measurement = { ...request, notices: [] };
  const projects =
    request.targets.length === 0 ? await measureWorkspace(measurement) : await measureProjects(measurement);
  return impactOf(describeTrial(request), request.shard, projects, measurement.notices);
}

async function measureWorkspace(measurement: Measurement): Promise<ProjectImpact[]> {
  const { directory, shard } = measurement;
  const all = (await readWorkspace(directory, [], {})).members.map((member) => member.name).sort();
  const packages = inShard(all, shard);
  if (packages.length === 0) return [];
  const context = contextFor(measurement, 'the workspace', packages.length, undefined);
  const [before, after] = await checkBoth(
    directory,
    packages.length < all.length ? packages : null,
    context,
    measurement,
  );
  // If no package of the user's own workspace could be linted, report the cause instead of calling each one broken.
  for (const report of [before, after]) {
    const linted = report.parts.some((part) => part.id.startsWith('cargo:') && part.state === 'linted');
    if (report.verdict === 'error' && !linted) throw new UserError(report.problems[0]);
  }
  const projects = packages.map((name) => classify(name, resultOfPackage(before, name), resultOfPackage(after, name)));
  const rest = classify(REST, resultOfRest(before, all), resultOfRest(after, all));
  return rest.outcome === 'unchanged' || (shard && shard.index > 1) ? projects : [...projects, rest];
}

async function measureProjects(measurement: Measurement): Promise<ProjectImpact[]> {
  const targets = inShard(parseProjects(measurement.targets, measurement.directory), measurement.shard);
  const projects: ProjectImpact[] = [];
  for (const [index, target] of targets.entries()) {
    const scratch = scratchDirectory('impact');
    const context = contextFor(
      measurement,
      `[${index + 1}/${targets.length}] ${target.name}`,
      1,
      join(scratch, 'target'),
    );
    const project = await measureProject(target, scratch, context, measurement).catch((error) => {
      if (error instanceof UserError) return broken(target.name, error.message);
      throw error;
    });
    // Keeping every clone of a long list would fill the disk.
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    context.step(project.outcome);
    projects.push(project);
  }
  return projects;
}

async function measureProject(
  target: ImpactProject,
  scratch: string,
  context: StepContext,
  measurement: Measurement,
): Promise<ProjectImpact> {
  const directory = 'url' in target ? await cloneProject(target, scratch, context) : realPath(target.directory);
  if (directory === null || !statSync(directory).isDirectory()) throw new UserError('there is no such directory');
  const member = 'url' in target ? null : await memberAt(directory);
  const [before, after] = await checkBoth(directory, member === null ? null : [member], context, measurement);
  const resultOf = member === null ? resultOfProject : (report: Report) => resultOfPackage(report, member);
  return classify(target.name, resultOf(before), resultOf(after));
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
  context: StepContext,
  measurement: Measurement,
): Promise<[Report, Report]> {
  const [before, after] = await settingsBeforeAndAfter(measurement, directory, packages);
  context.step('checking before the change');
  const first = await checkProject(directory, before, context);
  context.step('checking after the change');
  const second = await checkProject(directory, after, context);
  const known = new Set(first.notices.map((notice) => notice.message));
  measurement.notices.push(...second.notices.map((notice) => notice.message).filter((message) => !known.has(message)));
  return [first, second];
}

function contextFor(
  measurement: Measurement,
  label: string,
  projects: number,
  targetDirectory: string | undefined,
): StepContext {
  const seconds = measurement.timeoutSeconds * projects;
  return {
    command: measurement.command,
    seconds,
    deadline: performance.now() + seconds * 1000,
    targetDirectory,
    step: (message) => measurement.step(`${label}: ${message}`),
  };
}
