import { BUILT_IN_TOOLS } from '../../levels/names.ts';
import type { Checkout } from '../../model/checkout.ts';
import type { Diagnostic, Edit, Suggestion } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Note, Place } from '../../model/report.ts';
import { type ColumnUnit, createColumnConverter, createOffsetConverter } from './columns.ts';
import { createLocator } from './paths.ts';

/** Reads one format, from text that arrives in pieces. Throws a UserError for output that cannot be trusted. */
export type FormatReader = (chunks: AsyncIterable<string>, sink: Sink) => Promise<void>;

/** Where a linter's output comes from. */
export interface OutputOrigin {
  checkout: Checkout;
  /** Another root, whose paths stand for the same files of the checkout. */
  alias?: string;
  /** The absolute directories that the output's relative paths may start from, the likeliest first. */
  directories: string[];
  part: string;
  /** The name that the configuration gives the tool; null to use the name in the output. */
  namespace: string | null;
}

/**
 * Collects the findings of any format. It converts their names, paths and columns, and enforces the limit on findings.
 */
export interface Sink {
  readonly origin: OutputOrigin;
  readonly diagnostics: Diagnostic[];
  readonly namespaces: Set<string>;
  readonly notices: Set<string>;
  /** Notices that change how the verdict should be read. */
  readonly caveats: Set<string>;
  /** Paths that lie in the repository but are not there. */
  readonly missing: ReadonlySet<string>;
  /** How many results the tool itself suppressed. They can explain its exit code. */
  suppressed: number;
  /** A compiler reports a header once for each file that includes it, and a library again for its tests. */
  mayRepeat: boolean;
  /** The program that wrote the output is known to have exited with 0. */
  hasSucceeded: boolean;
  /** Whether there are more findings than the limit. */
  isFull(): boolean;
  register(tool: string): string;
  locate(path: string, directories?: readonly string[]): string | null;
  place(span: ToolPosition): Place | null;
  report(finding: Reported): void;
  add(diagnostic: Diagnostic): void;
}

/** A place in a tool's own terms. A missing line means the file; a missing end, the start. */
export interface ToolPosition {
  path: string;
  /** Tried before the origin's directories. */
  directories?: readonly string[];
  unit: ColumnUnit;
  line?: number;
  column?: number;
  endLine?: number;
  /** `Infinity` is the end of the line. */
  endColumn?: number;
  /** In place of lines and columns: the start and end in the file as it is on disk. */
  offsets?: [number, number];
}

export interface Reported {
  tool: string;
  rule: string | undefined;
  severity: Diagnostic['severity'];
  message: string;
  span: ToolPosition | undefined;
  callSites?: Place[];
  notes?: Note[];
  suggestion?: Suggestion;
  rendered?: string;
  docsUrl?: string;
}

/** The rule of a finding that has none, so that it too can be given a level. */
const UNNAMED = 'unnamed';

/** Most formats cannot mark a fatal error, so tools such as Ruff, Pylint and mypy report one under these rule names. */
const FATAL_RULES = new Set([
  ...['invalid-syntax', 'syntax-error', 'io-error', 'E999', 'E902', 'E0001', 'syntax', 'parse', 'typecheck'],
  ...['CssSyntaxError', 'clang-diagnostic-error', 'Lint/Syntax', 'SC1072', 'SC1073', 'ShellCheck'],
  ...['F0001', 'F0002', 'F0010', 'F0011', 'F0202'],
]);
const FATAL_MESSAGE = /^(Parsing error|SyntaxError): /;

export function createSink(origin: OutputOrigin): Sink {
  const notices = new Set<string>();
  const { locate, missing } = createLocator(origin, notices);
  const toCodePoints = createColumnConverter(origin.checkout.tree);
  const atOffsets = createOffsetConverter(origin.checkout.root);
  // One string for each name, however many findings have it.
  const lintsByTool = new Map<string, Map<string, string>>();

  /** clippy-sarif writes the compiler's own names of lints, which need no namespace. */
  const isCompilers = (tool: string): boolean => origin.namespace === null && /^(clippy|rustc|rustdoc)$/i.test(tool);

  function lintName(tool: string, rule: string): string {
    const lints = lintsByTool.get(tool) ?? new Map<string, string>();
    let lint = lints.get(rule);
    if (lint === undefined) {
      const prefix = isCompilers(tool) ? '' : `${sink.register(tool)}::`;
      lint = rule.startsWith(prefix) ? rule : prefix + rule.trim().replace(/\s+/g, '-');
      lintsByTool.set(tool, lints.set(rule, lint));
    }
    return lint;
  }

  const sink: Sink = {
    origin,
    diagnostics: [],
    namespaces: new Set(origin.namespace === null ? [] : [origin.namespace]),
    notices,
    missing,
    caveats: new Set(),
    suppressed: 0,
    mayRepeat: false,
    hasSucceeded: false,
    isFull: () => sink.diagnostics.length > LIMITS.findings,
    locate,
    register(tool) {
      if (isCompilers(tool)) return tool;
      const namespace = origin.namespace ?? namespaceOf(tool);
      sink.namespaces.add(namespace);
      return namespace;
    },
    place(span) {
      const path = locate(span.path, span.directories);
      if (path === null) return null;
      if (span.offsets) return atOffsets(path, span.offsets, span.unit);
      const line = span.line ?? 1;
      const endLine = Math.max(span.endLine ?? line, line);
      const column = toCodePoints(path, line, span.column ?? 1, span.unit);
      const end = span.endColumn ?? (endLine > line ? Number.POSITIVE_INFINITY : undefined);
      const endColumn = end === undefined ? column : toCodePoints(path, endLine, end, span.unit);
      return { path, line, column, endLine, endColumn: endLine === line ? Math.max(column, endColumn) : endColumn };
    },
    report({ tool, rule, severity, message, span, callSites, notes, suggestion, rendered, docsUrl }) {
      const isCompileError = isCompilers(tool) && severity === 'deny' && /^(E\d{4})?$/.test(rule ?? '');
      const fatal =
        severity === 'error' || isCompileError || (rule ? FATAL_RULES.has(rule) : FATAL_MESSAGE.test(message));
      const place = (span && sink.place(span)) ?? callSites?.shift() ?? null;
      const diagnostic: Diagnostic = {
        lint: !rule && (fatal || isCompilers(tool)) ? null : lintName(tool, rule || UNNAMED),
        severity: fatal ? 'error' : severity,
        message: span && !place ? `${span.path}: ${message}` : message,
        place,
        part: origin.part,
      };
      if (callSites?.length) diagnostic.callSites = callSites;
      if (notes?.length) diagnostic.notes = notes;
      if (suggestion) diagnostic.suggestion = suggestion;
      if (rendered) diagnostic.rendered = rendered;
      if (docsUrl && /^https?:\/\//.test(docsUrl)) diagnostic.docsUrl = docsUrl;
      sink.add(diagnostic);
    },
    add(diagnostic) {
      sink.diagnostics.push(diagnostic);
      if (sink.isFull()) {
        throw new UserError(`it has more than the limit of ${LIMITS.findings.toLocaleString('en')} findings`);
      }
    },
  };
  return sink;
}

/** A fix is offered whole or not at all. Most formats cannot say whether a fix is safe. */
export function suggestionOf(
  message: string | undefined,
  edits: { place: Place | null; replacement: string }[],
  { isSafe = false } = {},
): Suggestion | undefined {
  const placed: Edit[] = [];
  for (const { place, replacement } of edits) {
    if (place === null) return undefined;
    placed.push({ place, replacement: replacement.replaceAll('\r\n', '\n') });
  }
  return placed.length > 0
    ? { message: message ?? 'apply the fix', edits: placed, ...(!isSafe && { isUnsafe: true }) }
    : undefined;
}

/** `ESLint` is `eslint`, and `Semgrep OSS` is `semgrep_oss`. */
function namespaceOf(tool: string): string {
  const words = tool.toLowerCase().match(/[a-z0-9]+(-[a-z0-9]+)*/g) ?? ['tool'];
  const namespace = words.join('_').replace(/^\d/, 'tool_$&');
  if (BUILT_IN_TOOLS.includes(namespace)) {
    throw new UserError(
      `it calls its tool \`${namespace}\`, which is a built-in name; give the report another name under \`tools:\``,
    );
  }
  return namespace;
}
