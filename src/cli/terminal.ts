import colors from 'picocolors';
import type { Progress } from '../model/checkout.ts';
import { printable } from '../report/render/escape.ts';

/** Progress goes to stderr, so that stdout holds the result alone. */
export function terminalProgress(): Progress {
  const { bold, cyan } = colors.createColors(usesColor(process.stderr));
  return {
    step: (message) => console.error(`${bold(cyan('    lintgate'))} ${printable(message)}`),
    chatter: (line) => console.error(printable(line)),
  };
}

/** Writes to stdout no faster than it is read. If the reader closes the pipe, the remaining pieces are dropped. */
export async function writePieces(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    if (await new Promise((resolve) => process.stdout.write(piece, resolve))) return;
  }
}

export function usesColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, CARGO_TERM_COLOR, TERM } = process.env;
  if (NO_COLOR || FORCE_COLOR === '0' || CARGO_TERM_COLOR === 'never') return false;
  return Boolean(FORCE_COLOR) || CARGO_TERM_COLOR === 'always' || (stream.isTTY === true && TERM !== 'dumb');
}
