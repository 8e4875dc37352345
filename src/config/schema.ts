import { posix } from 'node:path';
import * as z from 'zod';
import { normalizeLintName } from '../levels/names.ts';
import { DEFAULT_EXTRA_RUNS, DEFAULT_TRACKING, NAMED_TOOLS, TOOL_FORMATS } from '../model/config.ts';
import { messageOf } from '../model/errors.ts';
import { CAPS, FILTER_MODES, LEVELS, UNCOMPILED_MODES } from '../model/level.ts';
import { booleanOf, choiceOf, splitArguments } from './values.ts';

// The one description of the configuration file. `npm run generate` makes lintgate.schema.json and
// docs/reference/configuration.md from it. A message here continues a sentence that starts with the key.

export type ConfigData = z.output<typeof configSchema>;
export type LevelsData = z.output<typeof levels>;

/** The YAML reader leaves every scalar as text, and `read` converts it. If `read` fails, `schema` reports the text. */
function fromText<Schema extends z.ZodType>(read: (text: string) => unknown, schema: Schema) {
  return z.preprocess((value) => (typeof value === 'string' ? (read(value) ?? value) : value), schema);
}

function choice<const Choice extends string>(choices: readonly Choice[]) {
  return fromText((text) => choiceOf(text, choices), z.enum(choices));
}

function whole<Schema extends z.ZodType>(schema: Schema) {
  return fromText((text) => (/^[-+]?\d+(\.0*)?$/.test(text.trim()) ? Number(text) : null), schema);
}

function oneOrMore<Item extends z.ZodType>(item: Item) {
  return z.union([z.array(item), item.transform((value) => [value])]);
}

/** A key with nothing after it, as when all its entries are commented out, is not set. `x-` keys hold anchors. */
function section<Shape extends z.ZodRawShape>(shape: Shape) {
  const isIgnored = ([key, value]: [string, unknown]): boolean =>
    key.startsWith('x-') || (value === null && Object.hasOwn(shape, key));
  return z.preprocess(
    (value) =>
      value && typeof value === 'object' && !Array.isArray(value)
        ? Object.fromEntries(Object.entries(value).filter((entry) => !isIgnored(entry)))
        : value,
    z.strictObject(shape, {
      error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined),
    }),
  );
}

const flag = fromText(booleanOf, z.boolean());
const text = z.string().trim().min(1, 'is empty');
/** An editor reads `1.80` as a number, and must not flag it. */
const scalar = z.string().meta({ type: ['string', 'number', 'boolean'] });

const lintName = z
  .string()
  .regex(/^[^\s,]+$/, 'is not the name of a lint, such as `dead_code` or `clippy::unwrap_used`')
  .refine((name) => !/^\w+:\w|^:|:$/.test(name), 'is not the name of a lint; write `tool::lint`, with two colons');
const lintValue = lintName.transform(normalizeLintName);
const toolName = z.string().regex(/^[A-Za-z_][\w-]*$/, 'is not the name of a tool; use letters, digits, `_` and `-`');

const date = fromText(
  (written) => {
    const [, year, month, day] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ]\d\d:\d\d.*)?$/.exec(written.trim()) ?? [];
    return year && `${year}-${month?.padStart(2, '0')}-${day?.padStart(2, '0')}`;
  },
  z.iso.date({ error: ({ input }) => `is \`${input}\`, but must be a date written as YYYY-MM-DD` }),
);

const pathInRepository = text
  .transform((written) => posix.normalize(written.replaceAll('\\', '/')).replace(/(?<=.)\/$/, ''))
  .refine((path) => !/^(\/|[A-Za-z]:\/|\.\.(\/|$))/.test(path), 'must be relative to the repository, and inside it');

const globs = oneOrMore(text.max(1000, 'is longer than 1000 characters')).refine(
  (patterns) => patterns.length > 0,
  'is empty, so it matches no file',
);

const words = z.union([
  z.array(scalar),
  z.string().transform((line, context) => {
    try {
      return splitArguments(line, '');
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error).trim(), continue: true });
      return [line];
    }
  }),
]);

const level = choice(LEVELS.filter((name) => name !== 'expect'));
const levels = z.record(
  lintName,
  z.union([
    level.transform((name) => ({ level: name, reason: undefined })),
    section({
      level: level.describe('The level.'),
      reason: text.optional().describe('Why. Without it, the comment beside or above the entry is the reason.'),
    }),
  ]),
);

const command = words.refine(([program]) => Boolean(program), 'names no program');

const run = section({
  name: text.optional().describe('Names the command where a finding is not in all of them. By default, its number.'),
  command: choice(['clippy', 'doc']).default('clippy').describe('`doc` runs `cargo doc`, for the `rustdoc::` lints.'),
  args: words
    .optional()
    .describe("As the top-level `args`, which it replaces. The input's and the command's are added."),
  each: choice(['package', 'feature']).optional().describe('Lint every package, or every feature, by itself.'),
  skip: oneOrMore(text).default([]).describe('The packages or features that `each` leaves out.'),
  prepare: command.optional().describe('As the top-level `prepare`, which it replaces.'),
  'working-directory': pathInRepository.optional().describe('Where cargo runs.'),
  env: z.record(z.string(), scalar).default({}).describe('Environment variables for cargo.'),
  toolchain: scalar.optional().describe('A rustup toolchain. By default, cargo chooses.'),
}).refine(({ each, skip }) => each !== undefined || skip.length === 0, 'has `skip`, which needs `each`');

const override = section({
  paths: globs.describe('The files that it applies to.'),
  levels: levels.describe("As the top-level `levels`. The compiler's lints take `allow`, `warn` or `deny`."),
  reason: text.optional().describe('The reason for each of its levels that gives none.'),
});

const rule = section({
  pattern: z.string().min(1, 'is empty').describe('A regular expression, in RE2 syntax.'),
  paths: globs.optional().describe('The files to search. By default, all.'),
  level: choice(CAPS).default('warn').describe("The lint's default level."),
  message: text.optional().describe('What is wrong. By default, it names the rule.'),
  reason: text.optional().describe('Why the rule exists.'),
  help: text.optional().describe('What to do.'),
  suggest: z
    .string()
    .optional()
    .describe('A replacement for the match. `$1` and `$<name>` are its captures, and `$$` is a dollar sign.'),
  in: choice(['code', 'comments', 'any']).default('any').describe('Where a match counts in a Rust file.'),
});

const toolSettings = section({
  run: command
    .optional()
    .describe('The command, run with no shell. An argument `{files}` stands for the files to lint.'),
  file: text.optional().describe('A report that an earlier step wrote. Give this or `run`.'),
  format: choice(TOOL_FORMATS).optional().describe("The report's format. By default, the content shows it."),
  paths: globs.optional().describe('The files that `{files}` may stand for. By default, all.'),
  'working-directory': pathInRepository.optional().describe('Where the command runs.'),
  use: choice(NAMED_TOOLS).optional().describe('The tool that lintgate knows, where the key is another name.'),
  args: words.optional().describe('The arguments of a tool that lintgate knows.'),
  toolchain: scalar.optional().describe('The rustup toolchain of such a tool.'),
});
const tool = z.union([
  toolSettings,
  flag.transform((isOn): z.output<typeof toolSettings> | null => (isOn ? {} : null)),
]);

const breakingChange = section({
  stage: choice(['warn', 'error']).default('warn').describe('`warn` announces it; `error` makes it a hard error.'),
  since: date.optional().describe('The day on which the warning began.'),
  reason: text.optional().describe('Why the code must change.'),
  fix: text.optional().describe('How to change it. `stage: error` requires this.'),
}).refine(({ stage, fix }) => stage === 'warn' || fix, 'has `stage: error`, so it needs a `fix` that says what to do');

const tracking = section({
  labels: oneOrMore(text.max(50, "is longer than GitHub's limit of 50 characters"))
    .default(DEFAULT_TRACKING.labels)
    .describe('The labels of a new tracking issue.'),
  assignees: oneOrMore(text.transform((login) => login.replace(/^@/, '')))
    .default(DEFAULT_TRACKING.assignees)
    .describe('Who is assigned to a new tracking issue.'),
  template: pathInRepository.optional().describe('A Markdown file that replaces the built-in text of an issue.'),
  policy: text
    .optional()
    .describe("The project's own rules for a breaking change, which each issue links: an address or a path."),
  'cycle-days': whole(z.int().min(0, 'must not be negative').max(3650, 'must be at most 3650'))
    .default(DEFAULT_TRACKING.cycleDays)
    .describe('How long a breaking change warns before it may become an error.'),
});

export const configSchema = section({
  $schema: z.string().optional().describe('For editors; lintgate ignores it.'),
  version: whole(z.literal(1, 'must be 1; a later format needs a later lintgate'))
    .optional()
    .describe("The version of this file's format."),
  extends: oneOrMore(text)
    .default([])
    .describe('Shared policies that this file applies on top of: `URL#REF:PATH`, or a path from this file.'),
  'deny-warnings': flag.optional().describe('Treat warnings as errors, as `-D warnings` does. Off by default.'),
  spare: oneOrMore(lintValue).default([]).describe('Lints and groups that `deny-warnings` leaves as warnings.'),
  'cap-lints': choice(CAPS).optional().describe('Lower every level above this one.'),
  'filter-mode': choice(FILTER_MODES).optional().describe('Which findings count against a change. By default, `new`.'),
  args: words.optional().describe('As after `cargo clippy`. Replaces the default, `--workspace --all-targets`.'),
  clippy: flag.default(true).describe("`false` checks rustc's own lints alone, and needs no Clippy."),
  'pass-env': oneOrMore(text)
    .default([])
    .describe('Variables that a build or tool needs, and that lintgate would remove because they hold a token.'),
  uncompiled: choice(UNCOMPILED_MODES)
    .optional()
    .describe(
      '`lint`, the default, makes the other builds that a change can break. `report` only names the changed lines that no build compiles.',
    ),
  'max-extra-runs': whole(z.int().min(0, 'must not be negative'))
    .default(DEFAULT_EXTRA_RUNS)
    .describe('How many builds `uncompiled: lint` may add.'),
  targets: oneOrMore(text.regex(/^\w[\w.-]*$/, 'is not the name of a target, such as `wasm32-unknown-unknown`'))
    .default([])
    .describe('Systems to build each changed package for. The action adds them through rustup.'),
  prepare: command.optional().describe('A command that runs before cargo, with no shell, in the head and in the base.'),
  rustdoc: flag.default(false).describe('Also run `cargo doc`, for the `rustdoc::` lints.'),
  'volatile-env': oneOrMore(text)
    .default([])
    .describe(
      "Variables, such as a commit's hash, whose value cannot change a finding. A new value then recompiles nothing.",
    ),
  'register-tools': oneOrMore(toolName).default([]).describe('Namespaces of lints, besides those of tools and rules.'),
  runs: z.array(run).default([]).describe('Several cargo commands that make one report.'),
  levels: levels.default({}).describe('Levels of lints and groups. They apply in order, like flags.'),
  overrides: z.array(override).default([]).describe('Levels for some paths. They apply in order; the last wins.'),
  groups: z.record(lintName, oneOrMore(lintValue)).default({}).describe('Your own groups of lints or other groups.'),
  rules: z.record(lintName, rule).default({}).describe('Your own lints, each named `namespace::name`.'),
  tools: z
    .record(toolName, tool)
    .default({})
    .describe(
      "Other linters. The key is the namespace of the tool's lints. `true` turns on a tool that lintgate knows.",
    ),
  'future-incompatible': z
    .record(lintName, breakingChange)
    .default({})
    .describe('Lints that you will turn into hard errors.'),
  dashboard: flag
    .default(false)
    .describe('Keep one issue that shows the old findings, their trend, and what each new Rust brings.'),
  tracking: tracking.prefault({}).describe('How tracking issues are written.'),
  renamed: z.record(lintName, lintValue).default({}).describe('Old names of lints, each with its new name.'),
  removed: z.record(lintName, text).default({}).describe('Lints that are gone, each with the reason.'),
});
