import { createScopeIndex } from '../../levels/source/index.ts';
import type { Place } from '../../model/report.ts';
import { isRustFile } from '../../rust/file.ts';
import { memoize } from '../../system/collections.ts';
import { parseLine } from '../../system/json.ts';
import { startsWithin } from '../../system/source-text.ts';
import { type Sink, suggestionOf } from '../external/sink.ts';
import { codeInProse } from './prose.ts';
import { failureOf, runProgram, type ToolCall } from './tool.ts';

const INSTALL = 'cargo install typos-cli';
const PROSE_FILE = /\.(md|markdown|rst|adoc)$/i;

interface Typo {
  type?: string;
  path: string;
  /** Absent for a word in the file's name. */
  line_num?: number;
  byte_offset: number;
  typo: string;
  /** Null for a word that the project forbids. */
  corrections: string[] | null;
}

export async function typos(call: ToolCall, sink: Sink): Promise<void> {
  const result = await runProgram('typos', ['--format=json', ...call.args], call, INSTALL, [0, 2]);
  const found = result.stdout
    .toString()
    .split('\n')
    .map((line): Typo => parseLine(line))
    .filter((record) => record?.type === 'typo');
  if (result.code !== 0 && found.length === 0) throw failureOf('typos', result);
  const scopes = createScopeIndex(sink.origin.checkout.tree);
  const { tree } = sink.origin.checkout;
  const codeIn = memoize((path) => codeInProse(tree.lines(path) ?? [], isRustFile(path)));
  /** Anywhere else the word may be a public name, or a string that another program reads. */
  const isProse = (place: Place): boolean =>
    (PROSE_FILE.test(place.path) ||
      (isRustFile(place.path) && startsWithin(scopes.file(place.path)?.comments ?? [], place))) &&
    !codeIn(place.path)(place);
  for (const { path, line_num: line, byte_offset: offset, typo, corrections } of found) {
    const [only, ...others] = corrections ?? [];
    const advice =
      only === undefined
        ? 'is not allowed'
        : `should be ${[only, ...others].map((word) => `\`${word}\``).join(' or ')}`;
    const span = {
      path,
      unit: 'bytes',
      ...(line && { line, column: offset + 1, endColumn: offset + 1 + Buffer.byteLength(typo) }),
    } as const;
    const place = sink.place(span);
    const isCertain = line !== undefined && only !== undefined && others.length === 0;
    sink.report({
      tool: 'typos',
      rule: 'typo',
      severity: 'deny',
      message: `\`${typo}\` ${line ? '' : 'in the name of this file '}${advice}`,
      span,
      suggestion: isCertain
        ? suggestionOf(`write \`${only}\``, [{ place, replacement: only }], {
            isSafe: place !== null && isProse(place),
          })
        : undefined,
    });
  }
}
