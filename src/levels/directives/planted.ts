// `compile_warning` and `compile_error`: findings that a project plants in its source.

import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Sources } from '../source/index.ts';
import { filesMentioning } from './findings.ts';

export const PLANTED_PART = 'directives';
export const PLANTED_MENTION = /lintgate!?:.{0,80}compile_(warning|error)/;

/** Every one in these files, which are read as text. */
export function plantedIn(paths: readonly string[], context: Sources): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const path of filesMentioning(PLANTED_MENTION, paths, context)) {
    for (const { lint, message, place } of context.scopes.file(path)?.planted ?? []) {
      diagnostics.push({ lint, severity: lint === null ? 'error' : 'warn', message, place, part: PLANTED_PART });
    }
  }
  return diagnostics;
}
