// Runs the real cargo-semver-checks through lintgate on commits of a library, each against its parent.
//
//   node scripts/run.mjs bench/public-api.ts REPOSITORY COMMIT...
import { join, resolve } from 'node:path';
import { CLI, execute, git, removeScratch, tempDirectory, writeFiles } from '../test/support/project.ts';

const [source, ...commits] = process.argv.slice(2);
process.on('exit', removeScratch);
const scratch = tempDirectory();
const cwd = join(scratch, 'clone');
git(scratch, 'clone', '-q', resolve(source), cwd);
writeFiles(scratch, { 'api.yml': 'tools: { cargo-semver-checks: true }\n' });
const options = [
  '--config',
  join(scratch, 'api.yml'),
  '--run',
  'cargo-semver-checks',
  '--cache-dir',
  join(scratch, 'cache'),
];
for (const commit of commits) {
  git(cwd, 'checkout', '-q', '--force', '--detach', commit);
  const start = performance.now();
  const { stdout, stderr } = await execute(
    process.execPath,
    [CLI, 'check', '--base', 'HEAD^', '--format=json', ...options],
    { cwd },
  );
  const { findings, announcedBreaks = [], problems } = JSON.parse(stdout);
  const breaks = [...findings.filter(({ part }) => part.startsWith('tool:')), ...announcedBreaks];
  const how = stderr.includes('that in the store') ? 'stored' : stderr.includes('public API') ? 'built' : 'not started';
  console.log(
    [
      git(cwd, 'log', '-1', '--format=%h %s').slice(0, 70),
      how,
      `${((performance.now() - start) / 1000).toFixed(1)} s`,
      `${breaks.length} breaks`,
      ...problems,
    ].join(' | '),
  );
  for (const { message } of breaks.slice(0, 4)) console.log(`    ${message}`);
}
