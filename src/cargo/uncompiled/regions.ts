// The parts of one file that a `cfg` or a macro call stands over, and the modules and macros that the file declares.
import { joined } from '../../levels/source/cfg.ts';
import { type Meta, parseMeta } from '../../levels/source/meta.ts';
import { attributeLength, tokenExtent } from '../../levels/source/rust-tokens.ts';
import type { ModuleDeclaration, ModulePath } from '../../levels/source/types.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Offsets } from '../../system/source-text.ts';
import { type Leaf, type TokenTree, tokenize } from './tokens.ts';

export type Region = Offsets &
  (
    | { kind: 'cfg'; predicate: string /** All that it holds is a `compile_error!`. */; isGuard: boolean }
    | { kind: 'call'; name: string; body: TokenTree }
    | { kind: 'definition'; name: string; body: TokenTree }
  );

export interface FileRegions {
  text: string;
  leaves: Leaf[];
  /** Outer ones first. */
  regions: Region[];
  modules: (Omit<ModuleDeclaration, 'place'> & { offset: number })[];
}

/** A predicate that cannot be evaluated, and so is never known to be false. */
export const UNKNOWN = '$unknown';
const IS_TEST = /(^|::)(test|bench)$/;

export function regionsOf(text: string): FileRegions {
  const { tokens, leaves } = tokenize(text);
  const file: FileRegions = { text, leaves, regions: [], modules: [] };
  scan(tokens, { start: 0, end: text.length }, [], file, 0);
  file.regions.sort((a, b) => a.start - b.start || b.end - a.end);
  return file;
}

function scan(
  tokens: TokenTree[],
  whole: Offsets,
  within: ModuleDeclaration['within'],
  file: FileRegions,
  depth: number,
): void {
  if (depth > LIMITS.nesting) return;
  const at = (index: number): string => tokens[index]?.text ?? '';
  let paths: ModulePath[] = [];
  /** Where the attributes of the present node begin. */
  let [head, headEnd] = [0, -1];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as TokenTree;
    const length = attributeLength(tokens, index);
    if (length > 0) {
      if (index !== headEnd) [head, paths] = [token.start, []];
      const said = readAttribute(tokens[index + length - 1] as TokenTree, file.text);
      paths.push(...said.paths);
      const covers = length === 3 ? whole : said.predicates.length > 0 && tokenExtent(tokens, index);
      if (covers) addConditions(said.predicates, length === 3 ? whole.start : head, covers, file);
      index += length - 1;
      headEnd = length === 2 ? index + 1 : -1;
    } else if (token.children) {
      const macro = macroBefore(tokens, index);
      const isModule = token.text === '{}' && at(index - 2) === 'mod';
      const inside = isModule ? [...within, { name: plain(at(index - 1)), paths }] : within;
      const scanGroup = (group: TokenTree): void => scan(group.children ?? [], group, inside, file, depth + 1);
      const branches = macro?.kind === 'call' ? BRANCHING[macro.name]?.(token.children, file.text) : undefined;
      if (branches) addBranches(branches, file);
      else if (macro) file.regions.push({ ...macro, start: token.start + 1, end: token.end - 1, body: token });
      const included = macro?.name === 'include' && /^"([^"\\]+)"$/.exec(token.children[0]?.text ?? '')?.[1];
      if (included)
        file.modules.push({ name: null, paths: [{ path: included, condition: null }], within, offset: token.start });
      for (const group of branches?.map(({ body }) => body) ?? [token]) scanGroup(group);
      if (token.text === '{}') paths = [];
    } else if (token.text === ';') {
      if (at(index - 2) === 'mod')
        file.modules.push({ name: plain(at(index - 1)), paths, within, offset: token.start });
      paths = [];
    }
  }
}

const plain = (name: string): string => name.replace(/^r#/, '');

function macroBefore(
  tokens: readonly TokenTree[],
  index: number,
): { kind: 'call' | 'definition'; name: string } | null {
  const [third, second = '', first = ''] = [3, 2, 1].map((back) => tokens[index - back]?.text);
  if (third === 'macro_rules' && second === '!') return { kind: 'definition', name: first };
  const isCall = first === '!' && /^[$\p{L}_]/u.test(second) && !/^(if|while|match|return|in|else|break)$/.test(second);
  return isCall ? { kind: 'call', name: second } : null;
}

/** The conditions that an attribute puts on its node, and the paths that it gives a module. */
function readAttribute(
  { start, end, children = [] }: TokenTree,
  text: string,
): { predicates: string[]; paths: ModulePath[] } {
  const said = { predicates: [] as string[], paths: [] as ModulePath[] };
  if (!children.some((word) => /^(cfg|cfg_attr|path|test|bench)$/.test(word.text))) return said;
  const unfold = ({ name, list, value }: Meta, condition: string | null): void => {
    const [first, ...rest] = list ?? [];
    const given = first ? predicateAt(text, first) : UNKNOWN;
    const predicate = name === 'cfg' ? given : IS_TEST.test(name ?? '') ? 'test' : null;
    if (predicate) said.predicates.push(condition === null ? predicate : `any(not(${condition}), ${predicate})`);
    if (name === 'path' && value) said.paths.push({ path: value.text, condition });
    if (name === 'cfg_attr') for (const each of rest) unfold(each, joined('all', [condition ?? given, given]));
  };
  const meta = parseMeta(text, { start: start + 1, end: end - 1 });
  if (!('error' in meta)) unfold(meta, null);
  return said;
}

/** On one line, without comments. */
export function predicateAt(text: string, { start, end }: Offsets): string {
  const words = text.slice(start, end).replace(/("[^"]*")|\/\/.*|\/\*[\s\S]*?\*\//g, '$1');
  return words
    .replace(/\s+/g, ' ')
    .replace(/(?<=\() |,? ?(?=\))/g, '')
    .trim();
}

function addConditions(predicates: string[], start: number, covers: Offsets, { text, regions }: FileRegions): void {
  const code = text.slice(covers.start, Math.min(covers.end, covers.start + 100));
  // On a macro's repetition, an attribute reaches only the first of the items.
  const isOnRepetition = /^\$\s*\(/.test(code);
  const end = covers.end + (/^\s*[,;]/.exec(text.slice(covers.end, covers.end + 4))?.[0].length ?? 0);
  for (const predicate of predicates)
    regions.push({
      kind: 'cfg',
      start,
      end,
      predicate: isOnRepetition ? UNKNOWN : predicate,
      isGuard: GUARD.test(code),
    });
}

const GUARD = /^(::)?((std|core)::)?compile_error\s*!/;

/** The first branch whose predicate holds is taken. Null stands for "otherwise". */
interface Branch {
  predicate: string | null;
  body: TokenTree;
}

const BRANCHING: Readonly<Record<string, (tokens: TokenTree[], text: string) => Branch[]>> = Object.assign(
  Object.create(null),
  {
    cfg_if: (tokens: TokenTree[], text: string): Branch[] =>
      tokens.flatMap((body, index) => {
        const list = tokens[index - 1]?.children?.[1];
        const given = list && predicateAt(text, { start: list.start + 1, end: list.end - 1 });
        // Older versions take several predicates, all of which must hold.
        const predicate = list?.children?.slice(0, -1).some((word) => word.text === ',') ? `all(${given})` : given;
        return body.text === '{}' ? { predicate: predicate ?? null, body } : [];
      }),
    cfg_select: armsOf,
  },
);

function armsOf(tokens: TokenTree[], text: string): Branch[] {
  const arms: Branch[] = [];
  for (let from = 0; from < tokens.length; ) {
    const arrow = tokens.findIndex((token, index) => index > from && token.text === '=>');
    const [first, value] = [tokens[from], tokens[arrow + 1]];
    if (arrow < 0 || !first || !value) break;
    const end = value.text === '{}' ? value.end : (tokenExtent(tokens, arrow + 1)?.end ?? value.end);
    const children = tokens.slice(arrow + 1).filter((token) => token.end <= end);
    const predicate = predicateAt(text, { start: first.start, end: tokens[arrow]?.start ?? first.end });
    const body = value.text === '{}' ? value : { start: value.start - 1, end: end + 1, text: '{}', children };
    arms.push({ predicate: predicate === '_' ? null : predicate, body });
    from = arrow + 1 + children.length;
    if (tokens[from]?.text === ',') from++;
  }
  return arms;
}

function addBranches(branches: readonly Branch[], { text, regions }: FileRegions): void {
  for (const [index, { predicate, body }] of branches.entries()) {
    const earlier = branches.slice(0, index).map((branch) => `not(${branch.predicate ?? 'all()'})`);
    const { start, children = [] } = body;
    const isGuard =
      GUARD.test(text.slice(children[0]?.start ?? start, body.end)) &&
      (tokenExtent(children, 0)?.end ?? 0) >= (children.at(-1)?.start ?? 0);
    const inside = { start: start + 1, end: body.end - 1 };
    regions.push({
      kind: 'cfg',
      ...inside,
      predicate: joined('all', [...earlier, ...(predicate === null ? [] : [predicate])]),
      isGuard,
    });
  }
}
