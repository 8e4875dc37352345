import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { manifestSettings } from '../cargo/run/unit.ts';
import { cfgsOf } from '../cargo/workspace/cfgs.ts';
import type { OpenProject } from '../cargo/workspace/project.ts';
import { loadConfig } from '../config/load.ts';
import type { CheckOptions } from '../config/options.ts';
import { requestedPolicy } from '../config/policy.ts';
import { openRepository } from '../git/repository.ts';
import { configuredBy } from '../levels/configured.ts';
import { type ExplainedUnit, type Explanation, explainPlace } from '../levels/explain.ts';
import { checkPolicyNames, type LevelContext } from '../levels/index.ts';
import { isCompilerLint, normalizeLintName } from '../levels/names.ts';
import { nameProblem, outdatedMessage } from '../levels/policy-names.ts';
import { EMPTY_REGISTRY } from '../levels/registry.ts';
import { createScopeIndex, type Sources } from '../levels/source/index.ts';
import type { Checkout } from '../model/checkout.ts';
import { UserError } from '../model/errors.ts';
import type { Place } from '../model/report.ts';
import { type CfgOptions, UNKNOWN_CFGS } from '../rust/cfg.ts';
import { isCompiled, isRustFile } from '../rust/file.ts';
import { modLinesTo } from '../rust/modules.ts';
import { ancestorsOf } from '../system/files.ts';
import { realPath, relativeInside } from '../system/tree.ts';
import { openForReading, registryAbout, withCargoSettings } from './project.ts';

interface Asked {
  /** Relative to the working directory, or else to the repository root, as reports have it. */
  file: string;
  line: number;
  column: number | null;
  lint: string | null;
}

const NO_BUILD: ExplainedUnit = { root: null, edition: '', cfgs: UNKNOWN_CFGS, flags: [] };

/** Works from the source, the manifests and the toolchain's list of lints. It builds nothing. */
export async function explain(asked: Asked, options: CheckOptions): Promise<Explanation> {
  const repository = await openRepository(options.directory);
  const place = placeOf(asked, options.directory, repository);
  const config = await loadConfig(repository, options.configPath, options);
  const sources = { tree: repository.tree, scopes: createScopeIndex(repository.tree) };
  const written = asked.lint === null ? null : normalizeLintName(asked.lint);
  let policy = requestedPolicy(config, options);

  const manifestDirectory = ancestorsOf(dirname(join(repository.root, place.path))).find(
    (directory) => relativeInside(repository.root, directory) !== null && existsSync(join(directory, 'Cargo.toml')),
  );
  const needsCargo = isRustFile(place.path) && (written === null || isCompilerLint(written));
  let build = NO_BUILD;
  let registry = EMPTY_REGISTRY;
  if (needsCargo && manifestDirectory) {
    const project = await openForReading({ options, repository, config }, manifestDirectory, written);
    [registry, build] = await Promise.all([registryAbout(written, project, policy), buildOf(place, project, sources)]);
    ({ build, policy } = withCargoSettings(build, policy, project));
  }

  const context: LevelContext = { ...sources, policy, registry };
  const notes = checkPolicyNames(policy, registry).map(({ message }) => message);
  const lint = written === null ? null : currentName(written, context, notes);
  if (needsCargo && manifestDirectory && build.root === null) {
    notes.push('no target was found to include this file, so the attributes of the modules above it may be missing');
  }
  if (
    lint !== null &&
    !registry.lints.has(lint) &&
    !policy.rules.some(({ name }) => name === lint) &&
    !lint.startsWith('lintgate::')
  ) {
    notes.push(`the default of \`${lint}\` is whatever its tool reports; \`warn\` is assumed here`);
  }
  return { path: place.path, line: place.line, lint, notes, ...explainPlace(place, lint, build, context) };
}

function placeOf({ file, line, column }: Asked, directory: string, { root, tree }: Checkout): Place {
  const written = file.replaceAll('\\', '/');
  const found = [resolve(directory, file), resolve(directory, written), resolve(root, written)]
    .map(realPath)
    .find(Boolean);
  if (!found) throw new UserError(`there is no file ${file}`);
  const path = relativeInside(root, found);
  if (path === null) throw new UserError(`${file} is outside the repository`);
  const lines = tree.lines(path);
  if (lines === null) throw new UserError(`${file} is not a text file`);
  const count = lines.at(-1) === '' ? lines.length - 1 : lines.length;
  if (line > Math.max(count, 1)) throw new UserError(`${file} has no line ${line}: it ends at line ${count}`);
  const start = column ?? Math.max(lines[line - 1]?.search(/\S/) ?? 0, 0) + 1;
  return { path, line, column: start, endLine: line, endColumn: start };
}

function currentName(written: string, { policy, registry }: LevelContext, notes: string[]): string {
  const lint = configuredBy(policy, registry).current(written);
  const outdated = outdatedMessage(written, policy, registry);
  const problem = lint === null ? outdated : nameProblem(lint, policy, registry);
  if (lint === null || problem) throw new UserError(problem ?? `lint \`${written}\` has been removed`);
  if (policy.groups.has(lint) || registry.groups.has(lint)) {
    throw new UserError(`\`${lint}\` is a group; name one of its lints, or none to see every scope`);
  }
  if (outdated) notes.push(outdated);
  return lint;
}

/** The first target that has the code, built for this machine, and as a test only if it must be. Features may be on. */
async function buildOf(place: Place, project: OpenProject, { tree }: Sources): Promise<ExplainedUnit> {
  const member = project.workspace.members.find(({ directory }) => directory === project.directory);
  if (!member) return NO_BUILD;
  const [flags, host] = [manifestSettings(project, member), await cfgsOf(project, [])];
  const forHost =
    (isTest: boolean): CfgOptions =>
    (cfg) =>
      cfg === 'test' ? isTest : cfg.startsWith('feature=') ? null : host.includes(cfg);
  for (const isTest of [false, true]) {
    for (const { source, edition, kinds } of member.targets) {
      const root = project.locate(source);
      const cfgs = forHost(isTest || kinds.includes('test') || kinds.includes('bench'));
      const isIn = root !== null && isCompiled(tree, place, cfgs);
      if (isIn && modLinesTo(place.path, root, cfgs, tree)) return { root, edition, cfgs, flags };
    }
  }
  return { ...NO_BUILD, edition: member.targets[0]?.edition ?? '', flags };
}
