import { isReported } from '../levels/resolve.ts';
import type { CheckContext } from '../linter/context.ts';
import type { Notice, Source } from '../model/report.ts';

/** Settings that ask for findings and can never get any, so that a slip in one would pass for clean code. */
export async function idleSettings({ config, options, repository }: CheckContext): Promise<Notice[]> {
  const { levels, overrides, breakingChanges } = config.policy;
  const notice = ({ path, line }: Source, text: string): Notice => ({ message: `${path}:${line}: ${text}` });

  // An override that only allows is often written ahead of its files, and a slip in it shows as findings.
  const byPath = [
    ...overrides.flatMap(({ matches, levels }) => {
      const raising = levels.find(({ level }) => isReported(level));
      return raising ? { matches, source: raising.source, what: 'override' } : [];
    }),
    ...config.rules.map(({ matches, source }) => ({ matches, source, what: 'rule' })),
  ];
  const files = byPath.length > 0 ? await repository.listFiles() : [];
  const notices = byPath
    .filter(({ matches }) => !files.some((path) => matches(path)))
    .map(({ source, what }) =>
      notice(source, `the paths of this ${what} match no file; they start at the repository root, as in \`**/*.rs\``),
    );

  const ofRustdoc = [
    ...[...levels, ...overrides.flatMap((override) => override.levels)].filter(({ level }) => isReported(level)),
    ...breakingChanges.map(({ lint, source }) => ({ name: lint, source })),
  ].find(({ name }) => name.startsWith('rustdoc::'));
  const mayReadRustdoc =
    options.calls ||
    config.runs.some(({ command }) => command === 'doc') ||
    options.inputs?.length ||
    config.tools.some(({ format }) => format === 'cargo');
  if (ofRustdoc && !config.rustdoc && !mayReadRustdoc) {
    notices.push(notice(ofRustdoc.source, `\`${ofRustdoc.name}\` is not checked without \`rustdoc: true\``));
  }
  return notices;
}
