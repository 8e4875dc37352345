import { existsSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { LIMITS } from '../../../model/limits.ts';
import { realPath } from '../../../system/tree.ts';
import type { Member } from '../workspace/workspace.ts';
import { type Reference, referencesIn } from './source-references.ts';

/** A changed file. Like every path here, its own is absolute. */
export interface Changed {
  path: string;
  kind: 'rust' | 'documentation' | 'data';
}

/** All the Rust that a package may compile, whatever the cfgs, and the files that this names. */
export interface PackageSources {
  /** By path, without comment lines. */
  texts: Map<string, string>;
  /** Outside the package's own: a Rust file under one of these may be a module of it. */
  moduleDirectories: string[];
  /** Files and directories that it includes. */
  included: string[];
  /** The ends of paths, in lower case, that it includes from a directory that we cannot tell. */
  endings: string[];
  /** It includes a file whose name we cannot tell. */
  readsAnything: boolean;
  links: { link: string; target: string }[];
}

/** It reads the disk, since ignored files and those of submodules are compiled like any other. */
export function sourcesOf(member: Member, packages: readonly Member[]): PackageSources {
  const sources: PackageSources = {
    texts: new Map(),
    moduleDirectories: [],
    included: [],
    endings: [],
    readsAnything: false,
    links: [],
  };
  const others = new Set(packages.map(({ directory }) => directory));
  const walked = new Set<string>();
  const files = new Set<string>();

  const walk = (directory: string): void => {
    const real = realPath(directory);
    if (real === null || walked.has(real) || !statSync(real).isDirectory()) return;
    walked.add(real);
    for (const entry of readdirSync(real, { withFileTypes: true })) {
      const path = join(directory, entry.name);
      const isLink = entry.isSymbolicLink();
      const target = isLink ? (realPath(path) ?? resolve(real, readlinkSync(path))) : path;
      if (isLink) sources.links.push({ link: path, target });
      if (entry.name.endsWith('.rs') && !entry.isDirectory()) files.add(path);
      else if ((isLink || entry.isDirectory()) && canHoldModules(path) && !others.has(path) && !contains(target, real))
        walk(path);
    }
  };
  /** A file's modules lie beside it, or in a directory that has their name or its own. */
  const addRoot = (file: string): void => {
    files.add(file);
    const directory = dirname(file);
    for (const [, name = ''] of textOf(file).matchAll(/\bmod\s+(?:r#)?(\$?[\p{L}\p{N}_]+)/gu)) {
      const modules = name.startsWith('$') ? directory : join(directory, name);
      sources.moduleDirectories.push(modules, `${modules}.rs`);
      files.add(`${modules}.rs`);
      walk(modules);
    }
  };
  const follow = ({ kind, from, path, isLoose }: Reference, file: string): void => {
    if (path === null) {
      sources.readsAnything = true;
      return;
    }
    const named = resolve(from === 'package' ? member.directory : (realPath(dirname(file)) ?? dirname(file)), path);
    const real = realPath(named);
    sources.included.push(named, real ?? join(realPath(dirname(named)) ?? dirname(named), basename(named)));
    if (isLoose || (real === null && kind === 'module'))
      sources.endings.push(`/${path.replace(/^(\.\.?\/)+/, '').toLowerCase()}`);
    // An inline module moves the starting point, and what we cannot find may have modules of its own.
    if (real === null && kind === 'module' && path.includes('..')) sources.readsAnything = true;
    if (real === null || kind === 'text') return;
    if (statSync(real).isDirectory()) walk(named);
    else addRoot(named);
  };

  walk(member.directory);
  for (const { source } of member.targets) addRoot(source);
  for (const file of files) {
    const real = realPath(file);
    if (real === null) continue;
    if (statSync(real).size > LIMITS.sourceFileBytes) sources.readsAnything = true;
    const text = textOf(file).replace(/^[ \t]*\/\/.*/gm, '');
    sources.texts.set(file, text);
    for (const reference of referencesIn(text)) follow(reference, file);
  }
  return sources;
}

function canHoldModules(directory: string): boolean {
  const name = basename(directory);
  return !name.startsWith('.') && name !== 'node_modules' && !existsSync(join(directory, 'CACHEDIR.TAG'));
}

/** Whether `path` is `directory` or lies under it. Case is ignored, as it is by some file systems. */
export function contains(directory: string, path: string): boolean {
  const isBoundary = path.length === directory.length || path[directory.length] === sep || directory.endsWith(sep);
  return isBoundary && path.slice(0, directory.length).toLowerCase() === directory.toLowerCase();
}

/** Empty if there is no such file, or it is past the limit. Path dependencies may lie outside the repository. */
export function textOf(path: string): string {
  const real = realPath(path);
  const stats = real === null ? null : statSync(real);
  return stats?.isFile() && stats.size <= LIMITS.sourceFileBytes ? readFileSync(path, 'utf8') : '';
}
