import * as z from 'zod';
import { CAPS, FILTER_MODES, FINDING_LEVELS, UNCOMPILED_MODES } from './level.ts';

// The saved form of a report. Fields may be added, as optional ones; none may be renamed or change its meaning.

const position = z.int().min(1);
const commit = z.string().regex(/^[0-9a-f]{40,64}$/);

/** Relative to the repository root, with `/`. Counted from 1, in code points; `endColumn` is exclusive. */
export const placeSchema = z.object({
  path: z.string(),
  line: position,
  column: position,
  endLine: position,
  endColumn: position,
});

/** What set a level. */
export const sourceSchema = z.object({
  kind: z.enum(['default', 'command-line', 'manifest', 'config', 'attribute', 'directive']),
  path: z.string().optional(),
  line: position.optional(),
  /** For a line of a shared policy in another repository. `path` is then its `URL#REF:PATH`. */
  url: z.string().optional(),
  /** The setting as its author would recognise it: `-D warnings`, `#![deny(clippy::all)]`, `deny-warnings`. */
  text: z.string().optional(),
  /** Worked out from the syntax tree, with no word from the compiler to confirm it. */
  inferred: z.boolean().optional(),
});

export const noteSchema = z.object({
  kind: z.enum(['note', 'help']),
  message: z.string(),
  place: placeSchema.optional(),
});

/** A machine-applicable fix, as whole lines of the checkout: `before` starts at `line` and becomes `after`. */
export const fixSchema = z.object({
  message: z.string(),
  path: z.string(),
  line: position,
  before: z.array(z.string()),
  after: z.array(z.string()),
  /** By itself it may break a build, so a review does not offer to commit it. */
  isUnproven: z.boolean().optional(),
  /** Where `before` starts in the head commit; null if those lines differ there. Absent when it equals `line`. */
  headLine: position.nullable().optional(),
});

export const futureIncompatibleSchema = z.object({
  /** The upstream issue; null for a project's own breaking change. */
  url: z.string().nullable(),
});

export const findingSchema = z.object({
  lint: z.string().nullable(),
  level: z.enum(FINDING_LEVELS),
  message: z.string(),
  path: z.string().nullable(),
  line: position.nullable(),
  column: position.nullable(),
  endLine: position.nullable(),
  endColumn: position.nullable(),
  reason: z.string().nullable(),
  source: sourceSchema,
  counted: z.boolean(),
  futureIncompatible: futureIncompatibleSchema.nullable(),
  /** Unique in a report, and the same after lines shift or are reformatted. */
  fingerprint: z.string(),
  /** The id of the part that it was found in. */
  part: z.string().optional(),
  package: z.string().optional(),
  /** Under `filter-mode: new`: what the comparison with the base said. */
  status: z.enum(['new', 'existing', 'not-compared']).optional(),
  /** Its lines in the head commit; null if they are not there. Absent when they equal `line` and `endLine`. */
  head: z.object({ line: position, endLine: position }).nullable().optional(),
  /** The macro calls that led to it, innermost first, with their first line in the head commit where that differs. */
  callSites: z.array(placeSchema.extend({ headLine: position.nullable().optional() })).optional(),
  /** The level before `cap-lints` lowered it. */
  cappedFrom: z.enum(['warn', 'deny', 'forbid']).optional(),
  /** The project's own attributes, manifest or rustflags deny it, so plain cargo fails whatever we say. */
  compilerDenies: z.boolean().optional(),
  /** The level of the lint with nothing set, for future-incompatible lints. */
  defaultLevel: z.enum(['allow', 'warn', 'deny']).optional(),
  notes: z.array(noteSchema).optional(),
  fix: fixSchema.optional(),
  /** The exact edits of its fix, which may lie in several files. `lintgate fix` applies these. */
  edits: z.array(placeSchema.extend({ replacement: z.string() })).optional(),
  /** Its tool does not mark that fix as safe. */
  unsafeFix: z.boolean().optional(),
  /** For future-incompatible code with no `fix`: a change that the compiler is not sure of. */
  proposal: fixSchema.optional(),
  /** Where `source` only promoted a warning: what turned the lint on. */
  turnedOnBy: sourceSchema.optional(),
  /** Its package must build with a Rust that has neither `#[expect]` nor `reason`. Set on counted findings alone. */
  predatesExpect: z.boolean().optional(),
  /** The tool's own full text. */
  rendered: z.string().optional(),
  /** The text of its first line, for showing it without the checkout. */
  snippet: z.string().optional(),
  docsUrl: z.string().optional(),
  /** The runs or jobs that have it, when not all do. */
  occursIn: z.array(z.string()).optional(),
  /** For a finding that only an extra build has: the cargo command that shows it. */
  command: z.string().optional(),
});

/** A piece that is linted, or not, as a whole: a package, a tool, the project's rules. */
export const partSchema = z.object({
  /** `cargo:PACKAGE`, `cargo` for a run that failed as a whole, `tool:NAME`, `rules` or `lintgate`. */
  id: z.string(),
  /**
   * `changed-files`: linted only where the change touched it. `skipped`: the change cannot affect it. Both count as
   * seen for review threads, never for tracking issues.
   */
  state: z.enum(['linted', 'changed-files', 'skipped', 'failed']),
});

export const noticeSchema = z.object({
  message: z.string(),
  /** It changes how the verdict should be read, so it is shown beside it. */
  prominent: z.boolean().optional(),
  /** It names what has brought the findings, so it is said before them. */
  isCause: z.boolean().optional(),
  /** Set where the notice says why findings were not compared with the base: that cause alone. */
  whyNotCompared: z.string().optional(),
});

/** A dependency with code that a later compiler will reject. */
export const dependencySchema = z.object({
  name: z.string(),
  version: z.string(),
  lints: z.array(z.string()),
  /** The upstream issues of those lints. */
  urls: z.array(z.string()).optional(),
  /** Who pulls it in: a workspace member first, the package that names it last. */
  via: z.array(z.string()).optional(),
  /** The command to try. */
  update: z.string().optional(),
  newerVersions: z.array(z.string()).optional(),
  repository: z.string().optional(),
  /** The change brings it in. */
  introduced: z.boolean().optional(),
});

/** An occurrence of a future-incompatible lint that an `allow`, an `expect` or the cap keeps out of the findings. */
export const hiddenSchema = z.object({
  lint: z.string(),
  path: z.string().nullable(),
  line: position.nullable(),
  url: z.string().nullable(),
  reason: z.string().nullable(),
  defaultLevel: findingSchema.shape.defaultLevel,
  /** The `allow` or `expect` that hides it. */
  source: sourceSchema.optional(),
  /** The change adds its line, or the line that hides it. */
  introduced: z.boolean().optional(),
  command: findingSchema.shape.command,
  /** What the compiler says of it. One occurrence of each lint has this. */
  example: findingSchema.pick({ message: true, notes: true, rendered: true, fix: true }).optional(),
});

/** An entry of `future-incompatible:` in the configuration. */
export const breakingChangeSchema = z.object({
  lint: z.string(),
  stage: z.enum(['warn', 'error']),
  /** `YYYY-MM-DD`. */
  since: z.string().nullable(),
  reason: z.string().nullable(),
  fix: z.string().nullable(),
  source: sourceSchema,
});

/** One way in which the change loosens the policy. */
export const auditEntrySchema = z.object({
  kind: z.enum(['attribute', 'directive', 'manifest', 'config']),
  /** A plain phrase: "adds `#[allow(dead_code)]`". */
  description: z.string(),
  path: z.string(),
  /** Null when the entry is a removal that leaves no line. */
  line: position.nullable(),
  reason: z.string().nullable(),
});

/** Changed lines of code that no run compiled. */
export const notCompiledSchema = z.object({
  path: z.string(),
  line: position,
  endLine: position,
  /** The predicate that did not hold, as `windows`; null if the lines were left out for another reason. */
  cfg: z.string().nullable(),
  /** That reason, or why no extra build compiled them. */
  why: z.string().optional(),
  /** The change did not write these lines, or not for this build, but can break them. */
  isAffected: z.literal(true).optional(),
});

/** An issue's text can be edited, and these become cargo's arguments. */
const cargoName = z.string().regex(/^[\p{L}\p{N}_][\p{L}\p{N}_+./?-]*$/u);

/** A variation of a run: other packages, features, targets or another system. */
export const variantSchema = z.object({
  packages: z.array(z.object({ name: cargoName, features: z.array(cargoName) })),
  withDefaults: z.boolean(),
  /** Null for the system of the run. */
  platform: cargoName.nullable(),
  /** Cargo's options that select the targets. */
  targets: z.array(z.string().regex(/^--(lib|bins|tests|examples|all-targets|(bin|test|bench|example)=.+)$/)),
});

export const buildSchema = z.object({
  command: z.string(),
  /** `failed` is for an extra build that the change breaks, and `not-built` for one that the base or this machine cannot make. */
  state: z.enum(['built', 'failed', 'not-built']),
  why: z.string().optional(),
  /** Set for an extra build of the same workspace. */
  variant: variantSchema.optional(),
});

export const callSchema = z.object({
  name: z.string(),
  command: z.enum(['clippy', 'doc', 'rustdoc', 'fmt']),
  failed: z.boolean(),
});

export const trackingSchema = z.object({
  labels: z.array(z.string()),
  assignees: z.array(z.string()),
  /** The text of the project's template, if it has one. */
  template: z.string().nullable(),
  cycleDays: z.int().min(0),
  /** The project's own rules for a breaking change: an address, or a path in the repository. */
  policy: z.string().optional(),
});

/** What the dashboard needs beside the findings. */
export const stockSchema = z.object({
  /** Each of the toolchain's lints, with its highest level at the root of any crate. */
  levels: z.record(z.string(), z.enum(['allow', 'warn', 'deny'])),
  /** Every `allow` and `expect` that has no reason, or has a date. */
  exceptions: z.array(
    z.object({
      lint: z.string(),
      path: z.string(),
      line: position.nullable(),
      hasReason: z.boolean(),
      until: z.string().nullable(),
    }),
  ),
});

export const reportSchema = z.object({
  version: z.literal(1),
  verdict: z.enum(['pass', 'fail', 'error']),
  findings: z.array(findingSchema),
  dependencies: z.array(dependencySchema),
  /** The job that made it. */
  name: z.string(),
  lintgateVersion: z.string(),
  /** As `rustc 1.95.0`; null when no cargo ran. */
  toolchain: z.string().nullable(),
  /** `checkout` is what positions refer to; `head` is the pull request's head, which comments sit on. */
  commits: z.object({ checkout: commit.nullable(), head: commit.nullable(), base: commit.nullable() }),
  policy: z.object({
    filterMode: z.enum(FILTER_MODES),
    denyWarnings: z.boolean(),
    capLints: z.enum(CAPS).nullable(),
    configPath: z.string().nullable(),
    /** Absent if no cargo ran. */
    uncompiled: z.enum(UNCOMPILED_MODES).optional(),
  }),
  parts: z.array(partSchema),
  /** Why we could not find out. Any entry makes a verdict that is not `fail` an `error`. */
  problems: z.array(z.string()),
  notices: z.array(noticeSchema),
  /** What the base has and the change does not, per lint. */
  mended: z.array(z.object({ lint: z.string(), count: z.int().min(1) })),
  notCompiled: z.array(notCompiledSchema).optional(),
  /** Why each future-incompatible lint exists, from the compiler's book. A line is a paragraph. */
  explanations: z.record(z.string(), z.string()).optional(),
  /** The breaks of a public API that do not count, since the change announces them. */
  announcedBreaks: z.array(z.object({ package: z.string(), lint: z.string(), message: z.string() })).optional(),
  /** The cargo commands of the check: the project's own runs, and then the extra builds. */
  builds: z.array(buildSchema).optional(),
  /** Under `intercept` or `exec`: the lint commands that the job reached. */
  calls: z.array(callSchema).optional(),
  audit: z.array(auditEntrySchema),
  hidden: z.array(hiddenSchema),
  /** Lints that a `--force-warn` pass looked for: one that is in neither `findings` nor `hidden` is really gone. */
  probed: z.array(z.string()),
  breakingChanges: z.array(breakingChangeSchema),
  tracking: trackingSchema.nullable(),
  /** The arguments of `lintgate check` that repeat this check in a clone. Only the action sets them. */
  arguments: z.array(z.string()).optional(),
  /** What else the command needs: the job's flags for the compiler, and for `lintgate exec` the command to run. */
  repetition: z
    .object({ variables: z.record(z.string(), z.string()), exec: z.array(z.string()).optional() })
    .optional(),
  /** The lines for a shell that show the failing findings with cargo alone. */
  cargoCommands: z.array(z.string()).optional(),
  /** Set by a run on the default branch when the dashboard is on. */
  stock: stockSchema.optional(),
  /** Set after `lintgate fix`: how many findings it fixed. The report is of the files as it left them. */
  fixed: z.int().min(0).optional(),
});
