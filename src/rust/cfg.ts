import { type Meta, readMeta } from './meta.ts';
import { lex } from './tokens.ts';

/** A predicate of conditional compilation. `text` is its usual spelling, which equal predicates share. */
export type Cfg = { text: string } & (
  | { kind: 'option' /** As rustc prints it: `unix`, `feature="std"`. */; option: string }
  | { kind: 'all' | 'any' | 'not'; operands: readonly Cfg[] }
  /** A macro's `$name`, or syntax that the reader does not know. It is never known to be false. */
  | { kind: 'unknown' }
);

/** Whether an option is set; null if that is not known. */
export type CfgOptions = (option: string) => boolean | null;

export const ALWAYS: Cfg = { kind: 'all', operands: [], text: 'all()' };
export const UNKNOWN_CFG: Cfg = { kind: 'unknown', text: '…' };

/** For source that is linted as text: `test` is off, and every other option is unknown. */
export const UNKNOWN_CFGS: CfgOptions = (option) => (option === 'test' ? false : null);

export function knownCfgs(set: Iterable<string>): CfgOptions {
  const all = new Set(set);
  return (option) => all.has(option);
}

export function parseCfg(text: string): Cfg {
  return toCfg(readMeta(lex(text).tokens));
}

export function toCfg({ name, value, list }: Meta): Cfg {
  if (name === null) return UNKNOWN_CFG;
  if (name.includes('$')) return { kind: 'unknown', text: name };
  if (value?.text.startsWith('$')) return { kind: 'unknown', text: `${name} = ${value.text}` };
  if (name === 'true' || name === 'false') return { kind: name === 'true' ? 'all' : 'any', operands: [], text: name };
  if (!list) return cfgOption(name, value?.text);
  const isOperator = name === 'all' || name === 'any' || (name === 'not' && list.length === 1);
  return isOperator ? operation(name, list.map(toCfg)) : UNKNOWN_CFG;
}

export function cfgOption(name: string, value?: string): Cfg {
  if (value === undefined) return { kind: 'option', option: name, text: name };
  return { kind: 'option', option: `${name}="${value}"`, text: `${name} = "${value}"` };
}

export function not(cfg: Cfg): Cfg {
  return operation('not', [cfg]);
}

/** Joins predicates with `all` or `any`. A single predicate stays as it is. */
export function joined(kind: 'all' | 'any', predicates: readonly Cfg[]): Cfg {
  const distinct = [...new Map(predicates.map((cfg) => [cfg.text, cfg])).values()];
  return distinct.length === 1 ? (distinct[0] as Cfg) : operation(kind, distinct);
}

function operation(kind: 'all' | 'any' | 'not', operands: readonly Cfg[]): Cfg {
  return { kind, operands, text: `${kind}(${operands.map(({ text }) => text).join(', ')})` };
}

/** Null if the answer depends on something unknown. */
export function evaluate(cfg: Cfg, options: CfgOptions): boolean | null {
  if (cfg.kind === 'unknown') return null;
  if (cfg.kind === 'option') return options(cfg.option);
  const deciding = cfg.kind === 'any';
  let result: boolean | null = !deciding;
  for (const operand of cfg.operands) {
    const value = evaluate(operand, options);
    if (cfg.kind === 'not') return value === null ? null : !value;
    if (value === deciding) return deciding;
    if (value === null) result = null;
  }
  return result;
}

/** False only when the predicate is known not to hold. Null stands for no condition. */
export function mayHold(cfg: Cfg | null, options: CfgOptions): boolean {
  return cfg === null || evaluate(cfg, options) !== false;
}

/** Whether `wide` is sure to hold wherever `narrow` does. Null holds everywhere. */
export function implies(narrow: Cfg | null, wide: Cfg | null): boolean {
  if (wide === null || narrow === null) return wide === null;
  if (narrow.text === wide.text) return true;
  if (narrow.kind === 'any') return narrow.operands.every((operand) => implies(operand, wide));
  if (wide.kind === 'all') return wide.operands.every((operand) => implies(narrow, operand));
  return (
    (narrow.kind === 'all' && narrow.operands.some((operand) => implies(operand, wide))) ||
    (wide.kind === 'any' && wide.operands.some((operand) => implies(narrow, operand)))
  );
}

/** The options that a predicate names. */
export function optionsIn(cfg: Cfg): string[] {
  return cfg.kind === 'option' ? [cfg.option] : cfg.kind === 'unknown' ? [] : cfg.operands.flatMap(optionsIn);
}

/** `std`, for the option `feature="std"`. */
export function featureNamedBy(option: string): string | null {
  return option.startsWith('feature="') ? option.slice('feature="'.length, -1) : null;
}

/** Puts what a macro was given in the place of its `$name`. */
export function substitute(cfg: Cfg, name: string, given: Cfg): Cfg {
  if (cfg.kind === 'unknown') return cfg.text === name ? given : cfg;
  if (cfg.kind === 'option' || cfg.operands.length === 0) return cfg;
  return operation(
    cfg.kind,
    cfg.operands.map((operand) => substitute(operand, name, given)),
  );
}

export function mapOptions(cfg: Cfg, replace: (option: Cfg & { kind: 'option' }) => Cfg): Cfg {
  if (cfg.kind === 'option') return replace(cfg);
  return cfg.kind === 'unknown' || cfg.operands.length === 0
    ? cfg
    : operation(
        cfg.kind,
        cfg.operands.map((operand) => mapOptions(operand, replace)),
      );
}
