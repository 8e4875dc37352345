import type * as z from 'zod';
import { UserError } from '../model/errors.ts';
import { checkNames } from './names.ts';
import { type ConfigData, configSchema } from './schema.ts';
import { alternatives, choiceOf, notOneOf, suggestion } from './values.ts';
import { type KeyPath, parseYaml, type YamlDocument } from './yaml.ts';

/** A valid configuration, as it was written. */
export interface ConfigFile extends Pick<YamlDocument, 'lineOf' | 'commentOn'> {
  path: string;
  data: ConfigData;
  /** The keys that are written, as paths such as `tracking.labels`. Any other has its default. */
  written: ReadonlySet<string>;
  /** For a file of another repository: its web address, if it has one. */
  url?: string;
  /** The files that this one extends, in the order in which they apply. */
  shared: ConfigFile[];
  /** The text of the tracking template. */
  template: string | null;
}

interface Fault {
  keys: KeyPath;
  message: string;
}

/** Throws a UserError with the file and line of the first fault. */
export function parseConfigFile(text: string, path: string): ConfigFile {
  const { value, lineOf, commentOn } = parseYaml(text, path);
  const fail = (keys: KeyPath, message: string): never => {
    throw new UserError(`${path}:${lineOf(keys)}: ${message}`);
  };
  const { data, error } = configSchema.safeParse(value ?? {}, { reportInput: true });
  if (error) {
    const { keys, message } = explain(error.issues, []);
    return fail(keys, message);
  }
  checkNames(data, fail);
  const keysOf = (section: unknown): string[] =>
    Object.entries(Object(section)).flatMap(([key, each]) => (each === null || key.startsWith('x-') ? [] : key));
  const written = new Set([...keysOf(value), ...keysOf(Object(value).tracking).map((key) => `tracking.${key}`)]);
  return { path, data, written, lineOf, commentOn, shared: [], template: null };
}

const TYPES: Record<string, string> = {
  array: 'a list',
  boolean: '`true` or `false`',
  int: 'a whole number',
  number: 'a whole number',
  object: 'a mapping of `key: value` lines',
  record: 'a mapping of `key: value` lines',
  string: 'text',
};

function explain(issues: readonly z.core.$ZodIssue[], parent: KeyPath): Fault {
  // A misspelt key also causes a "missing key" issue, so the misspelling is reported first.
  const issue = (issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]) as z.core.$ZodIssue;
  const keys = [...parent, ...issue.path];
  const what = describeKey(keys);
  const { input } = issue;
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [key = ''] = issue.keys;
      const known = issue.message.split(' ').filter((name) => name !== '$schema');
      // In `{ reason: short, and clear }` the comma ends the text, and the rest is a key with no value.
      if ((input as Record<string, unknown>)[key] === null && keys.length > 1 && !choiceOf(key, known)) {
        return {
          keys: [...keys, key],
          message: `unknown key \`${key}\`; inside \`{ }\`, put text that has a comma in quotes`,
        };
      }
      const advice = suggestion(key, known) || `; the keys here are ${alternatives(known)}`;
      return { keys: [...keys, key], message: `unknown key \`${key}\`${advice}` };
    }
    case 'invalid_key':
      return explain(issue.issues, keys);
    case 'invalid_union': {
      const fitting = issue.errors.find((branch) => !branch.some(isWrongShape)) ?? issue.errors[0];
      return explain(fitting ?? [], keys);
    }
    case 'invalid_value':
      if (issue.values.length === 1) break;
      if (issue.values.includes('force-warn') && String(input).toLowerCase() === 'expect') {
        return { keys, message: `${what} cannot be \`expect\`, which needs a place in the code; use \`allow\`` };
      }
      if (typeof input === 'string') return { keys, message: notOneOf(what, input, issue.values.map(String)) };
      return { keys, message: mustBe(keys, input, alternatives(issue.values.map(String))) };
    case 'invalid_type':
      return { keys, message: mustBe(keys, input, TYPES[issue.expected] ?? issue.expected) };
  }
  return { keys, message: `${what} ${issue.message}` };
}

/** Whether a branch of a union expects another type of value, so that its error would mislead. */
function isWrongShape({ code, path, input }: z.core.$ZodIssue): boolean {
  return path.length === 0 && (code === 'invalid_type' || (code === 'invalid_value' && typeof input !== 'string'));
}

function mustBe(keys: KeyPath, input: unknown, expected: string): string {
  if (input === undefined) return `${describeKey(keys.slice(0, -1))} needs \`${String(keys.at(-1))}\`, ${expected}`;
  let found = Array.isArray(input) ? 'a list' : 'a mapping';
  if (input === null) found = 'empty';
  if (typeof input === 'string') found = `\`${input.length > 60 ? `${input.slice(0, 60)}…` : input}\``;
  return `${describeKey(keys)} is ${found}, but must be ${expected}`;
}

function describeKey(keys: KeyPath): string {
  const last = keys.at(-1);
  if (last === undefined) return 'the configuration';
  return typeof last === 'number' ? `entry ${last + 1} of ${describeKey(keys.slice(0, -1))}` : `\`${String(last)}\``;
}
