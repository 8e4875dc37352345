import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { manifestsAbove } from '../cargo/manifest.ts';
import { CONFIG_PATHS } from '../config/load.ts';
import { defaultBranch } from '../git/base.ts';
import { ask } from '../git/git.ts';
import { openRepository, type Repository } from '../git/repository.ts';
import { codeOf, messageOf, UserError } from '../model/errors.ts';
import { realPath } from '../system/tree.ts';
import { configurationFor, weeklyWorkflowFor, workflowFor } from './templates.ts';

const PLACEHOLDER = 'OWNER/lintgate@v1';

/** Adds the step to the jobs that lint. Where none does, writes workflows and a configuration. Returns the lines to print. */
export async function initialize(directory: string, action = PLACEHOLDER): Promise<string[]> {
  if (!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action)) {
    throw new UserError(`\`${action}\` does not name an action; write it as OWNER/REPOSITORY@REF or ./DIRECTORY`);
  }
  const repository = await openRepository(directory);
  const owner = action === PLACEHOLDER && 'replace OWNER in it with the account that holds lintgate';
  // The YAML library is slow to load, and most commands do without it.
  const { lints, lines } = await (await import('./workflows.ts')).interceptInWorkflows(repository, action);
  const isAdded = owner && lines.some((line) => line.includes(PLACEHOLDER));
  if (lints) return isAdded ? [...lines, `the step uses ${PLACEHOLDER}; ${owner}`] : lines;

  const [cargoDirectory = null, ...others] = await cargoDirectoriesOf(repository);
  const project = { action, defaultBranch: await defaultBranchOf(repository), cargoDirectory };
  const create = ([path, other]: Spellings, text: string, advice: string | false): void => {
    const existing = [path, other].find((each) => realPath(join(repository.root, each)) !== null);
    const isWritten = existing === undefined && writeNew(repository.root, path, text);
    lines.push(
      isWritten ? `wrote ${path}${advice ? `; ${advice}` : ''}` : `kept ${existing ?? path}, which already exists`,
    );
  };
  create(workflowPaths('lintgate'), workflowFor(project), owner);
  create(workflowPaths('lintgate-weekly'), weeklyWorkflowFor(project), owner);
  create(
    CONFIG_PATHS,
    configurationFor(project),
    cargoDirectory === null && 'there is no Cargo.toml, so name your linters in it',
  );
  if (others.length > 0) {
    lines.push(
      `${others.join(', ')} may be outside the workspace in ${cargoDirectory}; if so, list each under \`runs\``,
    );
  }
  return lines;
}

/** The path to write, and the same path with the other ending. */
type Spellings = readonly [string, string];

function workflowPaths(name: string): Spellings {
  return [`.github/workflows/${name}.yml`, `.github/workflows/${name}.yaml`];
}

/** Returns false if the path is taken, as by a dangling link. */
function writeNew(root: string, path: string, text: string): boolean {
  try {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST' && (error as NodeJS.ErrnoException).syscall === 'open') return false;
    throw new UserError(`cannot write ${path}: ${messageOf(error)}`);
  }
}

async function defaultBranchOf({ git }: Repository): Promise<string> {
  if (git === null) return 'main';
  const name =
    (await defaultBranch(git.repo))?.name ??
    (await ask(git.repo, ['for-each-ref', '--format=%(refname:lstrip=2)', 'refs/heads/main', 'refs/heads/master'])) ??
    (await ask(git.repo, ['symbolic-ref', '--quiet', '--short', 'HEAD']));
  return name ?? 'main';
}

/** The directories of the manifests that have no other manifest above them, the outermost first. */
async function cargoDirectoriesOf(repository: Repository): Promise<string[]> {
  const manifests = new Set((await repository.listFiles()).filter((path) => posix.basename(path) === 'Cargo.toml'));
  return [...manifests]
    .filter((path) => !manifestsAbove(path).some((above) => above !== path && manifests.has(above)))
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .map((path) => posix.dirname(path));
}
