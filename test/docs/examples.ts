// The YAML blocks of the manual.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/project.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = [
  ...readdirSync(ROOT),
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((path) => `docs/${path}`),
];

const examples = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    Array.from(read(page).matchAll(/^( *)```ya?ml\n([\s\S]*?)^\1```$/gm), ({ 1: indent, 2: body, index, input }) => ({
      place: `${page}:${input.slice(0, index).split('\n').length}`,
      text: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
    })),
  );
export const configurations = examples.filter(({ text }) =>
  /^# (\.github\/lintgate\.yml|.*, a shared policy)\n/.test(text),
);
export const others = examples.filter(
  (example) => !configurations.includes(example) && !example.text.startsWith('# .pre-commit-config.yaml\n'),
);
