// `extends`: reads the shared files under a configuration, and holds them to what a policy may say.

import { posix } from 'node:path';
import type { PolicyRepository } from '../git/policies.ts';
import { normalizeLintName } from '../levels/names.ts';
import { UserError } from '../model/errors.ts';
import { LIMITS, tooLarge } from '../model/limits.ts';
import { checkNames } from './names.ts';
import { type ConfigFile, parseConfigFile } from './parse.ts';
import type { ConfigData } from './schema.ts';
import type { KeyPath } from './yaml.ts';

/** The repository that is checked, or another at one commit. */
export interface PolicyHome extends Pick<PolicyRepository, 'read' | 'addressOf'> {
  /** What stands before a path to name a file there; empty for the repository that is checked. */
  prefix: string;
}

/** No key here can name a command, an argument or a variable. */
const SHARED_KEYS =
  /^(\$schema|version|extends|deny-warnings|spare|register-tools|levels|overrides|groups|rules|future-incompatible|tracking(\..*)?|renamed|removed)$/;
const ADDRESS = /^([^#]+)#([^:]+):(.+)$/;
const ON_THIS_MACHINE = /^(file:|[./\\~]|[a-z]:[\\/])/i;

/** Parses a configuration with all that it extends. `open` gives another repository at a ref. */
export async function readLayers(
  text: string,
  path: string,
  home: PolicyHome,
  open: (url: string, ref: string) => Promise<PolicyRepository>,
): Promise<ConfigFile> {
  const shared = new Map<string, ConfigFile>();
  async function visit(source: string, at: string, place: PolicyHome, trail: string[]): Promise<ConfigFile> {
    const file = { ...parseConfigFile(source, place.prefix + at), url: place.addressOf(at) };
    const refused = trail.length > 0 ? [...file.written].find((key) => !SHARED_KEYS.test(key)) : undefined;
    if (refused)
      fail(file, [refused], `a shared file holds policy only, so \`${refused}\` belongs in each repository's own`);
    for (const [index, given] of file.data.extends.entries()) {
      const stop = (message: string): never =>
        fail(file, ['extends', index], `cannot extend \`${withoutPassword(given)}\`: ${message}`);
      const [, url, ref = '', inner] = ADDRESS.exec(given) ?? [];
      if (url === undefined && /#|:\/\/|^\w+@/.test(given)) stop('write another repository as `URL#REF:PATH`');
      if (url !== undefined && ON_THIS_MACHINE.test(url) && place.prefix && !ON_THIS_MACHINE.test(place.prefix))
        stop('a file from a server cannot name a path on this machine');
      const target = posix.normalize(inner ?? posix.join(posix.dirname(at), given.replaceAll('\\', '/')));
      const prefix = url === undefined ? place.prefix : `${withoutPassword(url)}#${ref}:`;
      const [name, chain] = [prefix + target, [...trail, file.path]];
      if (chain.includes(name)) stop(`it leads back to itself: ${[...chain, name].join(' -> ')}`);
      if (chain.length + shared.size > LIMITS.sharedFiles)
        stop(`there are more shared files than the limit of ${LIMITS.sharedFiles}`);
      if (shared.has(name)) continue;
      const [other, content] = await (async () => {
        const found = url === undefined ? place : { ...(await open(url, ref)), prefix };
        return [found, await found.read(target)] as const;
      })().catch((error: unknown) => (error instanceof UserError ? stop(error.message) : Promise.reject(error)));
      if (content === null) return stop(`there is no text file ${target} in ${prefix ? 'that' : 'this'} repository`);
      if (content.length > LIMITS.configBytes) throw tooLarge(name, LIMITS.configBytes, 'a configuration');
      shared.set(name, await visit(content, target, other, chain));
    }
    const { template: named } = file.data.tracking;
    const template = named === undefined ? null : await place.read(named);
    if (named !== undefined && template === null)
      fail(file, ['tracking', 'template'], `the template ${named} is not a text file in the repository`);
    return { ...file, template };
  }
  const own = await visit(text, path, home, []);
  return shared.size === 0 ? own : onTopOf([...shared.values()], own);
}

function fail(file: ConfigFile, keys: KeyPath, message: string): never {
  throw new UserError(`${file.path}:${file.lineOf(keys)}: ${message}`);
}

function withoutPassword(url: string): string {
  return url.replace(/\/\/[^/]*:[^/]*@/, '//');
}

/** Refuses a file that gives a shared name another meaning, which would be a way round a shared `forbid`. */
function onTopOf(shared: ConfigFile[], own: ConfigFile): ConfigFile {
  const layers = [...shared, own];
  const definedIn = new Map<string, ConfigFile>();
  const forbidden = new Set<string>();
  for (const file of layers) {
    for (const key of ['rules', 'groups', 'renamed', 'removed'] as const) {
      for (const written of Object.keys(file.data[key])) {
        const name = normalizeLintName(written);
        const earlier = definedIn.get(name);
        if (earlier)
          fail(
            file,
            [key, written],
            `\`${name}\` is already defined in ${earlier.path}; set its level under \`levels\``,
          );
        if (forbidden.has(name) && key !== 'rules')
          fail(file, [key, written], `a shared file forbids \`${name}\`, so it cannot be listed under \`${key}\``);
        definedIn.set(name, file);
      }
    }
    for (const name of forbiddenBy(file.data)) forbidden.add(name);
    for (const name of forbidden)
      for (const member of layers.flatMap(({ data }) => data.groups[name] ?? [])) forbidden.add(member);
  }
  const all = layers.map(({ data }) => data);
  const joined = <Key extends 'groups' | 'renamed'>(key: Key): ConfigData[Key] =>
    Object.assign({}, ...all.map((data) => data[key]));
  checkNames({ ...own.data, groups: joined('groups'), renamed: joined('renamed') }, (keys, message) =>
    fail(own, keys, message),
  );
  return {
    ...own,
    shared,
    // What this file does not say itself, it says by `extends`.
    lineOf: (keys) =>
      own.lineOf(
        Object.keys(Object(Object(own.data)[keys[0] ?? ''])).includes(String(keys[1])) ||
          (keys.length === 1 && own.written.has(String(keys[0])))
          ? keys
          : ['extends'],
      ),
  };
}

export function forbiddenBy({ levels, overrides, rules }: ConfigData): string[] {
  return [levels, rules, ...overrides.map((override) => override.levels)]
    .flatMap((each) => Object.entries<{ level: string }>(each))
    .flatMap(([name, { level }]) => (level === 'forbid' ? normalizeLintName(name) : []));
}
