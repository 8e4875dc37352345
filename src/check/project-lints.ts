import { isAllowedIn, type LevelContext, levelDiagnostics } from '../levels/index.ts';
import type { Registry } from '../levels/registry.ts';
import { createScopeIndex, isRustFile } from '../levels/source/index.ts';
import { likelyAncestors } from '../levels/source/modules.ts';
import type { Selection } from '../linters/external/tool.ts';
import { filesWithPlanted, PLANTED_PART, plantedIn } from '../linters/planted.ts';
import { compileRules, RULES_PART, type Rule, runRules } from '../linters/rules.ts';
import type { Part } from '../model/report.ts';
import { once } from '../system/collections.ts';
import type { CheckContext, Collected, CollectedBase } from './context.ts';
import { basePaths } from './selection.ts';

/** The lints that a project writes itself: `rules:`, and the findings that it plants in its source. */
export async function collectProjectLints(
  context: CheckContext,
  selection: Selection,
  registry: Registry,
): Promise<Collected> {
  const { config, policy, repository, scopes, change } = context;
  const [rules, mentioning] = await Promise.all([compileRules(config.rules), filesWithPlanted(repository)]);
  // Git's search passes over UTF-16, and over tracked files that it is told to ignore.
  const planted = [...new Set([...mentioning, ...(change?.files ?? []).flatMap(({ newPath }) => newPath ?? [])])];
  // Every rule is spelt out in the configuration, and would find itself there.
  const searched = selection.paths.filter((path) => path !== config.path);
  const found = await lint(rules, searched, planted, { policy, registry, tree: repository.tree, scopes });
  const rulesState = found.problems.length > 0 ? 'failed' : selection.all ? 'linted' : 'changed-files';
  const parts: Part[] = [{ id: PLANTED_PART, state: 'linted' }];
  if (rules.length > 0) parts.push({ id: RULES_PART, state: rulesState });
  if (change === null) return { ...found, parts, notices: [] };

  const lintBase = once(async (): Promise<CollectedBase> => {
    const searchedThen = basePaths(change, searched).filter((path) => path !== config.path);
    const plantedThen = basePaths(change, planted);
    const wanted = searchedThen.filter((path) => rules.some((rule) => rule.matches(path)));
    const needed = [...wanted, ...plantedThen];
    // A directive on `mod x;` covers that module's file too.
    const tree = await change.baseFiles([
      ...new Set([...needed, ...needed.filter(isRustFile).flatMap(likelyAncestors)]),
    ]);
    const base = { policy, registry, tree, scopes: createScopeIndex(tree) };
    const { findings, problems } = await lint(rules, wanted, plantedThen, base);
    return {
      findings,
      tree,
      scopes: base.scopes,
      compared: new Set(problems.length > 0 ? [PLANTED_PART] : [PLANTED_PART, RULES_PART]),
      notices: problems.map((problem) => ({ message: `rules count only on added lines; on the base, we ${problem}` })),
    };
  });
  return { ...found, parts, notices: [], lintBase };
}

async function lint(
  rules: readonly Rule[],
  searched: readonly string[],
  planted: readonly string[],
  context: LevelContext,
): Promise<Pick<Collected, 'findings' | 'hidden' | 'problems'>> {
  const { diagnostics, problems } = await runRules(rules, searched, {
    ...context,
    applies: async ({ name }, path) => !(await isAllowedIn(name, path, context)),
  });
  const files = problems.length > 0 ? [] : searched.filter((path) => rules.some((rule) => rule.matches(path)));
  const covered = new Set(files);
  const byName = new Map(rules.map((rule) => [rule.name, rule]));
  const ran = (lint: string, path: string): boolean => covered.has(path) && byName.get(lint)?.matches(path) === true;
  const all = [...diagnostics, ...(await plantedIn(planted, context))];
  return { ...(await levelDiagnostics(all, context, { part: RULES_PART, files, ran })), problems };
}
