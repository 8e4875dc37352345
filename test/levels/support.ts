import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { loadRegistry } from '../../src/cargo/workspace/registry.ts';
import { EMPTY_REGISTRY } from '../../src/levels/registry.ts';
import { createScopeIndex } from '../../src/levels/source/index.ts';
import { run } from '../../src/system/process.ts';
import { treeOf } from '../../src/system/tree.ts';
import { ROOT } from '../support/project.ts';

/** A tool of the default toolchain, without rustup's proxy in front. */
export function toolPath(name) {
  return join(execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim(), 'bin', name);
}

export function registryOf(tool, editions, names = []) {
  const program = toolPath(tool);
  return loadRegistry((args, input) => run(program, args, { cwd: ROOT, input }), editions, names);
}

export function policyOf(parts = {}) {
  return {
    levels: [],
    flags: [],
    spared: [],
    overrides: [],
    groups: new Map(),
    renamed: new Map(),
    definitions: new Map(),
    removed: new Map(),
    tools: new Set(['acme', 'eslint']),
    rules: [],
    breakingChanges: [],
    denyWarnings: null,
    capLints: null,
    today: '2027-01-15',
    ...parts,
  };
}

/** Settings from texts such as `deny acme::x`, each on its own line of the configuration. */
export function settings(...written) {
  return written.map((text, index) => {
    const [level, name] = text.split(' ');
    return { level, name, source: { kind: 'config', path: 'lintgate.yml', line: index + 1, text }, reason: null };
  });
}

export function override(prefix, ...written) {
  return { paths: [`${prefix}**`], matches: (path) => path.startsWith(prefix), levels: settings(...written) };
}

export function contextOf(files, policy = {}, registry = EMPTY_REGISTRY) {
  const tree = treeOf((path) => (Object.hasOwn(files, path) ? Buffer.from(files[path]) : null));
  return { policy: policyOf(policy), registry, tree, scopes: createScopeIndex(tree) };
}

export function scopesOf(path, text) {
  return contextOf({ [path]: text }).scopes.file(path);
}

/** The text after a suggestion's edits. */
export function applied(text, { edits }) {
  const lines = text.split('\n');
  const offset = (line, column) =>
    lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0) +
    [...lines[line - 1]].slice(0, column - 1).join('').length;
  return edits
    .map(({ place, replacement }) => [
      offset(place.line, place.column),
      offset(place.endLine, place.endColumn),
      replacement,
    ])
    .sort(([a], [b]) => b - a)
    .reduce((result, [start, end, replacement]) => result.slice(0, start) + replacement + result.slice(end), text);
}
