import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';

/** The value of a TOML file that cargo has already accepted. */
export function parseToml<Shape>(text: string): Shape {
  return getStaticTOMLValue(parseTOML(text, { tomlVersion: 'latest' })) as Shape;
}
