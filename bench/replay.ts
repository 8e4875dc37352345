// Replays a repository's latest commits as pull requests, with `clippy::pedantic` on, and prints what a reader must
// judge: each counted finding, and each uncounted one that may be a miss, because its commit wrote its line or because a
// separate run on the parent has fewer of its lint on a line with that text.
//
//   node scripts/run.mjs bench/replay.ts REPOSITORY [COMMITS] [-- CARGO_ARGS]

import { join, resolve } from 'node:path';
import { lineFilter } from '../src/compare/filter.ts';
import { DIFF_FORMAT, parseDiff } from '../src/git/parse-diff.ts';
import { CLI, execute, git, removeScratch, tempDirectory } from '../test/support/project.ts';

const split = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length;
const [source, count = '30'] = process.argv.slice(2, split);
const cargoArgs = process.argv.slice(split);
if (!source) throw new Error('usage: bench/replay.ts REPOSITORY [COMMITS] [-- CARGO_ARGS]');

process.on('exit', removeScratch);
const scratch = tempDirectory();
const clone = join(scratch, 'clone');
git(scratch, 'clone', '-q', resolve(source), clone);
const commits = git(clone, 'rev-list', '--no-merges', '--reverse', `-${count}`, 'HEAD', '--', '*.rs').split('\n');

const totals = {
  commits: 0,
  unjudged: 0,
  findings: 0,
  counted: 0,
  countedElsewhere: 0,
  oldOnAddedLines: 0,
  oldButUnseen: 0,
};
let previous = null;
for (const commit of commits) await replay(commit);
console.log(totals);
process.exitCode = totals.unjudged > 0 ? 1 : 0;

async function replay(commit) {
  const before = await findingsOf(`${commit}^`);
  git(clone, 'checkout', '-q', '--force', '--detach', commit);
  const full = await check();
  console.log(`\n${git(clone, 'log', '-1', '--format=%h %s')}\n  ${full.findings.length} findings`);

  const counted = (report) => report.findings.filter((finding) => finding.counted);
  const isUnjudged =
    full.problems.length > 0 || full.findings.some(({ status }) => status !== 'new' && status !== 'existing');
  if (isUnjudged) console.log('  NOT COMPARED:', full.problems, full.notices);

  const diff = await execute('git', ['diff', '-M', ...DIFF_FORMAT, 'HEAD^', 'HEAD'], { cwd: clone });
  const touches = lineFilter('added', parseDiff(Buffer.from(diff.stdout)).files);
  const isAdded = (finding) => finding.path !== null && touches({ place: { ...finding, endLine: finding.line } });
  const excused = full.findings.filter((finding) => !finding.counted && isAdded(finding));
  const unseen = beyond(before, full.findings).filter((finding) => !isAdded(finding));
  previous = { commit, findings: full.findings };
  for (const finding of counted(full)) show(isAdded(finding) ? 'new' : 'new, on an old line', finding);
  for (const finding of excused) show('old, on an added line', finding);
  for (const finding of unseen) show('old, but not in the parent', finding);
  if (full.mended.length > 0)
    console.log(`  mended: ${full.mended.map(({ lint, count }) => `${count} ${lint}`).join(', ')}`);

  totals.commits++;
  totals.unjudged += Number(isUnjudged);
  totals.findings += full.findings.length;
  totals.counted += counted(full).length;
  totals.countedElsewhere += counted(full).filter((finding) => !isAdded(finding)).length;
  totals.oldOnAddedLines += excused.length;
  totals.oldButUnseen += unseen.length;
}

/** From a run in the checkout itself, so that neither the base's copy nor the matching has a part in them. */
async function findingsOf(commit) {
  const isSame = previous && git(clone, 'diff', '--name-only', previous.commit, commit, '--', '*.rs', '*.toml') === '';
  if (isSame) return previous.findings;
  git(clone, 'checkout', '-q', '--force', '--detach', commit);
  return (await check('nofilter')).findings;
}

/** The uncounted findings that are left when each earlier one has cancelled one with its lint and its line's text. */
function beyond(earlier, findings) {
  const keyOf = ({ lint, snippet = '' }) => `${lint} ${snippet.trim()}`;
  const left = new Map();
  for (const key of earlier.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  return findings.filter((finding) => {
    if (finding.counted) return false;
    const count = left.get(keyOf(finding)) ?? 0;
    left.set(keyOf(finding), count - 1);
    return count <= 0;
  });
}

async function check(filter = 'new') {
  const options = ['--base', 'HEAD^', '--filter-mode', filter, '-W', 'clippy::pedantic', '--format', 'json'];
  const args = [CLI, 'check', ...options, ...cargoArgs];
  const env = { CARGO_TARGET_DIR: join(scratch, 'target'), XDG_CACHE_HOME: join(scratch, 'cache') };
  const { stdout, stderr } = await execute(process.execPath, args, { cwd: clone, env });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

function show(label, { lint, path, line, snippet = '' }) {
  console.log(`  ${label}: ${lint} ${path}:${line}  ${snippet.trim().slice(0, 90)}`);
}
