import { toolOf } from '../levels/names.ts';
import { type FilterMode, UNCOMPILED_MODES } from '../model/level.ts';
import type { AuditEntry } from '../model/report.ts';
import type { Comparison, ConfigVersion, Difference } from './comparison.ts';
import { loweredLevels } from './configured-levels.ts';
import { changedKeys, lostRuns } from './runs.ts';

/** Every way in which the head's configuration is looser than the base's. */
export function auditConfiguration(given: Comparison): AuditEntry[] {
  const comparison = { ...given, paths: [...given.paths, ...samplePaths(given.base), ...samplePaths(given.head)] };
  const { file, config } = comparison.head;
  const differences = [switches, lostRuns, loweredLevels, rules, tools, names, breakingChanges].flatMap((compare) => [
    ...compare(comparison),
  ]);
  return differences.map(({ description, at, reason }): AuditEntry => {
    const [line, comment] = typeof at === 'number' ? [at, null] : [file.lineOf(at), file.commentOn(at)];
    return { kind: 'config', description, path: file.path, line: config.path ? line : null, reason: reason ?? comment };
  });
}

/**
 * For each filter, the filters that count at least the same findings. `new` also counts effects in untouched files, so
 * `file` is not stricter than `new`.
 */
const STRICTER_FILTERS: Readonly<Record<FilterMode, readonly FilterMode[]>> = {
  added: ['diff_context', 'file', 'new', 'nofilter'],
  diff_context: ['file', 'nofilter'],
  file: ['nofilter'],
  new: ['nofilter'],
  nofilter: [],
};

export function isLooserFilter(from: FilterMode, to: FilterMode): boolean {
  return from !== to && !STRICTER_FILTERS[from].includes(to);
}

function* switches({ base: { config: base }, head: { config: head } }: Comparison): Generator<Difference> {
  const [from, to] = [base.filterMode ?? 'new', head.filterMode ?? 'new'];
  if (isLooserFilter(from, to)) {
    yield { description: `changes \`filter-mode\` from \`${from}\` to \`${to}\``, at: ['filter-mode'] };
  }
  for (const [index, { name }] of head.policy.spared.entries()) {
    if (!base.policy.spared.some((old) => old.name === name))
      yield { description: `spares \`${name}\` from \`deny-warnings\``, at: ['spare', index] };
  }
  for (const name of head.volatileEnv.filter((each) => !base.volatileEnv.includes(each))) {
    yield { description: `stops watching the value of \`${name}\``, at: ['volatile-env'] };
  }
  for (const name of head.passEnv.filter((each) => !base.passEnv.includes(each))) {
    yield { description: `lets builds and tools read \`${name}\``, at: ['pass-env'] };
  }
  const [was, is] = [base.uncompiled ?? 'lint', head.uncompiled ?? 'lint'] as const;
  if (UNCOMPILED_MODES.indexOf(is) > UNCOMPILED_MODES.indexOf(was))
    yield { description: `changes \`uncompiled\` from \`${was}\` to \`${is}\``, at: ['uncompiled'] };
  if (head.maxExtraRuns < base.maxExtraRuns) yield { description: 'lowers `max-extra-runs`', at: ['max-extra-runs'] };
  for (const name of base.targets.filter((each) => !head.targets.includes(each))) {
    yield { description: `takes \`${name}\` out of \`targets\``, at: ['targets'] };
  }
  if (base.clippy && !head.clippy) yield { description: 'turns off `clippy`', at: ['clippy'] };
  if (base.rustdoc && !head.rustdoc) yield { description: 'turns off `rustdoc`', at: ['rustdoc'] };
}

function* rules({ base, head, paths }: Comparison): Generator<Difference> {
  for (const old of base.config.rules) {
    const name = head.config.policy.renamed.get(old.name) ?? old.name;
    const rule = head.config.rules.find((candidate) => candidate.name === name);
    if (!rule) {
      const reason = head.config.policy.removed.get(name);
      yield { description: `removes the rule \`${old.name}\``, at: [reason ? 'removed' : 'rules', old.name], reason };
      continue;
    }
    if (rule.pattern !== old.pattern) {
      yield { description: `changes the pattern of \`${name}\``, at: ['rules', name, 'pattern'] };
    }
    if (rule.in !== old.in && rule.in !== 'any') {
      yield { description: `limits \`${name}\` to ${rule.in}`, at: ['rules', name, 'in'] };
    }
    if (paths.some((path) => old.matches(path) && !rule.matches(path))) {
      yield { description: `narrows the paths of \`${name}\``, at: ['rules', name, 'paths'] };
    }
  }
}

function* tools({ base, head, paths }: Comparison): Generator<Difference> {
  for (const old of base.config.tools) {
    const { name } = old;
    const tool = head.config.tools.find((candidate) => candidate.name === name);
    if (!tool) {
      yield { description: `removes the tool \`${name}\``, at: ['tools', name] };
      continue;
    }
    const [before = {}, after = {}] = [base, head].map(({ file }) => file.data.tools[name] ?? {});
    // Adding or removing `format` changes nothing, since the format is otherwise detected.
    const keys = [
      'run',
      'file',
      'working-directory',
      'use',
      'args',
      'toolchain',
      ...(tool.format === 'exit-code' || (old.format && tool.format) ? ['format'] : []),
    ];
    for (const key of changedKeys(before, after, keys)) {
      yield { description: `changes \`${key}\` of the tool \`${name}\``, at: ['tools', name, key] };
    }
    if (paths.some((path) => old.matches(path) && !tool.matches(path))) {
      yield { description: `narrows the paths of the tool \`${name}\``, at: ['tools', name, 'paths'] };
    }
  }
  for (const name of [base.file, ...base.file.shared].flatMap(({ data }) => data['register-tools'])) {
    if (!head.config.policy.tools.has(name)) yield { description: `unregisters \`${name}\``, at: ['register-tools'] };
  }
}

/** Attributes and directives use these names too, so a new meaning matters even if no configured level changes. */
function* names({ base, head }: Comparison): Generator<Difference> {
  const [old, now] = [base.config.policy, head.config.policy];
  const isRule = (name: string): boolean => old.rules.some((rule) => rule.name === name);
  const wasInUse = (name: string): boolean => {
    const tool = toolOf(name);
    return !isRule(name) && !old.removed.has(name) && (tool === null || old.tools.has(tool) || !now.tools.has(tool));
  };
  for (const [name, reason] of now.removed) {
    if (wasInUse(name)) yield { description: `declares \`${name}\` removed`, at: ['removed', name], reason };
  }
  for (const [name, to] of now.renamed) {
    if (wasInUse(name) && old.renamed.get(name) !== to && !old.groups.has(name)) {
      yield { description: `makes \`${name}\` stand for \`${to}\``, at: ['renamed', name] };
    }
  }
  const configured = new Set([old.levels, ...old.overrides.map(({ levels }) => levels)].flat().map(({ name }) => name));
  for (const [name, members] of old.groups) {
    const kept = now.groups.get(now.renamed.get(name) ?? name) ?? [];
    const lost = members.filter((member) => !kept.includes(member) && !kept.includes(now.renamed.get(member) ?? ''));
    if (lost.length > 0 && !configured.has(name) && !now.removed.has(name)) {
      yield { description: `takes \`${lost.join('`, `')}\` out of the group \`${name}\``, at: ['groups', name] };
    }
  }
}

function* breakingChanges({ base, head }: Comparison): Generator<Difference> {
  const [from, to] = [base.config.tracking.cycleDays, head.config.tracking.cycleDays];
  if (to < from && base.config.policy.breakingChanges.length > 0) {
    yield { description: `shortens the cycle of warning from ${from} to ${to} days`, at: ['tracking', 'cycle-days'] };
  }
  const { breakingChanges: changes, renamed } = head.config.policy;
  for (const old of base.config.policy.breakingChanges) {
    const now = changes.find(({ lint }) => lint === old.lint || lint === renamed.get(old.lint));
    const at = ['future-incompatible', now?.lint ?? old.lint];
    if (!now) {
      yield { description: `withdraws the breaking change of \`${old.lint}\``, at };
    } else if (old.stage === 'error' && now.stage === 'warn') {
      yield { description: `turns \`${old.lint}\` from a hard error back into a warning`, at };
    } else if (now.stage === 'warn' && old.since !== null && (now.since === null || now.since > old.since)) {
      yield { description: `defers the breaking change of \`${old.lint}\``, at: [...at, 'since'] };
    }
  }
}

/** A made-up path for each glob, so that a glob that matches no file yet is compared too. */
function samplePaths({ file }: ConfigVersion): string[] {
  const sections = [file, ...file.shared].flatMap(({ data }) => [
    ...data.overrides,
    ...Object.values(data.rules),
    ...Object.values(data.tools),
  ]);
  return sections
    .flatMap((section) => section?.paths ?? [])
    .map((glob) =>
      glob
        .replace(/^!?(\.?\/)*/, '')
        .replace(/\{([^,{}]*)[^{}]*\}/g, '$1')
        .replace(/\*+|\?|(?<=\/)$/g, 'x'),
    );
}
