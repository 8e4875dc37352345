// A change that moves the toolchain or a dependency brings findings on code that it does not touch. The report says so first.

import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readManifest } from '../cargo/manifest.ts';
import { lockedPackages } from '../cargo/workspace/graph.ts';
import { lineFilter } from '../compare/filter.ts';
import { type Change, changedPaths } from '../git/change.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Diagnostic, SourceTree } from '../model/diagnostic.ts';
import type { Notice } from '../model/report.ts';
import { isRustFile, textAt } from '../rust/file.ts';
import { groupBy } from '../system/collections.ts';
import { firstFew } from '../system/text.ts';
import type { Judged } from './judge.ts';
import type { Linted, LintedBase } from './lint.ts';

export async function causeNotices(
  head: Linted,
  base: LintedBase | null,
  judged: readonly Judged[],
  context: CheckContext,
): Promise<Notice[]> {
  const { change } = context;
  const touches = lineFilter('added', change?.files ?? []);
  const brought = judged.flatMap(({ leveled, status }) =>
    (status === 'new' || leveled.level === 'error') && leveled.diagnostic.place && !touches(leveled.diagnostic)
      ? leveled.diagnostic
      : [],
  );
  if (!change || head.toolchain === undefined || brought.length === 0) return [];
  if (base?.toolchain !== undefined && base.toolchain !== head.toolchain)
    return [noticeOf(`moves the toolchain from ${base.toolchain} to ${head.toolchain}`, brought)];

  const bumps = await bumpsIn(change, context);
  const isNamedIn = ({ name }: Bump, { message }: Diagnostic): boolean =>
    message.includes(`\`${name.replaceAll('-', '_')}::`);
  // Beside edits to the code or its levels, a bump is the cause only of what names that dependency.
  const isAlone =
    !bumps.editsLints && !changedPaths(change).some((path) => isRustFile(path) || path.endsWith('clippy.toml'));
  const named = bumps.all.filter((bump) => brought.some((each) => isNamedIn(bump, each)));
  const causes = named.length > 0 || !isAlone ? named : bumps.all;
  const words = causes.map(({ name, from, to }) => `\`${name}\` from ${from} to ${to}`);
  const found = isAlone ? brought : brought.filter((each) => named.some((bump) => isNamedIn(bump, each)));
  return causes.length > 0 ? [noticeOf(`updates ${firstFew(words, 3)}`, found)] : [];
}

function noticeOf(what: string, brought: readonly Diagnostic[]): Notice {
  const lints = [...groupBy(brought, ({ lint }) => lint ?? 'error')].map(
    ([lint, all]) => `${all.length} of \`${lint}\``,
  );
  const spare = brought.some(({ lint }) => lint === 'deprecated')
    ? '; to merge the update first and follow it later, list `deprecated` under `spare` in the configuration'
    : '';
  const message = `this change ${what}, which brings findings on code that it does not touch: ${firstFew(lints, 5)}${spare}`;
  return { message, prominent: true, isCause: true };
}

interface Bump {
  name: string;
  from: string;
  to: string;
}

/** The dependencies whose version differs in a lock file, or else in a manifest, and whether `[lints]` differs too. */
async function bumpsIn(change: Change, { repository }: CheckContext): Promise<{ all: Bump[]; editsLints: boolean }> {
  const paths = changedPaths(change).filter((path) => /^Cargo\.(lock|toml)$/.test(posix.basename(path)));
  const trees = [await change.baseFiles(paths), repository.tree] as const;
  const versionsIn = (path: string, tree: SourceTree): Map<string, string> => {
    const text = textAt(tree, path);
    if (path.endsWith('.lock')) {
      const packages = groupBy(
        lockedPackages(text).filter(({ isLocal }) => !isLocal),
        ({ name }) => name,
      );
      return new Map([...packages].map(([name, all]) => [name, all.map(({ version }) => version).join(' and ')]));
    }
    const manifest = readManifest(text);
    const tables = [manifest, manifest.workspace].flatMap((each) =>
      Object.entries(each ?? {}).filter(([key]) => key.endsWith('dependencies')),
    );
    const entries = tables.flatMap(([, table]) => Object.entries(Object(table)));
    return new Map(
      entries.map(([name, entry]) => [
        name,
        String(Object(entry).version ?? Object(entry).tag ?? Object(entry).rev ?? entry),
      ]),
    );
  };
  const all = paths
    .sort((a, b) => Number(b.endsWith('.lock')) - Number(a.endsWith('.lock')))
    .flatMap((path) => {
      const before = versionsIn(path, trees[0]);
      return [...versionsIn(path, trees[1])].flatMap(([name, to]) => {
        const from = before.get(name) ?? to;
        return from === to ? [] : { name, from, to };
      });
    });
  const lintsIn = (tree: SourceTree): unknown =>
    paths
      .filter((path) => path.endsWith('.toml'))
      .map((path) => readManifest(textAt(tree, path)))
      .map(({ lints, workspace }) => [lints, workspace?.lints]);
  return {
    all: [...groupBy(all, ({ name }) => name).values()].map(([first]) => first),
    editsLints: !isDeepStrictEqual(lintsIn(trees[0]), lintsIn(trees[1])),
  };
}
