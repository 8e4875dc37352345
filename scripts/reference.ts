import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { configSchema } from '../src/config/schema.ts';
import { ROOT } from '../test/support/project.ts';

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The text of each generated file, by path. */
export function generatedFiles(): Record<string, string> {
  const schema = z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7', override: adjustForEditors });
  const template = readFileSync(join(ROOT, 'scripts/configuration.template.md'), 'utf8');
  const page = template.replace(/\{\{keys ?(.*)\}\}/g, (_, key) =>
    tableOf(key ? (schema.properties?.[key] as JsonSchema) : schema),
  );
  return {
    'lintgate.schema.json': `${JSON.stringify({ title: 'lintgate configuration', ...schema }, null, 2)}\n`,
    'docs/configuration.md': `<!-- Made by \`npm run generate\`. Edit scripts/configuration.template.md or the schema. -->\n${page}`,
  };
}

/** What zod cannot see through its own preprocessing: the defaults, `x-` keys, and sections that are left empty. */
function adjustForEditors({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodTypes; jsonSchema: JsonSchema }): void {
  if (zodSchema instanceof z.ZodDefault) jsonSchema.default = zodSchema.def.defaultValue;
  if (jsonSchema.additionalProperties !== false) return;
  jsonSchema.patternProperties = { '^x-': {} };
  for (const [key, property] of Object.entries(jsonSchema.properties ?? {}) as [string, JsonSchema][]) {
    const isSection = property.type === 'object' || property.type === 'array';
    if (isSection && !jsonSchema.required?.includes(key)) Object.assign(property, { type: [property.type, 'null'] });
  }
}

function tableOf(schema: JsonSchema): string {
  const { properties, required = [] } = sectionIn(schema) as JsonSchema;
  const rows = (Object.entries(properties ?? {}) as [string, JsonSchema][]).map(([key, property]) => {
    const value = [property.default ?? []].flat().filter((item) => typeof item !== 'object');
    const byDefault = required.includes(key) ? 'required' : value.map((item) => `\`${item}\``).join(', ');
    return `| \`${key}\` | ${typeOf(property)} | ${byDefault} | ${property.description} |`;
  });
  return ['| Key | Value | Default | Meaning |', '| --- | --- | --- | --- |', ...rows].join('\n');
}

/** The mapping with fixed keys that a list, a record or a union holds. */
function sectionIn(schema: JsonSchema): JsonSchema | undefined {
  if (schema.properties) return schema;
  const inner = (schema.anyOf ?? [schema.items ?? schema.additionalProperties ?? []].flat()) as JsonSchema[];
  return inner.map(sectionIn).find(Boolean);
}

function typeOf(schema: JsonSchema): string {
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(' or ');
  if (schema.enum ?? schema.const) return (schema.enum ?? [schema.const]).map((value) => `\`${value}\``).join(', ');
  if (schema.format === 'date') return '`YYYY-MM-DD`';
  const names = { string: 'text', boolean: '`true`, `false`', integer: 'number', array: 'list', object: 'mapping' };
  return names[[schema.type].flat()[0] as keyof typeof names];
}
