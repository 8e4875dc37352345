// Where an exception for a finding can stand, and how it is written there.

import { isCompilerLint } from '../levels/names.ts';
import { asComment } from '../levels/source/plain.ts';
import type { Place } from '../model/report.ts';
import { isRustFile, parseRust, regionsAt } from '../rust/file.ts';
import { hasBinaryOperator, type Node, nodesAround } from '../rust/nodes.ts';
import type { Token } from '../rust/tokens.ts';
import { groupBy } from '../system/collections.ts';
import type { TextEdit } from '../system/edits.ts';

/** A place for an exception: it goes before the code that starts here. */
export interface Site {
  line: number;
  column: number;
  /** It is the top of the file, and covers all of it. */
  isInner: boolean;
}

/** The sites around a position, the narrowest first. */
export function sitesAround(
  lint: string,
  { path, line, column }: Pick<Place, 'path' | 'line' | 'column'>,
  raw: string,
): Site[] {
  const text = raw.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
  const lines = text.split('\n');
  const indentOf = (number: number): number => Math.max(lines[number - 1]?.search(/\S/) ?? 0, 0) + 1;
  const ownLine = { line, column: indentOf(line), isInner: false };
  if (!isRustFile(path))
    return !isCompilerLint(lint) && asComment('', path) !== null && !lines[line - 1]?.startsWith('#!') ? [ownLine] : [];

  const file = parseRust(text);
  const offset = file.source().offsetOf(line, column);
  const isInText = [...file.comments, ...file.leaves].some(
    ({ start, end }) => start < file.source().offsetOf(line, 1) && offset < end,
  );
  // Whether a macro passes an attribute on is not known.
  const macro = regionsAt(file, offset).find((region) => region.kind !== 'cfg');
  const around = nodesAround(file.tokens, offset)
    .filter(
      ({ node, group }, index, all) =>
        node.start < (macro?.start ?? text.length) && takesAttribute(node, group, all[index - 1]?.node),
    )
    .map(({ node }): Site => ({ ...file.source().placeOf(node), isInner: false }))
    .reverse();
  const sites = around.filter((site, index) => site.column === indentOf(site.line) || index === around.length - 1);
  if (!isCompilerLint(lint)) return isInText ? sites : [ownLine, ...sites];
  const isAboutFile = (line === 1 && column === 1) || /^\s*(\/\/!|#!\[)/.test(lines[line - 1] ?? '');
  const top = { line: /^#!(?!\[)/.test(text) ? 2 : 1, column: 1, isInner: true };
  return isAboutFile ? [...sites, top] : sites;
}

/** On stable Rust. The compiler ignores an attribute on a macro call, and gives one before an operator to the first operand. */
function takesAttribute(node: Node, group: Token | null, parent: Node | undefined): boolean {
  if ((group && group.text !== '{}') || node.kind === 'call' || parent?.keyword === 'use') return false;
  if (node.kind !== 'other' || node.keyword === 'let' || /^(struct|enum|union)$/.test(parent?.keyword ?? ''))
    return true;
  const isField = node.tokens.length === 1 && node.tokens[0]?.kind !== 'group';
  return !isField && !hasBinaryOperator(node);
}

export interface Exception {
  lint: string;
  path: string;
  site: Site;
  level: 'expect' | 'allow';
  /** The compiler must not be given `reason`. */
  predatesExpect: boolean;
}

/** The edits that write one file's exceptions. Lints that share a site and a level share an attribute. */
export function insertionsFor(exceptions: readonly Exception[], text: string, reason: string): TextEdit[] {
  const lines = text.replace(/^\ufeff/, '').split('\n');
  return [...groupBy(exceptions, ({ site }) => `${site.line}:${site.column}`).values()].map((here) => {
    const { path, site } = here[0];
    const { line, column } = site;
    // An inner attribute must come before an outer one.
    const alike = groupBy(here, ({ site, lint, level }) => `${site.isInner ? 0 : 1} ${isCompilerLint(lint)} ${level}`);
    const written = [...alike].sort().flatMap(([, some]) => linesOf(some, reason));
    const indent = column > 1 ? /^[ \t]*/.exec(lines[line - 1] ?? '')?.[0] : '';
    const replacement = written.map((each) => `${each}\n${indent}`).join('');
    return { path, line, column, endLine: line, endColumn: column, replacement };
  });
}

function linesOf(alike: [Exception, ...Exception[]], reason: string): string[] {
  const { lint, path, site, level, predatesExpect } = alike[0];
  const names = [...new Set(alike.map((each) => each.lint))].sort().join(', ');
  const call = `${level}(${names}, reason = "${reason.replace(/["\\]/g, '\\$&')}")`;
  if (!isCompilerLint(lint)) return [asComment(`lintgate: ${call}`, path) ?? ''];
  const bang = site.isInner ? '!' : '';
  return predatesExpect ? [`// ${reason}`, `#${bang}[allow(${names})]`] : [`#${bang}[${call}]`];
}
