// `lintgate explain LINT`: what a lint, a group or an error code is, and where the project sets it.

import { LINTS_BY_CODE } from '../cargo/run/diagnostic.ts';
import { findCompiler, type Toolchain } from '../cargo/workspace/toolchain.ts';
import type { CheckOptions } from '../config/options.ts';
import { configuredBy } from '../levels/configured.ts';
import { normalizeLintName, toolOf } from '../levels/names.ts';
import { nameProblem, outdatedMessage } from '../levels/policy-names.ts';
import { defaultLevelOf, type Registry } from '../levels/registry.ts';
import { WARNINGS } from '../levels/resolve.ts';
import { BUILTIN_LINTS, BUILTIN_MEANINGS, type BuiltinLint } from '../model/builtin-lints.ts';
import { UserError } from '../model/errors.ts';
import { oneLine, printable } from '../report/render/escape.ts';
import { docsUrlOf } from '../report/render/links.ts';
import { plainPlace, plural } from '../report/render/wording.ts';
import { run } from '../system/process.ts';
import { compareText } from '../system/text.ts';
import { readGuide } from './guide.ts';
import { describeRow, rowsOf } from './lints.ts';
import { survey } from './project.ts';

export async function explainLint(given: string, options: CheckOptions): Promise<string> {
  const blocks = /^E\d{4}$/i.test(given)
    ? await errorCode(given.toUpperCase(), options)
    : await lintOrGroup(normalizeLintName(given), options);
  return `${printable(blocks.filter(Boolean).join('\n\n'))}\n`;
}

async function errorCode(code: string, { directory, toolchain }: CheckOptions): Promise<string[]> {
  const { rustc, env, name } = await findCompiler(directory, toolchain ?? null, {});
  const { code: exit, stdout } = await run(rustc, ['--explain', code], { cwd: directory, env });
  if (exit !== 0) throw new UserError(`${name} has no error \`${code}\``);
  const lint = LINTS_BY_CODE[code];
  const kind = lint
    ? `${code} is also the code of the lint \`${lint}\`, which takes levels; see \`lintgate explain ${lint}\`.`
    : `${code} is a hard error, which no level or filter lifts.`;
  return [`${kind}\n${docsUrlOf({ lint: code })}`, stdout.toString().trim()];
}

async function lintOrGroup(written: string, options: CheckOptions): Promise<string[]> {
  const found = await survey(options, written);
  const { policy, registry, repository, config, toolchain } = found;
  const { current, membersOf, sets } = configuredBy(policy, registry);
  // Clippy's lints are often spoken of without their prefix.
  const isClippys = (name: string): boolean =>
    registry.lints.has(`clippy::${name}`) || registry.groups.has(`clippy::${name}`);
  const name = current(nameProblem(written, policy, registry) && isClippys(written) ? `clippy::${written}` : written);
  const outdated = outdatedMessage(written, policy, registry);
  const problem = name === null ? outdated : nameProblem(name, policy, registry);
  if (name === null || problem) throw new UserError(problem ?? '');
  if (toolOf(name) === 'clippy' && toolchain?.clippy === null)
    throw new UserError(`${toolchain.name} has no Clippy; install it with \`rustup component add clippy\``);

  const isGroup = registry.groups.has(name) || policy.groups.has(name);
  const members = membersOf(name);
  const groups = [...registry.groups.keys(), ...policy.groups.keys()].filter(
    (group) => group !== name && members.every((lint) => membersOf(group).includes(lint)),
  );
  const rule = config.rules.find((each) => each.name === name);
  const meaning =
    name === WARNINGS
      ? 'every lint that is at `warn`'
      : isGroup
        ? `a group of ${plural(members.length, 'lint')}`
        : (registry.meanings?.get(name) ??
          rule?.message ??
          BUILTIN_MEANINGS[name as BuiltinLint] ??
          `a lint of ${toolOf(name)}`);
  const defaults =
    [...new Set(members.flatMap((lint) => [...(registry.lints.get(lint)?.values() ?? [])]))].join(' or ') ||
    (rule?.level ?? BUILTIN_LINTS[name as BuiltinLint]);
  const defaultLevel = defaultLevelOf(name, '', registry) ?? undefined;
  const url =
    toolOf(name) === 'lintgate'
      ? `docs/lints/${name.slice('lintgate::'.length)}.md in lintgate's repository`
      : isGroup || name === WARNINGS
        ? groupUrl(name, registry)
        : docsUrlOf({ lint: name, defaultLevel });
  const facts = [
    ['default', defaults],
    ['groups', groups.join(', ')],
    ...rowsOf(found).flatMap((row) => (row.lint === name ? [['here', `${row.level}: ${describeRow(row)}`]] : [])),
    ['link', url],
    ['note', outdated],
  ].flatMap(([label, text]) => (text ? `  ${`${label}:`.padEnd(9)}${text}` : []));

  const guide = await readGuide(repository, config);
  const bears = (other: string): boolean => {
    const now = current(other) ?? other;
    return now === name || now === WARNINGS || groups.includes(now) || members.includes(now) || sets(now, name);
  };
  const places = [
    ...[...guide.rules, ...guide.exceptions]
      .filter(({ lint }) => bears(lint))
      .map((entry) => ({
        ...entry,
        text: `${entry.level} ${entry.lint}${entry.paths ? ` for ${entry.paths.join(', ')}` : ''}`,
      })),
    ...guide.bans.filter(({ lint }) => lint === name).map((ban) => ({ ...ban, text: `bans ${ban.item}` })),
    ...guide.breakingChanges
      .filter(({ lint }) => bears(lint))
      .map((change) => ({ ...change, text: `stage: ${change.stage}` })),
  ].sort(
    (a, b) => compareText(a.source.path ?? '', b.source.path ?? '') || (a.source.line ?? 0) - (b.source.line ?? 0),
  );
  const rows = places.map(({ source: { path = '', line, url }, text, reason }) =>
    oneLine(`  ${url ?? plainPlace(path, line)}: ${text}${reason ? ` (${reason})` : ''}`),
  );
  return [
    [`${name}: ${meaning}`, ...facts].join('\n'),
    isGroup
      ? ['members:', ...members.toSorted().map((lint) => `  ${lint}`)].join('\n')
      : await longText(name, toolchain),
    rows.length > 0 ? ['set in this project at:', ...rows].join('\n') : 'this project sets it nowhere',
  ];
}

function groupUrl(name: string, { groups }: Registry): string | null {
  if (toolOf(name) === 'clippy') return 'https://doc.rust-lang.org/clippy/lints.html';
  return groups.has(name) || name === WARNINGS ? 'https://doc.rust-lang.org/rustc/lints/groups.html' : null;
}

/** Only Clippy ships more than one line on a lint. */
async function longText(lint: string, toolchain: Toolchain | null): Promise<string> {
  if (toolchain === null || toolOf(lint) !== 'clippy') return '';
  const { code, stdout } = await run('cargo', ['clippy', '--explain', lint.slice('clippy::'.length)], {
    cwd: toolchain.directory,
    env: toolchain.env,
  });
  return code === 0 ? stdout.toString().trim() : '';
}
