// Which steps of a workflow seem to lint. This only decides where the one step goes, so a guess is safe: a job that is
// missed stays as strict as it was, and one that is taken wrongly says that it intercepted nothing.

import { posix } from 'node:path';
import { asMapping, type Step, stepVariables } from '../config/workflow.ts';
import type { SourceTree } from '../model/diagnostic.ts';
import { textAt } from '../rust/file.ts';

export type LintKind = 'clippy' | 'other';

/** The files that name commands, each as `name:` or `name = ` or `[tasks.name]` at the start of a line. */
const TASK_FILES =
  /(^|\/)((GNU)?[Mm]akefile(\.toml)?|\.?[Jj]ustfile|Taskfile\.ya?ml|\.?mise\.toml|\.cargo\/config(\.toml)?)$/;
const CLIPPY = /(cargo|CARGO\b|\}\}|hack)[^\n#]*\sclippy(?![\w:-])|cargo-clippy|["']clippy["']/;
const FORMAT = /\bfmt\b[^\n]*--check|["']fmt["']/;
const DOC = /cargo\b[^\n]*\s(rust)?doc\b/;
const INSTALLING = /^.*\b(rustup (component|toolchain|install|update)|--component|--version|--fix)\b.*$/gm;

/** Gives a function that tells what a step lints; null if nothing. */
export function lintStepsIn(paths: readonly string[], tree: SourceTree): (step: Step) => LintKind | null {
  const tracked = new Set(paths);
  const tasks = paths
    .filter((path) => TASK_FILES.test(path) && path.split('/').length <= 3)
    .map((path) => textAt(tree, path));

  /** A command, and then the scripts, tasks and aliases that it names, as deep as they go. */
  function reachedBy(command: string, directory: string): string {
    const texts = new Set([command]);
    for (const text of texts) {
      for (const path of text.match(/[\w./-]+(\.(sh|bash|ps1|py|nu)|\/[\w-]+)\b/g) ?? []) {
        const file = [posix.join(directory, path), posix.normalize(path)].find((each) => tracked.has(each));
        if (file) texts.add(textAt(tree, file));
      }
      for (const [, runner, rest = ''] of text.matchAll(/\b(make|MAKE\)|just(?:\}\})?|task|mise|cargo) +(.*)/g)) {
        const words = rest.split(/\s+/).filter((word) => /^\w[\w:-]*$/.test(word));
        for (const name of runner === 'cargo' ? words.slice(0, 1) : words)
          for (const each of tasks) texts.add(taskIn(each, name));
      }
      if (texts.size > 200) break;
    }
    return [...texts].join('\n');
  }

  /** A task's lines, after a command that names the tasks which it depends on. */
  function taskIn(text: string, name: string): string {
    const start = `^( *@?${name}(?: [^:=\\n]*)?:(?!=)|${name} *=|\\[tasks\\."?${name}"?\\])`;
    const [, head = '', first = '', body = ''] =
      new RegExp(`${start}(.*)((?:\\r?\\n(?:[ \\t].*|\\w+ = .*(?<=\\]\\r?\\n[^[]*))?)*)`, 'm').exec(text) ?? [];
    const bare = (words: string): string => words.replace(/["',[\]()]/g, ' ');
    return head === ''
      ? ''
      : head.endsWith('=')
        ? `cargo ${bare(first)}`
        : `make ${bare(first)}\n${head.endsWith(']') ? `make ${bare(body).replace(/\s+/g, ' ')} cargo ${bare(body).replace(/\s+/g, ' ')}` : body}`;
  }

  /** An xtask is a program, so all that can be told is that it has the word, and that its subcommand sounds right. */
  function xtaskIn(text: string): string {
    if (!/\bcargo (x|xtask|run\b.*\bx(task)? +--) +(lint|clippy|fmt|format|tidy|ci)\b/.test(text)) return '';
    return paths.flatMap((path) => (/(^|\/)x(task)?\/.*\.rs$/.test(path) ? textAt(tree, path) : [])).join('\n');
  }

  return (step) => {
    const { uses, run, with: inputs } = step.own;
    const local = typeof uses === 'string' && uses.startsWith('./') ? posix.join(uses, 'action.yml') : '';
    const given = /^actions-rs(-plus)?\/cargo@/.test(String(uses))
      ? `cargo ${asMapping(inputs).command} ${asMapping(inputs).args}`
      : /\/(clippy-(action|check)|rust-clippy-check)@/.test(String(uses))
        ? 'cargo clippy'
        : String(run ?? (tracked.has(local) ? textAt(tree, local) : ''));
    const directory = step.own['working-directory'] ?? asMapping(asMapping(step.job.defaults).run)['working-directory'];
    const reached = reachedBy(withMatrixValues(given, step), String(directory ?? '.'));
    const text = (reached + xtaskIn(reached))
      .replace(/^\s*#.*/gm, '')
      .replace(/\\\r?\n/g, ' ')
      .replace(INSTALLING, '');
    if (CLIPPY.test(text) || /\b(make|just) .*\bclippy/.test(text)) return 'clippy';
    // `cargo doc` that denies nothing only builds pages.
    const deniesDocs = /(-D|--deny)/.test(
      `${stepVariables(step).RUSTDOCFLAGS} ${/RUSTDOCFLAGS.*|rustdoc.* -- .*/.exec(text)}`,
    );
    return FORMAT.test(text) || (DOC.test(text) && deniesDocs) ? 'other' : null;
  };
}

/** A command such as `make ${{ matrix.task }}`, with all the values of each key in the key's place. */
function withMatrixValues(command: string, { job }: Step): string {
  const matrix = asMapping(asMapping(job.strategy).matrix);
  return command.replace(/\$\{\{ *matrix\.([\w-]+) *\}\}/g, (expression, key) => {
    const values = [matrix, matrix.include].flat().flatMap((each) => asMapping(each)[key] ?? []);
    return values.length > 0 ? values.join(' ') : expression;
  });
}
