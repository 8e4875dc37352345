const FILES = '{files}';

/**
 * Bytes of file names in one command line. `cmd.exe`, which starts `npx` on Windows, takes 8,191 characters with its
 * quoting; elsewhere `npx` passes the whole line to a shell as one argument, which Linux limits to 128 KiB.
 */
const BUDGET = process.platform === 'win32' ? 5000 : 60_000;
const QUOTING = 6;

export function takesFiles(command: readonly string[]): boolean {
  return command.includes(FILES);
}

/** The command with files in place of `{files}`, as many times as it takes; never with none, which means "all". */
export function commandLines(command: readonly string[], files: readonly string[]): string[][] {
  const batches: string[][] = [];
  let used = BUDGET;
  for (const file of files) {
    // A tool would take `-x.js` for an option, `@x.c` for a file of options, and `!x.js` for an exclusion.
    const argument = /^[-+@!#]/.test(file) ? `./${file}` : file;
    const size = Buffer.byteLength(argument) + QUOTING;
    used += size;
    if (used > BUDGET) {
      batches.push([]);
      used = size;
    }
    batches.at(-1)?.push(argument);
  }
  return batches.map((batch) => command.flatMap((argument) => (argument === FILES ? batch : argument)));
}
