import { existsSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { placeOfDependency, readManifest } from '../../cargo/manifest.ts';
import { findCompiler } from '../../cargo/workspace/toolchain.ts';
import type { SourceTree } from '../../model/diagnostic.ts';
import { UserError } from '../../model/errors.ts';
import type { Note, Place } from '../../model/report.ts';
import { ancestorsOf } from '../../system/files.ts';
import { parseLine } from '../../system/json.ts';
import { sourceText } from '../../system/source-text.ts';
import { relativeInside } from '../../system/tree.ts';
import type { Sink } from '../external/sink.ts';
import { failureOf, runProgram, type ToolCall } from './tool.ts';

const INSTALL = 'cargo install cargo-deny';
/** These go after `check`. Every other argument chooses the graph of crates, and goes before it. */
const OF_CHECK = /^(advisories|bans?|licenses?|sources|all|-d|--disable-fetch|--hide-inclusion-graph)$/;
const OF_CHECK_WITH_VALUE = /^(-[WAD]|--(warn|allow|deny))$/;

/** A crate, and those that depend on it. */
interface Graph {
  Krate?: { name: string; version: string };
  parents?: Graph[];
}

interface Fields {
  code?: string;
  severity?: string;
  level?: string;
  message: string;
  notes?: string[];
  labels?: { line: number; span: string; message: string }[];
  graphs?: Graph[];
  advisory?: { id: string };
}

export async function cargoDeny(call: ToolCall, sink: Sink): Promise<void> {
  const { env } = await findCompiler(call.cwd, call.toolchain, call.env);
  const help = await runProgram('cargo-deny', ['--help'], { ...call, env }, INSTALL, [0]);
  // Version 0.20 moved `--config` from after `check` to before it.
  const takesConfigFirst = /^ +(-c, )?--config /m.test(help.stdout.toString());
  const given = call.args.flatMap((arg) => (arg === 'check' ? [] : (/^(--config)=(.*)/.exec(arg)?.slice(1) ?? arg)));
  const isConfig = (index: number): boolean =>
    [given[index], given[index - 1]].some((arg) => arg === '-c' || arg === '--config');
  const checkAt = call.args.includes('check')
    ? given.length - call.args.slice(call.args.indexOf('check') + 1).length
    : null;
  const isForCheck = (arg: string, index: number): boolean =>
    isConfig(index)
      ? !takesConfigFirst
      : OF_CHECK.test(arg) ||
        OF_CHECK_WITH_VALUE.test(arg) ||
        OF_CHECK_WITH_VALUE.test(given[index - 1] ?? '') ||
        index >= (checkAt ?? given.length);
  const args = [...given.filter((arg, at) => !isForCheck(arg, at)), 'check', ...given.filter(isForCheck)].map((arg) =>
    arg === '-c' ? '--config' : arg,
  );
  // The exit code has one bit for each of the four checks.
  const result = await runProgram('cargo-deny', ['--format=json', ...args], { ...call, env }, INSTALL, [
    ...Array(16).keys(),
  ]);
  const records: { type?: string; fields: Fields }[] = result.stderr
    .split('\n')
    .flatMap((line) => parseLine(line) ?? []);
  const complaint = records.find(
    ({ fields }) => fields?.level === 'ERROR' || (fields?.severity === 'error' && !fields.code),
  );
  if (!records.some(({ type }) => type === 'summary'))
    throw complaint ? new UserError(complaint.fields.message) : failureOf('cargo-deny', result);

  const { root, tree } = sink.origin.checkout;
  const directory = relativeInside(root, call.cwd) ?? '';
  const manifests = (await call.listFiles()).filter((path) => posix.basename(path) === 'Cargo.toml');
  const named = args.includes('--config') ? [resolve(call.cwd, args[args.indexOf('--config') + 1] ?? '')] : [];
  const usual = ancestorsOf(call.cwd).flatMap((each) =>
    ['deny.toml', '.deny.toml', '.cargo/deny.toml'].map((name) => join(each, name)),
  );
  const settings = relativeInside(root, [...named, ...usual].find(existsSync) ?? root) ?? '';
  for (const { type, fields } of records) {
    const { code = 'unnamed', severity, message, notes = [], labels = [], graphs = [], advisory } = fields;
    if (type !== 'diagnostic' || (severity !== 'error' && severity !== 'warning')) continue;
    const [graph] = graphs;
    const name = graph?.Krate?.name ?? labels[0]?.span ?? '';
    const remarks = [...labels.flatMap((label) => (label.message ? `${label.message}: ${label.span}` : [])), ...notes];
    sink.add({
      lint: `${sink.register('cargo-deny')}::${code}`,
      severity: severity === 'error' ? 'deny' : 'warn',
      message: `${advisory ? `${advisory.id} in ` : ''}\`${name}\`: ${message}`,
      place: graph
        ? placeOfCrate(graph, manifests, posix.join(directory, 'Cargo.lock'), tree)
        : lineWith(name, settings, tree),
      // A new version of a crate that has the same fault is no new fault. One more duplicate, or another licence, is.
      subject: JSON.stringify([name, advisory?.id, severity, graphs.length, code === 'rejected' && labels[0]?.span]),
      part: sink.origin.part,
      notes: remarks.map(
        (remark): Note => ({
          kind: remark.startsWith('Solution: ') ? 'help' : 'note',
          message: remark.replace(/^Solution: /, ''),
        }),
      ),
    });
  }
}

/** The manifest's line if the crate is, or is named by, a package of the repository; otherwise the lock file's. */
function placeOfCrate(
  { Krate, parents = [] }: Graph,
  manifests: readonly string[],
  lock: string,
  tree: SourceTree,
): Place | null {
  const { name = '', version = '' } = Krate ?? {};
  const manifestOf = (wanted?: string): string | undefined =>
    manifests.find((path) => readManifest(tree.read(path)).package?.name === wanted);
  const own = manifestOf(name);
  if (own) return lineWith(`"${name}"`, own, tree);
  const named = parents
    .flatMap((parent) => manifestOf(parent.Krate?.name) ?? [])
    .flatMap((path) => placeOfDependency(name, path, tree) ?? []);
  return named[0] ?? lineWith(`name = "${name}"\nversion = "${version}"`, lock, tree);
}

function lineWith(text: string, path: string, tree: SourceTree): Place | null {
  const whole = tree.read(path) ?? '';
  const start = whole.indexOf(text);
  return start < 0 ? null : sourceText(path, whole).placeOf({ start, end: start + text.length });
}
