import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import {
  BUILTIN_PART,
  OTHER_LINE_ENDS,
  UNFULFILLED,
  WARNINGS,
  addDays,
  applyEdits,
  asComment,
  canUndoFix,
  cargoArgumentsOf,
  checkInDetail,
  collide,
  configuredBy,
  copyOfWorkTree,
  dependencyKey,
  findCompiler,
  hasOption,
  inCopy,
  inReportOrder,
  isFixable,
  isNewLock,
  lastHunkFrom,
  listOf,
  nameOf,
  nameProblem,
  oldLineOf,
  outdatedMessage,
  overlapEachOther,
  packageKey,
  parseHunk,
  parseOptions,
  plainPlace,
  plural,
  supportsExpect,
  verdictOf
} from "./shared-check.js";
import {
  complaintOf,
  hasBinaryOperator,
  isRustFile,
  nodesAround,
  oneLine,
  openCheckout,
  parseRust,
  readInside,
  realPath,
  regionsAt,
  run,
  scratchDirectory,
  shorten,
  treeOf,
  tryGit,
  within,
  writeAtomically
} from "./shared-rust-file.js";
import {
  compareText,
  encodingOf,
  groupBy,
  hashOf,
  memoize,
  numeral,
  once,
  without,
  wordsOf
} from "./shared-system-text.js";
import {
  commandLineOf,
  isCompilerLint,
  isFailing,
  normalizeLintName,
  rank
} from "./shared-config-values.js";
import {
  countWhile,
  indexOfColumn,
  textUnder
} from "./shared-system-source-text.js";
import {
  UserError,
  codeOf,
  onUserError
} from "./shared-model-limits.js";

// src/github/tracking/subjects.ts
import { createHash } from "node:crypto";

// src/github/calls.ts
function callsBehind(findings, { calls }) {
  const sourcesOf2 = ({ occursIn, part }) => {
    const named = calls?.filter(({ name }) => occursIn?.includes(name)) ?? [];
    return named.length > 0 ? named : calls?.filter(({ command }) => command === "fmt" === (part === "tool:rustfmt")) ?? [];
  };
  return calls && [...new Set(findings.flatMap(sourcesOf2))].map(idOf).slice(0, MOST_CALLS);
}
function allCalls({ calls }) {
  return calls?.map(idOf).slice(0, MOST_CALLS);
}
function hasReached(recorded, { calls }) {
  return !calls || !recorded || recorded.every((id) => calls.some((call) => idOf(call) === id));
}
function hasReachedAll(recorded, report) {
  const made = allCalls(report) ?? [];
  const isEdited = !report.calls?.some(({ failed }) => failed) && made.length >= (recorded?.length ?? 0) && made.some((id) => !recorded?.includes(id));
  return isEdited || hasReached(recorded, report);
}
var MOST_CALLS = 100;
function idOf({ name }) {
  return hashOf(name).slice(0, 6);
}

// src/github/tracking/subjects.ts
var MAX_LISTED = 50;
var MAX_REASON_LENGTH = 200;
var DEPENDENCY = dependencyKey("");
function subjectsOf(report) {
  const subjects = /* @__PURE__ */ new Map();
  const subject = (key) => {
    const known = subjects.get(key) ?? { key, findings: [], hidden: [], dependencies: [], change: null };
    subjects.set(key, known);
    return known;
  };
  for (const change of report.breakingChanges) subject(change.lint).change = change;
  for (const finding of report.findings) {
    if (finding.lint === null || finding.lint === "lintgate::future_incompatible_dependency") continue;
    if (finding.futureIncompatible || subjects.get(finding.lint)?.change) subject(finding.lint).findings.push(finding);
  }
  for (const hidden of report.hidden) subject(hidden.lint).hidden.push(hidden);
  for (const dependency of report.dependencies) subject(dependencyKey(dependency.name)).dependencies.push(dependency);
  for (const [lint, explanation] of Object.entries(report.explanations ?? {}))
    if (subjects.has(lint)) subject(lint).explanation = explanation;
  return subjects;
}
function broughtByChange(subject) {
  const findings = subject.findings.filter((finding) => finding.counted);
  const dependencies = subject.dependencies.filter((dependency) => dependency.introduced);
  const hidden = subject.hidden.filter((entry) => entry.introduced);
  return findings.length + dependencies.length + hidden.length > 0 ? { ...subject, findings, dependencies, hidden } : null;
}
function packageOf(key) {
  return key.startsWith(DEPENDENCY) ? key.slice(DEPENDENCY.length) : null;
}
function upstreamOf(subject) {
  return [
    ...subject.findings.map((finding) => finding.futureIncompatible?.url),
    ...subject.hidden.map((hidden) => hidden.url),
    ...subject.dependencies.flatMap((dependency) => dependency.urls ?? [])
  ].filter((url) => typeof url === "string");
}
function sightingOf(subject, report, pull) {
  const reported = subject.findings.map((finding) => ({
    id: occurrenceId(finding),
    path: finding.path,
    line: pull === null || finding.head === void 0 ? finding.line : finding.head?.line ?? null
  }));
  const allowed = allowedOccurrences(subject.hidden);
  const dependencies = subject.dependencies.map(({ introduced: _, ...dependency }) => dependency);
  const seen = [
    ...[...reported, ...allowed].map(({ line: _, ...occurrence }) => JSON.stringify(occurrence)),
    ...dependencies.map(
      ({ version, lints, via, newerVersions }) => JSON.stringify([version, lints.toSorted(), via, newerVersions])
    )
  ];
  const commands = new Set([...subject.findings, ...subject.hidden].map(({ command }) => command));
  const builds = (report.builds ?? []).flatMap(({ command, variant }) => commands.has(command) && variant || []);
  return {
    ...builds.length > 0 && { builds },
    ...report.calls && { calls: allCalls(report) },
    job: jobOf(report),
    pull,
    commit: commitOf(report, pull),
    digest: shortHash(seen.sort().join("\n")),
    reported: reported.length,
    allowed: allowed.length,
    occurrences: [...reported.slice(0, MAX_LISTED), ...allowed.slice(0, MAX_LISTED)],
    dependencies
  };
}
function occurrenceId(finding) {
  return shortHash(finding.fingerprint);
}
function jobOf(report) {
  const channel = /-(beta|nightly)\b/.exec(report.toolchain ?? "")?.[1];
  return channel ? `${report.name} on ${channel}` : report.name;
}
function commitOf(report, pull) {
  return (pull === null ? null : report.commits.head) ?? report.commits.checkout;
}
function allowedOccurrences(hidden) {
  const seenInFile = /* @__PURE__ */ new Map();
  return hidden.toSorted((a, b) => (a.path ?? "").localeCompare(b.path ?? "", "en") || (a.line ?? 0) - (b.line ?? 0)).map(({ path, line, reason }) => {
    const ordinal = (seenInFile.get(path) ?? 0) + 1;
    seenInFile.set(path, ordinal);
    const allowed = { reason: reason && shorten(reason, MAX_REASON_LENGTH) };
    return { id: shortHash(`${path}
${ordinal}`), path, line, allowed };
  });
}
function shortHash(text) {
  return createHash("sha256").update(text).digest("base64url").slice(0, 8);
}

// src/report/debt.ts
var SOON_DAYS = 30;
function oldFindings({ findings }) {
  const isAboutChange = ({ part, lint, command }) => command !== void 0 || part === BUILTIN_PART && lint !== "lintgate::malformed_directive";
  return findings.filter((finding) => finding.level !== "error" && !isAboutChange(finding));
}
function cellsOf(findings) {
  const groups = groupBy(findings, (finding) => `${nameOf(finding)}\0${finding.package ?? ""}`);
  const cells = [...groups.values()].map((same) => ({
    lint: nameOf(same[0]),
    package: same[0].package ?? "",
    count: same.length,
    fixable: same.filter(isFixable).length
  }));
  return cells.sort((a, b) => b.count - a.count || compareText(a.lint, b.lint) || compareText(a.package, b.package));
}
function joinCells(cells) {
  const groups = groupBy(cells, (cell) => `${cell.lint}\0${cell.package}`);
  return [...groups.values()].map((same) => same.reduce((most, cell) => cell.count > most.count ? cell : most));
}
function totalsBy(key, cells) {
  const totals = [...groupBy(cells, (cell) => cell[key])].map(([name, same]) => ({ name, ...sumOf(same) }));
  return totals.sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}
function sumOf(cells) {
  return cells.reduce(
    (sum, cell) => ({ count: sum.count + cell.count, fixable: sum.fixable + cell.fixable }),
    { count: 0, fixable: 0 }
  );
}
function expiring(exceptions, today) {
  const last = addDays(today, SOON_DAYS);
  return exceptions.filter(({ until }) => until !== null && until <= last).sort((a, b) => compareText(a.until ?? "", b.until ?? ""));
}
function withoutComparison(args) {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const isAboutBase = (index) => index < end && /^--(base|filter-mode)$/.test(args[index] ?? "");
  return args.filter((_, index) => !isAboutBase(index) && !isAboutBase(index - 1));
}
function fixCommand(lints, args) {
  return commandLineOf(["lintgate", "fix", "--all", ...lints.flatMap((lint) => ["--lint", lint]), ...args]);
}

// src/git/texts.ts
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
async function changesBetween(files) {
  const numbered = files.map((file2, index) => ({ ...file2, path: `${index}` }));
  const changed = files.map(({ path }) => ({ oldPath: path, newPath: path, hunks: [] }));
  let file;
  for (const line of (await diff(numbered, "--text", "--unified=0", "--ignore-cr-at-eol")).split("\n")) {
    if (line.startsWith("diff --git a/")) file = changed[Number.parseInt(line.slice("diff --git a/".length), 10)];
    else if (line.startsWith("@@")) file?.hunks.push(parseHunk(line));
  }
  return changed;
}
function patchOf(files) {
  return diff(files, "--binary");
}
async function diff(files, ...options) {
  if (files.length === 0) return "";
  const cwd = scratchDirectory("diff");
  for (const { path, before, after } of files) {
    for (const [file, content] of [
      [join(cwd, "a", path), before],
      [join(cwd, "b", path), after]
    ]) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
    }
  }
  const env = { GIT_CEILING_DIRECTORIES: dirname(cwd), GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
  const result = await tryGit({ cwd, env }, [
    "diff",
    "--no-index",
    "--no-prefix",
    "--no-ext-diff",
    ...options,
    "a",
    "b"
  ]);
  rmSync(cwd, { recursive: true, force: true });
  if (result.code !== 0 && result.code !== 1) throw new UserError(`\`git diff\` failed: ${complaintOf(result)}`);
  return result.stdout.toString().replace(/^(index \w+\.\.\w+) \d+$/gm, "$1");
}

// src/fix/worse.ts
function addedFindings(before, after, matters) {
  const grouped = (findings) => groupBy(findings.filter(matters), ({ lint, path, level }) => [lint, path, level === "error"].join("\0"));
  const known = grouped(before);
  const counted = (findings) => findings.filter((finding) => finding.counted);
  const textOf = ({ message, snippet }) => `${message}\0${snippet?.trim()}`;
  const added = (old, now) => {
    if (now.length <= old.length) return [];
    const texts = new Set(without(now.map(textOf), old.map(textOf)));
    return now.filter((finding) => texts.has(textOf(finding)));
  };
  return [...grouped(after)].flatMap(([key, now]) => {
    const old = known.get(key) ?? [];
    return [.../* @__PURE__ */ new Set([...added(old, now), ...added(counted(old), counted(now))])];
  });
}
function newTrouble(before, after) {
  const failed = ({ parts }) => parts.filter(({ state }) => state === "failed").length;
  const isWorse = after.problems.length > before.problems.length || failed(after) > failed(before);
  return isWorse ? after.problems.find((problem) => !before.problems.includes(problem)) ?? "the build fails" : null;
}
function originOfLines(hunks) {
  return (line) => {
    const old = oldLineOf(hunks, line);
    if (old !== null) return { line: old, endLine: old, isEdited: false };
    const { oldStart, oldCount } = lastHunkFrom(hunks, "newStart", line);
    return { line: oldStart, endLine: oldStart + Math.max(oldCount - 1, 0), isEdited: true };
  };
}
function suspectsAmong(fixes, before, originIn) {
  const linesOf2 = memoize((path) => before(path).split("\n"));
  const keyed = fixes.flatMap(
    (fix) => fix.edits.flatMap(
      (edit) => [
        `file ${edit.path}`,
        ...Array.from({ length: edit.endLine - edit.line + 1 }, (_, at) => `line ${edit.path}:${edit.line + at}`),
        ...edit.replacement === "" ? wordsOf(textUnder(linesOf2(edit.path), edit)).map((word) => `removes ${word}`) : []
      ].map((key) => ({ key, fix }))
    )
  );
  const index = groupBy(keyed, ({ key }) => key);
  const under = memoize((key) => [...new Set(index.get(key)?.map(({ fix }) => fix))]);
  return ({ path, line, message, callSites = [] }) => {
    const places = [...path !== null && line !== null ? [{ path, line }] : [], ...callSites];
    const onItsLine = places.flatMap((place) => {
      const { line: first, endLine, isEdited } = originIn(place.path)(place.line);
      return Array.from(
        { length: isEdited ? endLine - first + 1 : 0 },
        (_, at) => under(`line ${place.path}:${first + at}`)
      ).flat();
    });
    const names = wordsOf(message.match(/`[^`]*`/g)?.join(" ") ?? "");
    const suspects = [.../* @__PURE__ */ new Set([...onItsLine, ...names.flatMap((name) => under(`removes ${name}`))])];
    if (suspects.length > 0) return { suspects, isSure: suspects.length === 1 && onItsLine.length > 0 };
    return { suspects: places.flatMap((place) => under(`file ${place.path}`)), isSure: false };
  };
}
function flaggedText({ snippet = "", column }) {
  return snippet.slice(indexOfColumn(snippet, column ?? 1));
}

// src/fix/held.ts
function isFormatting(lint) {
  return lint?.endsWith("::unformatted") ?? false;
}
function sourcesOf(textOf) {
  return memoize(
    (path) => parseRust(
      textOf(path).replace(/^\ufeff/, "").replaceAll("\r\n", "\n")
    )
  );
}
function spanOf({ path, line, column, endLine, endColumn }, sourceOf) {
  const { offsetOf } = sourceOf(path).source();
  return { start: offsetOf(line, column), end: offsetOf(endLine, endColumn) };
}
function whyLosesComment({ lint, edits = [] }, sourceOf) {
  if (isFormatting(lint) || /^lintgate::|^unfulfilled_lint_expectations$/.test(lint ?? "")) return null;
  const bare = (text) => text.replace(/[\s/*!`]/g, "");
  const written = bare(edits.map(({ replacement }) => replacement).join(""));
  for (const edit of edits.filter(({ path }) => isRustFile(path))) {
    const [{ comments, text, source }, span] = [sourceOf(edit.path), spanOf(edit, sourceOf)];
    const lost = within(comments, span).find(
      ({ start, end }) => end <= span.end && !written.includes(bare(text.slice(start, end)))
    );
    if (lost) return `it would lose the comment on line ${source().placeOf(lost).line}`;
  }
  return null;
}
function unprovenAmong(candidates, { unproven, files }, sourceOf, afterOf) {
  const originIn = memoize((path) => originOfLines(files.find(({ newPath }) => newPath === path)?.hunks ?? []));
  const reasons = /* @__PURE__ */ new Map();
  for (const { why, causes } of unproven) {
    for (const { path, isHead, start, end } of causes) {
      const place = (isHead ? afterOf : sourceOf)(path).source().placeOf({ start, end });
      const first = isHead ? originIn(path)(place.line).line : place.line;
      const last = isHead ? originIn(path)(place.endLine).endLine : place.endLine;
      for (let line = first; line <= last; line++) reasons.set(`${path}:${line}`, why);
    }
  }
  const isInComment = (edit) => {
    const [{ comments }, { start, end }] = [sourceOf(edit.path), spanOf(edit, sourceOf)];
    return (comments[countWhile(comments, (comment) => comment.start < start) - 1]?.end ?? 0) >= end;
  };
  const reasonFor = (edit) => Array.from(
    { length: Math.max(edit.endLine - edit.line + Number(edit.endColumn > 1), 1) },
    (_, at) => reasons.get(`${edit.path}:${edit.line + at}`)
  ).find(Boolean);
  return new Map(
    candidates.flatMap((candidate) => {
      const edits = isFormatting(candidate.findings[0].lint) ? [] : candidate.edits;
      const why = edits.filter((edit) => reasonFor(edit) && !isInComment(edit)).map(reasonFor)[0];
      return why ? [[candidate, `it may break code that cannot be checked: ${why}; \`--unsafe\` applies the fix`]] : [];
    })
  );
}

// src/fix/round.ts
var MAX_TRIALS = 40;
async function applyRound(session, findings, { unsafe, canFollowUp }) {
  const { editor, context } = session;
  const refused = /* @__PURE__ */ new Map();
  const refuse = ({ findings: findings2 }, why, wasApplied) => {
    for (const finding of findings2) refused.set(finding, { why, wasApplied });
  };
  const start = editor.changed();
  const textOf = (path) => start.get(path) ?? editor.original(path);
  const sourceOf = sourcesOf(textOf);
  const before = await session.checkWidely();
  for (const finding of findings) {
    const why = editsOf(finding).map(({ path }) => editor.obstacleTo(path)).find(Boolean) ?? whyUncheckable(finding, before) ?? whyLosesComment(finding, sourceOf);
    if (why) refused.set(finding, { why, wasApplied: false });
  }
  let kept = [];
  let trials = 0;
  async function write(some) {
    const byFile = groupBy(
      some.flatMap(({ edits }) => edits),
      ({ path }) => path
    );
    const edited = new Map([...byFile].map(([path, edits]) => [path, applyEdits(textOf(path), edits)]));
    for (const { path, message } of some.map((each) => each.findings[0]))
      if (path !== null && message === OTHER_LINE_ENDS) edited.set(path, withOtherLineEnds(edited.get(path) ?? ""));
    editor.write(new Map([...start, ...await session.format(edited)]));
  }
  function harmIn(trial, some) {
    const fixed = some.flatMap((candidate) => candidate.findings);
    const gone = new Set(fixed.flatMap((finding) => session.isSaved(finding) ? [] : positionOf(finding)));
    const mustGo = new Set(
      fixed.flatMap(({ lint }) => lint && !isCompilerLint(lint) && !isFormatting(lint) ? lint : [])
    );
    const matters = (finding) => !session.isSaved(finding) && (canUndoFix(finding.level, finding.lint) || mustGo.has(finding.lint ?? ""));
    const added = [
      ...addedFindings(
        before.findings.filter((finding) => !gone.has(positionOf(finding))),
        trial.report.findings,
        matters
      ).filter((finding) => finding.level === "error" || mustGo.has(finding.lint ?? "") || !canFollowUp(finding)),
      ...trial.elsewhere.filter(matters)
    ];
    const [worst] = added.sort((a, b) => rank(b.level) - rank(a.level));
    const why = worst ? describeHarm(worst) : newTrouble(before, trial.report);
    return why === null ? null : { trial, findings: added, why };
  }
  async function settle(some) {
    if (some.length === 0) return true;
    if (++trials > MAX_TRIALS) {
      for (const each of some) refuse(each, `${MAX_TRIALS} checks did not show which fixes are harmless`, false);
      return false;
    }
    await write([...kept, ...some]);
    const now = editor.changed();
    const afterOf = sourcesOf((path) => now.get(path) ?? textOf(path));
    const trial = await session.trial(
      start,
      (known) => !unsafe && unprovenAmong(some, known, sourceOf, afterOf).size > 0
    );
    const held = unprovenAmong(unsafe ? [] : some, trial, sourceOf, afterOf);
    for (const [each, why] of held) refuse(each, why, false);
    if (held.size > 0) return settle(some.filter((each) => !held.has(each)));
    const harm = harmIn(trial, [...kept, ...some]);
    if (harm === null) kept = [...kept, ...some];
    else if (some.length > 1) await isolate(harm, some);
    else for (const each of some) refuse(each, harm.why, true);
    return harm === null;
  }
  async function isolate({ trial, findings: brought }, some) {
    const originIn = memoize((path) => originOfLines(trial.files.find(({ newPath }) => newPath === path)?.hunks ?? []));
    const suspectsFor = suspectsAmong(some, textOf, originIn);
    const blames = brought.map((finding) => ({ finding, ...suspectsFor(finding) }));
    const isSure = blames.length > 0 && blames.every((blame) => blame.isSure);
    const blamed = new Set(blames.flatMap(({ suspects: suspects2 }) => suspects2));
    const isTelling = isSure || blamed.size > 0 && blamed.size < some.length;
    const suspects = isTelling ? blamed : new Set(some.slice(some.length / 2));
    const areOthersHarmless = await settle(some.filter((each) => !suspects.has(each)));
    if (!isSure || !areOthersHarmless) await settle([...suspects]);
    else for (const blame of blames) for (const each of blame.suspects) refuse(each, describeHarm(blame.finding), true);
  }
  const candidates = candidatesOf(findings.filter((finding) => !refused.has(finding)));
  if (candidates.length > 0) context.options.progress.step(`checking ${plural(candidates.length, "fix", "fixes")}`);
  await settle(candidates);
  await write(kept);
  return { fixed: kept.flatMap((candidate) => candidate.findings), refused };
}
function editsOf({ edits, path, message }) {
  const atStart = { line: 1, column: 1, endLine: 1, endColumn: 1, replacement: "" };
  return edits ?? (path !== null && message === OTHER_LINE_ENDS ? [{ path, ...atStart }] : []);
}
function withOtherLineEnds(text) {
  return text.replace(/\r?\n/g, text.includes("\r\n") ? "\n" : "\r\n");
}
function describeHarm({ level, lint, path, message, command }) {
  const what = level === "error" ? "an error" : `\`${lint}\``;
  return `it brought ${what}${path === null ? "" : ` in ${path}`}${command ? ` under \`${command}\`` : ""}: ${message.split("\n", 1)[0]}`;
}
function candidatesOf(findings) {
  const ordered = findings.toSorted((a, b) => Number(isFormatting(a.lint)) - Number(isFormatting(b.lint)));
  const taken = /* @__PURE__ */ new Map();
  const linesOf2 = ({ path, line, endLine }) => Array.from({ length: endLine - line + 1 }, (_, at) => `${path}:${line + at}`);
  const isTaken = (edit) => linesOf2(edit).some((key) => taken.get(key)?.some((other) => collide(edit, other)));
  return [...groupBy(ordered, (finding) => JSON.stringify(editsOf(finding))).values()].flatMap((same) => {
    const edits = editsOf(same[0]);
    if (overlapEachOther(edits) || edits.some(isTaken)) return [];
    for (const edit of edits) for (const key of linesOf2(edit)) taken.set(key, [...taken.get(key) ?? [], edit]);
    return { edits, findings: same };
  });
}
function positionOf({ lint, path, line, column, message }) {
  return [lint, path, line, column, message].join("\0");
}
function whyUncheckable({ part = "", path }, { parts }) {
  const isBuiltWith = (id) => !part.startsWith("cargo:") && isRustFile(path ?? "") && id.startsWith("cargo");
  const failed = parts.find(
    ({ id, state }) => state === "failed" && (id === part || id === "cargo" || isBuiltWith(id))
  );
  return failed ? `\`${failed.id.replace(/^\w+:/, "")}\` cannot be linted whole, so an edit cannot be checked` : null;
}

// src/fix/session.ts
import { randomUUID } from "node:crypto";

// src/fix/editor.ts
import { chownSync, closeSync, lstatSync, openSync, readFileSync } from "node:fs";
import { join as join2 } from "node:path";
import { setTimeout } from "node:timers/promises";
var CHANGED_MEANWHILE = "the file changed while lintgate ran";
var WAITS_MS = [100, 400, 1500];
function openEditor(copy, editable) {
  const files = /* @__PURE__ */ new Map();
  const obstacles = /* @__PURE__ */ new Map();
  function open(path) {
    const file = join2(copy.root, path);
    if (!editable.has(path)) return `${path} is ignored by git, or lies in a submodule`;
    if (realPath(file) !== file) return `${path} is a link`;
    const bytes = readFileSync(file);
    const encoding = encodingOf(bytes);
    const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    if (!encode(text, encoding).equals(bytes)) return `${path} is neither UTF-8 nor UTF-16`;
    files.set(path, { original: text, current: text, encoding });
    return null;
  }
  const edited = () => [...files].filter(([, { original, current }]) => current !== original);
  const versions = () => edited().map(([path, { original, current, encoding }]) => ({
    path,
    before: encode(original, encoding),
    after: encode(current, encoding)
  })).sort((a, b) => a.path < b.path ? -1 : 1);
  async function deliver() {
    const all = versions();
    for (const wait of [...WAITS_MS, 0]) {
      const blocked = all.flatMap(({ path, before }) => {
        const why = whyNotWritable(join2(copy.original, path), before);
        return why === null ? [] : { path, why };
      });
      const failure = blocked.length > 0 ? null : replaceAll(copy.original, all);
      if (failure) blocked.push(failure);
      if (blocked.length === 0) return true;
      if (wait > 0 && blocked.some(({ why }) => why !== CHANGED_MEANWHILE)) {
        await setTimeout(wait);
        continue;
      }
      for (const { path, why } of blocked) obstacles.set(path, why);
      break;
    }
    return false;
  }
  return {
    obstacleTo(path) {
      if (!obstacles.has(path)) obstacles.set(path, open(path));
      return obstacles.get(path) ?? null;
    },
    original: (path) => files.get(path)?.original ?? "",
    changed: () => new Map(edited().map(([path, { current }]) => [path, current])),
    versions,
    write(texts) {
      for (const [path, file] of files) {
        const text = texts.get(path) ?? file.original;
        if (text !== file.current) replace(join2(copy.root, path), encode(text, file.encoding));
        file.current = text;
      }
    },
    writeInto(root, texts) {
      for (const [path, { original, encoding }] of files)
        replace(join2(root, path), encode(texts.get(path) ?? original, encoding));
    },
    deliver
  };
}
function whyNotWritable(file, expected) {
  try {
    if (realPath(file) === null || lstatSync(file).isSymbolicLink() || !readFileSync(file).equals(expected))
      return CHANGED_MEANWHILE;
    if (process.platform === "win32") closeSync(openSync(file, "r+"));
    return null;
  } catch (error) {
    return causeOf(error);
  }
}
function replaceAll(root, files) {
  for (const [index, { path, after }] of files.entries()) {
    try {
      replace(join2(root, path), after);
    } catch (error) {
      for (const done of files.slice(0, index)) replace(join2(root, done.path), done.before);
      return { path, why: causeOf(error) };
    }
  }
  return null;
}
function causeOf(error) {
  if (codeOf(error) === void 0) throw error;
  return `the file cannot be written (${codeOf(error)}); another program may have it open`;
}
function replace(file, bytes) {
  const { mode, uid, gid } = lstatSync(file);
  writeAtomically(file, bytes, mode & 4095);
  if (process.getuid?.() === 0) chownSync(file, uid, gid);
}
function encode(text, encoding) {
  if (encoding === "utf-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16le" ? bytes : bytes.swap16();
}

// src/fix/format.ts
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname as dirname2, join as join3 } from "node:path";
function openFormatter({ config, options, repository }, editor) {
  const named = config.tools.find((tool) => tool.named?.tool === "rustfmt")?.named;
  const rustfmt = once(async () => {
    const compiler = await findCompiler(options.directory, named?.toolchain ?? options.toolchain ?? null, {});
    const sysroot = await run(compiler.rustc, ["--print", "sysroot"], { cwd: compiler.directory, env: compiler.env });
    const direct = join3(
      sysroot.stdout.toString().trim(),
      "bin",
      `rustfmt${process.platform === "win32" ? ".exe" : ""}`
    );
    return { program: existsSync(direct) ? direct : "rustfmt", env: compiler.env };
  });
  const settings = parseOptions(named?.args ?? []).flatMap(({ name, words }) => name === "--config" ? words : []);
  const known = /* @__PURE__ */ new Map();
  async function format(path, text) {
    const input = text.replace(/^\ufeff/, "").replaceAll("\r\n", "\n");
    const args = [`--edition=${packageKey("edition", path, repository.tree) ?? "2015"}`, ...settings];
    const key = `${path}\0${text}`;
    if (!known.has(key)) {
      const result = await rustfmt().then(({ program, env }) => run(program, args, { cwd: dirname2(join3(repository.root, path)), env, input })).catch(onUserError(() => null));
      const output = result?.code === 0 ? result.stdout.toString() : "";
      const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
      known.set(key, output === "" ? null : mark + output.replace(/\r?\n/g, text.includes("\r\n") ? "\r\n" : "\n"));
    }
    return known.get(key) ?? null;
  }
  return async (texts) => {
    const formatted = new Map(texts);
    const waiting = [...texts].filter(([path]) => isRustFile(path)).values();
    const work = async () => {
      for (const [path, text] of waiting) {
        const [tidy, original] = [await format(path, text), editor.original(path)];
        if (tidy !== null && tidy !== text && await format(path, original) === original) formatted.set(path, tidy);
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    return formatted;
  };
}

// src/fix/session.ts
async function openSession(given, { all, suppressWith }) {
  const copy = given.copy ?? await copyOfWorkTree(given.directory);
  const asked = given.copy ? given : await inCopy(given, copy);
  let options = all ? { ...asked, filterMode: "nofilter" } : asked;
  let { report: first, checked } = await checkInDetail(options);
  if (all && first.verdict === "fail") {
    options = { ...options, filterMode: asked.filterMode, complete: true, replay: true };
    ({ report: first, checked } = await checkInDetail(options));
  }
  if (checked === null) return { first, session: null };
  const { context, outcomes } = checked;
  const { repository, config } = context;
  const isAllOurs = options.filterMode === "nofilter" && suppressWith === null && (context.change?.files.every(isNewLock) ?? true);
  if (isAllOurs) options = { ...options, base: { kind: "none" } };
  const editor = openEditor(copy, new Set(await repository.listFiles()));
  const runs = config.runs.length > 0 ? config.runs.filter(({ command }) => command === "clippy") : [void 0];
  const everyTarget = Boolean(options.only?.length) || first.toolchain !== null && runs.some((run2) => !hasOption(cargoArgumentsOf(config, options, run2).options, "--all-targets"));
  const progress = { step: options.progress.detail ?? (() => void 0), chatter: () => void 0 };
  const again = { ...options, replay: true, progress };
  const state = () => hashOf([...editor.changed()]);
  const [usual, wide] = [
    /* @__PURE__ */ new Map([[state(), first]]),
    new Map(everyTarget ? [] : [[state(), withoutExtraBuilds(first)]])
  ];
  const remember = (known, report) => {
    for (const key of [...known.keys()].slice(1, -2)) known.delete(key);
    known.set(state(), report);
    return report;
  };
  const before = once(async () => (await copyOfWorkTree(copy.root)).root);
  const id = randomUUID();
  async function trial(start, holdsAny) {
    const now = editor.changed();
    const textIn = (texts, path) => texts.get(path) ?? editor.original(path);
    const paths = [.../* @__PURE__ */ new Set([...start.keys(), ...now.keys()])].filter((path) => start.get(path) !== now.get(path));
    const files = await changesBetween(
      paths.map((path) => ({ path, before: textIn(start, path), after: textIn(now, path) }))
    );
    const edits = {
      base: hashOf(id, [...start]),
      head: null,
      files,
      headLine: () => null,
      baseFiles: async () => treeOf((path) => paths.includes(path) ? Buffer.from(textIn(start, path)) : readInside(copy.root, path)),
      baseCheckout: once(async () => {
        editor.writeInto(await before(), start);
        return openCheckout(await before());
      }),
      listBaseFiles: repository.listFiles,
      baseObjectId: async () => "unfixed",
      fromParent: async () => null,
      commitMessages: async () => []
    };
    const isInVain = (unproven) => holdsAny?.({ unproven, files }) ?? false;
    const result = await checkInDetail({
      ...again,
      fixScope: { everyTarget, edits, isInVain },
      ...everyTarget && { only: [] }
    });
    const report = remember(wide, withoutExtraBuilds(result.report));
    if (isAllOurs && !everyTarget) remember(usual, report);
    const elsewhere = result.report.findings.filter(({ command, counted }) => command !== void 0 && counted);
    return { report, elsewhere, unproven: result.checked?.unproven ?? [], files };
  }
  const saved = new Set(outcomes.flatMap(({ headOnly, parts }) => headOnly ? parts.map(({ id: part }) => part) : []));
  const session = {
    context,
    editor,
    format: openFormatter(context, editor),
    isSaved: ({ part }) => saved.has(part ?? ""),
    check: async () => usual.get(state()) ?? remember(usual, (await checkInDetail({ ...again, fixScope: {} })).report),
    checkWidely: async () => wide.get(state()) ?? (await trial(editor.changed())).report,
    trial
  };
  return { first, session };
}
function withoutExtraBuilds(report) {
  return { ...report, findings: report.findings.filter(({ command }) => command === void 0) };
}

// src/fix/exception.ts
function sitesAround(lint, { path, line, column }, raw) {
  const text = raw.replace(/^\ufeff/, "").replaceAll("\r\n", "\n");
  const lines = text.split("\n");
  const indentOf = (number) => Math.max(lines[number - 1]?.search(/\S/) ?? 0, 0) + 1;
  const ownLine = { line, column: indentOf(line), isInner: false };
  if (!isRustFile(path))
    return !isCompilerLint(lint) && asComment("", path) !== null && !lines[line - 1]?.startsWith("#!") ? [ownLine] : [];
  const file = parseRust(text);
  const offset = file.source().offsetOf(line, column);
  const isInText = [...file.comments, ...file.leaves].some(
    ({ start, end }) => start < file.source().offsetOf(line, 1) && offset < end
  );
  const macro = regionsAt(file, offset).find((region) => region.kind !== "cfg");
  const around = nodesAround(file.tokens, offset).filter(
    ({ node, group }, index, all) => node.start < (macro?.start ?? text.length) && takesAttribute(node, group, all[index - 1]?.node)
  ).map(({ node }) => ({ ...file.source().placeOf(node), isInner: false })).reverse();
  const sites = around.filter((site, index) => site.column === indentOf(site.line) || index === around.length - 1);
  if (!isCompilerLint(lint)) return isInText ? sites : [ownLine, ...sites];
  const isAboutFile = line === 1 && column === 1 || /^\s*(\/\/!|#!\[)/.test(lines[line - 1] ?? "");
  const top = { line: /^#!(?!\[)/.test(text) ? 2 : 1, column: 1, isInner: true };
  return isAboutFile ? [...sites, top] : sites;
}
function takesAttribute(node, group, parent) {
  if (group && group.text !== "{}" || node.kind === "call" || parent?.keyword === "use") return false;
  if (node.kind !== "other" || node.keyword === "let" || /^(struct|enum|union)$/.test(parent?.keyword ?? ""))
    return true;
  const isField = node.tokens.length === 1 && node.tokens[0]?.kind !== "group";
  return !isField && !hasBinaryOperator(node);
}
function insertionsFor(exceptions, text, reason) {
  const lines = text.replace(/^\ufeff/, "").split("\n");
  return [...groupBy(exceptions, ({ site }) => `${site.line}:${site.column}`).values()].map((here) => {
    const { path, site } = here[0];
    const { line, column } = site;
    const alike = groupBy(here, ({ site: site2, lint, level }) => `${site2.isInner ? 0 : 1} ${isCompilerLint(lint)} ${level}`);
    const written = [...alike].sort().flatMap(([, some]) => linesOf(some, reason));
    const indent = column > 1 ? /^[ \t]*/.exec(lines[line - 1] ?? "")?.[0] : "";
    const replacement = written.map((each) => `${each}
${indent}`).join("");
    return { path, line, column, endLine: line, endColumn: column, replacement };
  });
}
function linesOf(alike, reason) {
  const { lint, path, site, level, predatesExpect } = alike[0];
  const names = [...new Set(alike.map((each) => each.lint))].sort().join(", ");
  const call = `${level}(${names}, reason = "${reason.replace(/["\\]/g, "\\$&")}")`;
  if (!isCompilerLint(lint)) return [asComment(`lintgate: ${call}`, path) ?? ""];
  const bang = site.isInner ? "!" : "";
  return predatesExpect ? [`// ${reason}`, `#${bang}[allow(${names})]`] : [`#${bang}[${call}]`];
}

// src/fix/suppress.ts
var MAX_TRIALS2 = 12;
var NEVER_SUPPRESSED = /^lintgate::|^unfulfilled_lint_expectations$|::unformatted$/;
async function suppress(session, request) {
  const { editor } = session;
  const start = editor.changed();
  const textOf = (path) => start.get(path) ?? editor.original(path);
  const before = await session.checkWidely();
  const isHarm = ({ level, lint }) => isFailing(level) || lint === UNFULFILLED || lint === "unused_attributes";
  let attempts = await firstAttempts(session, before, textOf, request);
  if (attempts.length > 0) session.context.options.progress.step(`checking ${plural(attempts.length, "exception")}`);
  for (let trial = 0; attempts.length > 0 && trial < MAX_TRIALS2; trial++) {
    const edited = /* @__PURE__ */ new Map();
    for (const [path, some] of groupBy(attempts, (attempt) => attempt.path)) {
      edited.set(path, applyEdits(textOf(path), insertionsFor(some, textOf(path), request.reason)));
    }
    const texts = new Map([...start, ...await session.format(edited)]);
    editor.write(texts);
    const { report: after, elsewhere, files } = await session.trial(start);
    const result = {
      findings: after.findings,
      added: [...addedFindings(before.findings, after.findings, isHarm), ...elsewhere.filter(isHarm)],
      originIn: memoize((path) => originOfLines(files.find(({ newPath }) => newPath === path)?.hunks ?? []))
    };
    const next = attempts.map((attempt) => nextAttempt(attempt, result));
    if (next.every((attempt, index) => attempt === attempts[index])) {
      if (result.added.length > 0 || newTrouble(before, after) !== null) break;
      return attempts.map(({ finding }) => finding);
    }
    for (const [index, { finding }] of attempts.entries()) {
      if (next[index] === null) request.refuse(finding, "no exception around it has the right effect");
    }
    attempts = next.flatMap((attempt) => attempt ?? []);
  }
  for (const { finding } of attempts)
    request.refuse(finding, "the exceptions did not pass the check, so none was kept");
  editor.write(start);
  return [];
}
function nextAttempt(attempt, { findings, added, originIn }) {
  const { finding, lint, path, site, level, wider } = attempt;
  const comesFrom = (now, then) => {
    if (now.path === null || now.path !== then.path) return false;
    const { line, endLine } = originIn(now.path)(now.line ?? 0);
    return line <= (then.line ?? 0) && (then.line ?? 0) <= endLine;
  };
  const callOf = (each) => each.callSites?.at(-1) ?? each;
  const isStillThere = findings.some(
    (other) => other.lint === lint && other.message === finding.message && comesFrom(callOf(other), callOf(finding))
  );
  const onSite = added.filter(
    (other) => comesFrom(other, { path, line: site.line }) && originIn(path)(other.line ?? 0).isEdited
  );
  if (isStillThere || onSite.some((other) => other.lint !== UNFULFILLED)) {
    return wider[0] ? { ...attempt, site: wider[0], wider: wider.slice(1) } : null;
  }
  const isUnmet = onSite.some((other) => !isCompilerLint(lint) || flaggedText(other).startsWith(lint));
  return isUnmet && level === "expect" ? { ...attempt, level: "allow" } : attempt;
}
async function firstAttempts(session, wide, textOf, { isAsked, refuse }) {
  const { repository, toolchain } = session.context;
  const attempts = [];
  for (const finding of (await session.check()).findings.filter(isAsked)) {
    const { lint, level, path, line, column, callSites } = finding;
    if (lint === null || path === null || NEVER_SUPPRESSED.test(lint)) continue;
    const place = isCompilerLint(lint) && callSites?.at(-1) || { path, line: line ?? 1, column: column ?? 1 };
    const why = (level !== "warn" && level !== "deny" ? `no exception lifts the level \`${level}\`` : null) ?? (session.isSaved(finding) ? "it is from saved output, so an exception cannot be checked" : null) ?? session.editor.obstacleTo(place.path) ?? whyUncheckable(finding, wide);
    const [site, ...wider] = why ? [] : sitesAround(lint, place, textOf(place.path));
    if (site === void 0) {
      refuse(finding, why ?? "there is no place for an exception");
      continue;
    }
    const predatesExpect = isCompilerLint(lint) && !supportsExpect(place.path, repository.tree, toolchain);
    attempts.push({
      finding,
      lint,
      path: place.path,
      site,
      wider,
      predatesExpect,
      level: predatesExpect ? "allow" : "expect"
    });
  }
  return attempts;
}

// src/fix/fix.ts
var MAX_ROUNDS = 10;
async function fixFindings(options, request) {
  const { first, session } = await openSession(options, request);
  if (session === null) return { report: first, fixed: [], suppressed: [], left: [], files: [] };
  const { editor } = session;
  const isNamed = lintFilter(request.lints, session.context);
  const isAsked = (finding) => (request.all || finding.counted) && isNamed(finding.lint);
  for (; ; ) {
    editor.write(/* @__PURE__ */ new Map());
    const { fixed, refusals } = await fixWithoutHarm(session, { ...request, isAsked });
    const refuse = (finding, why) => void refusals.set(identityOf(finding), { why, wasApplied: false });
    const reason = request.suppressWith;
    const suppressed = reason === null ? [] : await suppress(session, { isAsked, reason, refuse });
    const report = withoutSaved(await session.check(), first, fixed, session);
    const left = report.findings.filter(isAsked).flatMap((finding) => {
      const why = finding.edits && (whyUnsafe(finding, request, session) ?? `${MAX_ROUNDS} rounds did not reach it, as other fixes overlap it`);
      const refusal = refusals.get(identityOf(finding)) ?? (why && { why, wasApplied: false });
      return refusal ? { ...refusal, finding } : [];
    });
    if (!request.isDryRun && !await editor.deliver()) continue;
    return {
      report: { ...report, hidden: first.hidden, fixed: fixed.length },
      fixed,
      suppressed,
      left,
      files: editor.versions()
    };
  }
}
async function fixWithoutHarm(session, wanted) {
  const [unfixableLints, circles] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (; ; ) {
    const rounds = await runFixRounds(session, wanted, unfixableLints, circles);
    if (rounds.introducedDenials.length + rounds.circular.length === 0) return rounds;
    for (const { lint, path } of rounds.circular) circles.add(`${lint} ${path}`);
    for (const { lint } of rounds.circular.length > 0 ? [] : rounds.introducedDenials) unfixableLints.add(lint);
    session.editor.write(/* @__PURE__ */ new Map());
  }
}
async function runFixRounds(session, wanted, unfixableLints, circles) {
  const { editor } = session;
  const rounds = { fixed: [], refusals: /* @__PURE__ */ new Map(), introducedDenials: [], circular: [] };
  const history = [];
  const tolerated = /* @__PURE__ */ new Set();
  const isApplicable = (finding) => editsOf(finding).length > 0 && whyUnsafe(finding, wanted, session) === null;
  const canFollowUp = (finding) => {
    const can = isApplicable(finding) && !unfixableLints.has(finding.lint);
    if (can) tolerated.add(finding.lint);
    return can;
  };
  const isIntroducedDenial = ({ lint, level }) => isFailing(level) && tolerated.has(lint);
  let before;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const asked = (await session.check()).findings.filter(
      (each) => wanted.isAsked(each) && (round === 0 || !session.isSaved(each))
    );
    const distinct = new Map([...asked, ...rounds.introducedDenials].map((finding) => [finding.fingerprint, finding]));
    for (const finding of [...distinct.values()].filter(({ lint, path }) => circles.has(`${lint} ${path}`)))
      rounds.refusals.set(identityOf(finding), { why: "another lint's fix would undo it", wasApplied: false });
    const findings = [...distinct.values()].filter(
      (each) => isApplicable(each) && !rounds.refusals.has(identityOf(each))
    );
    if (findings.length === 0) break;
    before ??= await session.checkWidely();
    history.push({ texts: editor.changed(), count: rounds.fixed.length });
    const { fixed, refused } = await applyRound(session, findings, { unsafe: wanted.unsafe, canFollowUp });
    if (fixed.length + refused.size === 0) break;
    rounds.fixed = [...rounds.fixed, ...fixed];
    const now = editor.changed();
    rounds.circular = [...new Set(fixed.flatMap((each) => editsOf(each).map(({ path }) => path)))].flatMap((path) => {
      const same = history.find(({ texts }) => texts.get(path) === now.get(path));
      return same ? rounds.fixed.slice(same.count).filter((each) => editsOf(each).some((edit) => edit.path === path)) : [];
    });
    if (rounds.circular.length > 0) break;
    for (const [finding, refusal] of refused) rounds.refusals.set(identityOf(finding), refusal);
    rounds.introducedDenials = addedFindings(
      before.findings,
      (await session.checkWidely()).findings,
      isIntroducedDenial
    );
  }
  return rounds;
}
function whyUnsafe(finding, { unsafe }, session) {
  if (unsafe) return null;
  if (session.isSaved(finding)) return "it is from saved output, so its fix cannot be checked; `--unsafe` applies it";
  return finding.unsafeFix ? "its tool does not mark the fix as safe; `--unsafe` applies it" : null;
}
function identityOf({ lint, path, message, snippet }) {
  return [lint, path, message, snippet?.trim()].join("\0");
}
function withoutSaved(report, first, fixed, { isSaved }) {
  if (!first.findings.some(isSaved)) return report;
  const gone = new Set(fixed);
  const saved = first.findings.filter((finding) => isSaved(finding) && !gone.has(finding));
  const findings = inReportOrder([...report.findings.filter((finding) => !isSaved(finding)), ...saved]);
  return { ...report, findings, verdict: verdictOf({ ...report, findings }) };
}
function lintFilter(names, { policy, registry }) {
  const { current, membersOf } = configuredBy(policy, registry);
  const lints = names.map(normalizeLintName).flatMap((name) => {
    const problem = current(name) === null ? outdatedMessage(name, policy, registry) : nameProblem(current(name) ?? name, policy, registry);
    if (problem) throw new UserError(`cannot fix \`${name}\`: ${problem}`);
    return membersOf(current(name) ?? name);
  });
  const chosen = new Set(lints);
  return (lint) => names.length === 0 || chosen.has(WARNINGS) || chosen.has(lint);
}

// src/report/render/fixes.ts
var MAX_LISTED2 = 20;
function renderFixes({ fixed, suppressed, left, files, report }, { isDryRun }) {
  const byLint = (verb, findings) => {
    const counts = [...groupBy(findings, nameOf)].sort(([, a], [, b]) => b.length - a.length);
    const rows = counts.map(([lint, { length }]) => `${numeral(length).padStart(6)}  ${lint}`);
    return findings.length > 0 ? [`${verb} ${plural(findings.length, "finding")}:`, ...rows] : [];
  };
  const byPlace = (title, wasApplied) => {
    const some = left.filter((each) => each.wasApplied === wasApplied);
    const rows = some.slice(0, MAX_LISTED2).map(
      ({ finding, why }) => `  ${plainPlace(finding.path ?? "", finding.line)} \`${nameOf(finding)}\`: ${shorten(why, 300)}`
    );
    const more = some.length > MAX_LISTED2 ? [`  and ${numeral(some.length - MAX_LISTED2)} more`] : [];
    return some.length > 0 ? [`${title}:`, ...rows, ...more] : [];
  };
  const takenBack = left.filter(({ wasApplied }) => wasApplied).length;
  const isLeft = new Set(left.map(({ finding }) => finding));
  const old = report.findings.filter((finding) => !finding.counted && isFixable(finding) && !isLeft.has(finding));
  return [
    ...byLint(isDryRun ? "would fix" : "fixed", fixed),
    ...byLint(isDryRun ? "would write an exception for" : "wrote an exception for", suppressed),
    ...byPlace(`took back ${plural(takenBack, "fix", "fixes")}`, true),
    ...byPlace(`left ${plural(left.length - takenBack, "finding")} alone`, false),
    files.length === 0 ? "no file was changed" : `${isDryRun ? "would change" : "changed"} ${listOf(
      files.map(({ path }) => path),
      10
    )}`,
    ...old.length > 0 ? [`note: \`lintgate fix --all\` also takes the fixes of ${plural(old.length, "old finding")}`] : []
  ].map(oneLine).join("\n");
}

export {
  callsBehind,
  allCalls,
  hasReached,
  hasReachedAll,
  MAX_LISTED,
  subjectsOf,
  broughtByChange,
  packageOf,
  upstreamOf,
  sightingOf,
  occurrenceId,
  jobOf,
  commitOf,
  SOON_DAYS,
  oldFindings,
  cellsOf,
  joinCells,
  totalsBy,
  sumOf,
  expiring,
  withoutComparison,
  fixCommand,
  patchOf,
  fixFindings,
  renderFixes
};
