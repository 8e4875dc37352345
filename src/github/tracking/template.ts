import { type Finding, type Hidden, isFixable, type Note, type Tracking } from '../../model/report.ts';
import { diffOf } from '../../report/render/diagnostic.ts';
import { code, escapeMarkdown, fence, shorten } from '../../report/render/escape.ts';
import { docsUrlOf, encodePath, link, upstreamLink } from '../../report/render/links.ts';
import { capitalized, plainPlace } from '../../report/render/wording.ts';
import { MAX_QUOTED_LENGTH } from './body.ts';
import type { RepositoryUrl } from './places.ts';
import { packageOf, type Subject, upstreamOf } from './subjects.ts';

const BUILT_IN = `{{intro}}

## What the warning is for

{{summary}}

## How to fix it

{{fix}}

{{status}}
`;

/** What the rest of the issue says better. Advice to allow the lint is no fix: the code will still stop compiling. */
const BOILERPLATE = /^for (more|further) information|being phased out|allow\(|^(this|the) (warning|error) originates/;
const MAX_NOTES = 4;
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
export function fillTemplate({ template, policy }: Tracking, subject: Subject, repositoryUrl: RepositoryUrl): Filled {
  const address =
    policy && !URL.canParse(policy)
      ? `${repositoryUrl.serverUrl}/${repositoryUrl.repository}/blob/HEAD/${encodePath(policy.replace(/^\.?\//, '')) ?? ''}`
      : policy;
  const values = new Map(Object.entries(valuesOf(subject, address)));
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

function valuesOf(
  subject: Subject,
  policy: string | undefined,
): Record<'intro' | 'name' | 'summary' | 'fix' | 'upstream', string> {
  const name = code(shorten(packageOf(subject.key) ?? subject.key, 200));
  const upstream = [...new Set(upstreamOf(subject))].sort().map(upstreamLink).join(', ');
  const what = packageOf(subject.key) === null ? `the code that ${name} reports` : `the dependency ${name}`;
  const decision = subject.change
    ? 'The maintainers decide after a cycle of warnings and a final comment period, which is announced here: they make it an error, defer it, or withdraw it.'
    : 'The Rust project decides when that happens, after a cycle of warnings. This project decides only how to get ready.';
  const intro = [
    `This issue tracks ${what}, which builds today and is meant to stop building.`,
    '**It is the place for questions and objections.**',
    decision,
    policy && `See ${link("this project's rules for breaking changes", policy)}.`,
  ];
  return { intro: intro.filter(Boolean).join(' '), name, upstream, ...explanationOf(subject, name) };
}

function explanationOf(
  { key, findings, hidden, change, explanation }: Subject,
  name: string,
): { summary: string; fix: string } {
  if (packageOf(key) !== null) {
    return {
      summary: `The dependency ${name} has code that a later release of Rust will reject. It builds today, since cargo caps the lints of dependencies. When that release comes, this project stops building with it.`,
      fix: `Update ${name} with the command given below. If whatever pulls it in asks for an old version, update that first. If no version has the fix, replace it, or point a \`[patch]\` section at a fixed copy.`,
    };
  }
  const example = exampleOf(findings, hidden);
  const notes = (example?.notes ?? []).filter(({ message }) => !BOILERPLATE.test(message));
  const isAdvice = ({ kind, message }: Note): boolean => kind === 'help' || /^(to|consider|try|use) /.test(message);
  const said = [example?.message, ...notes.flatMap((note) => (isAdvice(note) ? [] : note.message))].flatMap(
    (text) => text ?? [],
  );
  const quoted = said
    .slice(0, MAX_NOTES)
    .map((text) => `> ${quote(text)}`)
    .join('\n>\n');
  const helps = notes.flatMap((note) => (isAdvice(note) && note.message !== change?.fix ? note.message : []));
  const docs = docsUrlOf(findings[0] ?? { lint: key, defaultLevel: hidden[0]?.defaultLevel });
  const place = example?.path && code(plainPlace(shorten(example.path, 300), example.line));
  const shown = example?.fix
    ? `At ${place}, the change is:\n\n${fence(shorten(diffOf(example.fix), MAX_QUOTED_LENGTH), 'diff')}`
    : example?.rendered &&
      `Here is one place, for which the compiler has no ready change:\n\n${fence(shorten(excerptOf(example.rendered), MAX_QUOTED_LENGTH))}`;
  const paragraphs = (...all: (string | null | undefined | false)[]): string => all.filter(Boolean).join('\n\n');
  return {
    summary: paragraphs(
      change
        ? `This project is phasing out the code that ${name} reports. It is a warning for now, and is meant to become a hard error.`
        : `${name} reports code that the compiler has accepted so far, but that a later release of Rust will reject.`,
      quoted,
      explanation &&
        `The compiler's book says why:\n\n${explanation
          .split('\n')
          .slice(0, MAX_NOTES)
          .map((text) => `> ${quote(text)}`)
          .join('\n>\n')}`,
      change?.reason && `The reason: ${quote(change.reason)}`,
    ),
    fix: paragraphs(
      change?.fix && quote(change.fix),
      ...helps.slice(0, MAX_NOTES).map((help) => `${capitalized(quote(help))}.`),
      shown,
      findings.some(isFixable) &&
        `${code(`lintgate fix --all --lint ${shorten(key, 200)}`)} makes that change in every place where it is safe.`,
      docs && `${link("The lint's documentation", docs)} has an example and the reasoning.`,
      change
        ? 'An `allow` around one place is a temporary opt-out, and is listed below.'
        : 'An `allow` or `expect` only postpones the error, and keeps this issue open.',
    ),
  };
}

/** One real place, with a fix if any has one. */
function exampleOf(
  findings: readonly Finding[],
  hidden: readonly Hidden[],
): (NonNullable<Hidden['example']> & Pick<Hidden, 'path' | 'line'>) | undefined {
  const examples = [
    ...findings.map((finding) => ({ ...finding, fix: finding.fix ?? finding.proposal })),
    ...hidden.flatMap(({ example, path, line }) => (example ? { ...example, path, line } : [])),
  ];
  return examples.find(({ fix }) => fix) ?? examples[0];
}

/** The compiler's picture of the code, without the notes, which the issue quotes by themselves. */
function excerptOf(rendered: string): string {
  return rendered.replace(/(\n *\|)?(\n *= .*)+/g, '').replace(/^( *):::/gm, '$1-->');
}

function quote(text: string): string {
  return escapeMarkdown(shorten(text, MAX_QUOTED_LENGTH));
}
