// A procedural macro that cannot read adds no input to a unit. One that can makes an input of all that it could reach.

import { basename } from 'node:path';
import { isRustFile } from '../../rust/file.ts';
import { readIfPresent } from '../../system/files.ts';
import type { Environment } from '../workspace/toolchain.ts';
import { type DirectoryView, perContent } from './files.ts';
import { environmentOf, hashesOf, type Inputs, type LocalUnit, PLUMBING, variablesOf } from './inputs.ts';
import { canRead, type MacroReach, namesIn } from './macro-reach.ts';

const namesInFile = perContent((path) => namesIn(readIfPresent(path) ?? ''));

/** Those of the names that may be variables which the code reads. A name in lower case is taken for one only if there is one. */
export function variablesAmong(names: readonly string[], env: Environment): string[] {
  return names.filter((name) => (/^[A-Z][A-Z\d_]+$/.test(name) || Object.hasOwn(env, name)) && !PLUMBING.test(name));
}

/** `compiled` are the Rust files of all the build's units, each of which is an input of its own unit already. */
export function withMacroInputs(
  inputs: Inputs,
  unit: LocalUnit,
  reach: MacroReach,
  sources: readonly string[],
  compiled: readonly string[],
  repository: DirectoryView,
): Inputs {
  if (!canRead(reach)) return inputs;
  const { call, project } = unit;
  const names = [...reach.names, ...sources.flatMap(namesInFile)];
  const variables = { ...variablesOf(unit, variablesAmong(names, call.env)), ...inputs.variables };
  const withVariables = { ...inputs, variables, environment: environmentOf(unit, true), seesAllVariables: true };
  if (!reach.readsFiles) return withVariables;
  // A macro that is given the name of a Rust file may read one that another unit compiles.
  const named = new Set(names.filter(isRustFile).map((path) => basename(path)));
  const except = compiled.filter((path) => !named.has(basename(path)));
  return {
    ...withVariables,
    files: { ...hashesOf(unit, call.env.OUT_DIR ? [call.env.OUT_DIR] : []), ...inputs.files },
    repository: {
      reader: reach.reader,
      ...(reach.readsContents
        ? {
            except: project.store.writeObject(JSON.stringify(except.map(unit.portable))),
            hash: repository.hashWithout(except),
          }
        : { hash: repository.hashOfNames() }),
    },
  };
}
