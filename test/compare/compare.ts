import { matchWithBase } from '../../src/compare/match.ts';
import { createScopeIndex } from '../../src/levels/source/index.ts';
import { changeIn } from '../git/support.ts';

export function leveled(place, more = {}, level = 'warn') {
  const diagnostic = {
    lint: 'clippy::unwrap_used',
    severity: 'warn',
    message: 'used `unwrap()`',
    place,
    part: 'p',
    ...more,
  };
  return { diagnostic, level, source: { kind: 'default' }, reason: null };
}

/** A linter small enough to run thousands of times: it flags `name.unwrap()`, over the span that Clippy would give. */
function lint(tree, paths) {
  const findings = paths.flatMap((path) => {
    const text = tree.read(path) ?? '';
    const at = (offset) => [text.slice(0, offset).split('\n').length, offset - text.lastIndexOf('\n', offset - 1)];
    return Array.from(text.matchAll(/\w+\s*\.unwrap\(\)/g), ({ index, 0: found }) => {
      const [[line, column], [endLine, endColumn]] = [at(index), at(index + found.length)];
      return leveled({ path, line, column, endLine, endColumn });
    });
  });
  return { findings, tree, scopes: createScopeIndex(tree) };
}

/** Lints a repository's work tree and its last commit, and gives the findings that are new, and the fixed ones. */
export async function compare(repo) {
  const { repository, change } = await changeIn(repo.directory);
  const paths = [
    ...new Set([...(await repository.listFiles()), ...change.files.flatMap((file) => file.oldPath ?? [])]),
  ];
  const head = lint(repository.tree, paths);
  const { existing, fixed } = await matchWithBase(head, lint(await change.baseFiles(paths), paths), change.files);
  return {
    head,
    fixed,
    added: head.findings.filter((finding) => !existing.has(finding)).map(({ diagnostic }) => diagnostic.place),
  };
}
