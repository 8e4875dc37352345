// What code can find out about the machine that it runs on. A procedural macro that can find out nothing depends only
// on its tokens.

import { type CfgOptions, mayHold } from './cfg.ts';
import { parseRust, regionsAt } from './file.ts';
import { stringValue } from './tokens.ts';

export interface MachineAccess {
  /** It can read files, start a program, use the network, or call native code. */
  readsFiles: boolean;
  readsVariables: boolean;
}

const MODULE = /^(fs|process|net|os)$/;
/** The methods by which a `Path` asks the file system, with no mention of `fs`. */
const ASKS_THE_DISK = /^((try_)?exists|is_(file|dir|symlink)|read_(dir|link)|(symlink_)?metadata|canonicalize)$/;
const READS_VARIABLE = /^vars?(_os)?$/;
const MAY_MATTER =
  /\b(fs|process|net|os|extern|(global_)?asm|env|\w*exists|is_(file|dir|symlink)|read_(dir|link)|\w*metadata|canonicalize)\b/;
/** Their arguments are the code that a macro writes, and not code that it runs. */
const QUOTES = /^((parse_)?quote(_spanned)?|stringify)$/;

export function abilitiesOf(text: string, cfgs: CfgOptions): MachineAccess {
  const found = { readsFiles: false, readsVariables: false };
  if (!MAY_MATTER.test(text)) return found;
  const file = parseRust(text);
  if (!file.isWellFormed) return { readsFiles: true, readsVariables: true };
  const at = (index: number): string => file.leaves[index]?.text ?? '';
  const namesEnv = file.leaves.some(({ text: word }, index) => word === 'env' && at(index + 1) !== '!');
  for (const [index, { kind, start, text: written }] of file.leaves.entries()) {
    if (kind !== 'word') continue;
    const [before, word, next] = [at(index - 1), written.replace(/^r#/, ''), at(index + 1)];
    const isInPath = before === '::' || next === '::' || next === 'as';
    const onlyEnds = word === 'process' && next === '::' && /^(abort|exit)$/.test(at(index + 2));
    const readsFiles =
      (MODULE.test(word) && isInPath && !onlyEnds) ||
      (ASKS_THE_DISK.test(word) && (before === '::' || (before === '.' && next === '('))) ||
      (word === 'extern' && (next === '{' || (file.leaves[index + 1]?.kind === 'string' && at(index + 2) === '{'))) ||
      (/^(global_)?asm$/.test(word) && next === '!');
    if (!readsFiles && !(namesEnv && READS_VARIABLE.test(word))) continue;
    const isRun = regionsAt(file, start).every((region) =>
      region.kind === 'cfg' ? mayHold(region.cfg, cfgs) : region.kind !== 'call' || !QUOTES.test(region.macro.name),
    );
    if (isRun) found[readsFiles ? 'readsFiles' : 'readsVariables'] = true;
  }
  return found;
}

/** The values of a file's strings. */
export function stringsIn(text: string): string[] {
  return parseRust(text).leaves.flatMap((leaf) => (leaf.kind === 'string' ? stringValue(leaf) : []));
}
