// Keeps a formatted Rust file formatted.

import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { packageKey } from '../cargo/manifest.ts';
import { findCompiler } from '../cargo/workspace/toolchain.ts';
import { parseOptions } from '../config/cargo-arguments.ts';
import type { CheckContext } from '../linter/context.ts';
import { onUserError } from '../model/errors.ts';
import { isRustFile } from '../rust/file.ts';
import { once } from '../system/collections.ts';
import { run } from '../system/process.ts';
import type { Editor, Texts } from './editor.ts';

/** Formats those of `texts` whose originals were formatted. */
export type Formatter = (texts: Texts) => Promise<Texts>;

export function openFormatter({ config, options, repository }: CheckContext, editor: Editor): Formatter {
  // A project that names rustfmt as a tool may need its nightly options.
  const named = config.tools.find((tool) => tool.named?.tool === 'rustfmt')?.named;
  const rustfmt = once(async () => {
    const compiler = await findCompiler(options.directory, named?.toolchain ?? options.toolchain ?? null, {});
    const sysroot = await run(compiler.rustc, ['--print', 'sysroot'], { cwd: compiler.directory, env: compiler.env });
    // Going round rustup's proxy saves its start-up on every file.
    const direct = join(
      sysroot.stdout.toString().trim(),
      'bin',
      `rustfmt${process.platform === 'win32' ? '.exe' : ''}`,
    );
    return { program: existsSync(direct) ? direct : 'rustfmt', env: compiler.env };
  });
  const settings = parseOptions(named?.args ?? []).flatMap(({ name, words }) => (name === '--config' ? words : []));
  const known = new Map<string, string | null>();

  /** Null if rustfmt is missing, or cannot parse the text. On standard input it leaves the file's modules alone. */
  async function format(path: string, text: string): Promise<string | null> {
    const input = text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
    const args = [`--edition=${packageKey('edition', path, repository.tree) ?? '2015'}`, ...settings];
    const key = `${path}\0${text}`;
    if (!known.has(key)) {
      const result = await rustfmt()
        .then(({ program, env }) => run(program, args, { cwd: dirname(join(repository.root, path)), env, input }))
        .catch(onUserError(() => null));
      const output = result?.code === 0 ? result.stdout.toString() : '';
      const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
      known.set(key, output === '' ? null : mark + output.replace(/\r?\n/g, text.includes('\r\n') ? '\r\n' : '\n'));
    }
    return known.get(key) ?? null;
  }

  return async (texts) => {
    const formatted = new Map(texts);
    const waiting = [...texts].filter(([path]) => isRustFile(path)).values();
    const work = async (): Promise<void> => {
      for (const [path, text] of waiting) {
        const [tidy, original] = [await format(path, text), editor.original(path)];
        if (tidy !== null && tidy !== text && (await format(path, original)) === original) formatted.set(path, tidy);
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    return formatted;
  };
}
