/** The value of a TOML file that cargo has already accepted. The parser loads only when one is needed. */
export async function parseToml<Shape>(text: string): Promise<Shape> {
  const { getStaticTOMLValue, parseTOML } = await import('toml-eslint-parser');
  return getStaticTOMLValue(parseTOML(text, { tomlVersion: 'latest' })) as Shape;
}
