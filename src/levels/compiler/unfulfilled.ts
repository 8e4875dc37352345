import type { Diagnostic, Edit, Leveled, Suggestion, Unit } from '../../model/diagnostic.ts';
import { mayHold } from '../../rust/cfg.ts';
import { contains, textUnder } from '../../system/source-text.ts';
import { attributeNamedAt, type CrateView, viewOf } from '../chain.ts';
import type { LevelContext } from '../context.ts';
import { removalOf } from '../directives/removal.ts';
import { UNFULFILLED } from '../resolve.ts';
import type { LevelAttribute, NamedLint } from '../source/types.ts';
import { placeKey } from './identity.ts';

interface Target {
  unit: Unit;
  view: CrateView;
  /** The places of the expectations that are unfulfilled in this unit. */
  unmet: Set<string>;
}

/** Adds to each unfulfilled expectation the lint's name, the reason, and a fix that is right for every target. */
export function explainUnfulfilled(findings: Leveled[], units: Unit[], context: LevelContext): Leveled[] {
  if (!findings.some(({ diagnostic }) => diagnostic.lint === UNFULFILLED)) return findings;
  // A unit with a hard error stops before it checks expectations, and rustdoc never does.
  const targets = units
    .filter((unit) => !unit.cfgs.includes('doc') && unit.diagnostics.every(({ severity }) => severity !== 'error'))
    .map((unit) => {
      const unmet = unit.diagnostics.flatMap(({ lint, place }) =>
        lint === UNFULFILLED && place ? placeKey(place) : [],
      );
      return { unit, view: viewOf(unit, context), unmet: new Set(unmet) };
    });
  const explained: Leveled[] = [];
  for (const leveled of findings) {
    explained.push(leveled.diagnostic.lint === UNFULFILLED ? explain(leveled, targets, context) : leveled);
  }
  return explained;
}

function explain(leveled: Leveled, targets: Target[], context: LevelContext): Leveled {
  const { place, callSites = [] } = leveled.diagnostic;
  const found = place && attributeNamedAt(place, context);
  if (!place || !found) return leveled;
  const { attribute, named } = found;
  const unmet = targets.filter((target) => target.unmet.has(placeKey(place)));
  const met: Target[] = [];
  for (const target of targets) {
    if (unmet.includes(target) || !unmet.some(({ unit }) => unit.package === target.unit.package)) continue;
    if (mayHold(attribute.condition, target.view.cfgs) && target.view.compiles(callSites.at(-1) ?? place)) {
      met.push(target);
    }
  }
  const notes = (leveled.diagnostic.notes ?? []).filter((note) => note.message.trim() !== named.reason);
  const diagnostic: Diagnostic = { ...leveled.diagnostic, notes };
  diagnostic.message += `: \`${named.name}\` does not occur here`;
  let suggestion: Suggestion | null;
  if (met.length === 0) {
    suggestion = removalWithItsDate(attribute, named, context);
  } else {
    const labels = (some: Target[]): string => [...new Set(some.map(({ unit }) => `\`${unit.label}\``))].join(', ');
    const condition = separatingCfg(met, unmet);
    const example = `#[cfg_attr(${condition ?? '…'}, expect(${named.name}))]`;
    diagnostic.message += ` in ${labels(unmet)}, though it does in ${labels(met)}`;
    notes.push({ kind: 'help', message: `expect it only where it occurs, with \`${example}\`` });
    suggestion = condition === null ? null : conditional(attribute, named, condition, context);
  }
  // No fix is offered inside a macro's body, since other calls of the macro may still need the expectation.
  if (suggestion && callSites.length === 0) diagnostic.suggestion = suggestion;
  return { ...leveled, diagnostic, reason: named.reason ?? leveled.reason };
}

/**
 * Removes an `#[expect]` together with the directive that gives it a date, which would be malformed on its own. A
 * directive with a count suggests its own removal.
 */
function removalWithItsDate(
  attribute: LevelAttribute,
  named: NamedLint,
  { scopes, tree }: LevelContext,
): Suggestion | null {
  const removal = removalOf(attribute, named, tree);
  const dates = (scopes.file(attribute.place.path)?.attributes ?? []).flatMap((directive) => {
    const dated = directive.beside.includes(attribute) && directive.names.find(({ name }) => name === named.name);
    return dated && !directive.count ? (removalOf(directive, dated, tree)?.edits ?? []) : [];
  });
  // A directive on the attribute's own line is already removed with that line.
  const isApart = ({ place }: Edit): boolean =>
    !removal?.edits.some(
      (edit) => contains(edit.place, place.endLine, place.endColumn) && edit.place.line <= place.line,
    );
  return removal && { ...removal, edits: [...removal.edits, ...dates.filter(isApart)] };
}

/** A predicate that holds in every target that meets the expectation and in none of the others. */
function separatingCfg(met: Target[], unmet: Target[]): string | null {
  const onlyIn = (these: Target[], those: Target[]): string | undefined =>
    ['test', ...(these[0]?.unit.cfgs ?? [])]
      .find((cfg) => these.every(({ view }) => view.cfgs(cfg)) && !those.some(({ view }) => view.cfgs(cfg)))
      ?.replace('=', ' = ');
  const absent = onlyIn(unmet, met);
  return absent ? `not(${absent})` : (onlyIn(met, unmet) ?? null);
}

function conditional(
  attribute: LevelAttribute,
  named: NamedLint,
  condition: string,
  { tree }: LevelContext,
): Suggestion | null {
  const lines = tree.lines(attribute.place.path) ?? [];
  const message = 'expect it only where it occurs';
  const { levelPlace } = attribute;
  if (attribute.names.length === 1) {
    return {
      message,
      edits: [{ place: levelPlace, replacement: `cfg_attr(${condition}, ${textUnder(lines, levelPlace)})` }],
    };
  }
  const removal = removalOf(attribute, named, tree);
  if (!removal || attribute.condition !== null) return null;
  const { place } = attribute;
  const reason =
    attribute.reason && !attribute.reasonFromComment ? `, reason = ${JSON.stringify(attribute.reason)}` : '';
  const lead = textUnder(lines, { ...place, column: 1, endLine: place.line, endColumn: place.column });
  const added = `#${attribute.inner ? '!' : ''}[cfg_attr(${condition}, expect(${named.name}${reason}))]`;
  const before = { ...place, endLine: place.line, endColumn: place.column };
  return {
    message,
    edits: [{ place: before, replacement: added + (lead.trim() ? ' ' : `\n${lead}`) }, ...removal.edits],
  };
}
