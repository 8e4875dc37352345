import { expect, test } from 'vitest';
import { renderComment, renderRetired, saysTheSame } from '../../../src/report/render/comment.ts';
import { docsUrlOf } from '../../../src/report/render/links.ts';
import { COMMIT, finding, LINKS, PARSERS, shown } from '../support.ts';

const comment = (fields, options = {}) =>
  renderComment([finding(fields)], { links: LINKS, suggest: false, ...options });
const fix = { message: 'remove `return`', path: 'src/lib.rs', line: 12, before: ['    return 1;'], after: ['    1'] };
const source = { kind: 'attribute', path: 'src/lib.rs', line: 1, text: '#![deny(clippy::unwrap_used)]' };

test('a comment gives the lint, its level, the message, the reason and where the level was set', () => {
  const body = comment({ reason: 'a handler must not panic', source });
  expect(shown(body).trim().split(/\n+/)).toEqual([
    '❌ deny · clippy::unwrap_used',
    'used unwrap() on an Option value',
    'Why: a handler must not panic',
    'Denied by #![deny(clippy::unwrap_used)] at src/lib.rs:1.',
    'For an exception, put #[expect(clippy::unwrap_used, reason = "…")] above the statement or item.',
  ]);
  expect(body).toContain(`(https://github.example/acme/shop/blob/${COMMIT}/src/lib.rs#L1)`);
  expect(body).toContain('(https://rust-lang.github.io/rust-clippy/master/index.html#unwrap_used)');
});

test.each([
  [{ level: 'warn' }, ['⚠️ warn by default']],
  [{ level: 'deny' }, ['❌ deny by default']],
  [{ level: 'warn', cappedFrom: 'deny', source }, ['⚠️ denied, capped to a warning', 'lowered by cap-lints']],
  [{ level: 'deny', cappedFrom: 'forbid', source }, ['❌ forbidden, capped to deny']],
  [
    { level: 'force-warn', source: { kind: 'command-line', text: '--force-warn x' } },
    ['Set to force-warn by --force-warn x'],
  ],
  [
    { level: 'forbid', source: { ...source, text: undefined, inferred: true } },
    ['Forbidden by an attribute', 'inferred'],
  ],
  [{ level: 'error', lint: 'E0308' }, ['❌ hard error · E0308']],
  [{ callSites: [{ path: 'src/a.rs', line: 3 }] }, ['The code is in a macro, at src/lib.rs:12']],
  [{ occursIn: ['windows', 'macos'] }, ['Only in windows, macos']],
  [{ notes: [{ kind: 'help', message: 'use `expect`' }] }, ['Help: use expect']],
])('%j says %j', (fields, phrases) => {
  for (const phrase of phrases) expect(shown(comment(fields))).toContain(phrase);
});

test("a tool's stock advice gives way to the project's reason, but our own advice does not", () => {
  const fields = { notes: [{ kind: 'help', message: 'use `expect()`' }], reason: 'never panic' };
  expect(comment({ ...fields, rendered: '= help: use `expect()`' })).not.toContain('Help:');
  expect(comment({ ...fields, rendered: '= help: use `expect()`', reason: null })).toContain('Help:');
  expect(comment({ ...fields, rendered: 'error: something' })).toContain('Help:');
});

test('a future-incompatible lint links its tracking issue, and upstream without leaving a reference there', () => {
  const issues = new Map([['uninhabited_static', 'https://github.example/acme/shop/issues/7']]);
  const futureIncompatible = { url: 'https://github.com/rust-lang/rust/issues/74840' };
  const body = comment({ lint: 'uninhabited_static', futureIncompatible }, { links: { ...LINKS, issues } });
  expect(body).toContain('This will become a hard error');
  expect(body).toContain('(https://github.example/acme/shop/issues/7)');
  expect(body).toContain('(https://redirect.github.com/rust-lang/rust/issues/74840)');
});

test('a lint that has become a hard error points to its issue', () => {
  const links = { ...LINKS, issues: new Map([['acme::old', 'https://github.example/acme/shop/issues/7']]) };
  for (const futureIncompatible of [null, { url: null }]) {
    const body = comment({ lint: 'acme::old', level: 'error', futureIncompatible }, { links });
    expect(body).toContain('issues/7');
    expect(body).not.toContain('will become');
  }
});

test('a fix is a suggestion where the comment sits on its lines, and otherwise a folded diff', () => {
  expect(comment({ fix }, { suggest: true })).toContain('```suggestion\n    1\n```');
  expect(comment({ fix: { ...fix, after: [] } }, { suggest: true })).toContain('```suggestion\n```');
  expect(comment({ fix: { ...fix, after: [''] } }, { suggest: true })).toContain('```suggestion\n\n```');
  expect(comment({ fix: { ...fix, after: ['/// ```'] } }, { suggest: true })).toContain(
    '````suggestion\n/// ```\n````',
  );
  expect(comment({ fix })).toMatch(/<details>[\s\S]*```diff\n- {5}return 1;\n\+ {5}1\n```/);
  expect(comment({ fix: { ...fix, after: ['x'.repeat(9000)] } }, { suggest: true })).not.toContain('suggestion');
});

test('many findings of one lint are one comment that lists their places', () => {
  const findings = [3, 9, 27].map((line) => finding({ line, level: line === 9 ? 'deny' : 'warn' }));
  const text = shown(renderComment(findings, { links: LINKS, suggest: false }));
  expect(text).toContain('❌ deny by default · clippy::unwrap_used · 3 places');
  expect(text.match(/src\/lib.rs:\d+/g)).toEqual(['src/lib.rs:3', 'src/lib.rs:9', 'src/lib.rs:27']);
  expect(text).toMatch(/src\/lib.rs:27 .*\(a warning\)/);
});

test.each(['`', '&`', '@ ', '|'])(
  "a comment of texts full of %j stays within GitHub's limit, also once retired",
  (unit) => {
    const long = unit.repeat(50_000);
    const fields = {
      ...{
        lint: long,
        message: long,
        reason: long,
        rendered: long,
        snippet: long,
        path: long,
        occursIn: [long, `x${long}`],
      },
      source: { kind: 'attribute', path: long, line: 1, text: long },
      notes: [{ kind: 'help', message: long }],
      fix: { ...fix, message: long, before: [long], after: [long] },
    };
    const findings = Array.from({ length: 2000 }, () => finding(fields));
    const body = renderComment(findings, { links: LINKS, suggest: true });
    expect(renderRetired(body, 'displaced').length).toBeLessThan(59_000);
    expect(body).toMatch(/and 1,9\d\d more/);
  },
);

test('a new commit or shifted lines do not change what a comment says; anything else does', () => {
  const at = (shift, commit, fields = {}, count = 1) => {
    const line = 98 + shift;
    const rendered = `error: used \`unwrap()\`\n  --> src/lib.rs:${line}:5\n   |\n${line} | x.unwrap()\n   = note: \`\`\``;
    const moved = { line, rendered, fix: { ...fix, line }, source: { ...source, line: 1 + shift }, ...fields };
    const findings = Array.from({ length: count }, () => finding(moved));
    return renderComment(findings, { links: { ...LINKS, commit }, suggest: true });
  };
  const other = 'b'.repeat(40);
  expect(at(5, other)).not.toBe(at(0, COMMIT));
  expect(saysTheSame(at(0, COMMIT), at(5, other))).toBe(true);
  expect(saysTheSame(at(0, COMMIT, { path: 'Makefile' }, 4), at(5, other, { path: 'Makefile' }, 4))).toBe(true);
  expect(saysTheSame(at(0, COMMIT), `${at(0, COMMIT).replaceAll('\n', '\r\n')}\r\n`)).toBe(true);
  for (const change of [
    { level: 'warn' },
    { reason: 'new' },
    { message: 'other' },
    { fix: { ...fix, after: ['2'] } },
  ]) {
    expect(saysTheSame(at(0, COMMIT), at(0, COMMIT, change))).toBe(false);
  }
  const suggesting = (text) => at(0, COMMIT, { fix: { ...fix, after: [text] } });
  expect(saysTheSame(suggesting('"a.rs:1"'), suggesting('"a.rs:2"'))).toBe(false);
  expect(saysTheSame(at(0, COMMIT, {}, 4), at(0, COMMIT, {}, 5))).toBe(false);
});

test('a retired comment keeps what it said, folded, and no longer offers its suggestion', () => {
  const html = PARSERS.micromark(renderRetired(comment({ fix }, { suggest: true }), 'fixed'));
  expect(html).toMatch(/No longer reported[\s\S]*<details>[\s\S]*clippy::unwrap_used[\s\S]*<\/details>$/);
  expect(html).not.toContain('suggestion');
});

test.each([
  [{ lint: 'E0308' }, 'https://doc.rust-lang.org/error_codes/E0308.html'],
  [{ lint: 'rustdoc::bare_urls' }, 'https://doc.rust-lang.org/rustdoc/lints.html#bare_urls'],
  [{ lint: 'dead_code' }, 'https://doc.rust-lang.org/rustc/?search=dead_code'],
  [
    { lint: 'dead_code', level: 'warn' },
    'https://doc.rust-lang.org/rustc/lints/listing/warn-by-default.html#dead-code',
  ],
  [{ lint: 'eslint::eqeqeq', docsUrl: 'https://eslint.org/docs/eqeqeq' }, 'https://eslint.org/docs/eqeqeq'],
  [{ lint: 'acme::no_dbg' }, null],
  [{ lint: null }, null],
])('the documentation of %j is at %s', (fields, url) => {
  expect(docsUrlOf(finding(fields))).toBe(url);
});
