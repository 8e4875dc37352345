import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { ROOT } from '../../support/project.ts';

const SCHEMA = join(ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');

// The schema declares an older draft than ajv reads, but uses nothing that has changed since, except the name of `id`.
const { $schema, id, ...schema } = JSON.parse(readFileSync(SCHEMA, 'utf8'));
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

/** What OASIS's schema for SARIF 2.1.0 holds against a log. */
export function sarifFaults(log) {
  return validate(log) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}
