// Cargo's own lints, which `[lints.cargo]` sets. Cargo prints them only as text, on stderr.

import { resolve } from 'node:path';
import { type CargoOption, toArgv } from '../../config/cargo-arguments.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { CargoProject } from '../workspace/project.ts';
import { partOf } from '../workspace/workspace.ts';
import { manifestSettings } from './unit.ts';

const BLOCK =
  /^(warning|error): (.*)\n *--> (.*Cargo\.toml):(\d+):(\d+)((?:\n(?: *\d* *[|=+~-]|\.\.\.|help:|note:| +(?:-->|:::)).*)*)/gm;
const NAME = /`(cargo::\w+)` is set to/;
/** What cargo says in place of building, after it has printed a denied lint of a manifest. */
const STOPPED =
  /^error: (could not parse .*\(manifest\) due to|could not parse workspace .*due to|encountered \d+ errors?(\(s\))? while running lints)/m;

/** Each lint is a finding of the member whose manifest it is in; one in a virtual manifest, of the first member. */
export function cargoLintsIn(project: CargoProject, stderr: readonly string[]): Diagnostic[] {
  const { members } = project.workspace;
  let last: { lint: string; file: string } | undefined;
  return [...stderr.join('\n').matchAll(BLOCK)].flatMap(
    ([rendered, level, message = '', file = '', line, column, rest = '']): Diagnostic[] => {
      // Cargo names a lint only where it first occurs in a manifest.
      const lint = NAME.exec(rest)?.[1] ?? (last?.file === file ? last.lint : undefined);
      const path = project.locate(resolve(project.directory, file)) ?? project.locate(file);
      const member = members.find(({ manifestPath }) => project.locate(manifestPath) === path) ?? members[0];
      if (lint === undefined || path === null || member === undefined) return [];
      last = { lint, file };
      const start = { line: Number(line), column: Number(column) };
      const width = /\| *(\^+)/.exec(rest)?.[1]?.length ?? 0;
      const place = { path, ...start, endLine: start.line, endColumn: start.column + width };
      const flagged = [...(project.checkout.tree.lines(path)?.[start.line - 1] ?? '')].slice(start.column - 1).join('');
      // The message alone does not say which dependency or feature is meant.
      const subject = message.includes('`') ? undefined : /^"?([\w-]+)/.exec(flagged)?.[1];
      const notes = [...rest.matchAll(/^(?: *= )?help: (.*)/gm)].map(([, help = '']) => ({
        kind: 'help' as const,
        message: help,
      }));
      const severity = level === 'error' ? 'deny' : 'warn';
      const text = subject ? `${message}: \`${subject}\`` : message;
      const setting = manifestSettings(project, member, 'cargo').findLast(({ name }) => name === lint);
      const why = { source: setting?.source, reason: setting?.reason ?? undefined };
      return [
        {
          lint,
          severity,
          message: text,
          place,
          notes,
          rendered,
          ...why,
          part: partOf(member.name),
          package: member.name,
        },
      ];
    },
  );
}

export function stoppedAtLint(stderr: readonly string[]): boolean {
  return STOPPED.test(stderr.join('\n'));
}

/** The same arguments with cargo's lints switched off, wherever they were switched on. */
export function withoutCargoLints(options: readonly CargoOption[]): string[] {
  const kept = options.filter(({ words }) => words.join(' ') !== '-Z cargo-lints');
  return [...toArgv(kept), '--config', 'unstable.cargo-lints=false'];
}
