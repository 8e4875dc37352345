// Runs rustdoc on one target of a member, in such a way that a denied lint hides no other and loses no page.

import { join } from 'node:path';
import { scratchDirectory } from '../../system/cleanup.ts';
import { readIfPresent } from '../../system/files.ts';
import type { CargoProject } from '../workspace/project.ts';
import { argumentsOf, artifactIn, type Compiled, compilerChain, type UnitCall, withinLimit } from './compile.ts';

/** Cargo has this among rustdoc's flags, so that it never takes our lenient run for a fresh one of its own. */
export const OUR_MARK = '--cfg=lintgate_ran_rustdoc';

export async function documentUnit(project: CargoProject, call: UnitCall, flags: string[]): Promise<Compiled> {
  const scratch = scratchDirectory('doc');
  const given = argumentsOf(call).filter((arg) => arg !== OUR_MARK);
  const args = given.with(given.indexOf('--out-dir') + 1, call.pages ?? scratch);
  const run = async (command: string[], words: string[]): ReturnType<UnitCall['compile']> => {
    const { code, lines } = await call.compile([...command, ...withinLimit(call, words)], '');
    return { code, lines: lines.filter((line) => artifactIn(line) === null) };
  };
  const first = await run(compilerChain(project, call), [...args, ...flags]);
  const second =
    first.code === 1 ? await run(compilerChain(project, call), ['--cap-lints=warn', ...args, ...flags]) : null;
  const exit = (second ?? first).code;

  // Stable rustdoc does not list the files that it reads. The compiler does, once it has expanded the macros.
  const depInfo = join(scratch, 'unit.d');
  const isListed =
    exit === 0 &&
    !args.some((arg) => READS_A_FILE.test(arg)) &&
    (
      await run(
        [project.toolchain.rustc],
        [...forCompiler(args), '--cfg=doc', '--cap-lints=allow', `--emit=dep-info=${depInfo}`],
      )
    ).code === 0;
  return {
    output: first.lines,
    capped: second?.lines,
    exit,
    artifacts: [],
    depInfo: isListed ? readIfPresent(depInfo) : null,
  };
}

const READS_A_FILE = /^(--(html-|markdown-|extend-css|theme|index-page|with-examples|scrape-examples)|-e$)/;
const SHARED_WITH_COMPILER = /^(--(edition|crate-type|crate-name|target|cfg|extern|sysroot)(=|$)|-[LCZ])/;

function forCompiler(args: readonly string[]): string[] {
  const takesValue = (arg = ''): boolean => SHARED_WITH_COMPILER.test(arg) && /^(--[\w-]+|-\w)$/.test(arg);
  const source = args.indexOf('--crate-name') + 2;
  return args.filter((arg, index) => index === source || SHARED_WITH_COMPILER.test(arg) || takesValue(args[index - 1]));
}
