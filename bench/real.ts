// Runs the action on a real commit against the stand-in, and compares its findings with cargo clippy's:
//   node scripts/run.mjs bench/real.ts REPOSITORY COMMIT ARGS...
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isAbsolute, posix, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startGitHub } from '../test/stand-in/index.ts';
import { execute, git, removeScratch, tempDirectory } from '../test/support/project.ts';

const [path, revision, ...args] = process.argv.slice(2);
const repository = resolve(path);
const commit = git(repository, 'rev-parse', revision);
const env = { CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? tempDirectory() };
const github = await startGitHub({});
try {
  github.origin.git('fetch', '-q', '--depth=2', pathToFileURL(repository).href, commit);
  github.moveMain(github.origin.git('commit-tree', '-m', 'the parent', `${commit}^^{tree}`));
  const pull = github.openPull(changesOf(commit));
  const run = async (mode: string) => {
    const inputs = {
      args: args.join(' '),
      'filter-mode': mode,
      'report-path': resolve(tempDirectory(), 'report.json'),
      name: mode,
    };
    const result = await pull.run({ inputs, env });
    return { ...result, report: JSON.parse(readFileSync(inputs['report-path'], 'utf8')) };
  };

  const all = await run('nofilter');
  const ours = new Set<string>(
    all.report.findings
      .filter(({ lint }) => !lint?.startsWith('lintgate::'))
      .map(({ lint, path, line, column }) => `${lint} ${path}:${line}:${column}`),
  );
  const theirs = await clippyFindings(all.directory);
  const differences = [
    ...[...theirs].filter((key) => !ours.has(key)).map((key) => `missing: ${key}`),
    ...[...ours].filter((key) => !theirs.has(key)).map((key) => `extra: ${key}`),
  ];
  console.log(
    `${git(repository, 'log', '-1', '--format=%h %s', commit)}\nnofilter: lintgate ${ours.size}, cargo clippy ${theirs.size}, verdict ${all.report.verdict}`,
  );
  console.log([...differences, ...all.report.problems].join('\n') || 'no difference');

  const caused = await run('new');
  const counted = caused.report.findings.filter((finding) => finding.counted);
  console.log(
    `new: ${counted.length} counted of ${caused.report.findings.length}, verdict ${caused.report.verdict}, ${caused.requests.length} requests`,
  );
  for (const { lint, path, line } of counted) console.log(`  ${lint} ${path}:${line}`);
  for (const { message } of caused.report.notices) console.log(`  notice: ${message}`);
  process.exitCode = differences.length > 0 ? 1 : 0;
} finally {
  await github.close();
  removeScratch();
}

function changesOf(sha: string): Record<string, Buffer | null> {
  const entries = git(repository, 'diff', '--name-status', '--no-renames', `${sha}^`, sha)
    .split('\n')
    .map((line) => line.split('\t'));
  const show = (file: string): Buffer =>
    execFileSync('git', ['show', `${sha}:${file}`], { cwd: repository, maxBuffer: 2 ** 30 });
  return Object.fromEntries(entries.map(([status, file]) => [file, status === 'D' ? null : show(file)]));
}

/** Read without any of the product's code. Capped, since a denied lint would hide the packages that depend on it. */
async function clippyFindings(directory: string): Promise<Set<string>> {
  const command = [
    'clippy',
    '--message-format=json',
    '--keep-going',
    ...args,
    ...(args.includes('--') ? [] : ['--']),
    '--cap-lints=warn',
  ];
  const { stdout } = await execute('cargo', command, { cwd: directory, env });
  const found = new Set<string>();
  for (const line of stdout.split('\n').filter((text) => text.startsWith('{"reason":"compiler-message"'))) {
    const { code, spans } = JSON.parse(line).message;
    const primaries = spans.filter((span) => span.is_primary);
    if (code && primaries.length === 0) found.add(`${code.code} null:null:null`);
    for (let span of code?.code === 'dead_code' ? primaries : primaries.slice(0, 1)) {
      while (span && (isAbsolute(span.file_name) || span.file_name.startsWith('<'))) span = span.expansion?.span;
      found.add(
        `${code?.code ?? null} ${span ? `${posix.normalize(span.file_name)}:${span.line_start}:${span.column_start}` : 'null:null:null'}`,
      );
    }
  }
  return found;
}
