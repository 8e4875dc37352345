import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { toDiagnostics } from '../../src/cargo/run/diagnostic.ts';
import { viewOf } from '../../src/levels/chain.ts';
import { compilerFlags, levelUnits } from '../../src/levels/index.ts';
import { defaultLevelOf } from '../../src/levels/registry.ts';
import { defaultSetting, isReported, resolveLevel } from '../../src/levels/resolve.ts';
import { isFailing } from '../../src/model/level.ts';
import { execute, tempDirectory, writeFiles } from '../support/project.ts';
import { generateProgram, SITES } from './generate.ts';
import { contextOf, registryOf, toolPath } from './support.ts';

// For a longer run: LINTGATE_PROGRAMS=5000 npx vitest run test/levels/differential
const PROGRAMS = Number(process.env.LINTGATE_PROGRAMS ?? 50);
const FIRST_SEED = Number(process.env.LINTGATE_SEED ?? 0);
const RUSTC = toolPath('rustc');
const ORIGIN = { locate: (name) => posix.normalize(name.replaceAll('\\', '/')), part: 'cargo:sample' };
/** Where the first 5,000 programs differ. docs/concepts/levels.md explains each. */
const KNOWN_DIFFERENCES = ['1253 engine, E0453', '2445 engine, E0453', '1584 findings'];
const EARLY_LINTS = ['unused_parens', 'unsafe_code'];
const DENY_WARNINGS = { level: 'deny', name: 'warnings' };

test('the engine and the whole levelling path agree with rustc on random programs', {
  timeout: PROGRAMS * 3000,
}, async () => {
  const registry = await registryOf('rustc', ['2018', '2021', '2024']);
  const tally = { differences: [], engineFindings: 0, findings: 0, sources: 0, wrongSources: [], failing: 0 };
  const seeds = Array.from({ length: PROGRAMS }, (_, index) => FIRST_SEED + index).values();
  const work = async () => {
    for (const seed of seeds) await compare(generateProgram(seed), registry, tally);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const { differences, wrongSources, ...counts } = tally;
  console.info({ programs: PROGRAMS, ...counts, differences: differences.length, wrongSources });

  const unexplained = differences.filter(({ seed, what }) => !KNOWN_DIFFERENCES.includes(`${seed} ${what}`));
  expect(unexplained.slice(0, 20).map((difference) => JSON.stringify(difference))).toEqual([]);
  expect(wrongSources.length / tally.sources).toBeLessThanOrEqual(0.001);
  // The programs must be worth comparing.
  expect(tally.sources).toBeGreaterThan(PROGRAMS * 2);
  expect(tally.failing).toBeGreaterThan(PROGRAMS / 5);
  expect(tally.failing).toBeLessThan(PROGRAMS * 0.9);
});

async function compare(program, registry, tally) {
  const { seed, projectFlags, ourFlags, cap, override } = program;
  const directory = tempDirectory();
  writeFiles(directory, program.files);
  const flags = [...projectFlags, ...ourFlags, ...(program.denyWarnings ? [DENY_WARNINGS] : [])];
  const truth = await compile(program, directory, [...spelt(flags), ...capFlag(cap)], true);
  const overridden =
    override && (await compile(program, directory, [...spelt([...flags, ...override.flags]), ...capFlag(cap)], true));
  const context = contextOf(program.files, policyFor(program), registry);
  const unit = { package: 'sample', label: 'lib', root: 'src/lib.rs', edition: program.edition, cfgs: ['on'] };
  const differ = (what, expected, actual) => {
    const missing = expected.filter((entry) => !actual.includes(entry));
    const extra = actual.filter((entry) => !expected.includes(entry));
    if (missing.length + extra.length > 0) tally.differences.push({ seed, what, missing, extra });
  };
  const checkSource = (what, key, expected, source) => {
    if (expected === undefined) return;
    tally.sources++;
    const actual = source.kind === 'attribute' ? `${source.path}:${source.line}` : source.kind;
    if (actual !== expected) tally.wrongSources.push(`seed ${seed}, ${what}, ${key}: ${actual}, not ${expected}`);
  };
  tally.failing += +truth.failed;

  if (!program.tricky) {
    const predicted = await predict(program, viewOf(unit, context), flags.map(asSetting), registry);
    const refused = truth.diagnostics.filter(({ lint }) => lint === 'E0453');
    differ('engine, E0453', refused.length > 0 ? ['refused'] : [], predicted.isRefused ? ['refused'] : []);
    // A refusal stops the compiler before most lints.
    if (refused.length === 0) {
      const isSettled = ({ place }) => !predicted.unsettled.has(`${place.path}:${place.line}`);
      differ('engine', truth.diagnostics.filter(isSite).filter(isSettled).map(keyOf), [...predicted.findings.keys()]);
      tally.engineFindings += predicted.findings.size;
      for (const [key, { level, source }] of predicted.findings) {
        // For a `deny` under a `forbid`, rustc's early lints name the one and its late lints the other.
        if (level === 'forbid' && truth.denies.has(key)) continue;
        checkSource('engine', key, truth.sources.get(key), source);
      }
    }
  }

  // As the product runs it: no `-D warnings`, no cap but `deny`, and the highest level that is configured anywhere.
  const own = projectFlags.map(asSetting);
  const isSilenced = program.denyWarnings && own.some(({ name, level }) => name === 'warnings' && level === 'allow');
  const passed = [...compilerFlags(context.policy, registry, own), ...(isSilenced ? ['-Wwarnings'] : [])];
  const ours = await compile(program, directory, [
    ...spelt(projectFlags),
    ...passed,
    ...capFlag(cap === 'deny' ? cap : null),
  ]);
  rmSync(directory, { recursive: true });
  const { findings } = await levelUnits([{ ...unit, flags: own, diagnostics: ours.diagnostics }], context);
  const leveled = findings.map(({ diagnostic, level }) => ({
    ...diagnostic,
    severity: isFailing(level) ? 'deny' : 'warn',
  }));
  if (!override) differ('verdict', [truth.failed], [findings.some(({ level }) => isFailing(level))]);
  // A lower cap makes the compiler ignore `forbid`, which we do not.
  if (cap === 'warn' || cap === 'allow') return;
  const isOverridden = ({ place }) => place?.path === override?.path;
  const expected = override
    ? [...truth.diagnostics.filter((each) => !isOverridden(each)), ...overridden.diagnostics.filter(isOverridden)]
    : truth.diagnostics;
  const compared = override ? isSite : () => true;
  differ('findings', expected.filter(compared).map(keyOf), leveled.filter(compared).map(keyOf));
  tally.findings += leveled.length;
  for (const [index, each] of leveled.entries()) {
    const { sources } = override && isOverridden(each) ? overridden : truth;
    checkSource('whole path', keyOf(each), sources.get(keyOf(each)), findings[index].source);
  }
}

/** What the engine makes of the source and the flags alone, with no word from the compiler. */
async function predict({ files, edition, cap }, view, flags, registry) {
  const findings = new Map();
  const unsettled = new Set();
  let isRefused = false;
  for (const [path, text] of Object.entries(files)) {
    for (const [index, line] of text.split('\n').entries()) {
      const place = { path, line: index + 1, column: 1 };
      const scopes = await view.chainOf({ place });
      const resolve = (lint) => {
        const fallback = defaultSetting(lint, defaultLevelOf(lint, edition, registry));
        const sets = (name) => name === lint || registry.groups.get(name)?.has(lint);
        return resolveLevel({ lint, fallback, flags, scopes, cap, sets });
      };
      isRefused ||= Object.keys(SITES).some((lint) =>
        resolve(lint).conflicts.some(({ throughGroup }) => !throughGroup),
      );
      const lint = /\/\/ site: (\w+)/.exec(line)?.[1];
      // Under a forbidden `warnings`, early lints pass over a `deny` that late lints keep. The engine keeps it.
      const forbidsWarnings = [...flags, ...scopes].some(
        ({ name, level }) => name === 'warnings' && level === 'forbid',
      );
      const isDenied = scopes.some(({ name, level }) => name !== 'warnings' && level === 'deny');
      if (EARLY_LINTS.includes(lint) && forbidsWarnings && isDenied) {
        unsettled.add(`${path}:${place.line}`);
        continue;
      }
      const { level, setting } = lint ? resolve(lint) : { level: 'allow' };
      if (isReported(level))
        findings.set(keyOf({ lint, place, severity: isFailing(level) ? 'deny' : 'warn' }), setting);
    }
  }
  return { findings, isRefused, unsettled };
}

/** As an oracle, rustc repeats every lint in its future-incompatibility report, with the notes that it otherwise drops. */
async function compile({ edition, files }, cwd, flags, isOracle = false) {
  const args = [
    'src/lib.rs',
    '--crate-type=lib',
    '--emit=metadata',
    '--error-format=json',
    `--edition=${edition}`,
    '--cfg=on',
  ];
  const oracle = isOracle ? ['-Zfuture-incompat-test', '--json=future-incompat'] : [];
  const env = isOracle ? { RUSTC_BOOTSTRAP: '1' } : {};
  const { code, stderr } = await execute(RUSTC, [...args, ...oracle, ...flags], { cwd, env });
  const messages = stderr
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  // E0133 is a lint here, which the product learns from its capped second run.
  const read = (raw) => toDiagnostics(raw, ORIGIN, raw.code?.code === 'E0133' ? false : undefined);
  const diagnostics = messages.filter((message) => message.level).flatMap(read);
  const broken = diagnostics.find(({ severity, lint }) => severity === 'error' && lint !== 'E0453');
  if (broken) throw new Error(`the generated program does not compile:\n${broken.rendered}`);
  const sources = new Map();
  const denies = new Set();
  for (const { diagnostic } of messages.flatMap((message) => message.future_incompat_report ?? [])) {
    for (const each of toDiagnostics(diagnostic, ORIGIN, false)) {
      const defined = each.notes.find(({ message }) => message === 'the lint level is defined here')?.place;
      const says = (pattern) => each.notes.some(({ message }) => pattern.test(message));
      if (defined && /\bdeny\(/.test(files[defined.path].split('\n')[defined.line - 1])) denies.add(keyOf(each));
      if (defined) sources.set(keyOf(each), `${defined.path}:${defined.line}`);
      else if (says(/on by default$/)) sources.set(keyOf(each), 'default');
      else if (says(/^requested on the command line|implied by `-/)) sources.set(keyOf(each), 'command-line');
    }
  }
  return { failed: code !== 0, diagnostics, sources, denies };
}

function policyFor({ ourFlags, denyWarnings, cap, override }) {
  return {
    flags: ourFlags.map(asSetting),
    denyWarnings: denyWarnings ? { kind: 'command-line' } : null,
    capLints: cap,
    overrides: override ? [{ matches: (path) => path === override.path, levels: override.flags.map(asSetting) }] : [],
  };
}

function keyOf({ lint, place, severity }) {
  return `${severity === 'warn' ? 'warning' : 'error'} ${lint} ${place?.path}:${place?.line}`;
}

const isSite = ({ lint }) => lint in SITES;
const asSetting = (flag) => ({ ...flag, source: { kind: 'command-line' }, reason: null });
const spelt = (flags) => flags.map(({ level, name }) => `--${level}=${name}`);
const capFlag = (cap) => (cap ? [`--cap-lints=${cap}`] : []);
