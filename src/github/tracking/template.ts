import { code, escapeMarkdown, shorten } from '../../report/render/escape.ts';
import { docsUrlOf, link, upstreamLink } from '../../report/render/links.ts';
import { MAX_QUOTED_LENGTH } from './body.ts';
import { packageOf, type Subject, upstreamOf } from './subjects.ts';

const BUILT_IN = `## What the warning is for

{{summary}}

## How to fix it

{{fix}}

{{status}}
`;

const PLACEHOLDER = /\{\{\s*([\w-]+)\s*\}\}/g;
const STATUS = /\{\{\s*status\s*\}\}/i;
/** GitHub's own issue templates start with front matter, and people reuse those templates. */
const FRONT_MATTER = /^---\n[\w-]+:[\s\S]*?\n---(\n+|$)/;

/** The text around our section. It is written once, and from then on belongs to the project. */
export interface Filled {
  before: string;
  after: string;
  unknownPlaceholders: string[];
}

/** The template is the project's own Markdown; what goes into it is escaped. */
export function fillTemplate(template: string | null, subject: Subject): Filled {
  const values = new Map(Object.entries(valuesOf(subject)));
  const unknown = new Set<string>();
  const fill = (text: string): string =>
    text
      .replace(PLACEHOLDER, (whole, name: string) => {
        const value = values.get(name.toLowerCase());
        if (value === undefined) unknown.add(name);
        return value ?? whole;
      })
      .trimEnd();
  const [first = '', ...rest] = (template?.trim() ? template : BUILT_IN).replace(FRONT_MATTER, '').split(STATUS);
  const [before, after] = [fill(first), fill(rest.join('')).replace(/^\n+/, '')];
  return { before: before && `${before}\n\n`, after: after && `\n\n${after}`, unknownPlaceholders: [...unknown] };
}

function valuesOf(subject: Subject): Record<'name' | 'summary' | 'fix' | 'upstream', string> {
  const name = code(shorten(packageOf(subject.key) ?? subject.key, 200));
  const upstream = [...new Set(upstreamOf(subject))].sort().map(upstreamLink).join(', ');
  return { name, upstream, ...explanationOf(subject, name) };
}

function explanationOf({ key, findings, hidden, change }: Subject, name: string): { summary: string; fix: string } {
  if (packageOf(key) !== null) {
    return {
      summary: `The dependency ${name} has code that a later release of Rust will reject. It builds today, since cargo caps the lints of dependencies. When that release comes, this project stops building with it.`,
      fix: `Update ${name} with the command given below. If whatever pulls it in asks for an old version, update that first. If no version has the fix, replace it, or point a \`[patch]\` section at a fixed copy.`,
    };
  }
  const [example] = findings;
  const said = example ? `\n\n> ${quote(example.message)}` : '';
  const helps = (example?.notes ?? []).filter(({ kind }) => kind === 'help').map(({ message }) => message);
  // The compiler's advice to allow the lint is no fix: the code will still stop compiling.
  const help = example?.fix?.message ?? helps.find((message) => !message.includes('allow('));
  const docs = docsUrlOf(example ?? { lint: key, defaultLevel: hidden[0]?.defaultLevel });
  const advice = [
    help && `For the first place the linter suggests: ${quote(help)}.`,
    docs && `See ${link("the lint's documentation", docs)}.`,
  ];
  if (change) {
    const why = change.reason ? `\n\nThe reason: ${quote(change.reason)}` : '';
    const fix = change.fix
      ? quote(change.fix)
      : ['Change each place that is listed below.', ...advice].filter(Boolean).join(' ');
    return {
      summary: `This project is phasing out the code that ${name} reports. It is a warning for now, and is meant to become a hard error.${said}${why}`,
      fix: `${fix}\n\nAn \`allow\` around one place is a temporary opt-out, and is listed below.`,
    };
  }
  return {
    summary: `${name} reports code that the compiler has accepted so far, but that a later release of Rust will reject.${said}`,
    fix: [
      'Change each place that is listed below.',
      ...advice,
      'An `allow` only hides the warning, and keeps this issue open.',
    ]
      .filter(Boolean)
      .join(' '),
  };
}

function quote(text: string): string {
  return escapeMarkdown(shorten(text, MAX_QUOTED_LENGTH));
}
