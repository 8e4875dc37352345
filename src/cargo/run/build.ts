import { toArgv } from '../../config/cargo-arguments.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Notice } from '../../model/report.ts';
import { compareText } from '../../system/text.ts';
import { futureIncompatibleDependencies } from '../dependencies.ts';
import { openBuildRecord } from '../store/builds.ts';
import { buildScriptOutput, joinedReads } from '../store/reads.ts';
import { spellingsOf } from '../store/secrets.ts';
import { readGraph, withDependants } from '../workspace/graph.ts';
import type { CargoProject } from '../workspace/project.ts';
import { type Member, partOf } from '../workspace/workspace.ts';
import { cargoLintsIn, isAboutLints, withoutCargoLints } from './cargo-lints.ts';
import { toDiagnostics } from './diagnostic.ts';
import { causeOf, failedBuildScript } from './failures.ts';
import { type Invocation, invokeCargo, type WrapperPlan } from './invoke.ts';
import { parsePackageId } from './messages.ts';
import type { Build, PackageResult } from './result.ts';
import { documentedUnits } from './rustdoc.ts';
import { type CargoUnit, memberUnit, originOf, plainUnit } from './unit.ts';

/** A build while its cargo command is being read. */
type Draft = Omit<Build, 'artifacts' | 'dependencies' | 'reads' | 'isPrivate'> & {
  invocations: [Invocation, ...Invocation[]];
};

/**
 * Lints what the arguments select. Cargo always gets the whole command, and the store saves the work: `-p` would unify
 * features differently, rebuild dependencies and change the findings.
 */
export async function build(project: CargoProject, plan: WrapperPlan): Promise<Build> {
  const stored = openBuildRecord(project, plan);
  const known = await stored.read();
  if (known) return known;
  const { invocations, ...draft } = await (project.rustdoc === 'only' ? document : compile)(project, plan);
  const { values, ...reads } = invocations.map((each) => each.reads).reduce(joinedReads);
  const text = values.length > 0 ? JSON.stringify([...draft.packages, draft.leftOut, draft.notices]) : '';
  const result = {
    ...draft,
    selected: draft.selected.sort(),
    compiled: inFixedOrder(draft.compiled, ({ target, cfgs }) => [target.source, cfgs]),
    artifacts: inFixedOrder(invocations[0].artifacts, ({ package_id, target, features }) => [
      package_id,
      target,
      features,
    ]),
    dependencies: futureIncompatibleDependencies(project, invocations[0]),
    reads,
    isPrivate: values.flatMap(spellingsOf).some((value) => text.includes(value)),
  };
  stored.write(result, invocations.flatMap(({ units }) => units).length);
  return result;
}

/** Cargo finishes units in any order, and neither a report nor a record may depend on that. */
function inFixedOrder<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const keyed = items.map((item) => ({ item, key: JSON.stringify(keyOf(item)) }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ item }) => item);
}

async function compile(project: CargoProject, plan: WrapperPlan): Promise<Draft> {
  const first = await invokeCargo(project, ['check', ...toArgv(project.args.options)], plan);
  const cargoLints = cargoLintsIn(project, first.stderr);
  const hasStopped = stoppedAtLint(first, cargoLints);
  const invocation = hasStopped
    ? await invokeCargo(project, ['check', ...withoutCargoLints(project.args.options)], plan)
    : first;
  const result: Draft = {
    packages: new Map(),
    problems: [],
    notices: [],
    invocations: [invocation],
    selected: [
      ...new Set(
        invocation.units.flatMap(({ call }) => (call.env.CARGO_PRIMARY_PACKAGE === undefined ? [] : call.member.name)),
      ),
    ],
    leftOut: [],
    compiled: [],
  };
  const members = new Map(project.workspace.members.map((member) => [member.id, member]));

  for (const each of invocation.units) {
    const entry = entryFor(result, each.call.member.name);
    const unit = await memberUnit(project, each);
    if (each.leftOut)
      result.notices.push({ message: `\`${unit.package}\` (${unit.label}) was left out: ${each.leftOut}` });
    (each.leftOut ? result.leftOut : entry.units).push(unit);
    const { member, target } = each.call;
    if (each.exit === 0 && !each.leftOut)
      result.compiled.push({ member, target, sources: each.sources, cfgs: unit.cfgs });
    if (each.exit === 0) continue;
    entry.state = 'failed';
    if (!hasHardError(entry)) result.problems.push(...crashOf(unit, each.capped ?? each.output));
  }
  for (const { package_id: id, target, message } of invocation.messages) {
    const name = members.get(id)?.name ?? parsePackageId(id).name;
    const diagnostics = toDiagnostics(message, originOf(project, name));
    addForeignDiagnostics(entryFor(result, name), plainUnit(project, name, target), diagnostics, result);
  }
  for (const { package_id: id, out_dir } of invocation.buildScripts) {
    const member = members.get(id);
    if (member) result.packages.get(member.name)?.diagnostics.push(...buildScriptWarnings(project, member, out_dir));
  }
  for (const { name } of withUnheardUnits(project.workspace.members, invocation)) {
    entryFor(result, name).state = 'failed';
    result.problems.push(`cargo built \`${name}\` with no word from lintgate's wrapper, so its findings are unknown`);
  }
  for (const diagnostic of cargoLints) entryFor(result, diagnostic.package ?? '').diagnostics.push(diagnostic);
  const errors = invocation.errors.filter((block) => !isAboutLints(block, cargoLints));
  if (hasStopped && stoppedAtLint(invocation, cargoLints)) {
    const { lint, place } = cargoLints.find(({ severity }) => severity === 'deny') as Diagnostic;
    result.problems.push(
      `no Rust code was linted: cargo builds nothing while ${place?.path ?? 'a manifest'} has a denied \`${lint}\`; fix that finding, or lower its level in \`[lints.cargo]\``,
    );
    for (const { name } of project.workspace.members) entryFor(result, name).state = 'failed';
  } else if (hasStopped) {
    result.notices.push(LATE_LINTS_UNSEEN);
  }
  const hasFailed = !invocation.succeeded && (errors.length > 0 || invocation.errors.length === 0);
  if (hasFailed) accountForFailure(project, errors, result);
  if (project.rustdoc === 'also') await addRustdoc(project, plan, hasFailed, result);
  // A library may be built twice over.
  const orderOf = ({ label, cfgs }: CargoUnit): string => [label, ...cfgs].join('\n');
  for (const { units } of result.packages.values()) units.sort((a, b) => orderOf(a).localeCompare(orderOf(b), 'en'));
  return {
    ...result,
    problems: [...new Set(result.problems)].sort(),
    notices: result.notices.sort((a, b) => compareText(a.message, b.message)),
    packages: new Map([...result.packages].sort(([a], [b]) => a.localeCompare(b, 'en'))),
  };
}

const LATE_LINTS_UNSEEN: Notice = {
  message:
    "a denied lint in a manifest stops cargo before it builds, so cargo's lints that need a build, such as `cargo::unused_dependencies`, were not checked",
};

/** Most of cargo's lints are checked before the build, which a denied one prevents. */
function stoppedAtLint({ succeeded, artifacts, units, errors }: Invocation, lints: readonly Diagnostic[]): boolean {
  return !succeeded && artifacts.length + units.length === 0 && errors.some((block) => isAboutLints(block, lints));
}

/** Each unit of a member goes through the wrapper. One that cargo built without it must not pass for clean. */
function withUnheardUnits(members: readonly Member[], { artifacts, units }: Invocation): Member[] {
  return members.filter(
    (member) =>
      artifacts.filter(({ package_id }) => package_id === member.id).length >
      units.filter(({ call, exit }) => call.member === member && exit === 0).length,
  );
}

function hasHardError({ units, diagnostics }: PackageResult): boolean {
  return [...units.flatMap((unit) => unit.diagnostics), ...diagnostics].some(({ severity }) => severity === 'error');
}

async function document(project: CargoProject, plan: WrapperPlan): Promise<Draft> {
  const { units, problems, invocation } = await documentedUnits(project, plan);
  const result: Draft = {
    packages: new Map(),
    problems,
    notices: [],
    invocations: [invocation],
    selected: [],
    leftOut: [],
    compiled: [],
  };
  for (const { id, name } of project.workspace.members) {
    if (!invocation.succeeded || invocation.artifacts.some(({ package_id }) => package_id === id))
      entryFor(result, name);
  }
  for (const unit of units.sort((a, b) => compareText(a.label, b.label)))
    entryFor(result, unit.package).units.push(unit);
  for (const entry of result.packages.values()) if (problems.length > 0 || hasHardError(entry)) entry.state = 'failed';
  return result;
}

async function addRustdoc(project: CargoProject, plan: WrapperPlan, hasFailed: boolean, result: Draft): Promise<void> {
  const { units = [], problems = [], invocation } = hasFailed ? {} : await documentedUnits(project, plan);
  if (invocation) result.invocations.push(invocation);
  for (const unit of units) entryFor(result, unit.package).units.push(unit);
  result.problems.push(...problems);
  if (!hasFailed && problems.length === 0) return;
  for (const entry of result.packages.values()) entry.state = 'failed';
}

function entryFor({ packages }: Draft, name: string): PackageResult {
  const entry = packages.get(name) ?? { state: 'linted', units: [], diagnostics: [] };
  packages.set(name, entry);
  return entry;
}

/** The wrapper does not reach a package outside the workspace, so there any error stops the build. */
function addForeignDiagnostics(
  entry: PackageResult,
  unit: CargoUnit,
  diagnostics: Diagnostic[],
  { notices }: Draft,
): void {
  const known = entry.units.find(({ label }) => label === unit.label);
  if (!known) entry.units.push(unit);
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === 'deny' && entry.state !== 'failed') {
      notices.push({
        message: `\`${unit.package}\` is a path dependency outside the workspace: a denied lint there stops the build, as it does for cargo. Fix it, or make the package a member.`,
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
function accountForFailure(project: CargoProject, errors: readonly string[], result: Draft): void {
  const { members } = project.workspace;
  const graph = readGraph(project.workspace);
  let isUnexplained = false;
  for (const block of errors) {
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
    result.problems.push(`cargo failed: ${result.invocations[0].stderr.at(-1)?.trim() ?? 'it gave no reason'}`);
  const isTraceable =
    failed.size > 0 &&
    !isUnexplained &&
    [...failed].every((name) => withDependants(graph, members, new Set([name])).size > 0);
  const blocked = isTraceable ? withDependants(graph, members, failed) : members.map(({ name }) => name);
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
