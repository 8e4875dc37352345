import { EVENT_ID, type Event, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import { UserError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';
import { sourceText } from '../system/source-text.ts';

export type KeyPath = readonly PropertyKey[];

export interface YamlDocument {
  /** Every scalar is a string or null, so that `1.80` and `2027-01-04` reach the schema as they were written. */
  value: unknown;
  /** The line of an entry; failing that, of the nearest entry around it. */
  lineOf(keys: KeyPath): number;
  /** The comment beside the entry or directly above it; null if there is no such entry. */
  commentOn(keys: KeyPath): string | null;
}

interface Node {
  value: unknown;
  offset: number;
  /** The `offset` of a mapping's child is the offset of its key. */
  children: Map<string, Node> | null;
  /** The size with aliases expanded, which is how the schema will walk the node. */
  size: number;
  depth: number;
}

interface Reader {
  text: string;
  events: Event[];
  next: number;
  anchors: Map<string, Node>;
  aliases: number;
  fail(offset: number, message: string): never;
}

/** Works from the parser's events, because the loaded value has no lines and puts merged keys out of order. */
export function parseYaml(source: string, path: string): YamlDocument {
  // Text that was copied from a web page has no-break spaces where YAML needs plain ones.
  const text = source
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \u00a0-]*(?:[\w:.-]+:\u00a0+)?/gm, (start) => start.replaceAll('\u00a0', ' '));
  const { placeOf } = sourceText(path, text);
  const lineAt = (offset: number): number => placeOf({ start: offset, end: offset }).line;
  const fail = (offset: number, message: string): never => {
    throw new UserError(`${path}:${lineAt(offset)}: ${message}`);
  };
  const events = eventsOf(text, fail);
  const reader: Reader = { text, events, next: 0, anchors: new Map(), aliases: 0, fail };
  const documents: Node[] = [];
  while (events[reader.next++]) documents.push(...readUntilPop(reader, 0));
  const [root, second] = documents.filter((document) => document.value !== null);
  if (second) fail(second.offset, 'a second YAML document starts here; remove the `---` above it');

  const find = (keys: KeyPath): Node | undefined =>
    keys.reduce<Node | undefined>((node, key) => node?.children?.get(String(key)), root);
  const lineOf = (keys: KeyPath): number => {
    const node = find(keys);
    return node || keys.length === 0 ? lineAt(node?.offset ?? 0) : lineOf(keys.slice(0, -1));
  };
  const lines = withoutScalars(text, events).split('\n');
  const commentOn = (keys: KeyPath): string | null => (find(keys) ? commentAt(lines, lineOf(keys) - 1) : null);
  return { value: root?.value ?? null, lineOf, commentOn };
}

function eventsOf(text: string, fail: Reader['fail']): Event[] {
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) fail(conflict, 'a merge conflict is not resolved');
  try {
    return parseEvents(text, { maxDepth: LIMITS.nesting });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.includes('maxDepth')) fail(offset, TOO_DEEP);
    const hint = error.reason.includes('escape') ? '; put text with backslashes in single quotes' : '';
    return fail(offset, `this is not valid YAML: ${error.reason}${hint}`);
  }
}

const TOO_DEEP = `nesting is deeper than the limit of ${LIMITS.nesting}`;
const MAX_EXPANDED_SIZE = 4 * LIMITS.configBytes;

function readUntilPop(reader: Reader, offset: number): Node[] {
  const nodes: Node[] = [];
  for (;;) {
    const event = reader.events[reader.next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return nodes;
    nodes.push(readNode(reader, event, nodes.at(-1)?.offset ?? offset));
  }
}

function readNode(reader: Reader, event: Extract<Event, { anchorStart: number }>, previousOffset: number): Node {
  const { text, anchors, fail } = reader;
  const anchor = event.anchorStart < 0 ? null : text.slice(event.anchorStart, event.anchorEnd);
  if (event.type === EVENT_ID.ALIAS) {
    const offset = event.anchorStart;
    if (++reader.aliases > LIMITS.yamlAliases) fail(offset, `more aliases than the limit of ${LIMITS.yamlAliases}`);
    const target =
      anchors.get(anchor ?? '') ??
      fail(offset, `\`*${anchor}\` is read as an alias, and no anchor has that name; put a glob in quotes`);
    return { ...target, offset };
  }
  const tag = event.tagStart < 0 ? '' : text.slice(event.tagStart, event.tagEnd);
  if (tag && !tag.startsWith('!!')) fail(event.tagStart, `\`${tag}\` is read as a YAML tag; put it in quotes`);

  let node: Node;
  if (event.type === EVENT_ID.SCALAR) {
    const scalar = getScalarValue(text, event);
    const isNull = !tag && event.style === SCALAR_STYLE.PLAIN && /^(|~|null|Null|NULL)$/.test(scalar);
    const offset = event.valueStart < 0 ? previousOffset : event.valueStart;
    node = { value: isNull ? null : scalar, offset, children: null, size: scalar.length + 1, depth: 0 };
  } else {
    node = collectionOf(readUntilPop(reader, event.start), event.type === EVENT_ID.MAPPING, event.start, fail);
  }
  if (anchor !== null) anchors.set(anchor, node);
  return node;
}

function collectionOf(nodes: Node[], isMapping: boolean, offset: number, fail: Reader['fail']): Node {
  const size = nodes.reduce((sum, node) => sum + node.size, 1);
  const depth = nodes.reduce((deepest, node) => Math.max(deepest, node.depth), 0) + 1;
  if (size > MAX_EXPANDED_SIZE) fail(offset, `aliases expand past the limit of ${MAX_EXPANDED_SIZE / 2 ** 20} MiB`);
  if (depth > LIMITS.nesting) fail(offset, TOO_DEEP);
  const children = isMapping ? entriesOf(nodes, fail) : new Map(nodes.map((node, index) => [String(index), node]));
  const value = isMapping
    ? Object.fromEntries([...children].map(([key, child]) => [key, child.value]))
    : nodes.map((node) => node.value);
  return { value, offset, children, size, depth };
}

/** A key that is written beats a merged one and keeps its own place, since levels apply in order. */
function entriesOf(keysAndValues: Node[], fail: Reader['fail']): Map<string, Node> {
  const entries = new Map<string, Node>();
  const written = new Set<string>();
  for (let index = 0; index < keysAndValues.length; index += 2) {
    const [{ value: key, offset }, node] = keysAndValues.slice(index, index + 2) as [Node, Node];
    if (typeof key !== 'string' || key === '__proto__') return fail(offset, 'a key must be a name');
    if (key === '<<') {
      for (const merged of Array.isArray(node.value) ? (node.children?.values() ?? []) : [node]) {
        if (!merged.children || Array.isArray(merged.value)) return fail(offset, '`<<` takes only mappings');
        for (const [name, child] of merged.children) if (!entries.has(name)) entries.set(name, child);
      }
    } else {
      if (written.has(key)) fail(offset, `\`${key}\` is given twice; keep one of them`);
      written.add(key);
      entries.delete(key);
      entries.set(key, { ...node, offset });
    }
  }
  return entries;
}

/** Overwrites every scalar with `x`, so that any `#` that is left starts a comment. */
function withoutScalars(text: string, events: Event[]): string {
  let result = '';
  for (const event of events) {
    if (event.type !== EVENT_ID.SCALAR || event.valueStart < result.length) continue;
    result += text.slice(result.length, event.valueStart);
    result += text.slice(event.valueStart, event.valueEnd).replace(/[^\n]/g, 'x');
  }
  return result + text.slice(result.length);
}

/** An editor's setting, the file's own name and an entry that was commented out explain nothing. */
const NOT_A_REASON = /^(yaml-language-server:|\S+\.ya?ml$|(- )?\S+:( \S+| [[{].*)?$)/;

function commentAt(lines: string[], index: number): string | null {
  const commentIn = (line: string): string => /(?:^|\s)#+(.*)/.exec(line)?.[1]?.trim() ?? '';
  const beside = commentIn(lines[index] ?? '');
  if (beside) return beside;
  const above: string[] = [];
  for (let line = index - 1; lines[line]?.trimStart().startsWith('#'); line--) {
    const comment = commentIn(lines[line] ?? '');
    if (NOT_A_REASON.test(comment)) break;
    if (/[\p{L}\p{N}]/u.test(comment)) above.push(comment);
  }
  return above.reverse().join(' ') || null;
}
