import { BUILT_IN_TOOLS, isCompilerLint, normalizeLintName, toolOf } from '../levels/names.ts';
import { NAMED_TOOLS, type ToolName } from '../model/config.ts';
import { LIMITS } from '../model/limits.ts';
import type { ConfigData } from './schema.ts';
import { alternatives, choiceOf, suggestion } from './values.ts';
import type { KeyPath } from './yaml.ts';

type Fail = (keys: KeyPath, message: string) => never;

const RESERVED = ['rustc', 'lintgate'];

/** Checks the names that several keys share. Whether a lint exists is checked later, against the toolchain. */
export function checkNames(data: ConfigData, fail: Fail): void {
  for (const { namespace, keys } of registrations(data)) {
    if (namespace === null) fail(keys, `the rule \`${String(keys[1])}\` needs a namespace, as in \`acme::no_dbg\``);
    if (RESERVED.includes(namespace)) fail(keys, `the tool name \`${namespace}\` is reserved; choose another`);
    if (BUILT_IN_TOOLS.includes(namespace))
      fail(keys, `\`${namespace}\` is built in, so it cannot be registered as a tool`);
  }
  checkTools(data, fail);
  checkDefinitions(data, fail);
  const reachesCompiler = checkReferences(data, fail);
  for (const [name, { level }] of Object.entries(data.levels)) {
    if (name === 'warnings' && level === 'force-warn') fail(['levels', name], '`warnings` cannot be `force-warn`');
  }
  for (const name of Object.keys(data['future-incompatible'])) {
    if (normalizeLintName(name) === 'warnings')
      fail(
        ['future-incompatible', name],
        '`warnings` has no fixed members, so it cannot be a breaking change; name a lint or a group',
      );
  }
  data.overrides.forEach(({ levels }, index) => {
    for (const [name, { level }] of Object.entries(levels)) {
      if ((level === 'forbid' || level === 'force-warn') && reachesCompiler(name)) {
        fail(
          ['overrides', index, 'levels', name],
          `an override cannot set \`${name}\` to \`${level}\`, since the compiler applies that to whole crates; use \`allow\`, \`warn\` or \`deny\``,
        );
      }
    }
  });
  const runs = new Set<string>();
  data.runs.forEach(({ name }, index) => {
    const shown = runName(name, index);
    if (runs.has(shown)) fail(['runs', index, 'name'], `two runs are named \`${shown}\`; give each its own name`);
    runs.add(shown);
  });
}

export function runName(name: string | undefined, index: number): string {
  return name ?? `run ${index + 1}`;
}

/** Every place that registers a namespace. */
export function registrations(data: ConfigData): { namespace: string | null; keys: KeyPath }[] {
  return [
    ...data['register-tools'].map((namespace, index) => ({ namespace, keys: ['register-tools', index] })),
    ...Object.keys(data.tools).map((namespace) => ({ namespace, keys: ['tools', namespace] })),
    ...Object.keys(data.rules).map((name) => ({ namespace: toolOf(name), keys: ['rules', name] })),
  ];
}

/** The tool that an entry stands for, if it gives no command or report of its own. */
export function namedToolOf(name: string, tool: NonNullable<ConfigData['tools'][string]>): ToolName | null {
  return tool.run || tool.file ? null : (tool.use ?? choiceOf(name, NAMED_TOOLS));
}

function checkTools({ tools }: ConfigData, fail: Fail): void {
  for (const [name, tool] of Object.entries(tools)) {
    if (tool === null) continue;
    const refuse = (message: string): never => fail(['tools', name], `\`${name}\` ${message}`);
    const isNamed = namedToolOf(name, tool) !== null;
    if (tool.run && tool.file) refuse('needs either `run` or `file`, not both');
    if (!isNamed && !tool.run && !tool.file)
      refuse(
        `needs either \`run\` or \`file\`${suggestion(name, NAMED_TOOLS) || `, as it is not ${alternatives(NAMED_TOOLS)}`}`,
      );
    const idle = (isNamed ? (['format', 'paths'] as const) : (['use', 'args', 'toolchain'] as const)).find(
      (key) => tool[key],
    );
    if (idle) refuse(`has \`${idle}\`, which ${isNamed ? 'needs' : 'does not go with'} \`run\` or \`file\``);
    if (tool.format === 'exit-code' && !tool.run) refuse('has `format: exit-code`, which needs `run`');
  }
}

/** A name can be defined once, and a built-in name never. Otherwise a change could redefine the lint that audits it. */
function checkDefinitions(data: ConfigData, fail: Fail): void {
  const definedUnder = new Map<string, string>();
  for (const key of ['rules', 'groups', 'renamed', 'removed'] as const) {
    const closed = key === 'groups' ? BUILT_IN_TOOLS : ['lintgate'];
    for (const written of Object.keys(data[key])) {
      const name = normalizeLintName(written);
      if (name === 'warnings' || closed.includes(toolOf(name) ?? '')) {
        fail([key, written], `\`${name}\` is a built-in name, so it cannot be listed under \`${key}\``);
      }
      const earlier = definedUnder.get(name);
      if (earlier) fail([key, written], `\`${name}\` is already defined under \`${earlier}\`; keep one of them`);
      definedUnder.set(name, key);
    }
  }
}

/** Refuses cycles among groups and renamings. Returns whether a name stands for any lint of the compiler. */
function checkReferences(data: ConfigData, fail: Fail): (name: string) => boolean {
  const references = new Map<string, { keys: KeyPath; targets: string[] }>();
  for (const key of ['groups', 'renamed'] as const) {
    for (const [name, targets] of Object.entries(data[key])) {
      references.set(normalizeLintName(name), { keys: [key, name], targets: [targets].flat() });
    }
  }
  const known = new Map<string, { depth: number; compiler: boolean }>();
  const visit = (name: string, trail: string[]): { depth: number; compiler: boolean } => {
    const reference = references.get(name);
    if (!reference) return { depth: 0, compiler: isCompilerLint(name) };
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].join(' -> ');
      fail(reference.keys, `\`${name}\` leads back to itself: ${cycle}`);
    }
    let result = known.get(name);
    if (trail.length + (result?.depth ?? 1) > LIMITS.nesting) {
      fail(reference.keys, `groups and renamings nest deeper than the limit of ${LIMITS.nesting}`);
    }
    if (!result) {
      const below = reference.targets.map((target) => visit(target, [...trail, name]));
      const depth = below.reduce((deepest, target) => Math.max(deepest, target.depth), 0) + 1;
      result = { depth, compiler: below.some((target) => target.compiler) };
      known.set(name, result);
    }
    return result;
  };
  for (const name of references.keys()) visit(name, []);
  return (name) => visit(normalizeLintName(name), []).compiler;
}
