// Cuts the operations that the stand-in serves out of GitHub's published description, into the file given as the
// argument. The package is far too large to install, so this fetches it once and keeps only that part.
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import spawn from 'cross-spawn';

const PACKAGE = '@octokit/openapi@24.0.0';
const DESCRIPTION = 'package/generated/api.github.com.json';
const WANTED = /^\/(user$|search\/issues$|repos\/\{owner\}\/\{repo\}\/(pulls|issues|labels|assignees|compare)\b)/;

const target = resolve(process.argv[2] ?? join(import.meta.dirname, '../.tools/openapi.json'));
const scratch = mkdtempSync(join(tmpdir(), 'lintgate-openapi-'));
try {
  const archive = runInScratch('npm', ['pack', '--silent', PACKAGE]).trim();
  runInScratch('tar', ['-xzf', archive, DESCRIPTION]);
  const whole = JSON.parse(readFileSync(join(scratch, DESCRIPTION), 'utf8'));
  const paths = Object.fromEntries(Object.entries(whole.paths).filter(([path]) => WANTED.test(path)));
  mkdirSync(dirname(target), { recursive: true });
  // Test files run in parallel, and none of them may see half a file.
  writeFileSync(`${target}.${process.pid}`, JSON.stringify({ paths, components: componentsOf(paths, whole) }));
  renameSync(`${target}.${process.pid}`, target);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function runInScratch(program, args) {
  const { status, stdout, stderr, error } = spawn.sync(program, args, { cwd: scratch, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return stdout;
}

function componentsOf(value, whole, found = {}) {
  for (const [, kind, name] of JSON.stringify(value).matchAll(/"\$ref":"#\/components\/(\w+)\/([^"]+)"/g)) {
    found[kind] ??= {};
    if (kind === 'examples' || found[kind][name]) continue;
    found[kind][name] = whole.components[kind][name];
    componentsOf(found[kind][name], whole, found);
  }
  return found;
}
