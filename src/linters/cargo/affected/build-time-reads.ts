import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import type { Member, MemberDependency } from '../workspace/workspace.ts';
import { type Changed, contains, type PackageSources, sourcesOf } from './package-sources.ts';
import { macroArgumentsIn, stringsIn } from './source-references.ts';

// Code that runs during the build can read any file. These are the signs by which we judge whether it does.

const READS = /\b(fs|File|OpenOptions|Command|read_dir|exists|is_file|is_dir|metadata)\b/;
const LISTS = /read_dir|[wW]alk_?[dD]ir|\bglob\b/;
/** It leaves its package, or takes a path or a program from somewhere that we cannot see. */
const ROAMS =
  /"\.\.|\.parent\(\)|\.pop\(\)|ancestors\(\)|cargo_metadata|Command::new\((?!\s*("git"|&?rustc))|\b(var(_os)?|env!)\(\s*(?!"(CARGO_(MANIFEST_DIR|CFG|FEATURE|PKG)|OUT_DIR|TARGET|HOST|PROFILE|RUSTC))/;
/** Build dependencies that only ask the compiler about itself. */
const PROBES = new Set(['autocfg', 'cfg_aliases', 'rustc_version', 'rustversion', 'version_check']);

/** Whether the package's build script, or the package as a procedural macro, may read a file. */
export function buildTimeReach(
  member: Member,
  packages: readonly Member[],
  sources: PackageSources,
): (file: Changed) => boolean {
  const has = (kind: string): Member['targets'] => member.targets.filter(({ kinds }) => kinds.includes(kind));
  const [script] = has('custom-build');
  const isMacro = has('proc-macro').length > 0;
  if (!script && !isMacro) return () => false;

  const used = member.dependencies.filter(({ kind }) => kind === 'build' || (isMacro && kind === 'normal'));
  const helpers = withTheirOwn(used, packages);
  const own = [
    ...(script ? textsFrom(script.source, sources) : []),
    ...has('proc-macro').flatMap(({ source }) => textsFrom(source, sources)),
  ];
  const borrowed = helpers.packages.flatMap((helper) => {
    const theirs = sourcesOf(helper, packages);
    const libraries = helper.targets.filter(({ kinds }) => kinds.some((kind) => /lib|proc-macro/.test(kind)));
    return libraries.flatMap(({ source }) => textsFrom(source, theirs));
  });
  const code = [...own, ...borrowed].join('\n');
  const hasUnknownHelper = script !== undefined && helpers.foreign.some((name) => !PROBES.has(name));
  if (!READS.test(code) && !LISTS.test(code) && !hasUnknownHelper) return () => false;

  const strings = stringsIn(code);
  const roams = ROAMS.test(code);
  const lists = LISTS.test(code);
  const named = (path: string): boolean =>
    strings.some((text) => text.includes(basename(path)) || isNamedBy(text, path, [member.directory]));
  return ({ path, kind }) => {
    if (kind === 'data') return true;
    if (kind === 'rust')
      return roams || named(path) || (contains(member.directory, path) && (lists || hasUnknownHelper));
    const extension = extname(path).slice(1);
    const folders = dirname(path).split(sep);
    const hinted = (text: string): boolean =>
      text === extension ||
      text.endsWith(`}.${extension}`) ||
      text === `.${extension}` ||
      folders.includes(text) ||
      text === basename(path, extname(path));
    return (
      named(path) ||
      (lists && (roams || contains(member.directory, path))) ||
      strings.some((text) => text !== '' && hinted(text))
    );
  };
}

/** Whether an attribute or a macro call of the package has a string that names one of the files, or its directory. */
export function namesAny({ texts }: PackageSources, changed: readonly Changed[], starts: readonly string[]): boolean {
  const hasData = changed.some(({ kind }) => kind !== 'rust');
  const definitions = [...texts.values()].flatMap((text) => text.match(/(?<=macro_rules!\s)\w+/g) ?? []);
  const ownMacros = new Set(definitions);
  for (const [file, text] of texts) {
    if (!hasData && !text.includes('../')) continue;
    for (const argument of new Set(macroArgumentsIn(text, ownMacros))) {
      const from = [dirname(file), ...starts];
      const reaches = ({ path, kind }: Changed): boolean =>
        (kind !== 'rust' || argument.includes('../')) && isNamedBy(argument, path, from);
      if (changed.some(reaches)) return true;
    }
  }
  return false;
}

function isNamedBy(text: string, path: string, starts: readonly string[]): boolean {
  // What follows a placeholder or a wildcard could be anything, and what comes before a variable is a start.
  const [named = ''] = text.replace(/^(\$\{?\w+\}?|\{\w*\})\//, '').split(/[^/]*[{*]/, 1);
  const last = basename(named).toLowerCase();
  if (!/\w/.test(named) || !path.toLowerCase().includes(last)) return false;
  return starts.some((start) => contains(resolve(start, named), path));
}

/** The path dependencies among these and theirs in turn, and the names of all others. */
function withTheirOwn(
  dependencies: readonly MemberDependency[],
  packages: readonly Member[],
): { packages: Member[]; foreign: string[] } {
  const pending = new Set(dependencies);
  const found = new Set<Member>();
  const foreign: string[] = [];
  for (const { name, path } of pending) {
    const helper = packages.find(({ directory }) => directory === path);
    if (helper) found.add(helper);
    else foreign.push(name);
    for (const next of helper?.dependencies ?? []) if (next.kind === 'normal') pending.add(next);
  }
  return { packages: [...found], foreign };
}

/** The source of the target with this root. One that takes in files from elsewhere may use any of the package's. */
function textsFrom(root: string, { texts }: PackageSources): string[] {
  const text = texts.get(root) ?? '';
  const modules = Array.from(text.matchAll(/\bmod\s+(\w+)/g), ([, name = '']) => join(dirname(root), name));
  const isModule = (path: string): boolean =>
    modules.some((module) => contains(module, path) || path === `${module}.rs`);
  const own = [...texts].filter(([path]) => path === root || isModule(path)).map(([, source]) => source);
  return own.some((source) => /\binclude\s*!|\bpath\s*=\s*r?#*"/.test(source)) ? [...texts.values()] : own;
}
