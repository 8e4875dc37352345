import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { manifestsAbove } from '../cargo/manifest.ts';
import { CONFIG_PATHS } from '../config/load.ts';
import { defaultBranch } from '../git/base.ts';
import { ask } from '../git/git.ts';
import { openRepository, type Repository } from '../git/repository.ts';
import { codeOf, messageOf, UserError } from '../model/errors.ts';
import { oneLine } from '../report/render/escape.ts';
import { realPath } from '../system/tree.ts';
import { configurationFor, workflowFor } from './templates.ts';

const WORKFLOW_PATHS = ['.github/workflows/lintgate.yml', '.github/workflows/lintgate.yaml'] as const;
const PLACEHOLDER = 'OWNER/lintgate@v1';

/** Writes the workflow and the configuration where there are none. Returns the lines to print. */
export async function initialize(directory: string, action = PLACEHOLDER): Promise<string[]> {
  if (!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action)) {
    throw new UserError(`\`${action}\` does not name an action; write it as OWNER/REPOSITORY@REF or ./DIRECTORY`);
  }
  const repository = await openRepository(directory);
  const [cargoDirectory = null, ...others] = await cargoDirectoriesOf(repository);
  // The YAML library is slow to load, and most commands do without it.
  const oldJob = await (await import('./old-job.ts')).readOldJob(repository);
  const project = { action, defaultBranch: await defaultBranchOf(repository), cargoDirectory, oldJob };
  const lines: string[] = [];
  const create = (paths: readonly [string, string], text: string, advice: string | false): boolean => {
    const existing = paths.find((path) => realPath(join(repository.root, path)) !== null);
    if (existing === undefined && writeNew(repository.root, paths[0], text)) {
      lines.push(`wrote ${paths[0]}${advice ? `; ${advice}` : ''}`);
      return true;
    }
    lines.push(`kept ${existing ?? paths[0]}, which already exists`);
    return false;
  };
  create(
    WORKFLOW_PATHS,
    workflowFor(project),
    action === PLACEHOLDER && 'replace OWNER in it with the account that holds lintgate',
  );
  const isWritten = create(
    CONFIG_PATHS,
    configurationFor(project),
    project.cargoDirectory === null && 'there is no Cargo.toml, so name your linters in it',
  );
  if (isWritten) lines.push(...oldJob.lines.map(oneLine));
  if (others.length > 0) {
    lines.push(
      `${others.join(', ')} may be outside the workspace in ${cargoDirectory}; if so, list each under \`runs\``,
    );
  }
  return lines;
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
