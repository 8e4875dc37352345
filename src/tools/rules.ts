import type { Matcher, RE2JS } from 're2js';
import type { FileScopes, ScopeIndex } from '../levels/source/index.ts';
import type { RuleConfig } from '../model/config.ts';
import type { Diagnostic, SourceTree } from '../model/diagnostic.ts';
import { messageOf, UserError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';
import type { Place } from '../model/report.ts';
import { isRustFile } from '../rust/file.ts';
import { type SourceText, sourceText, startsWithin } from '../system/source-text.ts';

export const RULES_PART = 'rules';

export interface Rule extends RuleConfig {
  expression: RE2JS;
}

interface RuleSearch {
  tree: SourceTree;
  scopes: ScopeIndex;
  applies(rule: Rule, path: string): Promise<boolean>;
}

/** Each search takes linear time, but `a.*b|a` reads to the end of the line again for every `a` in it. */
const MOST_SECONDS_A_FILE = 30;
const CAPTURE = /\$(?:\$|(\d+|&)|\{(\w+)\}|<(\w+)>)/g;

/** RE2 never backtracks, so a pull request's text cannot make a search explode. */
export async function compileRules(rules: readonly RuleConfig[]): Promise<Rule[]> {
  if (rules.length === 0) return [];
  const { RE2JS, RE2JSException } = await import('re2js');
  return rules.map((rule) => {
    const where = `${rule.source.path}:${rule.source.line}`;
    let expression: RE2JS;
    try {
      expression = RE2JS.compile(rule.pattern, RE2JS.MULTILINE);
    } catch (error) {
      if (!(error instanceof RE2JSException)) throw error;
      const cause = messageOf(error).replace('error parsing regexp: ', '');
      const advice = /\(\?<?[=!]|\\[1-9]/.test(rule.pattern) ? '; RE2 has no look-around and no back-references' : '';
      throw new UserError(`${where}: the \`pattern\` of \`${rule.name}\` is not valid: ${cause}${advice}`);
    }
    expand(rule.suggest ?? '', (group) => {
      const exists =
        typeof group === 'number' ? group <= expression.groupCount() : Object.hasOwn(expression.namedGroups(), group);
      if (exists) return '';
      throw new UserError(
        `${where}: the \`suggest\` of \`${rule.name}\` uses the capture \`${group}\`, which its pattern lacks; write \`$$\` for a dollar sign`,
      );
    });
    return { ...rule, expression };
  });
}

/** A file that cannot be searched is a problem, and the others are searched all the same. */
export async function runRules(
  rules: readonly Rule[],
  paths: readonly string[],
  search: RuleSearch,
): Promise<{ diagnostics: Diagnostic[]; problems: string[] }> {
  const diagnostics: Diagnostic[] = [];
  const problems: string[] = [];
  for (const path of paths) {
    for (const rule of rules) {
      try {
        if (rule.matches(path) && (await search.applies(rule, path))) searchFile(rule, path, search, diagnostics);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        problems.push(
          `cannot run the rule \`${rule.name}\`: ${error.message}; narrow its \`paths\` or its \`pattern\``,
        );
      }
      if (diagnostics.length > LIMITS.findings) return { diagnostics: [], problems };
    }
  }
  return { diagnostics, problems };
}

function searchFile(rule: Rule, path: string, { tree, scopes }: RuleSearch, found: Diagnostic[]): void {
  const text = tree.read(path);
  const matcher = text === null ? null : rule.expression.matcher(text);
  if (text === null || !matcher?.find()) return;
  const source = sourceText(path, text);
  const file = scopes.file(path);
  // Or `allow(acme::todo)` would be a finding of `acme::todo`.
  const directives = (file?.attributes ?? []).filter(({ kind }) => kind === 'directive').map(({ place }) => place);
  directives.sort((left, right) => left.line - right.line || left.column - right.column);
  const deadline = performance.now() + MOST_SECONDS_A_FILE * 1000;
  let lastLine = 0;
  do {
    if (performance.now() > deadline) throw new UserError(`${path} took it more than ${MOST_SECONDS_A_FILE} seconds`);
    const place = source.placeOf({ start: matcher.start(), end: matcher.end() });
    // A pattern that matches nothing at all, such as `^$`, does so once a line.
    const isIdle = matcher.start() === matcher.end() && (place.line === lastLine || isPastLastLine(matcher, source));
    if (isIdle || startsWithin(directives, place) || !isInWantedText(rule, file, place)) continue;
    lastLine = place.line;
    if (found.push(diagnosticOf(rule, place, matcher)) > LIMITS.findings) {
      throw new UserError(`there are more than the limit of ${LIMITS.findings.toLocaleString('en')} findings`);
    }
  } while (matcher.find());
}

function isPastLastLine(matcher: Matcher, { text }: SourceText): boolean {
  return matcher.start() === text.length && text.endsWith('\n');
}

function isInWantedText(rule: Rule, file: FileScopes | null, place: Place): boolean {
  if (rule.in === 'any' || !isRustFile(place.path)) return true;
  return startsWithin(file?.comments ?? [], place) === (rule.in === 'comments');
}

function diagnosticOf(rule: Rule, place: Place, matcher: Matcher): Diagnostic {
  const diagnostic: Diagnostic = {
    lint: rule.name,
    severity: rule.level === 'forbid' ? 'deny' : rule.level,
    message: rule.message,
    place,
    part: RULES_PART,
  };
  if (rule.reason !== null) diagnostic.reason = rule.reason;
  if (rule.help !== null) diagnostic.notes = [{ kind: 'help', message: rule.help }];
  if (rule.suggest !== null) {
    const replacement = expand(rule.suggest, (group) => matcher.group(group) ?? '');
    const message = rule.help ?? (replacement === '' ? 'remove it' : 'replace it');
    diagnostic.suggestion = { message, edits: [{ place, replacement }] };
  }
  return diagnostic;
}

function expand(template: string, capture: (group: number | string) => string): string {
  return template.replace(CAPTURE, (_, bare?: string, braced?: string, angled?: string) => {
    const group = bare === '&' ? '0' : (bare ?? braced ?? angled);
    return group === undefined ? '$' : capture(/^\d+$/.test(group) ? Number(group) : group);
  });
}
