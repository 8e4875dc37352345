import { changedPaths } from '../../git/change.ts';
import { levelDiagnostics } from '../../levels/index.ts';
import { openBase, withoutBasePath } from '../../linters/cargo/base-tree.ts';
import { futureIncompatibleDependencies } from '../../linters/cargo/dependencies.ts';
import type { CargoRun } from '../../linters/cargo/open.ts';
import type { Build } from '../../linters/cargo/run/build.ts';
import type { CargoProject } from '../../linters/cargo/workspace/project.ts';
import { partOf } from '../../linters/cargo/workspace/workspace.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { Dependency, Notice, Place } from '../../model/report.ts';
import type { CheckContext, Collected } from '../context.ts';
import { buildForPolicy, type CargoSide } from './levels.ts';

/** The dependencies that will stop compiling, and a finding for each, which counts if the change brings it in. */
export async function collectDependencies(
  run: CargoRun,
  head: CargoSide,
  built: Build,
  context: CheckContext,
): Promise<{ dependencies: Dependency[]; collected: Collected }> {
  const { project, policy, registry, scopes } = head;
  const { tree } = project.checkout;
  const found = futureIncompatibleDependencies(project, built.invocation);
  const notices: Notice[] = [];
  const old = await namesOnBase(found, run, head, context).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    notices.push({
      message: `the base's dependencies are unknown, so only those on added lines count: ${error.message}`,
    });
    return null;
  });
  const dependencies = found.map((dependency) =>
    old === null ? dependency : { ...dependency, introduced: !old.has(dependency.name) },
  );
  const diagnostics = dependencies.map((dependency) => diagnosticOf(dependency, project));
  const { findings } = await levelDiagnostics(diagnostics, { policy, registry, tree, scopes });
  const isIntroduced = (diagnostic: Diagnostic): boolean =>
    dependencies.some(
      ({ name, version, introduced }) => introduced && diagnostic.message.startsWith(`\`${name}\` ${version} `),
    );
  const judged = findings.map((leveled) =>
    old === null ? leveled : { ...leveled, caused: isIntroduced(leveled.diagnostic) },
  );
  return { dependencies, collected: { findings: judged, hidden: [], parts: [], notices, problems: [] } };
}

/** Null when there is no base. With every member left out, the base's run builds only what the head has not. */
async function namesOnBase(
  found: Dependency[],
  run: CargoRun,
  head: CargoSide,
  { change }: CheckContext,
): Promise<Set<string> | null> {
  if (change === null || found.length === 0) return null;
  const resolvesAnew = changedPaths(change).some((path) =>
    /(^|\/)(Cargo\.(toml|lock)$|\.cargo\/|rust-toolchain)/.test(path),
  );
  if (!resolvesAnew) return new Set(found.map(({ name }) => name));
  const base = await openBase(run, head, change);
  if (base === null) return new Set();
  const { invocation, problems } = await buildForPolicy(base, new Set());
  if (problems[0] !== undefined) throw new UserError(withoutBasePath(problems[0], base.project.checkout));
  return new Set(futureIncompatibleDependencies(base.project, invocation).map(({ name }) => name));
}

function diagnosticOf(
  { name, version, lints, via = [], update, newerVersions, repository }: Dependency,
  project: CargoProject,
): Diagnostic {
  const [user, direct = name] = via;
  const newest = newerVersions?.at(-1);
  const helps = [
    update && `try \`${update}\`${newest ? `; the newest version is ${newest}` : ''}`,
    !newest && repository && `if no release mends it, tell its maintainers: ${repository}`,
  ];
  return {
    lint: 'lintgate::future_incompatible_dependency',
    severity: 'warn',
    message: `\`${name}\` ${version} has code that a future version of Rust will reject`,
    place: placeInManifest(project, user, direct),
    part: user === undefined ? 'cargo' : partOf(user),
    package: user,
    notes: [
      ...(lints.length > 0
        ? [{ kind: 'note' as const, message: `it trips ${lints.map((lint) => `\`${lint}\``).join(', ')}` }]
        : []),
      ...(via.length > 1 ? [{ kind: 'note' as const, message: `it is pulled in by ${via.join(' → ')}` }] : []),
      ...helps.flatMap((message) => (message ? [{ kind: 'help' as const, message }] : [])),
    ],
  };
}

/** The line on which a member names a dependency. */
function placeInManifest(project: CargoProject, memberName: string | undefined, dependency: string): Place | null {
  const member = project.workspace.members.find(({ name }) => name === memberName);
  const path = member ? project.locate(member.manifestPath) : null;
  if (!member || path === null) return null;
  const key = member.dependencies.find(({ name }) => name === dependency)?.key ?? dependency;
  const naming = new RegExp(`^\\s*(["']?${key}["']?\\s*[=.]|\\[.*dependencies\\.["']?${key}["']?\\])`);
  const lines = project.checkout.tree.lines(path) ?? [];
  const tableAt = (index: number): string =>
    lines.slice(0, index + 1).findLast((line) => line.trimStart().startsWith('[')) ?? '';
  const index = Math.max(
    0,
    lines.findIndex((line, at) => naming.test(line) && tableAt(at).includes('dependencies')),
  );
  return { path, line: index + 1, column: 1, endLine: index + 1, endColumn: [...(lines[index] ?? '')].length + 1 };
}
