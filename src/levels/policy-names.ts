import { distance } from 'fastest-levenshtein';
import { BUILTIN_LINTS } from '../model/builtin-lints.ts';
import type { Diagnostic } from '../model/diagnostic.ts';
import { UserError } from '../model/errors.ts';
import type { Policy } from '../model/policy.ts';
import type { Notice, Source } from '../model/report.ts';
import { configuredBy } from './configured.ts';
import { BUILT_IN_TOOLS, didYouMean, isCompilerLint, normalizeLintName, toolOf } from './names.ts';
import type { Registry } from './registry.ts';
import { WARNINGS } from './resolve.ts';

interface Use {
  name: string;
  /** The start of a message about the name: a file and line, or a flag. */
  where: string;
  isFlag: boolean;
}

/**
 * Every name that the policy uses. The toolchain is asked whether a name that it does not list was renamed or removed.
 */
export function namesIn(policy: Policy): string[] {
  return [...new Set(usesIn(policy).map(({ name }) => name))];
}

/**
 * Refuses a misspelt name, since its `deny` would pass silently. Returns notices about lints that are renamed, removed
 * or unknown to this toolchain.
 */
export function checkPolicyNames(policy: Policy, registry: Registry): Notice[] {
  for (const tool of policy.tools) {
    if (BUILT_IN_TOOLS.includes(tool))
      throw new UserError(`\`${tool}\` is built in, so it cannot be registered as a tool`);
  }
  const { current } = configuredBy(policy, registry);
  const notices = new Set<string>();
  for (const { name, where, isFlag } of usesIn(policy)) {
    // A flag for a compiler lint is passed on as it was typed, and the compiler reports a wrong name itself.
    if (isFlag && isCompilerLint(name) && !policy.renamed.has(name) && !policy.removed.has(name)) continue;
    const outdated = outdatedMessage(name, policy, registry);
    if (outdated) notices.add(`${where}: ${outdated}`);
    const now = current(name);
    const problem = now === null ? null : nameProblem(now, policy, registry);
    if (problem === `unknown lint \`${now}\`` && isCompilerLint(name)) {
      // With no near miss, it is likely a lint of a newer or older toolchain, which may share this configuration.
      notices.add(`${where}: this toolchain has no lint \`${now}\`, so the setting has no effect`);
    } else if (problem) throw new UserError(`${where}: ${problem}`);
    const similar = now === null ? null : similarOwnName(now, policy);
    if (similar)
      notices.add(`${where}: \`${now}\` is none of this project's rules or groups; did you mean \`${similar}\`?`);
  }
  return [...notices].map((message) => ({ message }));
}

export function outdatedMessage(name: string, policy: Policy, registry: Registry): string | null {
  const now = configuredBy(policy, registry).current(name);
  if (now !== null) return now === name ? null : `lint \`${name}\` has been renamed to \`${now}\``;
  const last = policy.renamed.get(name) ?? name;
  const reason = policy.removed.get(last) ?? registry.removed.get(last);
  return `lint \`${name}\` has been removed${reason ? `: ${reason}` : ''}`;
}

/**
 * Why a name is neither a lint nor a group. Null if the name is known, or belongs to a tool whose lints we cannot list.
 */
export function nameProblem(
  name: string,
  policy: Policy,
  registry: Registry,
  registeredInSource: readonly string[] = [],
): string | null {
  if (name === WARNINGS || policy.groups.has(name) || registry.lints.has(name) || registry.groups.has(name))
    return null;
  const tool = toolOf(name);
  // `[lints.rust]` suggests a prefix, and `rustc::` is that of the compiler's internal lints.
  if ((tool === 'rust' || tool === 'rustc') && !policy.tools.has(tool)) {
    const bare = name.slice(tool.length + 2);
    if (bare === WARNINGS || registry.lints.has(bare) || registry.groups.has(bare))
      return `unknown lint \`${name}\`; did you mean \`${bare}\`? The compiler's own lints have no prefix`;
  }
  if (tool !== null && !BUILT_IN_TOOLS.includes(tool)) {
    // Cargo has lints of its own, and no way to list them.
    if (tool === 'cargo' || policy.tools.has(tool) || registeredInSource.includes(tool)) return null;
    const similar = didYouMean(tool, [...policy.tools, ...BUILT_IN_TOOLS]);
    const advice = `add \`register-tools: [${tool}]\` to the configuration, or name it under \`tools:\` or \`rules:\``;
    return `unknown tool \`${tool}\` in \`${name}\`: ${similar ? `did you mean \`${similar}\`? If not, ` : ''}${advice}`;
  }
  const listed = [...registry.lints.keys(), ...registry.groups.keys()];
  // The names of Clippy, rustdoc or rustc can be checked only if that program listed its lints.
  const isCheckable = tool === 'lintgate' ? !(name in BUILTIN_LINTS) : listed.some((known) => toolOf(known) === tool);
  if (!isCheckable) return null;
  const similar = didYouMean(name, [...listed, WARNINGS, ...Object.keys(BUILTIN_LINTS), ...ownNames(policy)]);
  return `unknown lint \`${name}\`${similar ? `; did you mean \`${similar}\`?` : ''}`;
}

/**
 * A procedural macro may report lints in the same namespace as the rules, so a name near a rule's gets only a notice.
 */
function similarOwnName(name: string, policy: Policy): string | null {
  const siblings = ownNames(policy).filter((known) => toolOf(known) === toolOf(name));
  return isCompilerLint(name) || siblings.includes(name) ? null : didYouMean(name, siblings);
}

function ownNames(policy: Policy): string[] {
  return [...policy.rules.map((rule) => rule.name), ...policy.groups.keys()];
}

function usesIn(policy: Policy): Use[] {
  const use = (written: string, where: string, isFlag = false): Use => ({
    name: normalizeLintName(written),
    where,
    isFlag,
  });
  const at = ({ path, line, text }: Source): string => (path ? `${path}:${line ?? 1}` : `\`${text ?? 'a flag'}\``);
  const definitionOf = (name: string): string => at(policy.definitions.get(name) ?? { kind: 'config', text: name });
  const configured = [...policy.levels, ...policy.spared, ...policy.overrides.flatMap((override) => override.levels)];
  return [
    ...configured.map(({ name, source }) => use(name, at(source))),
    ...policy.flags.map(({ name, source }) => use(name, at(source), true)),
    ...policy.breakingChanges.map(({ lint, source }) => use(lint, at(source))),
    ...[...policy.groups].flatMap(([group, members]) => members.map((name) => use(name, definitionOf(group)))),
    ...[...policy.renamed].map(([old, name]) => use(name, definitionOf(old))),
  ];
}

/** No tool lists its lints, so a misspelt one shows only beside the right name, when that occurs. */
export function nearMisses(diagnostics: readonly Diagnostic[], policy: Policy): Notice[] {
  const uses = usesIn(policy).filter(
    ({ name }) => !BUILT_IN_TOOLS.includes(toolOf(name) ?? 'rustc') && !ownNames(policy).includes(name),
  );
  const occurring = new Set(uses.length > 0 ? diagnostics.map(({ lint }) => lint ?? '') : []);
  const configured = new Set(uses.map(({ name }) => name));
  return uses.flatMap(({ name, where }) => {
    // Codes such as `F401` and `F402` are neighbours by design.
    const isOtherCode = (lint: string): boolean =>
      /\d/.test(name) && lint.toLowerCase() !== name.toLowerCase() && /::[a-z]*\d+$/i.test(lint);
    const isNear = (lint: string): boolean =>
      toolOf(lint) === toolOf(name) &&
      !configured.has(lint) &&
      !isOtherCode(lint) &&
      distance(lint.toLowerCase().replaceAll('_', '-'), name.toLowerCase().replaceAll('_', '-')) <= 2;
    const similar = occurring.has(name) ? null : didYouMean(name, [...occurring].filter(isNear));
    return similar
      ? { message: `${where}: \`${name}\` does not occur, but \`${similar}\` does; is the name misspelt?` }
      : [];
  });
}
