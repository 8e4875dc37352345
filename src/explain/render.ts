import type { Explanation } from '../levels/explain.ts';
import type { Setting } from '../model/policy.ts';
import { oneLine } from '../report/render/escape.ts';

export function renderExplanation({ path, line, lint, steps, outcomes, notes }: Explanation): string {
  const levelWidth = Math.max(...steps.map(({ setting }) => setting.level.length), 0);
  const whereWidth = Math.max(...steps.map(({ setting }) => where(setting).length), 0);
  const rows = steps.flatMap(({ setting, wins, remark }) => {
    const text = setting.source.text ?? setting.name;
    const details = [setting.reason && `reason: ${setting.reason}`, remark].flatMap((detail) => detail || []);
    return [
      `${wins ? '  > ' : '    '}${setting.level.padEnd(levelWidth)}  ${where(setting).padEnd(whereWidth)}  ${oneLine(text)}`,
      ...details.map((detail) => ' '.repeat(levelWidth + whereWidth + 8) + oneLine(detail)),
    ];
  });
  const results = outcomes.map(({ name, level, setting, cappedFrom }) => {
    const origin =
      setting.source.kind === 'default'
        ? 'by default'
        : `set ${setting.source.path ? 'at' : 'on the'} ${where(setting)}`;
    const through = setting.name === name ? '' : ` through \`${setting.name}\``;
    const cap = cappedFrom ? `, capped from ${cappedFrom}` : '';
    return oneLine(`\`${name}\` is ${level === 'error' ? 'a hard error' : level}${cap}, ${origin}${through}`);
  });
  const here = oneLine(`${path}:${line}`);
  const heading =
    steps.length === 0
      ? `nothing sets a level at ${here}, so every lint has its default`
      : `${lint ? `scopes of \`${oneLine(lint)}\`` : 'scopes'} at ${here}, outermost first:`;
  const blocks = [[heading], rows, results, notes.map((note) => `note: ${oneLine(note)}`)];
  return `${blocks.flatMap((lines) => lines.join('\n') || []).join('\n\n')}\n`;
}

function where({ source }: Setting): string {
  if (source.url) return oneLine(source.url);
  if (source.path) return oneLine(source.line ? `${source.path}:${source.line}` : source.path);
  return source.kind.replace('-', ' ');
}
