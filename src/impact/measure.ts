import { rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Member, readWorkspace } from '../cargo/workspace/workspace.ts';
import { copyOfWorkTree, rebased } from '../git/copy.ts';
import { UserError } from '../model/errors.ts';
import type { Finding, Report } from '../model/report.ts';
import { scratchDirectory } from '../system/cleanup.ts';
import { realPath } from '../system/tree.ts';
import { classify, resultOfPackage, resultOfProject, resultOfRest, unmeasured } from './classify.ts';
import { libraryAt, patchIn, whyUnpatched } from './patch.ts';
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
  /** The packages of the library that `--patch` names. */
  library: Member[];
}

/** Checks each project before and after the change. */
export async function measureImpact(request: ImpactRequest): Promise<Impact> {
  await validateTrial(request);
  if (request.patch !== undefined && request.targets.length === 0)
    throw new UserError("`--patch` needs the library's dependants; name their directories or git addresses");
  const library = request.patch === undefined ? [] : await libraryAt(resolve(request.directory, request.patch));
  const measurement: Measurement = { ...request, notices: [], library };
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
  return (rest.outcome === 'unchanged' && rest.warnings.length === 0) || (shard && shard.index > 1)
    ? projects
    : [...projects, rest];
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
      if (error instanceof UserError) return unmeasured(target.name, 'broken', error.message);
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
  const named = 'url' in target ? await cloneProject(target, scratch, context) : realPath(target.directory);
  if (named === null || !statSync(named).isDirectory()) throw new UserError('there is no such directory');
  const { library } = measurement;
  // A patch rewrites the lock file, which must not be the user's.
  const copy = library.length > 0 && 'directory' in target ? await copyOfWorkTree(named) : null;
  const directory = copy ? rebased(named, copy.original, copy.root) : named;
  const member = 'url' in target ? null : await memberAt(directory);
  let wasTried = false;
  const patch = async (): Promise<void> => {
    wasTried = library.length > 0 && (await patchIn(directory, library, context));
  };
  const reports = await checkBoth(directory, member === null ? null : [member], context, measurement, patch);
  const isChecked = reports.every(({ verdict }) => verdict !== 'error');
  const unused = library.length > 0 && isChecked && (await whyUnpatched(directory, library, wasTried));
  if (copy) rmSync(copy.root, { recursive: true, force: true, maxRetries: 5 });
  if (unused) return unmeasured(target.name, 'left-out', unused);
  // Cargo shows the warnings of a patched library, which are none of the dependant's.
  const isTheirs = (finding: Finding): boolean =>
    finding.level === 'error' || !library.some(({ name }) => name === finding.package);
  const resultOf = (report: Report): ReturnType<typeof resultOfProject> => {
    const own = { ...report, findings: report.findings.filter(isTheirs) };
    return member === null ? resultOfProject(own) : resultOfPackage(own, member);
  };
  return classify(target.name, resultOf(reports[0]), resultOf(reports[1]));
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
  between?: () => Promise<void>,
): Promise<[Report, Report]> {
  const [before, after] = await settingsBeforeAndAfter(measurement, directory, packages);
  context.step('checking before the change');
  const first = await checkProject(directory, before, context);
  await between?.();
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
