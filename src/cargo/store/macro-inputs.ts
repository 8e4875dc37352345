// The compiler does not record what a procedural macro reads by itself. A unit that can use one is therefore taken to
// depend on more: on the files of its package that are not compiled, and on whatever the strings around macros name.

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { leavesIn, parseRust } from '../../rust/file.ts';
import { lex, stringValue, type Token } from '../../rust/tokens.ts';
import { ancestorsOf, readIfPresent } from '../../system/files.ts';
import { relativeInside } from '../../system/tree.ts';
import type { DirectoryView } from './files.ts';
import { hashesOf, type Inputs, type LocalUnit, variablesOf } from './inputs.ts';

/** The standard library's macros and attributes. Their strings are no paths, or the compiler records the file. */
const READS_NOTHING =
  /^(doc|cfg|path|allow|expect|warn|deny|forbid|deprecated|must_use|should_panic|ignore|include(_str|_bytes)?|concat|env|option_env|(debug_)?assert(_eq|_ne)?|e?print(ln)?|write(ln)?|format(_args)?|panic|unreachable|todo|unimplemented|compile_error|vec|matches)$/;
/** Read by well-known macros under names that no source spells out. */
const CUSTOMARY = { files: ['.env', '.sqlx'], variables: ['DATABASE_URL', 'SQLX_OFFLINE', 'SQLX_OFFLINE_DIR'] };

interface MacroUse {
  /** The unit's own Rust files. */
  sources: readonly string[];
  /** Those of the workspace's own macros that it can use, where a path may be written down too. */
  macroSources: readonly string[];
  /** The Rust files that any unit of the build compiles. */
  compiled: ReadonlySet<string>;
  viewOf(directory: string): DirectoryView;
}

export function withMacroInputs(
  inputs: Inputs,
  unit: LocalUnit,
  { sources, macroSources, compiled, viewOf }: MacroUse,
): Inputs {
  const { call, project } = unit;
  const { directory } = call.member;
  const named = [
    ...sources.flatMap((file) => macroArgumentsIn(textOf(file)).map((text) => ({ file, text }))),
    ...macroSources.flatMap((file) => stringsIn(lex(textOf(file)).leaves).map((text) => ({ file, text }))),
  ].filter(({ text }) => text.length < 300 && /\w/.test(text) && !/[\n\0]/.test(text));
  const isInRepository = (path: string): boolean =>
    relativeInside(project.checkout.root, path) !== null &&
    [project.buildDirectory, project.targetDirectory, join(project.checkout.root, '.git')].every(
      (each) => relativeInside(each, path) === null,
    );
  const candidates = named.flatMap(({ file, text }) => {
    // What follows a placeholder or a wildcard could be anything, and a leading variable stands for a directory.
    const [start = ''] = text
      .replace(/^(\$\{?\w+\}?|\{\w*\})?\/(?=\.\.)|^(\$\{?\w+\}?|\{\w*\})\//, '')
      .split(/[^/]*[{*]/, 1);
    const from = [dirname(file), directory, join(directory, 'src'), project.workspace.root];
    // `resolve` would take `foo/..` for the directory itself, though nothing opens by that path unless `foo` exists.
    const opens = (each: string): boolean => !start.endsWith('/..') || existsSync(`${each}/${start}`);
    return /\w/.test(start) ? from.filter(opens).map((each) => resolve(each, start)) : [];
  });
  const customary = ancestorsOf(directory).flatMap((each) => CUSTOMARY.files.map((name) => join(each, name)));
  // A name that leads nowhere is kept only where it reaches out of the package, whose own files are all watched.
  const reachesOut = (path: string): boolean =>
    relativeInside(project.workspace.root, path) !== null &&
    /\.\w+$/.test(path) &&
    relativeInside(directory, path) === null;
  const watched = new Set(viewOf(directory).files());
  const isWatched = (path: string): boolean => {
    const inside = viewOf(path).files();
    return inside.length > 0 && inside.every((file) => watched.has(file));
  };
  const paths = [...new Set(candidates)].filter(
    (path) => isInRepository(path) && (existsSync(path) ? !isWatched(path) : reachesOut(path)),
  );
  const variables = named.flatMap(({ text }) => text.match(/^[A-Z][A-Z\d_]+$|(?<=\$\{?)[A-Z][A-Z\d_]+/g) ?? []);
  const except = [...compiled].filter((path) => relativeInside(directory, path) !== null).sort();
  return {
    ...inputs,
    files: {
      ...hashesOf(unit, [
        ...paths,
        ...customary.filter(isInRepository),
        ...(call.env.OUT_DIR ? [call.env.OUT_DIR] : []),
      ]),
      ...inputs.files,
    },
    variables: { ...variablesOf(unit, [...variables, ...CUSTOMARY.variables]), ...inputs.variables },
    packageFiles: { except: except.map(unit.portable), hash: viewOf(directory).hashWithout(except) },
  };
}

function textOf(file: string): string {
  return readIfPresent(file) ?? '';
}

/** The strings in attributes, and in the calls of macros that are not the standard library's. */
function macroArgumentsIn(text: string): string[] {
  const file = parseRust(text);
  return [
    ...file.attributes.flatMap(({ meta }) => (READS_NOTHING.test(meta.name ?? '') ? [] : meta)),
    ...file.calls.filter(({ name }) => !READS_NOTHING.test(name)),
  ].flatMap((span) => stringsIn(leavesIn(file, span)));
}

function stringsIn(leaves: readonly Token[]): string[] {
  return leaves.flatMap((leaf) => (leaf.kind === 'string' ? stringValue(leaf) : []));
}
