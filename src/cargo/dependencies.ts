import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from '../model/diagnostic.ts';
import type { Dependency, Place } from '../model/report.ts';
import { readIfPresent } from '../system/files.ts';
import { parseLine } from '../system/json.ts';
import { placeOfDependency, readManifest } from './manifest.ts';
import { futureIncompatibilityOf, lintOf } from './run/diagnostic.ts';
import type { Invocation } from './run/invoke.ts';
import { type Artifact, parsePackageId } from './run/messages.ts';
import { futureIncompatibleIn } from './run/unit.ts';
import { chainTo, readGraph } from './workspace/graph.ts';
import type { CargoProject } from './workspace/project.ts';
import { partOf } from './workspace/workspace.ts';

interface CargoReport {
  suggestion_message?: string;
  /** Rendered text, by `name@version`. */
  per_package?: Record<string, string>;
}

/** The packages outside the workspace, among those just built, with code that a later compiler will reject. */
export function futureIncompatibleDependencies(project: CargoProject, { artifacts, stderr }: Invocation): Dependency[] {
  const members = new Set(project.workspace.members.map((member) => member.id));
  const warning = stderr.find((line) => line.includes('will be rejected by a future version of Rust')) ?? '';
  const found = new Map<string, { artifact: Artifact; lints: Set<string>; urls: Set<string> }>();
  let reports: CargoReport[] | undefined;
  const reportOn = (name: string, version: string): CargoReport | undefined => {
    reports ??=
      parseLine(readIfPresent(join(project.buildDirectory, '.future-incompat-report.json')) ?? '')?.reports ?? [];
    return reports?.findLast((report) => report.per_package?.[`${name}@${version}`] !== undefined);
  };

  for (const artifact of artifacts.filter(({ package_id }) => !members.has(package_id))) {
    const { name, version } = parsePackageId(artifact.package_id);
    const entry = found.get(artifact.package_id) ?? { artifact, lints: new Set<string>(), urls: new Set<string>() };
    for (const raw of futureIncompatibleIn(savedOutputOf(artifact, name))) {
      entry.lints.add(lintOf(raw) ?? raw.message);
      const url = futureIncompatibilityOf(raw)?.url;
      if (url) entry.urls.add(url);
    }
    // Where cargo keeps that output is its own affair. Failing it, its report has the issues, though not the lints.
    const isNamed = warning.includes(` ${name} v${version}`);
    if (entry.lints.size === 0 && isNamed) {
      const text = reportOn(name, version)?.per_package?.[`${name}@${version}`] ?? '';
      for (const [, url = ''] of text.matchAll(/see issue #\d+ <([^>]+)>/g)) entry.urls.add(url);
    }
    if (entry.lints.size > 0 || isNamed) found.set(artifact.package_id, entry);
  }

  if (found.size === 0) return [];
  const graph = readGraph(project.workspace);
  return [...found]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([id, { artifact, lints, urls }]) => {
      const { name, version, source } = parsePackageId(id);
      const newerVersions = newerVersionsIn(reportOn(name, version)?.suggestion_message ?? '', name, version);
      return {
        name,
        version,
        lints: [...lints].sort(),
        urls: [...urls].sort(),
        via: chainTo(graph, project.workspace.members, name),
        ...(source.startsWith('path+') ? {} : { update: `cargo update -p ${name}@${version}` }),
        ...(newerVersions.length > 0 ? { newerVersions } : {}),
        repository: repositoryOf(artifact, source),
      };
    });
}

/** The compiler's messages for an artifact, which cargo saves in order to replay them. */
function savedOutputOf({ filenames: [file] }: Artifact, name: string): string[] {
  if (file === undefined) return [];
  const parent = dirname(file);
  const isBuildScript = basename(dirname(parent)) === 'build';
  const hash = /-([0-9a-f]{16})(\.|$)/.exec(basename(isBuildScript ? parent : file))?.[1];
  const candidates = [
    join(parent, isBuildScript ? '../..' : '..', '.fingerprint', `${name}-${hash}`),
    join(parent, '..', 'fingerprint'),
  ];
  const directory = candidates.find((candidate) => existsSync(candidate));
  if (directory === undefined) return [];
  return readdirSync(directory)
    .filter((entry) => entry.startsWith('output-'))
    .flatMap((entry) => (readIfPresent(join(directory, entry)) ?? '').split('\n'));
}

function newerVersionsIn(suggestion: string, name: string, version: string): string[] {
  const line = suggestion
    .split('\n')
    .find((text) => text.includes(`${name} v${version} `) && text.includes('newer versions'));
  return line?.split('available: ')[1]?.trim().split(', ') ?? [];
}

function repositoryOf({ manifest_path }: Artifact, source: string): string | undefined {
  const { repository } = readManifest(readIfPresent(manifest_path)).package ?? {};
  const declared = typeof repository === 'string' && /^https?:/.test(repository) ? repository : undefined;
  // The address of a git dependency may hold a password, which must not reach an issue.
  const [, scheme, rest] = /^git\+(https?:\/\/)(?:[^/@]*@)?([^?#]+)/.exec(source) ?? [];
  return declared ?? (scheme === undefined ? undefined : scheme + rest);
}

export function dependencyDiagnostic(
  { name, version, lints, via = [], update, newerVersions, repository }: Dependency,
  project: CargoProject,
): Diagnostic {
  const [user, direct = name] = via;
  const newest = newerVersions?.at(-1);
  const helps = [
    update && `try \`${update}\`${newest ? `; the newest version is ${newest}` : ''}`,
    !newest && repository && `if no release fixes it, tell its maintainers: ${repository}`,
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
  const lines = project.checkout.tree.lines(path) ?? [];
  const key = member.dependencies.find(({ name }) => name === dependency)?.key ?? dependency;
  const index = (placeOfDependency(key, path, project.checkout.tree)?.line ?? 1) - 1;
  return { path, line: index + 1, column: 1, endLine: index + 1, endColumn: [...(lines[index] ?? '')].length + 1 };
}
