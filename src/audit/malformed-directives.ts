import { spanText } from '../compare/span.ts';
import { basePaths } from '../git/change.ts';
import { filesMatching } from '../git/repository.ts';
import { directiveProblems, type LevelContext, levelDiagnostics } from '../levels/index.ts';
import { createScopeIndex } from '../levels/source/index.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Diagnostic, Leveled } from '../model/diagnostic.ts';
import { unlessInvalid } from '../model/errors.ts';
import { ownDiagnostic } from './findings.ts';

/** `lintgate::malformed_directive`, in the files that the check looks at. */
export async function malformedDirectives(context: CheckContext, head: LevelContext): Promise<Leveled[]> {
  const { change, filterMode, need } = context;
  const paths = need.all ? await filesMatching(context.repository, /lintgate!?:/) : need.paths;
  const { findings } = levelDiagnostics(problemsIn(paths, head), head);
  if (change === null || filterMode !== 'new' || findings.length === 0) return findings;

  // An edit can break a directive that it does not touch, by taking away what stood beside or under it.
  const then = basePaths(change, [...new Set(findings.flatMap(({ diagnostic }) => diagnostic.place?.path ?? []))]);
  const tree = await change.baseFiles(then);
  const base = { ...head, tree, scopes: createScopeIndex(tree) };
  const old = new Map<string, number>();
  for (const problem of problemsIn(then, base))
    old.set(likeness(problem, base), (old.get(likeness(problem, base)) ?? 0) + 1);
  return findings.map((finding) => {
    const key = likeness(finding.diagnostic, head);
    const left = old.get(key) ?? 0;
    old.set(key, left - 1);
    return { ...finding, caused: left <= 0 };
  });
}

function problemsIn(paths: readonly string[], context: LevelContext): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const path of paths) {
    if (!unlessInvalid(() => context.tree.read(path))?.includes('lintgate')) continue;
    for (const { message, place } of directiveProblems(path, context)) {
      diagnostics.push(ownDiagnostic('lintgate::malformed_directive', message, place));
    }
  }
  return diagnostics;
}

function likeness({ message, place }: Diagnostic, { tree }: LevelContext): string {
  return `${message}\n${place && spanText(tree.lines(place.path), place)}`;
}
