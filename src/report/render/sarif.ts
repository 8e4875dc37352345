import { isFailing, rank } from '../../model/level.ts';
import { type Finding, type Fix, failsTheCheck, type Report } from '../../model/report.ts';
import { code, escapeMarkdown, oneLine, printable, shorten } from './escape.ts';
import { renderJson } from './json.ts';
import { docsUrlOf, encodePath, link } from './links.ts';
import { counts, FUTURE_INCOMPATIBLE, levelOrigin, nameOf, occurrence, plural } from './wording.ts';

/** Code scanning refuses a run with more results, and a rule with longer texts. */
const MAX_RESULTS = 25_000;
const MAX_RULE_ID = 255;
const MAX_DESCRIPTION = 1024;
const MAX_RELATED = 100;
const MAX_MESSAGE = 4096;

type Region = Partial<Pick<Finding, 'line' | 'column' | 'endLine' | 'endColumn'>>;

/**
 * SARIF 2.1.0, as one run. Findings that do not count are included, because code scanning closes the alert of any result
 * that is missing. Code scanning refuses a result with no file, so a finding with no place becomes a notification.
 */
export function renderSarif(report: Report): string {
  const hasFile = (finding: Finding): boolean => finding.path !== null && encodePath(finding.path) !== null;
  const placed = report.findings.filter(hasFile);
  const kept = placed.length > MAX_RESULTS ? placed.toSorted(byImportance).slice(0, MAX_RESULTS) : placed;

  const examples = new Map<string, Finding[]>();
  for (const finding of kept) {
    const id = ruleIdOf(finding);
    if (!examples.get(id)?.push(finding)) examples.set(id, [finding]);
  }
  const ruleIndexes = new Map([...examples.keys()].map((id, index) => [id, index]));
  const leftOut = placed.length - kept.length;
  const unlinted = report.parts.filter(({ state }) => state !== 'linted');
  const notifications = [
    ...report.problems.map((problem) => notification('error', problem)),
    ...unlinted.map(({ id, state }) =>
      state === 'failed'
        ? notification('error', `${id} was not linted to the end, so its results may be missing`)
        : notification('warning', `${id} was linted only where the change touched it`),
    ),
    ...report.findings
      .filter((finding) => !hasFile(finding))
      .map((finding) => notification(levelOf(finding), `${nameOf(finding)}: ${finding.message}`)),
    ...report.notices.map(({ message, prominent }) => notification(prominent ? 'warning' : 'note', message)),
    ...(leftOut > 0
      ? [notification('warning', `${plural(leftOut, 'result')} left out: code scanning takes no more`)]
      : []),
  ];

  const run = {
    tool: {
      driver: {
        name: 'lintgate',
        version: report.lintgateVersion,
        rules: [...examples].map(([id, findings]) => ruleOf(id, findings)),
      },
    },
    columnKind: 'unicodeCodePoints',
    invocations: [
      {
        executionSuccessful:
          report.problems.length === 0 &&
          report.verdict !== 'error' &&
          unlinted.every(({ state }) => state !== 'failed'),
        toolExecutionNotifications: notifications,
      },
    ],
    results: kept.map((finding) => resultOf(finding, ruleIndexes.get(ruleIdOf(finding)))),
    properties: { verdict: report.verdict },
  };
  return renderJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

function ruleOf(id: string, findings: Finding[]): object {
  const [first] = findings as [Finding];
  const docsUrl = docsUrlOf(first);
  // A reason belongs to the rule only if no scope gives another.
  const reason = findings.every((finding) => finding.reason === first.reason) ? first.reason : null;
  const description = shorten(reason?.trim() || id, MAX_DESCRIPTION / 2);
  return {
    id,
    name: id,
    shortDescription: { text: plainMessage(id) },
    fullDescription: { text: plainMessage(description) },
    helpUri: docsUrl ?? undefined,
    help: {
      text: plainMessage(docsUrl ? `${description}\n${docsUrl}` : description),
      markdown: withLiteralBraces(
        [link(code(id), docsUrl), reason && escapeMarkdown(description)].filter(Boolean).join(': '),
      ),
    },
    defaultConfiguration: { level: findings.every(({ level }) => isFailing(level)) ? 'error' : 'warning' },
    properties: { tags: first.futureIncompatible ? ['future-incompatible'] : [] },
  };
}

function resultOf(finding: Finding, ruleIndex: number | undefined): object {
  const origin = levelOrigin(finding);
  const lines = [
    shorten(finding.message, MAX_MESSAGE),
    finding.reason && `Reason: ${shorten(finding.reason, MAX_DESCRIPTION)}`,
    origin && `Level: ${shorten(origin, MAX_DESCRIPTION)}`,
    finding.futureIncompatible && finding.level !== 'error' && `Note: ${FUTURE_INCOMPATIBLE}`,
    occurrence(finding)?.replace(/^/, 'Note: '),
  ];
  const related = [
    { ...finding.source, label: 'the level is set here' },
    ...(finding.callSites ?? []).map((place) => ({ ...place, label: 'in this macro call' })),
    ...(finding.notes ?? []).map(({ place, message }) => ({ ...place, label: message })),
  ].filter(({ path }) => path !== undefined && encodePath(path) !== null);
  return {
    ruleId: ruleIdOf(finding),
    ruleIndex,
    level: levelOf(finding),
    message: { text: plainMessage(lines.filter(Boolean).join('\n')) },
    locations: [{ physicalLocation: physicalLocation(finding.path ?? '', finding) }],
    relatedLocations: related.slice(0, MAX_RELATED).map((place, index) => ({
      id: index + 1,
      physicalLocation: physicalLocation(place.path ?? '', place),
      message: { text: plainMessage(shorten(place.label, MAX_DESCRIPTION)) },
    })),
    partialFingerprints: { 'lintgate/v1': finding.fingerprint },
    baselineState: finding.status && { new: 'new', existing: 'unchanged', 'not-compared': undefined }[finding.status],
    fixes: finding.fix && encodePath(finding.fix.path) !== null ? [fixOf(finding.fix)] : undefined,
    properties: { level: finding.level, counted: counts(finding) },
  };
}

function fixOf({ message, path, line, before, after }: Fix): object {
  const last = before.at(-1);
  // A replacement stops short of the last line break, which the file may lack; a deletion or insertion is of whole lines.
  const isWholeLines = last === undefined || after.length === 0;
  const end = isWholeLines
    ? { endLine: line + before.length, endColumn: 1 }
    : { endLine: line + before.length - 1, endColumn: [...last].length + 1 };
  const text = isWholeLines ? after.map((added) => `${added}\n`).join('') : after.join('\n');
  const replacement = { deletedRegion: { startLine: line, startColumn: 1, ...end }, insertedContent: { text } };
  return {
    description: { text: plainMessage(shorten(message, MAX_DESCRIPTION)) },
    artifactChanges: [{ artifactLocation: artifactLocation(path), replacements: [replacement] }],
  };
}

function physicalLocation(path: string, { line, column, endLine, endColumn }: Region): object {
  // Code scanning wants a line even for a finding about a whole file.
  const startLine = line ?? 1;
  const hasEnd =
    endLine != null && (endLine > startLine || (endLine === startLine && (endColumn ?? 0) >= (column ?? 1)));
  const end = hasEnd ? { endLine, endColumn: endColumn ?? undefined } : {};
  return { artifactLocation: artifactLocation(path), region: { startLine, startColumn: column ?? undefined, ...end } };
}

function artifactLocation(path: string): object {
  return { uri: encodePath(path), uriBaseId: '%SRCROOT%' };
}

function notification(level: string, text: string): object {
  return { level, message: { text: plainMessage(shorten(text, MAX_MESSAGE)) } };
}

/** Even in a plain SARIF message, `[text](target)` is a link and `{0}` a placeholder. */
function plainMessage(text: string): string {
  const linkless = printable(text).replace(/\]\(/g, ']\u2060(');
  return withLiteralBraces(linkless).trim() || '(no message)';
}

function withLiteralBraces(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

function ruleIdOf(finding: Finding): string {
  return shorten(oneLine(nameOf(finding)), MAX_RULE_ID).trim() || 'error';
}

function levelOf({ level }: Finding): 'error' | 'warning' {
  return isFailing(level) ? 'error' : 'warning';
}

function byImportance(a: Finding, b: Finding): number {
  const weight = (finding: Finding): number => Number(failsTheCheck(finding)) + Number(finding.counted);
  return weight(b) - weight(a) || rank(b.level) - rank(a.level);
}
