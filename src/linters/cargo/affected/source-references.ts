// Finds the files that Rust source names. It goes by the text alone, so it also finds what a cfg or a macro hides.

export interface Reference {
  /** `text` is not compiled, and so names nothing in turn. */
  kind: 'module' | 'code' | 'text';
  from: 'file' | 'package';
  /** A file, or the directory of one whose name a macro supplies. Null if it could be anything. */
  path: string | null;
  /** It may start from another directory than its file's: a macro's caller's, or an inline module's. */
  isLoose: boolean;
}

const STRING = String.raw`r(#*)"([^]*?)"\1|"((?:[^"\\]|\\[^])*)"`;
const INCLUDE = /\binclude(_str|_bytes)?(?:\s*!\s*[([{]\s*|\s+as\b)/g;
const PATH_ATTRIBUTE = /#\s*!?\s*\[\s*(?:cfg_attr\s*\([^\]]{0,1000}?\b)?path\s*=\s*/g;
const PIECE = new RegExp(
  String.raw`\s*(?:${STRING}|(?:[\w:]+::)?env\s*!\s*\(\s*"(\w+)"[^)]*\)|(?:[\w:]+::)?concat\s*!\s*\(|,)`,
  'y',
);

export function referencesIn(text: string): Reference[] {
  const found: Reference[] = [];
  const add = (kind: Reference['kind'], start: number, isLoose: boolean): void => {
    const argument = readArgument(text, start);
    if (argument) found.push({ kind, isLoose, ...argument });
  };
  if (text.includes('include')) {
    const hasMacros = text.includes('macro_rules');
    for (const match of text.matchAll(INCLUDE))
      add(match[1] ? 'text' : 'code', match.index + match[0].length, hasMacros);
  }
  for (const match of text.matchAll(PATH_ATTRIBUTE)) {
    add('module', match.index + match[0].length, match.index > 0 && text[match.index - 1] !== '\n');
  }
  return found;
}

/** A literal, or a `concat!` of literals and `env!`. Null for a build script's output, which is that script's concern. */
function readArgument(text: string, start: number): Pick<Reference, 'from' | 'path'> | null {
  let from: Reference['from'] = 'file';
  let path = '';
  let end = start;
  PIECE.lastIndex = start;
  for (let piece = PIECE.exec(text); piece; piece = PIECE.exec(text)) {
    const [, , raw, escaped, variable] = piece;
    if (variable === 'OUT_DIR') return null;
    if (variable === 'CARGO_MANIFEST_DIR' && path === '') [from, path] = ['package', '.'];
    else if (variable !== undefined || /\\[^\\]/.test(escaped?.replaceAll('\\\\', '') ?? ''))
      return { from, path: null };
    else path += (raw ?? escaped ?? '').replace(/\\+/g, '/');
    end = PIECE.lastIndex;
    if (!text.slice(start, end).includes('concat') && path !== '') return { from, path };
  }
  if (/^\s*[)\]}]/.test(text.slice(end, end + 200)) && path !== '') return { from, path };
  const directory = path.slice(0, path.lastIndexOf('/') + 1);
  return { from, path: directory === '' ? null : directory };
}

const CALL = /#!?\[\s*([\w:]+)|(\w+)!\s*[([{]/g;
/** The standard library's, and the like: their strings are not paths, or `referencesIn` has them. */
const READS_NOTHING =
  /^(doc|cfg|path|allow|expect|warn|deny|forbid|deprecated|must_use|should_panic|ignore|serde|error|arg|clap|command|include(_str|_bytes)?|concat|env|option_env|(debug_)?assert\w*|e?print(ln)?|write(ln)?|format(_args)?|panic|unreachable|todo|unimplemented|compile_error|vec|matches|trace|debug|info|bail|anyhow|ensure)$/;
/** How far into a call we look. A path is among a macro's first arguments. */
const CALL_CHARACTERS = 400;

/** The strings given to attributes and to macros defined elsewhere. A procedural macro may take any for a path. */
export function macroArgumentsIn(text: string, ownMacros: ReadonlySet<string>): string[] {
  return Array.from(text.matchAll(CALL)).flatMap((call) => {
    const name = call[1] ?? call[2] ?? '';
    if (READS_NOTHING.test(name) || ownMacros.has(name)) return [];
    const start = call.index + call[0].length;
    const [inside = ''] = text.slice(start, start + CALL_CHARACTERS).split(call[1] ? /\]\s/ : /[)\]}]\s*;/, 1);
    return stringsIn(inside);
  });
}

export function stringsIn(text: string): string[] {
  return Array.from(
    text.replaceAll(`'"'`, '').matchAll(new RegExp(STRING, 'g')),
    (match) => match[2] ?? match[3] ?? '',
  );
}
