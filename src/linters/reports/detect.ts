import type { ReportFormat } from '../../model/config.ts';

/** A key that is quoted inside a JSON string has a backslash before its closing quote, so it matches none of these. */
const SIGNATURES: [ReportFormat, RegExp][] = [
  ['sarif', /"runs"\s*:\s*(\[|null)|"\$schema"\s*:\s*"[^"]{0,200}sarif/],
  ['rdjson', /"diagnostics"\s*:\s*\[/],
  ['eslint', /"filePath"\s*:/],
  ['cargo', /"reason"\s*:\s*"(compiler-|build-)|"\$message_type"\s*:/],
  ['checkstyle', /<checkstyle[\s>/]/],
];

/** These could be part of another format, so they count only when no signature does. */
const HINTS: [ReportFormat, RegExp][] = [
  ['rdjsonl', /^[^{\n]*(?<!\[ ?)\{(?=[^\n]*"message"\s*:)(?=[^\n]*"(location|severity)"\s*:)/m],
  ['eslint', /^[ \t]*\[\][ \t\r]*$/m],
  ['rdjson', /^\{\s*"source"\s*:\s*\{/m],
  ['gcc', /^\S[^\n]{0,500}?:\d+(:\d+)?: (warning|error|fatal error): |^[^\s:]+:\d+:\d+: \S/m],
];

/** The format that a report's content shows, if it shows one. */
export function detectFormat(text: string): ReportFormat | null {
  const found = SIGNATURES.map(([format, signature]) => ({ format, at: text.search(signature) }))
    .filter(({ at }) => at >= 0)
    .sort((left, right) => left.at - right.at);
  return found[0]?.format ?? HINTS.find(([, hint]) => hint.test(text))?.[0] ?? null;
}
