import { basePaths } from '../git/change.ts';
import { filesMatching } from '../git/repository.ts';
import type { Coverage } from '../levels/directives/findings.ts';
import { PLANTED_MENTION, PLANTED_PART, plantedIn } from '../levels/directives/planted.ts';
import { isAllowedIn } from '../levels/tools.ts';
import type { Linter, LinterSetup, LintResult, Need, Snapshot } from '../linter/linter.ts';
import { isRustFile } from '../rust/file.ts';
import { once } from '../system/collections.ts';
import { compileRules, RULES_PART, type Rule, runRules } from './rules.ts';

/** The lints that a project writes itself: `rules:`, and the findings that it plants in its source. */
export function projectLinters({ config, policy, registry, repository }: LinterSetup): Linter[] {
  const compiled = once(() => compileRules(config.rules));
  // All files are searched, changed or not: a hard error counts wherever it is.
  const mentioning = once(() => filesMatching(repository, PLANTED_MENTION));
  // Where cargo runs, its builds say which Rust code is compiled.
  const isText = (path: string): boolean => !isRustFile(path) || registry.lints.size === 0;

  async function lint(snapshot: Snapshot, { paths, all, change }: Need): Promise<LintResult> {
    const [rules, found] = await Promise.all([compiled(), mentioning()]);
    // Git's search passes over UTF-16, and over tracked files that it is told to ignore.
    const inHead = [...new Set([...found, ...(change?.files ?? []).flatMap(({ newPath }) => newPath ?? [])])];
    const planted = snapshot.baseOf ? basePaths(snapshot.baseOf, inHead) : inHead;
    // Every rule is spelt out in the configuration, and would find itself there.
    const searched = paths.filter((path) => path !== config.path && rules.some((rule) => rule.matches(path)));
    const sources = await snapshot.read();
    const context = { ...sources, policy, registry };
    const { diagnostics, problems } = await runRules(rules, searched, {
      ...context,
      applies: async ({ name }, path) => !isAllowedIn(name, path, context),
    });
    const state = problems.length > 0 ? 'failed' : all ? 'linted' : 'changed-files';
    return {
      sources,
      registry,
      diagnostics: [...diagnostics, ...plantedIn(planted.filter(isText), sources)],
      coverage: coverageOf(rules, problems.length > 0 ? [] : searched),
      parts: [{ id: PLANTED_PART, state: 'linted' }, ...(rules.length > 0 ? [{ id: RULES_PART, state } as const] : [])],
      notices: [],
      problems,
    };
  }
  return [{ name: 'rules', policy, lint }];
}

function coverageOf(rules: readonly Rule[], files: readonly string[]): Coverage {
  const covered = new Set(files);
  const byName = new Map(rules.map((rule) => [rule.name, rule]));
  return {
    part: RULES_PART,
    files,
    ran: (lint, path) => covered.has(path) && byName.get(lint)?.matches(path) === true,
  };
}
