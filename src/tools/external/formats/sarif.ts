import type { Diagnostic } from '../../../model/diagnostic.ts';
import { UserError } from '../../../model/errors.ts';
import type { Note } from '../../../model/report.ts';
import {
  asCount,
  asList,
  asObject,
  asText,
  forEachDocument,
  isObject,
  type JsonObject,
  requireObjects,
} from '../json.ts';
import { severityNamed } from '../severity.ts';
import type { Sink } from '../sink.ts';
import { fixOf, spanOf } from './sarif-locations.ts';

interface Run {
  json: JsonObject;
  tool: string;
  /** The driver, then its extensions. */
  components: Component[];
  sink: Sink;
}

interface Component {
  json: JsonObject;
  rulesById: Map<unknown, JsonObject>;
}

interface Rule {
  id: string | undefined;
  json: JsonObject;
  component: JsonObject;
}

/** These kinds of result say that nothing is wrong. */
const NO_PROBLEM = new Set<unknown>(['pass', 'notApplicable', 'informational']);

/** SARIF 2.1.0. */
export async function readSarif(chunks: AsyncIterable<string>, sink: Sink): Promise<void> {
  await forEachDocument(chunks, 'SARIF log with `runs`', (log) => {
    if (!isObject(log) || !('runs' in log)) return false;
    const version = asText(log.version) ?? '2.1.0';
    if (!version.startsWith('2.1')) throw new UserError(`it is SARIF ${version}; only 2.1.0 is read`);
    if (log.runs === null) throw new UserError('its `runs` is null, which says that the tool failed');
    for (const run of requireObjects(log.runs, 'runs')) readRun(run, sink);
    return true;
  });
}

function readRun(json: JsonObject, sink: Sink): void {
  const { driver, extensions } = asObject(json.tool);
  const components = [driver, ...asList(extensions)].map(asObject).map((component) => ({
    json: component,
    rulesById: new Map(asList(component.rules).map((rule) => [asObject(rule).id, asObject(rule)])),
  }));
  const run = { json, tool: asText(asObject(driver).name) ?? 'sarif', components, sink };
  sink.register(run.tool);
  const before = sink.diagnostics.length;
  const invocations = asList(json.invocations).map(asObject);
  for (const { toolExecutionNotifications, toolConfigurationNotifications } of invocations) {
    for (const notification of [...asList(toolExecutionNotifications), ...asList(toolConfigurationNotifications)]) {
      if (asObject(notification).level === 'error') reportFatal(asObject(notification), run);
    }
  }
  for (const result of requireObjects(json.results ?? [], 'results')) reportResult(result, run);

  if (asList(asObject(json.externalPropertyFileReferences).results).length > 0) {
    throw new UserError(`${run.tool} put results in external property files, which are not read`);
  }
  const failed = !json.results || invocations.some(({ executionSuccessful }) => executionSuccessful === false);
  if (failed && !sink.diagnostics.slice(before).some(({ severity }) => severity === 'error')) {
    const sign = json.results ? '`executionSuccessful` is false' : 'its run has no `results`';
    throw new UserError(`it says that ${run.tool} did not finish: ${sign}`);
  }
}

function reportFatal(notification: JsonObject, run: Run): void {
  run.sink.report({
    tool: run.tool,
    rule: undefined,
    severity: 'error',
    message: messageOf(notification.message) ?? asText(asObject(notification.exception).message) ?? '(no message)',
    span: spanOf(asList(notification.locations)[0], run.json),
  });
}

function reportResult(result: JsonObject, run: Run): void {
  const { sink } = run;
  if (NO_PROBLEM.has(result.kind) || result.baselineState === 'absent') return;
  if (isSuppressed(result)) {
    sink.suppressed++;
    return;
  }
  const rule = ruleOf(result, run);
  // GCC gives an error that no option controls the rule `error`.
  const isCompileError = rule.id === 'error' || rule.id === 'fatal error';
  const [location, ...others] = asList(result.locations);
  const fixes = asList(result.fixes);
  sink.report({
    tool: run.tool,
    rule: isCompileError ? undefined : rule.id,
    severity: isCompileError ? 'error' : severityOf(result, rule, run),
    message: messageOf(result.message, rule) ?? messageOf(rule.json.shortDescription) ?? rule.id ?? '(no message)',
    span: spanOf(location, run.json),
    notes: [...others, ...asList(result.relatedLocations)].map((related) => noteOf(related, run)),
    // Several fixes are alternatives, so none is offered.
    suggestion:
      fixes.length === 1 ? fixOf(fixes[0], messageOf(asObject(fixes[0]).description), run.json, sink) : undefined,
    docsUrl: asText(rule.json.helpUri),
  });
}

/** A suppression that is rejected or still under review does not hold. */
function isSuppressed({ suppressions }: JsonObject): boolean {
  const statuses = asList(suppressions).map((suppression) => asObject(suppression).status ?? 'accepted');
  return statuses.length > 0 && statuses.every((status) => status === 'accepted');
}

function ruleOf(result: JsonObject, { components }: Run): Rule {
  const reference = asObject(result.rule);
  const { index: extension, name, guid } = asObject(reference.toolComponent);
  const extensionIndex = asCount(extension);
  const component =
    (extensionIndex === undefined ? undefined : components[extensionIndex + 1]) ??
    components.find(({ json }) => (guid && json.guid === guid) || (name && json.name === name)) ??
    components[0];
  const id = asText(result.ruleId) ?? asText(reference.id);
  const index = asCount(result.ruleIndex) ?? asCount(reference.index);
  const json = asObject(
    (index === undefined ? undefined : asList(component?.json.rules)[index]) ??
      // A result may add one level to its rule's id, as in `CA5350/md5`.
      (id && (component?.rulesById.get(id) ?? component?.rulesById.get(id.slice(0, id.lastIndexOf('/'))))),
  );
  return { id: id ?? asText(json.id), json, component: asObject(component?.json) };
}

function severityOf(result: JsonObject, rule: Rule, run: Run): Diagnostic['severity'] {
  // `open` and `review` ask for a person's judgement; the specification gives them no level.
  if ((result.kind ?? 'fail') !== 'fail') return 'warn';
  return severityNamed(
    result.level ?? overriddenLevel(result, rule, run) ?? asObject(rule.json.defaultConfiguration).level,
  );
}

function overriddenLevel(result: JsonObject, rule: Rule, run: Run): unknown {
  const invocation = asList(run.json.invocations)[asCount(asObject(result.provenance).invocationIndex) ?? 0];
  const override = asList(asObject(invocation).ruleConfigurationOverrides).find(
    (entry) => ruleOf({ rule: asObject(entry).descriptor }, run).id === (rule.json.id ?? rule.id),
  );
  return asObject(asObject(override).configuration).level;
}

function messageOf(message: unknown, rule?: Rule): string | undefined {
  const { text, markdown, id, arguments: values } = asObject(message);
  const stored = (strings: unknown): unknown => asObject(asObject(strings)[asText(id) ?? '']).text;
  const template = asText(
    text ?? stored(rule?.json.messageStrings) ?? stored(rule?.component.globalMessageStrings) ?? markdown,
  );
  // Few tools double their braces in a plain message, so only a message with arguments is taken as a template.
  const filled =
    values === undefined && id === undefined
      ? template
      : template?.replace(/\{\{|\}\}|\{(\d+)\}/g, (found, index) =>
          index === undefined ? found.slice(1) : (asText(asList(values)[Number(index)]) ?? found),
        );
  // `[text](1)` links to a related location, which becomes a note. In code, it is an index and a call.
  return filled?.replace(/(?<![\w)\]])\[([^[\]]+)\]\(\d+\)/g, '$1');
}

function noteOf(location: unknown, { json, sink }: Run): Note {
  const span = spanOf(location, json);
  const place = span && sink.place(span);
  return { kind: 'note', message: messageOf(asObject(location).message) ?? 'related', ...(place && { place }) };
}
