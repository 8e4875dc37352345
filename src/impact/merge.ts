import { readFileSync, statSync } from 'node:fs';
import { messageOf, UserError } from '../model/errors.ts';
import { LIMITS, tooLarge } from '../model/limits.ts';
import { decodeText } from '../system/text.ts';
import { realPath } from '../system/tree.ts';
import { type Impact, impactOf, impactSchema } from './result.ts';

interface Saved extends Impact {
  file: string;
}

/** Merges the shards' results. Mixed trials, a missing shard or a repeated project would falsify the count, so they are refused. */
export function mergeImpacts(files: readonly string[]): Impact {
  const parts = files.map(readSaved);
  const [first] = parts;
  const other = parts.find((part) => part.trial !== first?.trial);
  if (first && other) {
    throw new UserError(
      `${first.file} tried \`${first.trial}\` and ${other.file} tried \`${other.trial}\`; merge only results of one trial`,
    );
  }
  checkShards(parts);
  const fileOf = new Map<string, string>();
  for (const { file, projects } of parts) {
    for (const { name } of projects) {
      if (fileOf.has(name)) throw new UserError(`the project \`${name}\` is in both ${fileOf.get(name)} and ${file}`);
      fileOf.set(name, file);
    }
  }
  const projects = parts.flatMap((part) => part.projects);
  return impactOf(
    first?.trial ?? '',
    null,
    projects,
    parts.flatMap((part) => part.notices),
  );
}

function checkShards(parts: readonly Saved[]): void {
  const shards = parts.flatMap(({ file, shard }) => (shard ? [{ file, ...shard }] : []));
  const [first] = shards;
  if (!first) return;
  const other = shards.find((shard) => shard.count !== first.count);
  if (other) {
    throw new UserError(`${first.file} is one of ${first.count} shards, but ${other.file} is one of ${other.count}`);
  }
  const present = new Set(shards.map((shard) => shard.index));
  for (let index = 1; index <= first.count; index++) {
    if (!present.has(index))
      throw new UserError(`shard ${index}/${first.count} is missing; pass the file of every shard`);
  }
}

function readSaved(file: string): Saved {
  const stats = realPath(file) === null ? null : statSync(file);
  if (!stats) throw new UserError(`${file} does not exist`);
  if (stats.isDirectory()) throw new UserError(`${file} is a directory; name the files in it`);
  if (stats.size > LIMITS.reportBytes) {
    throw tooLarge(file, LIMITS.reportBytes, 'a report');
  }
  const notOurs = (why: string): UserError =>
    new UserError(`${file} is not the output of \`lintgate impact --format json\`: ${why}`);
  let json: unknown;
  try {
    json = JSON.parse(decodeText(readFileSync(file)));
  } catch (error) {
    throw notOurs(messageOf(error).replaceAll(/\s+/g, ' '));
  }
  const { data, error } = impactSchema.safeParse(json);
  if (data) return { ...data, file };
  const issue = error.issues[0];
  if (issue?.path[0] === 'version')
    throw new UserError(`${file} has a format that this version of lintgate cannot read`);
  throw notOurs(`${issue?.path.join('.') || 'the top level'}: ${issue?.message}`);
}
