import type { Diagnostic } from '../../../model/diagnostic.ts';
import type { Notice } from '../../../model/report.ts';
import { correctedGraph, librariesUnder, withDependants } from '../workspace/graph.ts';
import type { CargoProject } from '../workspace/project.ts';
import { type Member, partOf } from '../workspace/workspace.ts';
import { toDiagnostics } from './diagnostic.ts';
import { causeOf, failedBuildScript } from './failures.ts';
import { buildScriptOutput, type Invocation, invokeCargo, parsePackageId } from './invoke.ts';
import { documentedUnits } from './rustdoc.ts';
import { type CargoUnit, memberUnit, originOf, plainUnit } from './unit.ts';

/** What one run of cargo found, before any policy. */
export interface Build {
  packages: Map<string, PackageResult>;
  problems: string[];
  notices: Notice[];
  invocation: Invocation;
}

/** Plain JSON, so that it can be cached. */
export interface PackageResult {
  state: 'linted' | 'skipped' | 'failed';
  units: CargoUnit[];
  /** What no compiler said: a build script's warnings and failures. */
  diagnostics: Diagnostic[];
}

/**
 * Lints the members in `only`, or all that the arguments select. Cargo always gets the whole command, and the wrapper
 * leaves units out: `-p` would unify features differently, rebuild dependencies and change the findings.
 */
export async function build(project: CargoProject, flags: string[], only: ReadonlySet<string> | null): Promise<Build> {
  // rustdoc does not go through the wrapper, and would read the stand-ins.
  const wanted = project.graph.isComplete && !project.rustdoc ? only : null;
  const invocation = await invokeCargo(project, ['check', ...project.args.check], {
    flags,
    skip: skipList(project, wanted),
  });
  const graph = correctedGraph(project.graph, project.workspace);
  if (graph !== null) return build({ ...project, graph }, flags, null);
  const result: Build = { packages: new Map(), problems: [], notices: [], invocation };
  const members = new Map(project.workspace.members.map((member) => [member.id, member]));

  for (const { package_id: id, target, message } of invocation.messages) {
    const member = members.get(id);
    const envelope = message.lintgate;
    const name = member?.name ?? parsePackageId(id).name;
    const entry = entryFor(result, name);
    if (!member || !envelope) {
      addForeignDiagnostics(
        entry,
        plainUnit(project, name, target),
        toDiagnostics(message, originOf(project, name)),
        result,
      );
    } else if (envelope.exit !== 0 || wanted === null || wanted.has(name)) {
      const unit = await memberUnit(project, member, target, envelope);
      entry.units.push(unit);
      if (envelope.exit !== 0 || envelope.skipped) entry.state = 'failed';
      if (entry.state === 'failed' && !hasHardError(entry))
        result.problems.push(...crashOf(unit, envelope.capped ?? envelope.output));
    } else if (entry.state !== 'failed') {
      entry.state = 'skipped';
    }
  }
  for (const { package_id: id, out_dir } of invocation.buildScripts) {
    const member = members.get(id);
    const entry = member && result.packages.get(member.name);
    if (member && entry && entry.state !== 'skipped')
      entry.diagnostics.push(...buildScriptWarnings(project, member, out_dir));
  }
  for (const { name } of withUnheardUnits(project.workspace.members, invocation)) {
    entryFor(result, name).state = 'failed';
    result.problems.push(`cargo built \`${name}\` with no word from lintgate's wrapper, so its findings are unknown`);
  }
  if (!invocation.succeeded) accountForFailure(project, result);
  if (project.rustdoc) await addRustdoc(project, flags, result);
  // Cargo finishes units in any order, and a report must not depend on it. A library may be built twice over.
  const orderOf = ({ label, cfgs }: CargoUnit): string => [label, ...cfgs].join('\n');
  for (const { units } of result.packages.values()) units.sort((a, b) => orderOf(a).localeCompare(orderOf(b), 'en'));
  return {
    ...result,
    problems: [...new Set(result.problems)].sort(),
    packages: new Map([...result.packages].sort(([a], [b]) => a.localeCompare(b, 'en'))),
  };
}

/** The wrapper speaks once for each unit. One that cargo built in silence must not pass for clean. */
function withUnheardUnits(members: readonly Member[], { artifacts, messages }: Invocation): Member[] {
  const heard = messages.filter(({ message }) => message.lintgate?.exit === 0);
  const count = (all: readonly { package_id: string }[], { id }: Member): number =>
    all.filter(({ package_id }) => package_id === id).length;
  return members.filter((member) => count(artifacts, member) > count(heard, member));
}

function hasHardError({ units, diagnostics }: PackageResult): boolean {
  return [...units.flatMap((unit) => unit.diagnostics), ...diagnostics].some(({ severity }) => severity === 'error');
}

async function addRustdoc(project: CargoProject, flags: string[], result: Build): Promise<void> {
  const { units, problems } = result.invocation.succeeded
    ? await documentedUnits(project, flags)
    : { units: [], problems: [] };
  for (const unit of units) entryFor(result, unit.package).units.push(unit);
  result.problems.push(...problems);
  if (result.invocation.succeeded && problems.length === 0) return;
  for (const entry of result.packages.values()) entry.state = 'failed';
}

function skipList({ graph, workspace }: CargoProject, wanted: ReadonlySet<string> | null): string[] {
  if (wanted === null) return [];
  const names = workspace.members.map((member) => member.name);
  // Cargo builds every package that is no member, whoever it is for, so what those are built on is needed too.
  const builders = [...wanted, ...[...graph.all.keys()].filter((name) => !names.includes(name))];
  const needed = new Set(builders.flatMap((name) => [...librariesUnder(graph, name)]));
  return names.filter((name) => !wanted.has(name)).map((name) => (needed.has(name) ? `${name}/targets` : name));
}

function entryFor({ packages }: Build, name: string): PackageResult {
  const entry = packages.get(name) ?? { state: 'linted', units: [], diagnostics: [] };
  packages.set(name, entry);
  return entry;
}

/** The wrapper does not reach a package outside the workspace, so there any error stops the build. */
function addForeignDiagnostics(
  entry: PackageResult,
  unit: CargoUnit,
  diagnostics: Diagnostic[],
  { notices }: Build,
): void {
  const known = entry.units.find(({ label }) => label === unit.label);
  if (!known) entry.units.push(unit);
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === 'deny' && entry.state !== 'failed') {
      notices.push({
        message: `\`${unit.package}\` is a path dependency outside the workspace: a denied lint there stops the build, as it does for cargo. Mend it, or make the package a member.`,
        prominent: true,
      });
    }
    if (diagnostic.severity !== 'warn') entry.state = 'failed';
    (known ?? unit).diagnostics.push(
      diagnostic.severity === 'deny' ? { ...diagnostic, severity: 'error' } : diagnostic,
    );
  }
}

function crashOf(unit: CargoUnit, output: readonly string[] = []): string[] {
  const said = output.filter((line) => line.trim() !== '' && !line.startsWith('{'));
  // An error in plain text is among cargo's own, and is reported with those.
  if (said.some((line) => line.startsWith('error'))) return [];
  return [[`the compiler gave no answer for \`${unit.package}\` (${unit.label})`, ...said.slice(0, 3)].join(': ')];
}

/** Every error of cargo's must have a finding or a problem, and nothing that waited for a failed package was linted. */
function accountForFailure(project: CargoProject, result: Build): void {
  const { members } = project.workspace;
  let isUnexplained = false;
  for (const block of result.invocation.errors) {
    const script = failedBuildScript(block);
    const compiled = /^error: could not compile `([^`]+)`/.exec(block)?.[1];
    if (script) {
      const entry = entryFor(result, script.name);
      const message = `the build script of \`${script.name}\` failed: ${script.cause}`;
      const place = buildScriptPlace(
        project,
        members.find(({ name }) => name === script.name),
        script.cause,
      );
      entry.state = 'failed';
      entry.diagnostics.push({
        lint: null,
        severity: 'error',
        message,
        place,
        part: partOf(script.name),
        package: script.name,
      });
    } else if (result.packages.get(compiled ?? '')?.state !== 'failed') {
      isUnexplained = true;
      result.problems.push(`cargo failed: ${causeOf(block)}`);
    }
  }
  const failed = new Set([...result.packages].filter(([, { state }]) => state === 'failed').map(([name]) => name));
  if (failed.size === 0 && !isUnexplained)
    result.problems.push(`cargo failed: ${result.invocation.stderr.at(-1)?.trim() ?? 'it gave no reason'}`);
  const isTraceable =
    failed.size > 0 &&
    !isUnexplained &&
    [...failed].every((name) => withDependants(project.graph, members, new Set([name])).size > 0);
  const blocked = isTraceable ? withDependants(project.graph, members, failed) : members.map(({ name }) => name);
  for (const name of blocked) entryFor(result, name).state = 'failed';
}

function buildScriptWarnings(project: CargoProject, member: Member, outDirectory: string): Diagnostic[] {
  return [...buildScriptOutput(outDirectory).matchAll(/^cargo::?warning=(.*?)\r?$/gm)].map((match) => ({
    lint: 'lintgate::build_script',
    severity: 'warn',
    message: match[1] ?? '',
    place: buildScriptPlace(project, member, ''),
    part: partOf(member.name),
    package: member.name,
  }));
}

/** The line that panicked, if the script's output names one; otherwise the top of the script. */
function buildScriptPlace(project: CargoProject, member: Member | undefined, output: string): Diagnostic['place'] {
  const script = member?.targets.find(({ kinds }) => kinds.includes('custom-build'))?.source;
  const [, file, panicLine] = /panicked at (.+?):(\d+):\d+/.exec(output) ?? [];
  const panicked = file === undefined ? null : project.locate(file);
  const path = panicked ?? (script === undefined ? null : project.locate(script));
  const line = panicked === null ? 1 : Number(panicLine);
  return path === null ? null : { path, line, column: 1, endLine: line, endColumn: 1 };
}
