// cargo-semver-checks, with the base as its baseline. So only the change's own breaks are found, whatever was released.

import { rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { openDiskStore } from '../../cargo/store/store.ts';
import { findCompiler } from '../../cargo/workspace/toolchain.ts';
import { readWorkspace, selectedMembers } from '../../cargo/workspace/workspace.ts';
import { hasOption, parseOptions, toArgv } from '../../config/cargo-arguments.ts';
import { userCacheDirectory } from '../../config/load.ts';
import { type Change, treeOfBase } from '../../git/change.ts';
import { byPath, followLine } from '../../git/lines.ts';
import { BREAKING_TAG, isAnnounced } from '../../linter/announcements.ts';
import type { SourceTree } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { Note, Notice } from '../../model/report.ts';
import { rustFileAt } from '../../rust/file.ts';
import { scratchDirectory } from '../../system/cleanup.ts';
import { hashOf, once } from '../../system/collections.ts';
import { readIfPresent } from '../../system/files.ts';
import { run } from '../../system/process.ts';
import type { Sink } from '../external/sink.ts';
import { type AlteredLibrary, alteredLibraries } from './public-libraries.ts';
import { type ApiBreak, readBreaks } from './semver-output.ts';
import { runProgram, type ToolCall } from './tool.ts';

const PROGRAM = 'cargo-semver-checks';
const INSTALL = 'cargo install --locked cargo-semver-checks';
/** Stands for the checkout's path in a stored description of an interface. */
const ROOT = '<lintgate-root>';

export async function cargoSemverChecks(call: ToolCall, sink: Sink): Promise<void> {
  const { change, options } = call;
  // A fix is checked against the project's own code, and the announcement is the author's business.
  if (change === null || options.fixScope?.edits) return;
  const { root, tree } = sink.origin.checkout;
  const compiler = await findCompiler(call.cwd, call.toolchain, call.env);
  const given = parseOptions(call.args);
  const workspace = await readWorkspace(
    call.cwd,
    given.filter(({ name }) => name === '--manifest-path'),
    compiler.env,
  );
  const selected = selectedMembers(
    hasOption(given, '--package') ? given : [...given, ...parseOptions(['--workspace'])],
    workspace,
  );
  const base = { tree: await treeOfBase(change, tree), paths: await change.listBaseFiles() };
  const head = { tree, paths: await call.listFiles() };
  const moved = byPath(change.files, 'newPath');
  const oldPathOf = (path: string): string | null => (moved.has(path) ? (moved.get(path)?.oldPath ?? null) : path);
  const libraries = alteredLibraries(workspace, root, base, head, oldPathOf).filter(({ member }) =>
    selected.includes(member),
  );
  if (libraries.length === 0) return;

  const target = join(workspace.targetDirectory, 'lintgate', 'semver');
  const ours = { ...call, env: { ...compiler.env, CARGO_TARGET_DIR: target } };
  const args = toArgv(given.filter(({ role, name }) => role !== 'packages' && name !== '--manifest-path'));
  const versions = [
    (await runProgram(PROGRAM, ['semver-checks', '--version'], ours, INSTALL, [0])).stdout.toString(),
    (await run(compiler.rustc, ['-vV'], { cwd: call.cwd, env: compiler.env })).stdout.toString(),
    Object.entries(process.env).filter(([name]) => /RUST(DOC)?FLAGS$/.test(name)),
  ];
  const store = openDiskStore(options.cacheDirectory ?? userCacheDirectory());

  async function breaksOf(library: AlteredLibrary, from: Change): Promise<ApiBreak[]> {
    const { member, manifest, isManifestSame, digestOf } = library;
    const keyOf = (digest: string): string => hashOf(PROGRAM, versions, args, member.name, digest);
    // Only the baseline's own manifest shows a feature that is gone, and the program takes no features beside a stored one.
    const [record] =
      isManifestSame && args.length === 0 && options.replay !== false
        ? store.readRecords<string>(keyOf(digestOf(base)))
        : [];
    const stored = record && store.readObject(record.value)?.toString();
    record?.keep();
    const baseRoot = stored ? scratchDirectory('semver') : (await from.baseCheckout()).root;
    const asJson = (path: string): string => JSON.stringify(path).slice(1, -1);
    const saved = join(baseRoot, 'baseline.json');
    if (stored)
      writeFileSync(
        saved,
        stored.replaceAll(ROOT, () => asJson(baseRoot)),
      );
    const baseline = stored
      ? ['--baseline-rustdoc', saved]
      : ['--baseline-root', dirname(join(baseRoot, oldPathOf(manifest) ?? manifest))];

    // Both versions are written to this one file, which cargo would take for fresh.
    const name = member.targets
      .find(({ kinds }) => kinds.some((kind) => kind.endsWith('lib')))
      ?.name.replaceAll('-', '_');
    const platform =
      given
        .find((option) => option.name === '--target')
        ?.words.at(-1)
        ?.replace(/^--target=/, '') ?? '';
    const written = join(target, platform, 'doc', `${name}.json`);
    rmSync(written, { force: true });
    options.progress.step(
      `comparing the public API of \`${member.name}\` with ${stored ? 'that in the store' : "the base's"}`,
    );
    const fixed = [
      '--manifest-path',
      member.manifestPath,
      '--package',
      member.name,
      '--release-type',
      'minor',
      '--color',
      'never',
    ];
    const result = await runProgram(
      PROGRAM,
      ['semver-checks', ...fixed, ...baseline, ...args],
      ours,
      INSTALL,
      [0, 100],
    );

    const [last, lastRoot, text] = [stored ? head : base, stored ? root : baseRoot, readIfPresent(written)];
    if (text?.includes(asJson(lastRoot + sep)))
      store.writeRecord(keyOf(digestOf(last)), store.writeObject(text.replaceAll(asJson(lastRoot), ROOT)));
    else if (!stored) throw new UserError(`\`${PROGRAM}\` did not build the base's \`${member.name}\``);
    return readBreaks(result, { base: baseRoot, head: root });
  }

  const notices: Notice[] = [];
  const isTagged = once(async () => options.presumesAnnounced === true || isAnnounced(options, change, notices));
  for (const library of libraries) {
    for (const found of await breaksOf(library, change)) {
      const { lint, severity, message, explanation, docsUrl } = found;
      sink.add({
        lint: `${sink.register(PROGRAM)}::${lint}`,
        severity,
        message,
        place: sink.place({
          ...lineInHead(found, library, change, tree),
          unit: 'code-points',
          endColumn: Number.POSITIVE_INFINITY,
        }),
        part: sink.origin.part,
        package: library.member.name,
        docsUrl,
        reason: explanation,
        notes: adviceOn(found, library, base.tree),
        isAnnounced: library.hasNewMajor || (await isTagged()),
      });
    }
  }
  for (const { message } of notices) sink.notices.add(message);
}

/** A removed item is shown where it was: on the line that now stands there, or in the file that is gone. */
function lineInHead(
  { at }: ApiBreak,
  { manifest }: AlteredLibrary,
  { files }: Change,
  head: SourceTree,
): { path: string; line: number } {
  const file = at?.isBase ? byPath(files, 'oldPath').get(at.path) : undefined;
  if (!at || !file?.newPath) return { path: at?.path ?? manifest, line: at?.line ?? 1 };
  const { newLine: line } = followLine(file.hunks, at.line);
  return { path: file.newPath, line: Math.max(1, Math.min(line, (head.lines(file.newPath)?.length ?? 1) - 1)) };
}

function adviceOn({ lint, at }: ApiBreak, { manifest }: AlteredLibrary, base: SourceTree): Note[] {
  const file = at?.isBase && lint.endsWith('_missing') ? rustFileAt(base, at.path) : null;
  const [start, end] = [0, 1].map((next) => file?.source().offsetOf((at?.line ?? 0) + next, 1) ?? 0) as [
    number,
    number,
  ];
  const wasDeprecated = file?.attributes.some(
    ({ meta, owner }) => meta.name === 'deprecated' && owner.start < end && start < owner.end,
  );
  const advice = [
    file &&
      !wasDeprecated &&
      'it was not deprecated, so its users had no warning; keep it for one release, with `#[deprecated(note = "use … instead")]`',
    `if the break is meant, put \`${BREAKING_TAG}\` in the pull request's title or body, or in a commit message, or raise the major version`,
    `to see who breaks, run \`lintgate impact --patch ${dirname(manifest)} DEPENDANT...\``,
  ];
  return advice.flatMap((message) => (message ? { kind: 'help' as const, message } : []));
}
