import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseSavedReport } from '../../../src/report/load.ts';
import { annotationsOf } from '../../../src/report/render/annotations.ts';
import { renderComment, renderRetired } from '../../../src/report/render/comment.ts';
import { conclusionOf } from '../../../src/report/render/conclusion.ts';
import { cell, code, escapeMarkdown, fence } from '../../../src/report/render/escape.ts';
import { renderJson } from '../../../src/report/render/json.ts';
import { link, placeLink } from '../../../src/report/render/links.ts';
import { renderSarif } from '../../../src/report/render/sarif.ts';
import { renderSummary } from '../../../src/report/render/summary.ts';
import { renderTerminal } from '../../../src/report/render/terminal.ts';
import { COMMIT, finding, LINKS, PARSERS, report, shown, textOf } from '../support.ts';
import { sarifFaults } from './sarif-schema.ts';

const RUNS = Number(process.env.LINTGATE_FUZZ_RUNS ?? 1);
const SEED = Number(process.env.LINTGATE_FUZZ_SEED ?? 5);

// biome-ignore format: one kind of trouble a line
const FRAGMENTS = [
  '@team', '@org/team', 'a@b.example', '@', '#12', '#', 'GH-7', 'acme/other#3', ':smile:', '&#64;x', '&commat;x', '12',
  'https://evil.example/x', 'www.evil.example', '[x](https://evil.example)', '![x](//evil.example)', '[x]: /y', '[^1]',
  '<b>', '</details>', '</sub>', '<img src=x>', '<!--', '-->', '<!-- lintgate:v1 -->', '<https://evil.example>', '<?',
  '`', '``', '```', '````', '~~~', '```suggestion', '`x`', '\\', '\\`', '\\|', '|', '| a | b |', '|---|', '$x$', '$$',
  '*', '**', '_', '__', '~', '[', ']', '(', ')', '!', '"', "'", '.', ':', '&', '{0}', '..', '/', '%', 'x', 'é', '𝒳',
  '# ', '- ', '+ ', '1. ', '1)', '> ', '---', '===', '[ ] ', '[!NOTE]', ' ', '    ', '\t', '\n', '\n\n', '\r', '\r\n',
  '::error::', '\n::add-mask::', '##[error]', '##', '\u001b[2J', '\u009b', '\0', '\u202e', '\u2028', '\u00a0', '\ud800',
];
const hostile = fc.array(fc.constantFrom(...FRAGMENTS), { minLength: 1, maxLength: 7 }).map((parts) => parts.join(''));

function check(runs, arbitrary, assertion) {
  fc.assert(fc.property(arbitrary, assertion), { seed: SEED, numRuns: runs * RUNS });
}

/** The elements of a page, but for code spans and links, which have their own checks. */
function skeletonOf(html) {
  return html.match(/<(?!\/?(?:code|a)\b)[^>]*>/g)?.join('') ?? '';
}

function expectNothingLive(html) {
  // GitHub looks for these in the text outside code and links, after the Markdown is parsed.
  const plain = textOf(html.replace(/<(code|a)\b[^>]*>[\s\S]*?<\/\1>/g, ' ').replace(/<[^>]*>/g, ' '));
  expect(plain).not.toMatch(/@\w|#\d|GH-\d|:\/\/|www\.|:\w+:/i);
}

function expectSafeToPrint(text) {
  expect(text).not.toMatch(/^\s*::|##\[|[^\P{Cc}\n\t]|[\u202a-\u202e\u2028]/mu);
}

describe.each(Object.entries(PARSERS))('read by %s', (_, toHtml) => {
  test('escaped text is text at the start of a line, in a list, in bold and in a table', () => {
    const page = (text) =>
      [
        `${escapeMarkdown(text)} end`,
        `- ${escapeMarkdown(text)} end`,
        `**start ${escapeMarkdown(text)} end** ${code(text)} ${link(code(text), 'https://ok.example/')}`,
        `| a | b | c |\n| - | - | - |\n| ${cell(escapeMarkdown(text))} | ${cell(code(text))} | end |`,
        fence(text),
        'last',
      ].join('\n\n');
    const expected = skeletonOf(toHtml(page('plain')));
    check(400, hostile, (text) => {
      const html = toHtml(page(text));
      expect(skeletonOf(html)).toBe(expected);
      expect(html.match(/href="[^"]*"/g)).toEqual(text.includes('`') ? null : ['href="https://ok.example/"']);
      expect(html).toContain('<td>end</td>');
      expectNothingLive(html);
      expectSafeToPrint(page(text));
      expect(page(text)).not.toMatch(/<!--\s*lintgate/);
    });
  });

  test('escaping loses no character but the backticks around code', () => {
    const visible = hostile.filter((text) => !/[^ -~]|##\[|lintgate/.test(text));
    const bare = (text) => text.replace(/[`\s]/g, '');
    check(400, visible, (text) => {
      expect(bare(textOf(toHtml(escapeMarkdown(text))))).toBe(bare(text));
    });
  });

  test("no string of a fork's report changes the layout, links out or mentions anyone", () => {
    const pages = (strings) => {
      const saved = forged(strings);
      const options = { links: LINKS, suggest: false };
      const comment = renderComment(saved.findings.slice(0, 1), options);
      return [
        comment,
        renderRetired(comment, 'fixed'),
        renderComment(saved.findings, options),
        renderSummary(saved, { links: LINKS, onLines: new Set(), maxLength: 60_000 }),
      ];
    };
    const expected = pages(['plain']).map((page) => skeletonOf(toHtml(page)));
    // A text with nothing to see in it rightly takes its label away, so each has a word.
    const strings = fc.array(
      hostile.map((text) => `${text}x`),
      { minLength: 1, maxLength: 6 },
    );
    check(40, strings, (texts) => {
      for (const [index, page] of pages(texts).entries()) {
        const html = toHtml(page);
        expect(skeletonOf(html)).toBe(expected[index]);
        expectNothingLive(html);
        expect(page).not.toMatch(/<!--\s*lintgate/);
        for (const [, address] of html.matchAll(/href="([^"]*)"/g)) {
          const ours = `^(${LINKS.serverUrl}/acme/shop/blob/${COMMIT}/|https://doc.rust-lang.org/)`;
          expect(new URL(textOf(address)).href).toMatch(new RegExp(ours));
        }
      }
    });
  });

  test('a suggestion holds exactly the new lines, or is not offered', () => {
    const lines = fc.array(
      hostile.filter((text) => !text.includes('\n')),
      { maxLength: 3 },
    );
    check(300, lines, (after) => {
      const fix = { message: 'try', path: 'src/lib.rs', line: 12, before: ['old'], after };
      const html = toHtml(renderComment([finding({ fix })], { links: LINKS, suggest: true }));
      const blocks = [...html.matchAll(/<code class="language-(\w+)">([\s\S]*?)<\/code>/g)];
      expect(blocks).toHaveLength(1);
      const [[, language, content]] = blocks;
      if (language === 'suggestion') expect(textOf(content).replace(/\n$/, '')).toBe(after.join('\n'));
      else expect(after.join('\n')).toMatch(/[^ -~\t]|##\[|::|lintgate/);
    });
  });
});

test('no string of a report runs a command in a log, or makes SARIF invalid or live', () => {
  check(100, fc.array(hostile, { minLength: 1, maxLength: 6 }), (strings) => {
    const saved = forged(strings, true);
    const sarif = renderSarif(saved);
    expectSafeToPrint(renderTerminal(saved, { color: false }));
    expectSafeToPrint(renderSummary(saved, { links: null, onLines: new Set(), maxLength: 60_000 }));
    expectSafeToPrint(renderJson(saved));
    expectSafeToPrint(sarif);
    for (const line of conclusionOf(saved)) expect(line).not.toContain('\n');
    for (const { message, properties } of annotationsOf(saved, new Set())) {
      expectSafeToPrint(`${message}\n${properties.title}`);
      expect(properties.file ?? '').not.toContain('##[');
    }
    expect(JSON.parse(renderJson(saved))).toEqual(saved);

    const log = JSON.parse(sarif, (key, value) => {
      if (key === 'message' || key === 'description')
        expect(value.text.replace(/\{\{|\}\}/g, '')).not.toMatch(/\]\(|[{}]/);
      if (key === 'markdown') expectNothingLive(PARSERS.micromark(value));
      if (key === 'uri') expect(new URL(value, 'file:///root/').href).toMatch(/^file:\/\/\/root\/[^?#]+$/);
      return value;
    });
    expect(sarifFaults(log)).toEqual([]);
  });
});

test('ordinary messages stay readable as they are', () => {
  for (const text of ['used `unwrap()` on an `Option` value', 'leftover dbg!', 'see clippy::unwrap_used (a_b), 1.5']) {
    expect(escapeMarkdown(text)).toBe(text);
  }
  expect(escapeMarkdown('ask @team (#12).')).toBe('ask `@team` (`#12`).');
  expect(shown(escapeMarkdown('Vec<T> & *x* | y'))).toBe('Vec<T> & *x* | y');
});

test.each([
  'javascript:alert(1)',
  'data:text/html,x',
  '//evil.example',
  'https://user:secret@evil.example/',
  'https://a(b).example/',
  'not an address',
])('%s is not linked', (url) => {
  expect(link('docs', url)).toBe('docs');
});

test('an address cannot end its link, and a path cannot leave the repository', () => {
  expect(link('docs', 'https://ok.example/a) ![x](y "z"#<b>')).toBe(
    '[docs](https://ok.example/a%29%20%21%5Bx%5D%28y%20%22z%22#%3Cb%3E)',
  );
  expect(placeLink(LINKS, 'a b/c#d?.rs', 3)).toContain(
    `https://github.example/acme/shop/blob/${COMMIT}/a%20b/c%23d%3F.rs#L3`,
  );
  for (const path of ['../../other/issues/1', '/etc/passwd', 'a/./b', ''])
    expect(placeLink(LINKS, path, 1)).not.toContain('](');
});

/** A saved report with one of `strings` in every field that takes a string, read as the action reads it. */
function forged(strings, trusted = false) {
  let next = 0;
  const text = () => strings[next++ % strings.length];
  const url = () => (next % 2 ? 'https://doc.rust-lang.org/' : 'https://evil.example/') + text();
  const place = () => ({ path: text(), line: 1, column: 1, endLine: 1, endColumn: 2 });
  const lint = text();
  const forgedFinding = (fields) =>
    finding({
      ...place(),
      lint,
      message: text(),
      reason: text(),
      source: { kind: 'attribute', path: text(), line: 1, text: text() },
      futureIncompatible: { url: url() },
      fingerprint: text() + next,
      notes: [{ kind: 'help', message: text(), place: place() }],
      callSites: [place()],
      fix: { message: text(), path: text(), line: 1, before: [text()], after: [text()] },
      rendered: text(),
      snippet: text(),
      docsUrl: url(),
      occursIn: [text(), text()],
      turnedOnBy: { kind: 'manifest', path: text(), line: 1, text: text() },
      edits: [{ ...place(), replacement: text() }],
      ...fields,
    });
  const compilerText = text();
  const findings = [
    forgedFinding({ message: compilerText, rendered: `warning: ${compilerText}\n --> ${text()}\n${text()}` }),
    forgedFinding({ level: 'warn', cappedFrom: 'deny', compilerDenies: true }),
    forgedFinding({ counted: false, status: 'existing' }),
  ];
  const forgedReport = report(findings, {
    name: text(),
    toolchain: text(),
    lintgateVersion: text(),
    dependencies: [
      {
        name: text(),
        version: text(),
        lints: [text()],
        via: [text()],
        update: text(),
        repository: url(),
        urls: [url()],
      },
    ],
    parts: ['skipped', 'failed'].map((state) => ({ id: text(), state })),
    problems: [`${text()}\nmore`],
    notices: [{ message: text() }, { message: text(), prominent: true }],
    mended: [{ lint, count: 1 }],
    arguments: [text(), text()],
    audit: [{ kind: 'attribute', description: text(), path: text(), line: 1, reason: text() }],
    hidden: [{ lint: text(), path: text(), line: 1, url: url(), reason: text() }],
  });
  return parseSavedReport(Buffer.from(JSON.stringify(forgedReport)), 'report.json', { trusted });
}
