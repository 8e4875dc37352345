import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command, Option } from 'commander';
import { load } from 'js-yaml';
import * as z from 'zod';
import { createProgram } from '../src/cli/program.ts';
import { configSchema } from '../src/config/schema.ts';
import { BUILTIN_LINTS, BUILTIN_MEANINGS } from '../src/model/builtin-lints.ts';
import { capitalized } from '../src/report/render/wording.ts';
import { ROOT } from '../test/support/project.ts';

type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The text of each generated file, by path. */
export function generatedFiles(): Record<string, string> {
  const schema = z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7', override: adjustForEditors });
  const action = load(readFileSync(join(ROOT, 'action.yml'), 'utf8')) as Record<string, Record<string, ActionEntry>>;
  const partNamed = (kind: string, key: string): string[] => {
    if (kind === 'keys') return keysOf(key ? (schema.properties?.[key] as JsonSchema) : schema);
    if (kind === 'commands') return commandsOf(createProgram().commands);
    if (kind === 'lints')
      return Object.entries(BUILTIN_LINTS).map(([lint, level]) =>
        entry(lint, [`\`${level}\``], BUILTIN_MEANINGS[lint]),
      );
    return Object.entries(action[kind]).map(([name, { description, default: value }]) =>
      entry(name, value ? [`default \`${value}\``] : [], description),
    );
  };
  const pages = ['action', 'command', 'configuration', 'lints'].map((name) => {
    const path = `docs/reference/${name}.md`;
    const text = readFileSync(join(ROOT, path), 'utf8');
    return [path, text.replace(GENERATED, (_, start, kind, key) => [start, ...partNamed(kind, key), ''].join('\n'))];
  });
  return {
    'lintgate.schema.json': `${JSON.stringify({ title: 'lintgate configuration', ...schema }, null, 2)}\n`,
    ...Object.fromEntries(pages),
  };
}

/** The rest of a page is written by hand. */
const GENERATED = /(<!-- generated: (\w+) ?(\S*) -->)\n.*?(?=<!-- end -->)/gs;

interface ActionEntry {
  description: string;
  default?: string;
}

function entry(name: string, facts: string[], meaning: string): string {
  return `- \`${name}\`${facts.length > 0 ? ` (${facts.join('; ')})` : ''}: ${meaning}`;
}

/** An option that `check` has too is described only there. */
function commandsOf([check, ...others]: readonly Command[]): string[] {
  return [check, ...others].flatMap((command) => {
    const isShared = ({ flags, description }: Option): boolean =>
      command !== check && check.options.some((each) => each.flags === flags && each.description === description);
    const shared = command.options.filter(isShared).map(({ long, short }) => `\`${long ?? short}\``);
    const hasAll = shared.length === check.options.length;
    return [
      `## \`lintgate ${command.name()}\`\n\n    lintgate ${command.name()} ${command.usage()}\n\n${capitalized(command.description())}.\n`,
      ...command.registeredArguments.map((each) => entry(each.name(), [], each.description)),
      ...command.options
        .filter((option) => !isShared(option))
        .map(({ flags, description, defaultValue, argChoices }) =>
          entry(
            flags,
            [...(argChoices ? [argChoices.join(', ')] : []), ...(defaultValue ? [`default \`${defaultValue}\``] : [])],
            description,
          ),
        ),
      ...(shared.length > 0 ? [`- As for \`check\`: ${hasAll ? 'all of its options' : shared.join(', ')}`] : []),
      '',
    ];
  });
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

function keysOf(schema: JsonSchema): string[] {
  const { properties, required = [] } = sectionIn(schema) as JsonSchema;
  return (Object.entries(properties ?? {}) as [string, JsonSchema][]).map(([key, property]) => {
    const value = [property.default ?? []].flat().filter((item) => typeof item !== 'object');
    const byDefault = value.length > 0 ? [`default ${value.map((item) => `\`${item}\``).join(', ')}`] : [];
    return entry(
      key,
      [typeOf(property), ...(required.includes(key) ? ['required'] : byDefault)],
      property.description ?? '',
    );
  });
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
  const names = { string: 'text', boolean: 'boolean', integer: 'number', array: 'list', object: 'mapping' };
  return names[[schema.type].flat()[0] as keyof typeof names];
}
