import type { LevelAttribute } from '../../levels/source/index.ts';
import { rank } from '../../model/level.ts';
import { suppresses } from './marks.ts';

/** Describes how an edit makes an attribute or a directive looser; null if it does not. */
export function howLoosened(name: string, before: LevelAttribute, after: LevelAttribute): string | null {
  const what = `\`${before.level}(${name})\``;
  if (rank(after.level) < rank(before.level))
    return `lowers \`${name}\` from \`${before.level}\` to \`${after.level}\``;
  if (!suppresses(before.level)) {
    return implies(before.condition, after.condition) ? null : `narrows ${what} to ${where(after.condition)}`;
  }
  if (!suppresses(after.level)) return null;
  if (!implies(after.condition, before.condition)) {
    return `widens ${what} from ${where(before.condition)} to ${where(after.condition)}`;
  }
  if (before.count && !after.count) return `drops the count of ${what}`;
  if (before.count && after.count && after.count.value > before.count.value) {
    return `raises the count of ${what} from ${before.count.value} to ${after.count.value}`;
  }
  if (before.until && !after.until) return `drops the date of ${what}`;
  if (before.until && after.until && after.until > before.until) {
    return `puts off the date of ${what} from ${before.until} to ${after.until}`;
  }
  return null;
}

function where(condition: string | null): string {
  return condition === null ? 'every build' : `\`cfg(${condition.replace(/\s+/g, ' ')})\``;
}

/** Whether `wide` is sure to hold wherever `narrow` does. Null holds everywhere. */
function implies(narrow: string | null, wide: string | null): boolean {
  if (wide === null) return true;
  if (narrow === null) return false;
  const [from, to] = [narrow, wide].map((text) => text.replace(/\s|,(?=\s*\))/g, '')) as [string, string];
  if (from === to) return true;
  return Boolean(
    operands('any', from)?.every((operand) => implies(operand, to)) ??
      operands('all', to)?.every((operand) => implies(from, operand)) ??
      (operands('all', from)?.some((operand) => implies(operand, to)) ||
        operands('any', to)?.some((operand) => implies(from, operand))),
  );
}

function operands(operator: string, predicate: string): string[] | null {
  if (!predicate.startsWith(`${operator}(`)) return null;
  const parts = [''];
  let depth = 0;
  for (const character of predicate.slice(operator.length + 1, -1)) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}
