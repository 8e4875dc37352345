import { SaxesParser } from 'saxes';
import { UserError } from '../../../model/errors.ts';
import { LIMITS } from '../../../model/limits.ts';
import { nestingError } from '../../../system/json.ts';
import type { ColumnUnit } from '../columns.ts';
import { asPosition, asText } from '../json.ts';
import { severityNamed } from '../severity.ts';
import type { Sink } from '../sink.ts';
import { excerpt, wholeText } from '../text.ts';

type Attributes = Record<string, string | undefined>;

/** The format has no place for the tool's name, but some tools start each `source` with theirs. */
const SOURCE_PREFIXES: [tool: string, rule: RegExp, unit: ColumnUnit][] = [
  ['eslint', /^eslint\.rules\.(.+)/, 'utf-16'],
  ['stylelint', /^stylelint\.rules\.(.+)/, 'utf-16'],
  ['shellcheck', /^ShellCheck\.(.+)/, 'code-points'],
  ['detekt', /^detekt\.(.+)/, 'code-points'],
  ['checkstyle', /^com\.puppycrawl\.tools\.checkstyle\.(?:\w+\.)*(\w+?)(?:Check)?$/, 'tab-stops'],
];

/** Checkstyle's XML. The parser knows no entities but XML's own, so a document cannot expand or fetch anything. */
export async function readCheckstyle(chunks: AsyncIterable<string>, sink: Sink): Promise<void> {
  const text = await wholeText(chunks);
  const roots = /<checkstyle(?=[\s>/])/g;
  let root = roots.exec(text);
  if (root === null) throw new UserError(`it holds no \`<checkstyle>\` element; it starts with ${excerpt(text)}`);
  // Log lines may come before and after each document.
  for (; root; root = roots.exec(text)) {
    const start = root.index;
    const ends = /<checkstyle[^<>]{0,1000}\/>|<\/checkstyle\s*>/g;
    ends.lastIndex = start;
    if (!ends.test(text)) throw new UserError('it is cut off: `<checkstyle>` is never closed');
    roots.lastIndex = ends.lastIndex;

    const parser = new SaxesParser();
    let depth = 0;
    let path: string | undefined;
    let exception = '';
    const gather = (content: string): void => {
      exception += content;
    };
    parser.on('error', (error) => {
      const line = text.slice(0, start).split('\n').length + parser.line - 1;
      throw new UserError(`its XML is not valid on line ${line}: ${error.message.replace(/^\d+:\d+: /, '')}`);
    });
    parser.on('text', gather);
    parser.on('cdata', gather);
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > LIMITS.nesting) throw nestingError();
      exception = '';
      if (name === 'file') path = asText(attributes.name);
      else if (name === 'error') reportError(attributes, path, sink);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      if (name === 'file') path = undefined;
      if (name === 'exception')
        reportError({ severity: 'fatal', message: exception.trim().split('\n')[0] }, path, sink);
    });
    parser.write(text.slice(start, ends.lastIndex)).close();
  }
  if (sink.namespaces.size === 0) sink.register('checkstyle');
}

function reportError(error: Attributes, path: string | undefined, sink: Sink): void {
  const source = asText(error.source);
  const [tool, prefix, unit = 'code-points'] = SOURCE_PREFIXES.find(([, rule]) => rule.test(source ?? '')) ?? [
    'checkstyle',
  ];
  const rule = prefix ? prefix.exec(source ?? '')?.[1] : source;
  // Checkstyle's own way to say that it could not parse a file.
  const isCrash = tool === 'checkstyle' && (rule === 'Checker' || rule === 'TreeWalker');
  sink.report({
    tool,
    rule,
    severity: isCrash ? 'error' : severityNamed(error.severity),
    message: asText(error.message) ?? '(no message)',
    span:
      path === undefined
        ? undefined
        : {
            path,
            unit,
            line: asPosition(error.line),
            column: asPosition(error.column),
          },
  });
}
