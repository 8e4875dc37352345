// What a shim starts: `call.js SESSION TOOLCHAIN SUBCOMMAND ARGS...`. It prints the findings as the real program would.
// After any exit code but the two below, the shim runs the real program.

import { join } from 'node:path';
import { hasOption, optionValues, parseOptions } from '../config/cargo-arguments.ts';
import { asCall, lintCall } from '../intercept/call.ts';
import { readSession, saveCall } from '../intercept/session.ts';
import type { Call } from '../model/config.ts';
import { asUserError, messageOf } from '../model/errors.ts';
import type { PrintedFinding } from '../model/report.ts';
import { conclusionOf } from '../report/render/conclusion.ts';
import { printable } from '../report/render/escape.ts';
import { renderTerminal } from '../report/render/terminal.ts';
import { printed } from '../report/render/wording.ts';
import { cargoMessages } from './cargo-messages.ts';
import { shortLine } from './formats.ts';
import { terminalProgress, usesColor, writePieces } from './terminal.ts';

const PASSED = 70;
const FAILED = 71;

const [directory = '', ...words] = process.argv.slice(2);
const session = readSession(directory);
const call = asCall(words, session);
// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
if (call) process.exitCode = await standIn(call).catch((error: unknown) => stepAside(call, error));

async function standIn(call: Call): Promise<number> {
  const options = parseOptions(call.args.slice(0, call.args.includes('--') ? call.args.indexOf('--') : undefined));
  const formats = optionValues(options, '--message-format').flatMap((value) => value.toLowerCase().split(','));
  const [colour = 'auto'] = optionValues(options, '--color');
  if (colour !== 'auto') process.env.CARGO_TERM_COLOR = colour;
  const isQuiet = hasOption(options, '-q') || hasOption(options, '--quiet');
  const progress = isQuiet ? { step: () => undefined, chatter: () => undefined } : terminalProgress();
  const { report, options: asked } = await lintCall(call, session, progress);

  const isJson = formats.some((format) => format.startsWith('json'));
  const isRendered = !isJson || formats.includes('json-render-diagnostics');
  if (isJson) {
    const shown = { ...report, findings: isRendered ? [] : report.findings };
    const where = { ...asked, directory: process.cwd(), cargoArgs: call.args };
    await writePieces(
      await cargoMessages(shown, where, { withOld: true, color: formats.includes('json-diagnostic-rendered-ansi') }),
    );
  }
  if (call.command === 'fmt') await writePieces(printed(report).map((finding) => asRustfmtPrints(finding, call)));
  const isInFull = isRendered && call.command !== 'fmt' && !formats.some((format) => format.endsWith('short'));
  if (isInFull) process.stderr.write(renderTerminal(report, { color: usesColor(process.stderr), conclusion: false }));
  else if (isRendered && call.command !== 'fmt')
    for (const finding of printed(report)) console.error(shortLine(finding));
  if (session.showsVerdicts && !(isQuiet && report.verdict === 'pass')) console.error(conclusionOf(report).join('\n'));
  return report.verdict === 'pass' ? PASSED : FAILED;
}

function asRustfmtPrints({ path, line, message, fix }: PrintedFinding, { args }: Call): string {
  const file = join(session.root, path ?? '');
  if (args.includes('-l') || args.includes('--files-with-diff')) return `${printable(file)}\n`;
  const lines = fix ? [...fix.before.map((text) => `-${text}`), ...fix.after.map((text) => `+${text}`)] : [message];
  return `${printable([`Diff in ${file}:${fix?.line ?? line}:`, ...lines].join('\n'))}\n`;
}

function stepAside({ name }: Call, error: unknown): number {
  const whyNot = asUserError(error)?.message ?? `lintgate has a fault; please report it: ${messageOf(error)}`;
  terminalProgress().step(`this command runs without lintgate: ${whyNot}`);
  saveCall(session, { name, whyNot });
  return 0;
}
