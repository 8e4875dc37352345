import { dirname, isAbsolute } from 'node:path';
import { isRustcDiagnostic, toDiagnostics } from '../../../cargo/run/diagnostic.ts';
import { UserError } from '../../../model/errors.ts';
import { relativeInside } from '../../../system/tree.ts';
import { asText, forEachRecord } from '../json.ts';
import type { Sink } from '../sink.ts';

/** The saved output of `cargo … --message-format=json` or `rustc --error-format=json`. Lints keep their own names. */
export async function readCargo(chunks: AsyncIterable<string>, sink: Sink): Promise<void> {
  const { checkout, part } = sink.origin;
  sink.mayRepeat = true;
  let isUnfinished = false;
  let hasFailed = false;
  await forEachRecord(chunks, { expected: 'message of cargo or rustc', key: 'message' }, (record, line) => {
    const isCargo = typeof record.reason === 'string';
    if (isCargo) isUnfinished = record.reason !== 'build-finished';
    hasFailed ||= record.reason === 'build-finished' && record.success !== true;
    if (isCargo ? record.reason !== 'compiler-message' : !('spans' in record && 'level' in record)) {
      return isCargo || '$message_type' in record;
    }
    const raw = isCargo ? record.message : record;
    if (!isRustcDiagnostic(raw)) throw new UserError(`line ${line} is not a diagnostic as rustc writes them`);
    const directories = possibleWorkspaceRoots(asText(record.manifest_path), checkout.root);
    for (const diagnostic of toDiagnostics(raw, { part, locate: (file) => sink.locate(file, directories) })) {
      sink.add(diagnostic);
    }
    return true;
  });
  if (isUnfinished) throw new UserError("it is cut off: it does not end with cargo's `build-finished` message");
  if (!hasFailed) return;
  const has = (wanted: string): boolean => sink.diagnostics.some(({ severity }) => severity === wanted);
  if (has('error')) {
    sink.caveats.add('the build failed, so crates that depend on the failing one were not linted');
    return;
  }
  // A filter or a level can let a denied lint pass, and then the crates that cargo never checked would pass too.
  throw new UserError(
    has('deny')
      ? 'the build stopped at a denied lint, so the rest was not checked; leave `-D warnings` out and use `deny-warnings`, or let lintgate run cargo'
      : "it says that the build failed, and no diagnostic says why; see cargo's own output",
  );
}

/** Cargo's paths start at the workspace root, which its messages do not name. It is at or above the package. */
function possibleWorkspaceRoots(manifest: string | undefined, root: string): string[] {
  const directories: string[] = [];
  if (manifest === undefined || !isAbsolute(manifest) || manifest.length > 4096) return directories;
  for (let path = manifest; relativeInside(root, path); path = dirname(path)) directories.push(dirname(path));
  return directories;
}
