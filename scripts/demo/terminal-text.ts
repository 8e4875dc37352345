import { stripVTControlCharacters } from 'node:util';
import { marked } from 'marked';
import colors from 'picocolors';

const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&grave;': '`', '&vert;': '|' };

/** Markdown about as GitHub first shows it: folds closed, markers and addresses out of sight. */
export function asTerminalText(markdown) {
  const closed = markdown.replace(/<details><summary>(.*?)<\/summary>[\s\S]*?<\/details>/g, '▸ $1');
  return marked.lexer(closed).map(block).filter(Boolean).join('\n');
}

function block(token) {
  switch (token.type) {
    case 'heading':
      return `\n${colors.bold(inline(token))}`;
    case 'blockquote':
      return token.tokens.map(block).join('\n').replace(/^/gm, '│ ');
    case 'code':
      return `${token.lang === 'suggestion' ? 'Suggested change:\n' : ''}${colors.green(token.text.replace(/^/gm, '    '))}`;
    case 'list':
      return token.items.map(listItem).join('\n');
    case 'table':
      return table([token.header, ...token.rows].map((row) => row.map(inline)));
    default:
      return inline(token);
  }
}

function listItem({ task, checked, tokens }) {
  const text = tokens.map(block).filter(Boolean).join('\n').trim();
  return `  ${task ? (checked ? '☑' : '☐') : '•'} ${text.replaceAll('\n', '\n  ')}`;
}

function inline(token) {
  if (token.type === 'codespan') return `\`${token.text}\``;
  if (token.type === 'html') return '';
  const text =
    token.tokens?.map(inline).join('') ?? token.text?.replace(/&\w+;/g, (name) => ENTITIES[name] ?? name) ?? '';
  if (token.type === 'strong') return colors.bold(text);
  return token.type === 'link' ? colors.underline(text) : text;
}

/** The first column goes last, since its icons have no width that every terminal agrees on. */
function table(rows) {
  const widthOf = (column) => Math.max(...rows.map((row) => stripVTControlCharacters(row[column]).length)) + 2;
  const padded = (cell, column) => ' '.repeat(widthOf(column) - stripVTControlCharacters(cell).length) + cell;
  return rows
    .map(([first, ...others]) => `${others.map((cell, at) => padded(cell, at + 1)).join('')}  ${first}`)
    .join('\n');
}
