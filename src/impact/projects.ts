import { basename, resolve } from 'node:path';
import { UserError } from '../model/errors.ts';
import type { Shard } from './result.ts';

/** A project as the user named it. */
export type ImpactProject = { name: string } & ({ directory: string } | { url: string; ref: string | null });

/** `scheme://…`, or git's short form `user@host:path`. */
const GIT_URL = /^([a-z][a-z0-9+.-]*:\/\/|[\w.-]+@[\w.-]+:)/i;

/** Projects get their names from the whole list, before sharding, so that all shards use the same names. */
export function parseProjects(given: readonly string[], directory: string): ImpactProject[] {
  const texts = [...new Set(given.map((text) => text.trim()).filter((text) => text !== ''))];
  if (texts.length === 0) throw new UserError('the list of projects is empty; leave it out to measure this workspace');
  const targets = texts.map((text) => parseProject(text, directory));
  const uses = new Map<string, number>();
  for (const { name } of targets) uses.set(name, (uses.get(name) ?? 0) + 1);
  return targets.map((target, index) =>
    uses.get(target.name) === 1 ? target : { ...target, name: withoutCredentials(texts[index] ?? '') },
  );
}

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count) {
    throw new UserError(`\`--shard\` is \`${text}\`, but must be I/N with I from 1 to N, such as \`1/4\``);
  }
  return { index, count };
}

/** Deals the items out in turn, so that neighbours in a list sorted by size land in different shards. */
export function inShard<Item>(items: readonly Item[], shard: Shard | null): Item[] {
  return items.filter((_, position) => shard === null || position % shard.count === shard.index - 1);
}

export function withoutCredentials(text: string): string {
  return text.replaceAll(/(:\/\/)[^/@\s]*@/g, '$1');
}

function parseProject(text: string, directory: string): ImpactProject {
  if (!GIT_URL.test(text)) {
    const path = resolve(directory, text);
    return { name: basename(path), directory: path };
  }
  const [url = '', ...ref] = text.split('#');
  const path = withoutCredentials(url).replace(/\/?(\.git)?\/*$/, '');
  return { name: path.split(/[/:]/).at(-1) || path, url, ref: ref.join('#') || null };
}
