// Cargo's own lints, which `[lints.cargo]` sets. Cargo prints them only as text, on stderr.

import { resolve } from 'node:path';
import { type CargoOption, toArgv } from '../../config/cargo-arguments.ts';
import { CARGO_GROUPS } from '../../levels/cargo-groups.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { CargoProject } from '../workspace/project.ts';
import { partOf } from '../workspace/workspace.ts';
import { manifestSettings } from './unit.ts';

const NAME = /`(cargo::\w+)` is set to/;
/** Cargo's last words on one manifest. With `parse` it then stops, and with `finalize` it has built already. */
const TALLY =
  /^(?:warning: (?:`(.+)`|workspace) \(manifest\) generated|error: could not (?:parse|finalize) (?:`(.+)`|workspace) \(manifest\) due to|error: encountered \d+ errors?(?:\(s\))? while running lints)/;
const CONTINUES = /^( *\d* *[|=+~-]|\.\.\.|help:|note:| +(-->|:::))/;

/** Each lint is a finding of the member whose manifest it is about; one in a virtual manifest, of the first member. */
export function cargoLintsIn(project: CargoProject, stderr: readonly string[]): Diagnostic[] {
  const blocks: string[] = [];
  for (const line of stderr) {
    if (CONTINUES.test(line) && blocks.length > 0) blocks[blocks.length - 1] += `\n${line}`;
    else blocks.push(line);
  }
  const wordingOf = (block: string): string => (block.split('\n', 1)[0] ?? '').replace(/`[^`]*`/g, '');
  let last: { lint: string; wording: string } | undefined;
  return blocks.flatMap((block, index) => {
    // Cargo names a lint only where it first occurs in a manifest.
    const isAnother =
      last && block.includes('\n') && (wordingOf(block) === last.wording || block.includes('Cargo.toml:'));
    const lint = NAME.exec(block)?.[1] ?? (isAnother ? last?.lint : undefined);
    last = lint === undefined ? undefined : { lint, wording: wordingOf(block) };
    if (lint === undefined) return [];
    const [, warned, refused = warned] =
      TALLY.exec(blocks.find((each, at) => at > index && TALLY.test(each)) ?? '') ?? [];
    return toDiagnostic(block, lint, refused, project) ?? [];
  });
}

function toDiagnostic(
  rendered: string,
  lint: string,
  packageName: string | undefined,
  project: CargoProject,
): Diagnostic | null {
  const { members, root } = project.workspace;
  const [, level, message = ''] = /^(warning|error): (.*)/.exec(rendered) ?? [];
  const [, file, line = 1, column = 1] = /--> (.*Cargo\.toml)(?::(\d+):(\d+))?$/m.exec(rendered) ?? [];
  const named = members.find(({ name }) => name === packageName);
  const path =
    file === undefined
      ? project.locate(named?.manifestPath ?? resolve(root, 'Cargo.toml'))
      : (project.locate(file) ?? project.locate(resolve(project.directory, file)));
  const member = members.find(({ manifestPath }) => project.locate(manifestPath) === path) ?? named ?? members[0];
  if (member === undefined) return null;
  const start = { line: Number(line), column: Number(column) };
  const width = rendered.includes(`${file}:${line}:`) ? (/\| *(\^+)/.exec(rendered)?.[1]?.length ?? 0) : 0;
  const text = [...((path && project.checkout.tree.lines(path)?.[start.line - 1]) || '')]
    .slice(start.column - 1)
    .join('');
  // The message alone may not say which dependency or feature is meant.
  const subject = message.includes('`') || width === 0 ? undefined : /^"?([\w-]+)/.exec(text)?.[1];
  const setting = manifestSettings(project, member, 'cargo').findLast(
    ({ name }) => name === lint || CARGO_GROUPS.get(name)?.has(lint),
  );
  return {
    lint,
    severity: level === 'error' ? 'deny' : 'warn',
    message: subject ? `${message}: \`${subject}\`` : message,
    place: path === null ? null : { path, ...start, endLine: start.line, endColumn: start.column + width },
    notes: [...rendered.matchAll(/^(?: *= )?help: (.*)/gm)].map(([, help = '']) => ({ kind: 'help', message: help })),
    rendered,
    source: setting?.source,
    reason: setting?.reason ?? undefined,
    part: partOf(member.name),
    package: member.name,
  };
}

/** Whether one of cargo's errors is only one of these lints, or their count. */
export function isAboutLints(error: string, lints: readonly Diagnostic[]): boolean {
  return lints.some(
    ({ rendered = '', severity }) => severity === 'deny' && (TALLY.test(error) || error.startsWith(rendered.trim())),
  );
}

/** The same arguments with cargo's lints switched off, as far as that can be done: from Rust 1.100 they are always on. */
export function withoutCargoLints(options: readonly CargoOption[]): string[] {
  const kept = options.filter(({ words }) => words.join(' ') !== '-Z cargo-lints');
  return [...toArgv(kept), '--config', 'unstable.cargo-lints=false'];
}
