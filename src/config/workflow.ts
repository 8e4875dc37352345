// Reads the steps of a GitHub workflow. Nothing is validated: GitHub does that.
import { parseEvents, YAMLException } from 'js-yaml';
import { UserError } from '../model/errors.ts';
import { type KeyPath, parseYaml, type YamlDocument } from './yaml.ts';

/** Every scalar is a string or null. */
export type Mapping = Readonly<Record<string, unknown>>;

export interface Step {
  jobId: string;
  workflow: Mapping;
  job: Mapping;
  own: Mapping;
  /** The step's keys in `document`. */
  keys: KeyPath;
  document: YamlDocument;
}

/** A file that does not parse runs no step. */
export function stepsIn(text: string, path: string): Step[] {
  let document: YamlDocument;
  try {
    document = parseYaml(withEnoughIndentation(text), path);
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
  const workflow = asMapping(document.value);
  // A composite action is read as one job, and a job that calls a workflow as one step.
  const { steps: own } = asMapping(workflow.runs);
  if (Array.isArray(own)) {
    const job = asMapping(workflow.runs);
    return own.map((step, index) => ({
      jobId: 'runs',
      workflow,
      job,
      own: asMapping(step),
      keys: ['runs', 'steps', index],
      document,
    }));
  }
  return Object.entries(asMapping(workflow.jobs)).flatMap(([jobId, value]) => {
    const job = asMapping(value);
    if (job.uses) return { jobId, workflow, job, own: job, keys: ['jobs', jobId], document };
    const steps = Array.isArray(job.steps) ? job.steps : [];
    return steps.map((step, index) => ({
      jobId,
      workflow,
      job,
      own: asMapping(step),
      keys: ['jobs', jobId, 'steps', index],
      document,
    }));
  });
}

/** Each line to indent costs one more parse, so their sum is bounded. This allows hundreds in a usual workflow. */
const MOST_CHARACTERS_TO_PARSE = 5_000_000;

/** Inside brackets or quotes, GitHub lets a line start anywhere, which YAML does not. Spaces mean nothing there. */
function withEnoughIndentation(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  for (let parsed = 0; parsed < MOST_CHARACTERS_TO_PARSE; ) {
    const attempt = lines.join('\n');
    parsed += attempt.length;
    try {
      parseEvents(attempt, {});
      break;
    } catch (error) {
      if (!(error instanceof YAMLException && error.reason === 'deficient indentation' && error.mark)) break;
      lines[error.mark.line] = ' '.repeat(40) + lines[error.mark.line];
    }
  }
  return lines.join('\n');
}

export function asMapping(value: unknown): Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Mapping) : {};
}

/** The step's variables, with those of its job and its workflow. */
export function stepVariables({ workflow, job, own }: Step): Mapping {
  return { ...asMapping(workflow.env), ...asMapping(job.env), ...asMapping(own.env) };
}
