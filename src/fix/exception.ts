// Where an exception for a finding can stand, and how it is written there.

import { isCompilerLint } from '../levels/names.ts';
import { isRustFile } from '../levels/source/index.ts';
import { asComment } from '../levels/source/plain.ts';
import { rustParser } from '../levels/source/rust-parser.ts';
import type { Place } from '../model/report.ts';
import { groupBy } from '../system/collections.ts';
import { indexOfColumn, sourceText } from '../system/source-text.ts';
import type { ExactEdit } from './editor.ts';

/** A place for an exception: it goes before the code that starts here. */
export interface Site {
  line: number;
  column: number;
  /** It is the top of the file, and covers all of it. */
  isInner: boolean;
}

/** The nodes that take an attribute on stable Rust, as far as their kind shows it. */
const TAKES_ATTRIBUTE =
  /^(?!(inner_)?attribute)(\w+_item|(let|use|extern_crate|field)_declaration|expression_statement|match_arm|enum_variant|macro_definition)$/;
/** The compiler ignores an attribute on a macro call, and gives one before an operator to the first operand. */
const REFUSES_ATTRIBUTE = /^(macro_invocation|(assignment|compound_assignment|binary|type_cast|range)_expr(ession)?)$/;

/** The sites around a position, the narrowest first. */
export async function sitesAround(
  lint: string,
  { path, line, column }: Pick<Place, 'path' | 'line' | 'column'>,
  raw: string,
): Promise<Site[]> {
  const text = raw.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
  const lines = text.split('\n');
  const indentOf = (number: number): number => Math.max(lines[number - 1]?.search(/\S/) ?? 0, 0) + 1;
  const ownLine = { line, column: indentOf(line), isInner: false };
  if (!isRustFile(path))
    return !isCompilerLint(lint) && asComment('', path) !== null && !lines[line - 1]?.startsWith('#!') ? [ownLine] : [];

  const tree = (await rustParser()).parse(text);
  const source = sourceText(path, text);
  const offset =
    lines.slice(0, line - 1).join('\n').length + Number(line > 1) + indexOfColumn(lines[line - 1] ?? '', column);
  const around: Site[] = [];
  let isInText = false;
  for (let node = tree?.rootNode.descendantForIndex(offset, offset + 1) ?? null; node; node = node.parent) {
    isInText ||= /string|block_comment/.test(node.type) && node.startPosition.row < line - 1;
    // A finding in an item's documentation or attributes belongs to the item.
    let owner: typeof node | null = node;
    while (owner && /^(attribute_item|(line|block)_comment)$/.test(owner.type)) owner = owner.nextNamedSibling;
    const isTail = owner?.parent?.type === 'block' && owner.type.endsWith('_expression');
    const expression = owner?.type === 'expression_statement' ? owner.firstChild : owner;
    if (!owner || !(isTail || TAKES_ATTRIBUTE.test(owner.type)) || REFUSES_ATTRIBUTE.test(expression?.type ?? ''))
      continue;
    around.push({ ...source.placeOf({ start: owner.startIndex, end: owner.startIndex }), isInner: false });
  }
  tree?.delete();
  const sites = around.filter((site, index) => site.column === indentOf(site.line) || index === around.length - 1);
  if (!isCompilerLint(lint)) return isInText ? sites : [ownLine, ...sites];
  const isAboutFile = (line === 1 && column === 1) || /^\s*(\/\/!|#!\[)/.test(lines[line - 1] ?? '');
  const top = { line: /^#!(?!\[)/.test(text) ? 2 : 1, column: 1, isInner: true };
  return isAboutFile ? [...sites, top] : sites;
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
export function insertionsFor(exceptions: readonly Exception[], text: string, reason: string): ExactEdit[] {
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
