import { isRustFile } from '../../rust/file.ts';
import { likelyAncestors } from '../../rust/modules.ts';
import { configuredBy } from '../configured.ts';
import type { LevelContext } from '../context.ts';
import { isCompilerLint, toolOf } from '../names.ts';
import { nameProblem } from '../policy-names.ts';
import { FORBIDDEN_GROUP, UNFULFILLED, WARNINGS } from '../resolve.ts';
import type { LevelAttribute, Malformed } from '../source/types.ts';

/** We report problems of directives under these names of the compiler, so a directive may use them. */
const SHARED_WITH_COMPILER = [WARNINGS, UNFULFILLED, FORBIDDEN_GROUP, 'renamed_and_removed_lints'];

/** Every directive of a file that cannot do what its author meant. */
export function directiveProblems(path: string, context: LevelContext): Malformed[] {
  const file = context.tree.read(path)?.includes('lintgate') ? context.scopes.file(path) : null;
  if (!file) return [];
  const { policy, registry } = context;
  const { current } = configuredBy(policy, registry);
  const inSource = toolsRegisteredAbove(path, context);
  const problems = [...file.malformed];
  for (const directive of file.attributes.filter(({ kind }) => kind === 'directive')) {
    const linters = new Set(directive.names.map(({ name }) => (isCompilerLint(name) ? 'rustc' : toolOf(name))));
    if (directive.count && linters.size > 1) {
      const message = 'a `count` cannot add up the lints of different tools: write one directive for each';
      problems.push({ message, place: directive.place });
    }
    for (const { name: written, place } of directive.names) {
      const name = current(written);
      if (
        name === WARNINGS &&
        (directive.count || directive.until) &&
        expectBeside(directive, name, context).length > 0
      ) {
        const message =
          'the compiler cannot list what `#[expect(warnings)]` covers: name the lints or their group in both';
        problems.push({ message, place });
      }
      if (name === null || SHARED_WITH_COMPILER.includes(name)) continue;
      const message = nameProblem(name, policy, registry, inSource) ?? compilerLintProblem(name, directive, context);
      if (message) problems.push({ message, place });
    }
  }
  for (const { lint, place } of file.planted) {
    if (lint === null) continue;
    const message = isCompilerLint(lint)
      ? `a planted warning needs a name in the project's own namespace, such as \`acme::${lint.split('::').at(-1)}\``
      : nameProblem(current(lint) ?? lint, policy, registry, inSource);
    if (message) problems.push({ message, place });
  }
  return problems;
}

/** The real `#[expect]` that a directive adds its `count` and `until` to, for one of its names. */
export function expectBeside(directive: LevelAttribute, name: string, context: LevelContext): LevelAttribute[] {
  const { current, sets } = configuredBy(context.policy, context.registry);
  return directive.beside.filter(
    (real) => real.level === 'expect' && real.names.some((named) => sets(current(named.name) ?? '', name)),
  );
}

function compilerLintProblem(name: string, directive: LevelAttribute, context: LevelContext): string | null {
  if (context.policy.groups.has(name)) {
    const isFutile = configuredBy(context.policy, context.registry).membersOf(name).every(isCompilerLint);
    return isFutile
      ? `\`${name}\` holds only the compiler's lints, which a directive cannot set: name them in an attribute`
      : null;
  }
  if (!isCompilerLint(name)) return null;
  if (!isRustFile(directive.place.path)) {
    return `\`${name}\` would be a lint of the Rust compiler; name another tool's lint with its prefix, as in \`tool::${name}\``;
  }
  const attribute = `\`#${directive.inner ? '!' : ''}[${directive.level}(${name})]\``;
  if (directive.level !== 'expect')
    return `a directive cannot set the level of \`${name}\`, which cargo would not see: use ${attribute}`;
  return expectBeside(directive, name, context).length > 0
    ? null
    : `this directive needs a real ${attribute} beside it`;
}

function toolsRegisteredAbove(path: string, { tree, scopes }: LevelContext): string[] {
  const candidates = isRustFile(path) ? [path, ...likelyAncestors(path)] : [];
  const registering = candidates.filter((each) => tree.read(each)?.includes('register_tool'));
  return registering.map((each) => scopes.file(each)).flatMap((file) => file?.registeredTools ?? []);
}
