import { isCompilerLint, normalizeLintName, toolOf } from '../../levels/names.ts';
import type { DefaultLevel, Registry } from '../../levels/registry.ts';
import { UserError } from '../../model/errors.ts';
import type { RunResult } from '../../system/process.ts';

type Ask = (args: string[], input?: string) => Promise<RunResult>;

const LINT_ROW = /^\s*([\w:-]+) {2}(allow|warn|deny|forbid)(?: +(.*)|$)/;
const GROUP_ROW = /^\s*([\w:-]+) {2}([\w:-]+(?:, [\w:-]+)*)\s*$/;
const RUST_PATH = /^[a-z_]\w*(::[a-z_]\w*)?$/;

/**
 * Asks the toolchain for its lints, since they change with every release. `ask` runs clippy-driver or rustc. Those of
 * `names` that it does not list are put to it in an attribute, which is the only way to learn of a rename or a removal.
 */
export async function loadRegistry(ask: Ask, editions: string[], names: string[], askRustdoc?: Ask): Promise<Registry> {
  const lints = new Map<string, Map<string, DefaultLevel>>();
  const groups = new Map<string, Set<string>>();
  const meanings = new Map<string, string>();
  const asked = [...new Set(editions.length > 0 ? editions : ['2021'])];
  const questions = asked.flatMap((edition) =>
    (askRustdoc ? [ask, askRustdoc] : [ask]).map(async (program) => ({
      edition,
      text: await helpOf(program, edition),
    })),
  );
  for (const { edition, text } of await Promise.all(questions)) {
    let inGroups = false;
    for (const line of text.split(/\r?\n/)) {
      if (line.startsWith('Lint ')) inGroups = line.startsWith('Lint groups');
      const [, written, rest, meaning] = (inGroups ? GROUP_ROW : LINT_ROW).exec(line) ?? [];
      if (!written || !rest || ['name', 'warnings', '----'].includes(written)) continue;
      const name = normalizeLintName(written);
      if (meaning) meanings.set(name, meaning);
      if (inGroups) groups.set(name, new Set(rest.split(', ').map(normalizeLintName)));
      else lints.set(name, (lints.get(name) ?? new Map()).set(edition, rest === 'forbid' ? 'deny' : rest));
    }
  }
  const registry = { lints, meanings, groups, renamed: new Map<string, string>(), removed: new Map<string, string>() };
  const tools = new Set([...lints.keys()].map(toolOf));
  const unlisted = [...new Set(names.map(normalizeLintName))].filter(
    (name) =>
      RUST_PATH.test(name) && isCompilerLint(name) && name !== 'warnings' && !lints.has(name) && !groups.has(name),
  );
  // The compiler says nothing either way about a name of a tool that is not loaded.
  const answerable = unlisted.filter((name) => tools.has(toolOf(name)) && toolOf(name) !== 'rustdoc');
  const answers = answerable.length > 0 ? await askAbout(answerable, ask) : [];
  for (const [index, name] of answerable.entries()) {
    const answer = answers[index];
    const renamed = /has been renamed to `([^`]+)`/.exec(answer ?? '')?.[1];
    const removed = /has been removed: ([\s\S]*)/.exec(answer ?? '')?.[1];
    if (renamed) registry.renamed.set(name, renamed);
    else if (removed) registry.removed.set(name, removed);
    else if (answer?.includes('is deprecated'))
      registry.renamed.set(name, `clippy::${name.replace(/^clippy_?/, '') || 'all'}`);
    // Accepted without a word: an alias, such as `bad_style`.
    else if (answer === undefined) lints.set(name, new Map());
  }
  return registry;
}

async function helpOf(ask: Ask, edition: string): Promise<string> {
  const { code, stdout, stderr } = await ask(['-W', 'help', `--edition=${edition}`]);
  const text = stdout.toString();
  if (code === 0 && text.includes('Lint checks')) return text;
  const cause = stderr.split('\n').find((line) => line.trim() !== '') ?? `exit code ${code}`;
  throw new UserError(`the compiler would not list its lints for edition ${edition}: ${cause.trim()}`);
}

/** The compiler's first message about each name, in the order of `names`. */
async function askAbout(names: string[], ask: Ask): Promise<(string | undefined)[]> {
  const source = names.map((name) => `#![allow(${name.replace(/\w+/g, 'r#$&')})]\n`).join('');
  const args = ['-', '--crate-type=lib', '--crate-name=probe', '--emit=metadata=-', '--error-format=json'];
  const { stderr } = await ask(args, source);
  const answers: (string | undefined)[] = [];
  for (const line of stderr.split('\n').filter((each) => each.startsWith('{'))) {
    const { message, spans }: { message?: string; spans?: { line_start: number }[] } = JSON.parse(line);
    const index = (spans?.[0]?.line_start ?? 0) - 1;
    if (index >= 0) answers[index] ??= message;
  }
  return answers;
}
