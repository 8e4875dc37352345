// Forks can read the cache of the default branch, so what leaves this machine must not hold the value of a variable.
// A unit that is known to have read one is private, with all that is built on it. A build script, a procedural macro or a
// dependency can copy a value where the compiler does not record that, so all else is searched for the values too.

import { existsSync } from 'node:fs';
import { delimiter, isAbsolute } from 'node:path';
import type { LocalUnit } from './inputs.ts';

export const SET_BY_CARGO =
  /^(CARGO(_(PKG|MANIFEST|BIN|CRATE)_\w+|_BIN_EXE_.+|_PRIMARY_PACKAGE|_TARGET_TMPDIR)?|OUT_DIR)$/;
/** What the runner says of the repository and the run, which a fork's job knows too, and the compiler's flags. */
export const PUBLIC =
  /^(GITHUB_(?!\w*(TOKEN|SECRET|KEY))\w+|RUNNER_\w+|INPUT_(?!\w*TOKEN).*|\w*RUST\w*FLAGS|RUSTUP_TOOLCHAIN\w*|STATE_intercepted|CI|HOME)$/;
/** A shorter value occurs by chance in any large file. */
const SHORTEST_SEARCHED = 8;

/** The values that a unit had for those of the variables that cargo did not set. */
export function foreignValues({ call }: LocalUnit, names: readonly string[]): string[] {
  return names.flatMap((name) => (SET_BY_CARGO.test(name) ? [] : call.env[name] || []));
}

/** Tests whether some bytes hold the value of one of the variables, as it is or as JSON would write it. */
export function holdsValueOf(environments: readonly NodeJS.ProcessEnv[]): (bytes: Buffer) => boolean {
  const variables = environments.flatMap((env) => Object.entries(env));
  const shown = variables.flatMap(([name, value = '']) =>
    /^(GITHUB_(WORKSPACE|REPOSITORY)|RUNNER_TEMP)$/.test(name) ? value : [],
  );
  const values = variables.flatMap(([name, value = '']) => {
    // Metadata is full of paths, and so of the repository's name.
    const isPlace =
      (isAbsolute(value) && existsSync(value.split(delimiter)[0] ?? '')) || shown.some((path) => path.includes(value));
    return PUBLIC.test(name) || SET_BY_CARGO.test(name) || isPlace || value.length < SHORTEST_SEARCHED ? [] : value;
  });
  const forms = [...new Set(values.flatMap(spellingsOf))].map((value) => Buffer.from(value));
  return (bytes) => forms.some((form) => bytes.includes(form));
}

/** A diagnostic is JSON, and is stored inside JSON. */
export function spellingsOf(value: string): string[] {
  const quoted = (text: string): string => JSON.stringify(text).slice(1, -1);
  return [value, quoted(value), quoted(quoted(value))];
}
