// Holds the stand-in, and so what it is sent, to GitHub's published OpenAPI description.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { ROOT } from '../support/project.ts';

const FILE = join(ROOT, '.tools/openapi.json');
if (!existsSync(FILE)) execFileSync(process.execPath, [join(ROOT, 'scripts/openapi.mjs'), FILE], { stdio: 'inherit' });

// JSON Schema has no `nullable`.
const description = JSON.parse(readFileSync(FILE, 'utf8'), (_key, value) => {
  if (typeof value?.nullable !== 'boolean') return value;
  const { nullable, ...rest } = value;
  return nullable ? { anyOf: [rest, { type: 'null' }] } : rest;
});
// The description is wrong here: an outdated comment has `line: null`.
description.components.schemas['pull-request-review-comment'].properties.line = { type: ['integer', 'null'] };

const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, logger: false, inlineRefs: false }));
ajv.addSchema({ $id: 'github', components: description.components });
const validators = new Map();

/** The published operation for a route such as `GET /repos/{owner}/{repo}/issues`. */
export function operationOf(route) {
  const [method, path] = route.split(' ');
  const operation = description.paths[path]?.[method.toLowerCase()];
  if (!operation) throw new Error(`GitHub publishes no ${route}`);
  return operation;
}

/** What is wrong with a request. The description lets unknown keys through, which would hide a misspelt one. */
export function requestProblems(operation, query, body) {
  const parameters = (operation.parameters ?? []).map(follow);
  const problems = Object.entries(query).flatMap(([name, value]) => {
    const schema = parameters.find((parameter) => parameter.in === 'query' && parameter.name === name)?.schema;
    if (!schema) return [`unknown parameter ${name}`];
    return problemsOf(schema, schema.type === 'integer' ? Number(value) : value);
  });
  const schema = operation.requestBody?.content['application/json'].schema;
  if (!schema) return body === undefined ? problems : [...problems, 'it takes no body'];
  return [...problems, ...problemsOf(schema, body), ...unknownKeys(schema, body)];
}

/** Gives an answer the required fields that a route left out, and says what is wrong with those that it gave. */
export function completeAnswer(operation, status, given) {
  const schema = follow(operation.responses[status] ?? {}).content?.['application/json']?.schema;
  if (!schema) return { body: given, problems: status < 300 && status !== 204 ? [`no status ${status}`] : [] };
  const body = complete(schema, given);
  return { body, problems: [...problemsOf(schema, body), ...unknownKeys(schema, given)] };
}

function problemsOf(schema, value) {
  if (!validators.has(schema)) {
    validators.set(schema, ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"github#/'))));
  }
  const validate = validators.get(schema);
  return validate(value) ? [] : [ajv.errorsText(validate.errors)];
}

function follow(schema) {
  if (!schema.$ref) return schema;
  const [, , kind, name] = schema.$ref.split('/');
  return follow(description.components[kind][name]);
}

function alternativesOf(schema) {
  const followed = follow(schema);
  const branches = followed.anyOf ?? followed.oneOf ?? followed.allOf;
  return branches && !followed.properties ? branches.flatMap(alternativesOf) : [followed];
}

function unknownKeys(schema, value) {
  if (value === null || typeof value !== 'object') return [];
  const { items, properties } =
    alternativesOf(schema).find((one) => one[Array.isArray(value) ? 'items' : 'properties']) ?? {};
  if (items) return value.flatMap((item) => unknownKeys(items, item));
  return Object.entries(properties ? value : {}).flatMap(([key, inner]) =>
    key in properties ? unknownKeys(properties[key], inner) : [`unknown key ${key}`],
  );
}

const PLACEHOLDERS = {
  uri: 'http://127.0.0.1/',
  'date-time': '2026-01-01T00:00:00Z',
  string: '',
  integer: 1,
  number: 1,
};

function complete(schema, value) {
  const alternatives = alternativesOf(schema);
  if (value === undefined) {
    if (alternatives.some(({ type }) => type === 'null')) return null;
    const [{ type, format, enum: choices }] = alternatives;
    if (type === 'object') return complete(schema, {});
    return type === 'array' ? [] : (choices?.[0] ?? PLACEHOLDERS[format] ?? PLACEHOLDERS[type] ?? false);
  }
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) {
    const items = alternatives.find((one) => one.items)?.items;
    return items ? value.map((item) => complete(items, item)) : value;
  }
  const { properties = {}, required = [] } = alternatives.find((one) => one.properties) ?? {};
  const keys = new Set([...required, ...Object.keys(value).filter((key) => value[key] !== undefined)]);
  return Object.fromEntries(
    [...keys].map((key) => [key, properties[key] ? complete(properties[key], value[key]) : value[key]]),
  );
}
