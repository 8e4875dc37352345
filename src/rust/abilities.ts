// What code can find out about the machine that it runs on. A procedural macro that can find out nothing depends only
// on its tokens.

import { type CfgOptions, mayHold } from './cfg.ts';
import { parseRust, regionsAt } from './file.ts';
import { lex, stringValue } from './tokens.ts';

export interface MachineAccess {
  /** It can read files, start a program, use the network, or call native code. */
  readsFiles: boolean;
  /** It can learn more that way than which files there are. */
  readsContents: boolean;
  readsVariables: boolean;
  /** It goes through all variables, so no list of names covers what it reads. */
  listsVariables?: boolean;
}

const MODULE = /^(fs|process|os)$/;
const HARMLESS = /^(process :: (abort|exit) |os :: \w+ :: ffi$)/;
/** The rest of `std::net` only describes addresses. */
const NETWORK = /^(Tcp(Stream|Listener)|UdpSocket|to_socket_addrs)$/;
/** The methods by which a `Path` asks the file system, with no mention of `fs`. */
const ASKS_THE_DISK = /^((try_)?exists|is_(file|dir|symlink)|read_(dir|link)|(symlink_)?metadata|canonicalize)$/;
const LISTS = /^((try_)?exists|is_(file|dir)|read_dir)$/;
const READS_VARIABLE = /^vars?(_os)?$/;
const MAY_MATTER =
  /\b(fs|process|os|Tcp\w+|UdpSocket|to_socket_addrs|extern|(global_)?asm|env|\w*exists|is_(file|dir|symlink)|read_(dir|link)|\w*metadata|canonicalize)\b/;
/** Their arguments are the code that a macro writes, and not code that it runs. */
const QUOTES = /^((parse_)?quote(_spanned)?|stringify)$/;

export function abilitiesOf(text: string, cfgs: CfgOptions): MachineAccess {
  const found: MachineAccess = { readsFiles: false, readsContents: false, readsVariables: false };
  if (!MAY_MATTER.test(text)) return found;
  const file = parseRust(text);
  if (!file.isWellFormed) return { readsFiles: true, readsContents: true, readsVariables: true };
  const at = (index: number): string => file.leaves[index]?.text ?? '';
  const namesEnv = file.leaves.some(({ text: word }, index) => word === 'env' && at(index + 1) !== '!');
  for (const [index, { kind, start, text: written }] of file.leaves.entries()) {
    if (kind !== 'word') continue;
    const [before, word, next] = [at(index - 1), written.replace(/^r#/, ''), at(index + 1)];
    const isInPath = before === '::' || next === '::' || next === 'as';
    const isHarmless = MODULE.test(word) && HARMLESS.test([0, 1, 2, 3, 4].map((step) => at(index + step)).join(' '));
    const isMethod =
      before === '.' ? next === '(' : before === '::' && next !== '::' && !/^(crate|super)$/.test(at(index - 2));
    const readsFiles =
      NETWORK.test(word) ||
      (MODULE.test(word) && isInPath && next !== '(' && !isHarmless) ||
      (ASKS_THE_DISK.test(word) && isMethod) ||
      (word === 'extern' && (next === '{' || (file.leaves[index + 1]?.kind === 'string' && at(index + 2) === '{'))) ||
      (/^(global_)?asm$/.test(word) && next === '!');
    if (!readsFiles && !(namesEnv && READS_VARIABLE.test(word))) continue;
    const isRun = regionsAt(file, start).every((region) =>
      region.kind === 'cfg' ? mayHold(region.cfg, cfgs) : region.kind !== 'call' || !QUOTES.test(region.macro.name),
    );
    if (isRun) found[readsFiles ? 'readsFiles' : 'readsVariables'] = true;
    if (isRun && readsFiles && !onlyLists(at, index)) found.readsContents = true;
    if (isRun && word.startsWith('vars')) found.listsVariables = true;
  }
  return found;
}

/** Whether the word at an index, which reaches the disk, asks only for the names or the kinds of files. */
function onlyLists(at: (index: number) => string, index: number): boolean {
  if (at(index) === 'fs') return at(index + 1) === ';' || (at(index + 1) === '::' && onlyLists(at, index + 2));
  if (at(index) !== 'metadata' || at(index + 1) !== '(') return LISTS.test(at(index));
  let end = index + 2;
  for (let depth = 1; depth > 0 && at(end) !== ''; end++) depth += Number(at(end) === '(') - Number(at(end) === ')');
  return at(end) === '?' && at(end + 1) === '.' && LISTS.test(at(end + 2));
}

/** The values of a file's strings. */
export function stringsIn(text: string): string[] {
  return lex(text).leaves.flatMap((leaf) => (leaf.kind === 'string' ? stringValue(leaf) : []));
}
