// The lists in clippy.toml that ban an item, each entry of which can give a reason.

import { type AST, getStaticTOMLValue } from 'toml-eslint-parser';
import type { Diagnostic } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { Note } from '../../model/report.ts';
import { parseTomlTree } from '../../system/toml.ts';

/** By the key in clippy.toml. */
const LINTS: Readonly<Record<string, string>> = {
  'disallowed-methods': 'clippy::disallowed_methods',
  'disallowed-types': 'clippy::disallowed_types',
  'disallowed-macros': 'clippy::disallowed_macros',
  'disallowed-fields': 'clippy::disallowed_fields',
  'disallowed-names': 'clippy::disallowed_names',
  'await-holding-invalid-types': 'clippy::await_holding_invalid_type',
};

export interface Ban {
  lint: string;
  /** The path or name that is banned. */
  item: string;
  reason: string | null;
  line: number;
}

export function bansIn(path: string, text: string): Ban[] {
  return parseTomlTree(text, path).body[0].body.flatMap((node) => {
    const lint = LINTS[getStaticTOMLValue(node.key).join('.')];
    if (lint && (node.type === 'TOMLTable' ? node.kind !== 'array' : node.value.type !== 'TOMLArray'))
      throw new UserError(`${path}:${node.loc.start.line}: \`${getStaticTOMLValue(node.key)}\` must be a list`);
    const entries: (AST.TOMLTable | AST.TOMLContentNode)[] =
      node.type === 'TOMLTable' ? [node] : node.value.type === 'TOMLArray' ? node.value.elements : [];
    return (lint ? entries : []).flatMap((entry) => {
      const pairs = entry.type === 'TOMLTable' || entry.type === 'TOMLInlineTable' ? entry.body : [];
      const field = (name: string): unknown => {
        const value = pairs.find(({ key }) => getStaticTOMLValue(key).join() === name)?.value;
        return value && getStaticTOMLValue(value);
      };
      const [item, reason] = [entry.type === 'TOMLValue' ? entry.value : field('path'), field('reason')];
      // `..` stands for Clippy's own list of names.
      if (!lint || typeof item !== 'string' || item === '..') return [];
      return { lint, item, reason: typeof reason === 'string' ? reason : null, line: entry.loc.start.line };
    });
  });
}

/** The reason that Clippy quotes from such an entry: as a note, or as the heading of the entry's `replacement`. */
export function reasonOfBan(
  { lint, suggestion }: Diagnostic,
  notes: readonly Note[],
): { reason: string; note?: Note } | null {
  if (!Object.values(LINTS).includes(lint ?? '')) return null;
  if (suggestion) return suggestion.message === 'use' ? null : { reason: suggestion.message };
  const note = notes.find(
    ({ kind, place, message }) => kind === 'note' && !place && !/^(this|the) (warning|error) originates/.test(message),
  );
  return note ? { reason: note.message.replace(/ \(from clippy\.toml\)$/, ''), note } : null;
}
