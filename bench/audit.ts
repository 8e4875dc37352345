// Prints what the audit lists for each of a project's latest commits, for a person to judge. Nothing is compiled.
//
//   node scripts/run.mjs bench/audit.ts COUNT REPOSITORY...
import { join, resolve } from 'node:path';
import { auditChange } from '../src/audit/index.ts';
import { openContext } from '../src/check/context.ts';
import { openRepository } from '../src/git/repository.ts';
import { git, removeScratch, tempDirectory, writeFiles } from '../test/support/project.ts';

const [count, ...sources] = process.argv.slice(2);
process.on('exit', removeScratch);
const scratch = tempDirectory();
// Each tool's settings are audited only where that tool runs.
writeFiles(scratch, { 'all.yml': 'tools: { rustfmt: true, typos: true, cargo-deny: true, cargo-machete: true }\n' });
const totals = { commits: 0, withEntries: 0, withSwitches: 0 };
for (const source of sources) {
  const directory = join(tempDirectory(), 'clone');
  git(scratch, 'clone', '-q', resolve(source), directory);
  for (const commit of git(directory, 'rev-list', '--first-parent', `-${count}`, 'HEAD').split('\n')) {
    git(directory, 'checkout', '-q', '--force', '--detach', commit);
    const options = {
      directory,
      name: '',
      base: { kind: 'local', ref: 'HEAD^' } as const,
      configPath: join(scratch, 'all.yml'),
      cacheDirectory: join(scratch, 'cache'),
      progress: { step() {}, chatter() {} },
    };
    const context = await openContext(options, await openRepository(directory));
    const { entries, switches } = await auditChange(
      context,
      context.cargoRuns.map(({ setup }) => setup.project),
    );
    totals.commits++;
    totals.withEntries += Number(entries.length > 0);
    totals.withSwitches += Number(switches !== null);
    if (entries.length > 0) console.log(source, git(directory, 'log', '-1', '--format=%h %s'), switches?.names ?? '');
    for (const { path, line, description } of entries) console.log(`    ${path}:${line} ${description}`);
  }
}
console.table(totals);
