import { marked } from 'marked';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { emptyReport, verdictOf } from '../../src/model/report.ts';

export const COMMIT = 'a'.repeat(40);
export const LINKS = {
  serverUrl: 'https://github.example',
  repository: 'acme/shop',
  commit: COMMIT,
  issues: new Map(),
};

let serial = 0;

export function finding(fields = {}) {
  return {
    lint: 'clippy::unwrap_used',
    level: 'deny',
    message: 'used `unwrap()` on an `Option` value',
    path: 'src/lib.rs',
    line: 12,
    column: 5,
    endLine: fields.line ?? 12,
    endColumn: 20,
    reason: null,
    source: { kind: 'default' },
    counted: true,
    futureIncompatible: null,
    fingerprint: `like-${++serial}`,
    ...fields,
  };
}

export function report(findings = [], fields = {}) {
  const made = { ...emptyReport('lint'), findings, ...fields };
  return { ...made, verdict: fields.verdict ?? verdictOf(made) };
}

/** Two independent readings of GitHub's Markdown, both of which let raw HTML and any address through. */
export const PARSERS = {
  micromark: (markdown) =>
    micromark(markdown, {
      allowDangerousHtml: true,
      allowDangerousProtocol: true,
      extensions: [gfm()],
      htmlExtensions: [gfmHtml()],
    }),
  marked: (markdown) => marked.parse(markdown, { gfm: true }),
};

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", grave: '`', vert: '|' };

/** What a reader sees of some HTML. */
export function textOf(html) {
  return html.replace(/<[^>]*>/g, '').replace(/&(amp|lt|gt|quot|#39|grave|vert);/g, (_, name) => ENTITIES[name]);
}

export function shown(markdown) {
  return textOf(PARSERS.micromark(markdown));
}
