const MAX_CAUSE_LINES = 5;

/** Cargo's own errors, each with the lines that explain it. They come only as text, on stderr. */
export function errorBlocks(stderr: readonly string[]): string[] {
  const blocks: string[][] = [];
  let open: string[] | null = null;
  for (const line of stderr) {
    if (line.startsWith('error')) {
      open = [line];
      blocks.push(open);
    } else if (/^warning: |^ {0,8}(Checking|Compiling|Documenting|Finished|Running|Fresh) /.test(line)) {
      open = null;
    } else {
      open?.push(line);
    }
  }
  return blocks
    .map((lines) => lines.join('\n').trim())
    .filter((block) => block !== 'error: build script logged errors');
}

/** One of cargo's errors as one sentence: the chain of causes and the place, without the quoted source. */
export function causeOf(block: string): string {
  const lines = block
    .replaceAll(/\s*\nCaused by:\n/g, ':\n')
    .replaceAll(/\s*\n *--> /g, ' at ')
    .split('\n')
    .map((line) => line.trim().replace(/^error: /, ''))
    .filter((line) => line !== '' && !/^(\d* *\||Usage: |For more information, try)/.test(line));
  const distinct = [...new Set(lines)];
  return [...distinct.slice(0, MAX_CAUSE_LINES), ...(distinct.length > MAX_CAUSE_LINES ? ['…'] : [])]
    .join('; ')
    .replaceAll(/:; /g, ': ');
}

/** The package whose build script failed, if that is what the error says: by its exit code, or with `cargo::error=`. */
export function failedBuildScript(block: string): { name: string; cause: string } | null {
  const logged = /^error: (\S+)@\S+: (.*)/s.exec(block);
  if (logged) return { name: logged[1] ?? '', cause: logged[2] ?? '' };
  const name = /^error: failed to run custom build command for `(\S+) /.exec(block)?.[1];
  if (name === undefined) return null;
  const [, stderr = ''] = block.split(/^ *--- stderr$/m);
  const said = stderr
    .split(/^ *(?:stack backtrace:|note: run with `RUST_BACKTRACE)/m)[0]
    ?.trim()
    .replace(/thread '[^']*' (\(\d+\) )?/, '')
    .replaceAll(/\s*\n\s*/g, ' ');
  const status = /\((exit (?:status|code): \d+|signal: [^)]*)\)/.exec(block)?.[1];
  return { name, cause: (said || status || 'it reported an error').slice(-1000) };
}
