import { type AST, getStaticTOMLValue, ParseError, parseTOML } from 'toml-eslint-parser';
import { UserError } from '../model/errors.ts';

/** The value of a TOML file. `path` names the file in an error. */
export function parseToml<Shape>(text: string, path: string): Shape {
  return withinLimits(path, () => getStaticTOMLValue(parseTomlTree(text, path)) as Shape);
}

export function parseTomlTree(text: string, path: string): AST.TOMLProgram {
  return withinLimits(path, () => parseTOML(text.replace(/^\ufeff/, ''), { tomlVersion: '1.1' }));
}

function withinLimits<Result>(path: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ParseError) throw new UserError(`${path}:${error.lineNumber}: invalid TOML: ${error.message}`);
    // The parser keeps a value's characters, and the levels of its nesting, on the call stack.
    if (error instanceof RangeError)
      throw new UserError(`${path} has a value that is too long or too deeply nested for lintgate's TOML parser`);
    throw error;
  }
}

/** A table as TOML, with each top-level key on one line. A key whose value is undefined is left out. */
export function tomlOf(table: object): string {
  const pairsOf = (each: object): string[] =>
    Object.entries(each).flatMap(([key, value]) =>
      value === undefined ? [] : `${JSON.stringify(key)} = ${written(value)}`,
    );
  const written = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
    return typeof value === 'object' && value && !(value instanceof Date)
      ? `{ ${pairsOf(value).join(', ')} }`
      : JSON.stringify(value);
  };
  return `${pairsOf(table).join('\n')}\n`;
}
