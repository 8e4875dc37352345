import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readLintFlags, takeDenyWarnings } from '../../config/lint-flags.ts';
import { namesLoweredIn } from '../../levels/compiler/lowered.ts';
import type { Diagnostic, Unit } from '../../model/diagnostic.ts';
import type { Cap } from '../../model/level.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Setting } from '../../model/policy.ts';
import type { Hidden } from '../../model/report.ts';
import { isRustFile, parseRust } from '../../rust/file.ts';
import { memoize } from '../../system/collections.ts';
import { parseLine } from '../../system/json.ts';
import { decodeText } from '../../system/text.ts';
import { manifestLints } from '../manifest.ts';
import { perContent } from '../store/files.ts';
import { cfgsOf } from '../workspace/cfgs.ts';
import type { CargoProject, OpenProject } from '../workspace/project.ts';
import { labelOf, type Member, partOf } from '../workspace/workspace.ts';
import { isRustcDiagnostic, lintOf, type Origin, type RustcDiagnostic, toDiagnostics } from './diagnostic.ts';
import type { MemberUnit } from './invoke.ts';
import { type Artifact, type CargoTarget, isPathPackage, parsePackageId } from './messages.ts';

export interface CargoUnit extends Unit {
  /** False where `cargo clippy` would not apply its arguments: outside the workspace, or left out by `--no-deps`. */
  takesOurFlags: boolean;
  /** The future-incompatible code that the compiler reports although it is allowed. */
  hidden: Hidden[];
  /** What the wrapper took off the unit's rustflags. */
  rustflags: { deniesWarnings: boolean; cap: Cap | null };
}

/** A member's unit, from what the compiler said of it. */
export async function memberUnit(project: CargoProject, unit: MemberUnit): Promise<CargoUnit> {
  const { output, call } = unit;
  const { argv, member, env } = call;
  const { name, kinds: kind, source: src_path, edition } = call.target;
  const target = { name, kind, src_path, edition };
  const origin = originOf(project, member.name);
  const diagnostics = diagnosticsOf(unit, origin);
  const rustflags = readLintFlags(argv.slice(argv.indexOf('--out-dir')));
  const { denies } = takeDenyWarnings(rustflags.settings);
  const fromManifest = readLintFlags(argv.slice(0, argv.indexOf('--out-dir'))).settings;
  const takesOurFlags = env.CARGO_PRIMARY_PACKAGE !== undefined || !project.args.noDeps;
  // Only a finding needs explaining, and that costs a parse.
  const isExplained = diagnostics.length > 0;
  return {
    ...plainUnit(project, member.name, target, argv.includes('--test')),
    // An error can stop the compiler before it has listed its files.
    ...(unit.exit === 0 && { files: unit.sources.flatMap((file) => (isRustFile(file) && project.locate(file)) || []) }),
    lowers: [...new Set(unit.sources.flatMap(namesLoweredAt))],
    cfgs: await cfgsOf(project, argv),
    flags: [
      ...(isExplained ? withManifestSources(project, member, fromManifest) : fromManifest),
      ...stillGiven(rustflags.settings),
    ],
    diagnostics,
    takesOurFlags,
    rustflags: { deniesWarnings: denies === true, cap: rustflags.cap },
    hidden: hiddenIn(output, diagnostics, origin),
  };
}

/** A library and its tests read the same files. */
const namesLoweredAt = perContent((file) => namesLoweredIn(sourceText(file)));

/** Empty for a very large or a binary file, which only `include_bytes!` would read. */
function sourceText(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  const bytes = stats?.isFile() && stats.size <= LIMITS.sourceFileBytes ? readFileSync(file) : null;
  return bytes && (isRustFile(file) || !bytes.includes(0)) ? decodeText(bytes) : '';
}

/** A unit of which we know only what cargo says. */
export function plainUnit(project: CargoProject, packageName: string, target: CargoTarget, isTest = false): CargoUnit {
  return {
    package: packageName,
    label: labelOf(target.name, target.kind, isTest),
    root: project.locate(target.src_path),
    edition: target.edition,
    cfgs: [],
    flags: [],
    diagnostics: [],
    takesOurFlags: false,
    rustflags: { deniesWarnings: false, cap: null },
    hidden: [],
  };
}

/** The units of the path dependencies in the repository that are no members. Their cfgs are taken to be this machine's. */
export function unlintedUnits(project: CargoProject, artifacts: readonly Artifact[]): Promise<CargoUnit[]> {
  const isOutsider = ({ package_id: id, target }: Artifact): boolean =>
    isPathPackage(id) &&
    !project.workspace.members.some((member) => member.id === id) &&
    project.locate(target.src_path) !== null;
  return Promise.all(
    artifacts.filter(isOutsider).map(async ({ package_id: id, target, features }) => ({
      ...plainUnit(project, parsePackageId(id).name, target),
      cfgs: [...(await cfgsOf(project, [])), ...features.map((feature) => `feature="${feature}"`)],
    })),
  );
}

export function originOf(project: CargoProject, packageName: string): Origin {
  const fileNamed = memoize((fileName) => parseRust(sourceText(resolve(project.workspace.root, fileName))));
  /** The latest function, type or module that starts before a position. Stored fingerprints hold this name. */
  const itemAt = (fileName: string, line: number, column: number): string => {
    const { items, source } = fileNamed(fileName);
    const offset = source().offsetOf(line, column);
    return (
      items.findLast(({ start, keyword }) => start <= offset && /^(fn|struct|enum|trait|type|mod)$/.test(keyword))
        ?.name ?? ''
    );
  };
  return { locate: project.locate, itemAt, part: partOf(packageName), package: packageName };
}

/** The diagnostics that rustc lists for cargo's future-incompatibility report, allowed and capped ones too. */
export function futureIncompatibleIn(lines: readonly string[]): RustcDiagnostic[] {
  return lines
    .filter((line) => line.includes('"future_incompat_report"'))
    .flatMap((line): { diagnostic: unknown }[] => parseLine(line)?.future_incompat_report ?? [])
    .map((entry) => entry.diagnostic)
    .filter(isRustcDiagnostic);
}

/** The `[lints]` that hold for a member, in cargo's order, each with its line and reason. */
export function manifestSettings(
  project: OpenProject,
  member: Member,
  of: 'compiler' | 'cargo' = 'compiler',
): Setting[] {
  const read = (file: string): ReturnType<typeof manifestLints> | null => {
    const path = project.locate(file);
    const text = path === null ? null : project.checkout.tree.read(path);
    const lints = path === null || !text?.includes('lints') ? null : manifestLints(path, text);
    return lints && of === 'cargo' ? { ...lints, ...lints.ofCargo } : lints;
  };
  const own = read(member.manifestPath);
  return (own?.inherits ? read(join(project.workspace.root, 'Cargo.toml'))?.workspace : own?.package) ?? [];
}

/** The wrapper takes off `-D warnings` alone, so an earlier `-A warnings` still reaches the compiler. */
function stillGiven(settings: readonly Setting[]): Setting[] {
  return settings.filter(({ name, level }) => name !== 'warnings' || level !== 'deny');
}

function withManifestSources(project: CargoProject, member: Member, flags: Setting[]): Setting[] {
  if (flags.length === 0) return flags;
  const settings = manifestSettings(project, member);
  return flags.map(
    (flag) =>
      settings.find(({ name, level }) => name === flag.name && level === flag.level) ?? {
        ...flag,
        source: { ...flag.source, kind: 'manifest' },
      },
  );
}

/** An error that the capped run repeats is a hard error; one that the cap lowers was a denied lint. */
function diagnosticsOf({ output, capped, call }: MemberUnit, origin: Origin): Diagnostic[] {
  const parse = (lines: string[]): RustcDiagnostic[] => lines.map(parseLine).filter(isRustcDiagnostic);
  const first = parse(output);
  if (capped === undefined) return first.flatMap((raw) => toDiagnostics(raw, origin));
  const second = parse(capped);
  const isError = (raw: RustcDiagnostic): boolean => raw.level.startsWith('error');
  const lowered = new Set(second.filter((raw) => !isError(raw)).map(keyOf));
  const seen = new Set(first.map(keyOf));
  // E0453 stops the compiler before its late lints, and any denied lint may stop rustdoc. Only the capped run has the rest.
  const isDoc = call.pages !== undefined;
  const wasCutShort = isDoc || first.some((raw) => raw.code?.code === 'E0453');
  const rest = second.filter((raw) => !seen.has(keyOf(raw)) && (wasCutShort || isError(raw)));
  const denied = new Set(isDoc ? second.filter(({ rendered }) => DENIAL.test(rendered ?? '')).map(lintOf) : []);
  return [
    ...first.flatMap((raw) => toDiagnostics(raw, origin, raw.code && lowered.has(keyOf(raw)) ? false : undefined)),
    ...rest.flatMap((raw) =>
      denied.has(lintOf(raw)) && !isError(raw)
        ? toDiagnostics({ ...raw, level: 'error' }, origin, false)
        : toDiagnostics(raw, origin),
    ),
  ];
}

/** A capped finding still quotes what set its level. */
const DENIAL = /\b(deny|forbid)\(|`-[DF] /;

function keyOf({ code, message, spans }: RustcDiagnostic): string {
  const span = spans?.find((candidate) => candidate.is_primary);
  return JSON.stringify([code?.code, message, span?.file_name, span?.line_start, span?.column_start]);
}

function hiddenIn(output: readonly string[], shown: readonly Diagnostic[], origin: Origin): Hidden[] {
  const spot = ({ lint, place }: Diagnostic): string => JSON.stringify([lint, place]);
  const reported = futureIncompatibleIn(output).flatMap((raw) => toDiagnostics(raw, origin, false));
  const spots = new Set(reported.length > 0 ? shown.map(spot) : []);
  return reported.flatMap((diagnostic): Hidden[] => {
    const { lint, place, futureIncompatible } = diagnostic;
    if (lint === null || !futureIncompatible || spots.has(spot(diagnostic))) return [];
    return [{ lint, path: place?.path ?? null, line: place?.line ?? null, url: futureIncompatible.url, reason: null }];
  });
}
