import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { marked } from 'marked';
import { ROOT, tempDirectory } from '../../test/support/project.ts';

const WIDTH = 720;
const STYLE = `
  body { margin: 8px; font: 14px/1.5 system-ui, 'Liberation Sans', sans-serif; color: #1f2628; background: #fff }
  article { border: 1px solid #d0d7de; border-radius: 6px; margin-bottom: 16px; overflow: hidden }
  header { padding: 6px 16px; background: #f6f8fa; border-bottom: 1px solid #d0d7de }
  main { padding: 0 16px }
  p, ul, table, details, pre, h2, h3 { margin: 12px 0 }
  a { color: #0969da; text-decoration: none }
  code, pre, header { font: 12px/1.6 ui-monospace, 'Liberation Mono', monospace }
  code { padding: 2px 5px; border-radius: 6px; background: #818b981f }
  pre code { display: block; padding: 8px 16px }
  .added, .language-suggestion { margin: 0; padding: 4px 16px; background: #dafbe1 }
  .language-suggestion::before { content: 'Suggested change'; display: block; color: #59636e }
  blockquote { margin: 0; padding: 0 14px; border-left: 4px solid #d0d7de; color: #59636e }
  table { border-collapse: collapse }
  td, th { padding: 4px 12px; border: 1px solid #d0d7de }`;

/** Draws the comments in a style like GitHub's. It needs Chromium on the PATH, or named by `CHROMIUM`. */
export function drawPictures({ comments, summary: posted, issues }) {
  const summary = posted.replace(/git\+\S+\.git/, 'github:OWNER/lintgate');
  const cards = comments.map(({ path, first, lines, body }) => {
    const code = lines.map((line, index) => `${first + index} + ${line}`).join('\n');
    return card(path, body, `<pre class="added">${code.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`);
  });
  const all = [...cards, card('Summary', summary), ...issues.map(({ title, body }) => card(title, body))];
  draw(cards[0], 290, join(ROOT, 'docs/images/comment.png'));
  draw(card('Summary', summary), 670, join(ROOT, 'docs/images/summary.png'));
  draw(all.at(-1), 735, join(ROOT, 'docs/images/dashboard.png'));
  draw(all.join(''), 2900, join(ROOT, '.tools/demo.png'));
}

function card(title, markdown, code = '') {
  return `<article><header>${title}</header>${code}<main>${marked.parse(markdown, { breaks: true })}</main></article>`;
}

function draw(html, height, file) {
  const scratch = tempDirectory();
  const page = join(scratch, 'page.html');
  writeFileSync(page, `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>${html}`);
  mkdirSync(dirname(file), { recursive: true });
  const flags = [
    ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--hide-scrollbars'],
    ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${join(scratch, 'profile')}`,
    `--window-size=${WIDTH},${height}`,
    '--force-device-scale-factor=1.5',
    `--screenshot=${file}`,
  ];
  execFileSync(process.env.CHROMIUM ?? 'chromium', [...flags, pathToFileURL(page).href], { stdio: 'pipe' });
  console.error(`Wrote ${file}`);
}
