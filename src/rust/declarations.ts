// The names that a file declares, each with as much of its text as other code can depend on.

import type { Offsets } from '../system/source-text.ts';
import { leavesIn, type RustFile, within } from './file.ts';
import { type Node, nodesOf } from './nodes.ts';
import { plainName, type Token } from './tokens.ts';

export interface Declaration extends Offsets {
  /** For an `impl`, each word of its heading is a declaration. A glob import is `*`. */
  name: string;
  /** The keyword of an item, or else `method`, `field`, `variant`, `import` or `crate`. */
  kind: string;
  /** The items around it, as `net::impl Read for Socket`. */
  owner: string;
  /** Its attributes and its tokens, without a body that no other code can see. */
  signature: string;
  /** Where that text is. */
  signed: Offsets;
  /** The tokens of its attributes. */
  attributes: string;
  /** Another crate may be able to name it. */
  isPublic: boolean;
  /** Only its own module, and the modules in that, can name it. */
  isPrivate: boolean;
}

const known = new WeakMap<RustFile, Declaration[]>();

export function declarationsOf(file: RustFile): Declaration[] {
  const found = known.get(file) ?? [];
  if (known.has(file)) return found;
  const open: Node[] = [];
  const nodes = [...file.items, ...file.imports].sort((a, b) => a.start - b.start);
  for (const node of nodes) {
    while ((open.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= node.start) open.pop();
    for (const declaration of declaredBy(node, open.slice(-MOST_OWNERS), file)) found.push(declaration);
    open.push(node);
  }
  known.set(file, found);
  return found;
}

const MOST_OWNERS = 8;

function declaredBy(node: Node, outer: readonly Node[], file: RustFile): Declaration[] {
  const { keyword, tokens, name, head, start, end } = node;
  const spelled = (span: Offsets): string =>
    leavesIn(file, span)
      .map(({ text }) => text)
      .join(' ');
  const parent = outer.at(-1);
  const isInTrait = parent?.keyword === 'trait' || (parent?.name?.includes(' for ') ?? false);
  const isMarked = tokens[0]?.text === 'pub';
  const body = tokens.at(-1)?.text === '{}' ? (tokens.at(-1) as Token) : null;
  const showsBody = tokens.some(({ text }) => text === 'impl' || text === 'const' || text === 'async');
  const hidesBody = keyword === 'impl' || keyword === 'mod' || keyword === 'trait' || (keyword === 'fn' && !showsBody);
  const signed = { start: head, end: body && hidesBody ? body.start + 1 : end };
  const shared = {
    start,
    end,
    signed,
    owner: outer.map((each) => each.name).join('::'),
    attributes: spelled({ start: head, end: start }),
    signature: spelled(signed),
    isPublic: (isMarked && tokens[1]?.text !== '()') || isInTrait || keyword === 'impl' || keyword === 'macro_rules',
    isPrivate: !isMarked && !isInTrait && keyword !== 'impl' && keyword !== 'macro_rules',
  };
  if (name === null) {
    const kind = keyword === 'use' ? 'import' : 'crate';
    return importsOf(leavesIn(file, node)).map(([imported, path]) => ({
      ...shared,
      kind,
      name: imported,
      signature: `${shared.attributes} ${isMarked} ${path}`,
    }));
  }
  if (keyword === 'impl')
    return [...new Set(name.slice('impl '.length).match(/\p{Lu}\w*/gu))].map((word) => ({
      ...shared,
      kind: 'impl',
      name: word,
    }));
  const kind = keyword === 'fn' && (parent?.keyword === 'impl' || parent?.keyword === 'trait') ? 'method' : keyword;
  const members = body && /^(struct|enum|union)$/.test(keyword) ? nodesOf(body.children) : [];
  return [
    { ...shared, kind, name },
    ...members.flatMap((member) => {
      const word = member.tokens.find((token) => token.kind === 'word' && token.text !== 'pub');
      const own = { start: member.start, end: member.end, attributes: '', owner: `${shared.owner}::${name}` };
      // A new variant breaks a `match` that names only the old ones.
      const signature = keyword === 'enum' ? `${members.length} ${spelled(member)}` : spelled(member);
      return word
        ? {
            ...shared,
            ...own,
            signature,
            kind: keyword === 'enum' ? 'variant' : 'field',
            name: plainName(word.text),
            isPrivate: false,
          }
        : [];
    }),
  ];
}

/** Each name that a `use` or an `extern crate` brings into scope, with its path. */
function importsOf(leaves: readonly Token[]): [name: string, path: string][] {
  const found: [string, string][] = [];
  const depths: number[] = [];
  const path: string[] = [];
  for (const { text } of leaves.slice(
    leaves.findIndex(
      (leaf) => leaf.text === 'use' || (leaf.text === 'crate' && leaves[leaves.indexOf(leaf) - 1]?.text === 'extern'),
    ) + 1,
  )) {
    if (text === '{') {
      depths.push(path.length);
    } else if (text === ',' || text === '}' || text === ';') {
      const name = path.length > (depths.at(-1) ?? 0) && path.findLast((word) => word !== 'self');
      if (name) found.push([name, path.join(' ')]);
      if (text === '}') depths.pop();
      path.length = depths.at(-1) ?? 0;
    } else if (text !== '::') {
      path.push(plainName(text));
    }
  }
  return found;
}

export interface Mention {
  word: string;
  start: number;
  /** It follows `.` or `::`, as a method does. */
  isMember: boolean;
}

/** The names that the code in a span may refer to: its words, those in a format string, and those in an attribute's strings. */
export function mentionsIn(file: RustFile, span: Offsets): Mention[] {
  const attributes = within(file.attributes, span).filter(({ meta }) => meta.name !== 'doc' && meta.name !== 'cfg');
  let next = 0;
  return leavesIn(file, span).flatMap(({ kind, text, start }, index, all): Mention | Mention[] => {
    if (kind === 'word')
      return { word: plainName(text), start, isMember: /^(\.|::|fn)$/.test(all[index - 1]?.text ?? '') };
    if (kind !== 'string') return [];
    while ((attributes[next]?.meta.end ?? Number.POSITIVE_INFINITY) <= start) next++;
    const isInAttribute = (attributes[next]?.meta.start ?? Number.POSITIVE_INFINITY) <= start;
    return (text.match(isInAttribute ? /\w+/g : /(?<=\{)[A-Za-z_]\w*/g) ?? []).map((word) => ({
      word,
      start,
      isMember: isInAttribute,
    }));
  });
}
