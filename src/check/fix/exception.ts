// Where an exception for a finding can stand, and how it is written there.

import { isCompilerLint } from '../../levels/names.ts';
import { isRustFile } from '../../levels/source/index.ts';
import { asComment } from '../../levels/source/plain.ts';
import { rustParser } from '../../levels/source/rust-parser.ts';
import type { Place } from '../../model/report.ts';
import { indexOfColumn, sourceText } from '../../system/source-text.ts';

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
export async function sitesAround(lint: string, { path, line, column }: Place, text: string): Promise<Site[]> {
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
  path: string;
  site: Site;
  level: 'expect' | 'allow';
  lints: string[];
  /** The compiler must not be given `reason`. */
  predatesExpect: boolean;
}

/** The lines to put before the site. The lints are either all the compiler's, or none is. */
export function exceptionLines({ path, site, level, lints, predatesExpect }: Exception, reason: string): string[] {
  const call = `${level}(${lints.join(', ')}, reason = "${reason.replace(/["\\]/g, '\\$&')}")`;
  const bang = site.isInner ? '!' : '';
  if (lints.every(isCompilerLint))
    return predatesExpect ? [`// ${reason}`, `#${bang}[allow(${lints.join(', ')})]`] : [`#${bang}[${call}]`];
  return [asComment(`lintgate: ${call}`, path) ?? ''];
}
