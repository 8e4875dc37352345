// Measures the extra builds on real projects, against brute force.
//
//   node scripts/run.mjs bench/builds.ts edits TOOLCHAIN COUNT REPOSITORY...
//     Makes seeded edits until COUNT in each repository break only a build outside the default one. TOOLCHAIN is the
//     directory of a toolchain that has the standard library for Windows.
//   node scripts/run.mjs bench/builds.ts commits TOOLCHAIN COUNT REPOSITORY...
//     Replays the latest commits, and compares the time that the extra builds add with that of `cargo clippy`.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import { splitArguments } from '../src/config/values.ts';
import { type Declaration, declarationsOf } from '../src/rust/declarations.ts';
import { parseRust } from '../src/rust/file.ts';
import { CLI, execute, git, removeScratch, tempDirectory } from '../test/support/project.ts';

const [mode, toolchain, count, ...sources] = process.argv.slice(2);
process.on('exit', removeScratch);
const env = { PATH: [join(resolve(toolchain), 'bin'), process.env.PATH].join(delimiter) };

type Files = Record<string, string>;
type Pick = <Each>(list: readonly Each[]) => Each;

function open(source: string) {
  const scratch = tempDirectory();
  const cwd = join(scratch, 'clone');
  git(scratch, 'clone', '-q', resolve(source), cwd);
  const timed = async (program: string, args: string[]) => {
    const start = performance.now();
    return { ...(await execute(program, args, { cwd, env })), seconds: (performance.now() - start) / 1000 };
  };
  const check = async (cache: string, ...args: string[]) => {
    const result = await timed(process.execPath, [
      CLI,
      'check',
      '--format=json',
      '--cache-dir',
      join(scratch, cache),
      ...args,
    ]);
    return { ...result, report: JSON.parse(result.stdout) };
  };
  return { cwd, check, cargo: (...args: string[]) => timed('cargo', args) };
}

/** Each edit leaves alone what the default build leaves out, as an editor's refactoring would. */
function editsOf(
  files: Files,
  isLeftOut: (path: string, offset: number) => boolean,
  pick: Pick,
): Record<string, () => Files> {
  const all = Object.entries(files).map(([path, text]) => ({ path, text, file: parseRust(text) }));
  const leftOutWords = new Set(
    all.flatMap(({ path, file }) => file.leaves.flatMap(({ text, start }) => (isLeftOut(path, start) ? text : []))),
  );
  const declared = (
    kinds: RegExp,
    isWanted: (each: Declaration & { path: string }) => boolean = ({ name }) => leftOutWords.has(name),
  ) =>
    pick(
      all
        .flatMap(({ path, file }) => declarationsOf(file).map((each) => ({ ...each, path })))
        .filter((each) => kinds.test(each.kind) && isWanted(each)),
    );
  const spliced = (path: string, start: number, end: number, text: string): Files => ({
    [path]: files[path].slice(0, start) + text + files[path].slice(end),
  });
  const after = (sign: string, { path, start }: { path: string; start: number }, text: string): Files => {
    const at = files[path].indexOf(sign, start) + 1;
    return spliced(path, at, at, text);
  };
  const isBody = (each: Declaration & { path: string }): boolean =>
    each.signature.endsWith('{') && !isLeftOut(each.path, each.start);
  return {
    rename() {
      const { name } = declared(/^(fn|method|struct|enum|trait|const|field|variant|type|macro_rules)$/);
      return Object.fromEntries(
        all.map(({ path, text, file }) => [
          path,
          file.leaves
            .filter((leaf) => leaf.text === name && !isLeftOut(path, leaf.start))
            .reduceRight((now, { end }) => `${now.slice(0, end)}2${now.slice(end)}`, text),
        ]),
      );
    },
    delete() {
      const { path, start } = declared(/^(fn|method|struct|enum|const|type|impl)$/);
      const { head, end } = parseRust(files[path]).items.find((item) => item.start === start) ?? { head: 0, end: 0 };
      return spliced(
        path,
        head - (/(\s*\/\/\/.*)*\s*$/.exec(files[path].slice(Math.max(0, head - 3000), head))?.[0].length ?? 0),
        end,
        '',
      );
    },
    parameter() {
      const each = declared(/^(fn|method)$/);
      const list = parseRust(files[each.path])
        .items.find(({ start }) => start === each.start)
        ?.tokens.find(({ text }, at, own) => text === '()' && own[at - 1].text !== 'pub');
      const comma = list?.children.length && list.children.at(-1)?.text !== ',' ? ', ' : '';
      return spliced(each.path, (list?.end ?? 1) - 1, (list?.end ?? 1) - 1, `${comma}_added: u8`);
    },
    field: () =>
      after(
        '{',
        declared(/^struct$/, ({ signature }) => signature.endsWith('}')),
        '\n    /// Added.\n    pub added: u8,',
      ),
    variant: () =>
      after(
        '{',
        declared(/^enum$/, () => true),
        '\n    /// Added.\n    Added,',
      ),
    'gated item'() {
      const { path, name } = declared(
        /^(fn|struct|enum|trait|const|type|mod|import)$/,
        (each) =>
          each.owner === '' &&
          each.attributes.includes('cfg (') &&
          !each.attributes.includes('test') &&
          !isLeftOut(each.path, each.start),
      );
      return { [path]: `${files[path]}\n#[allow(unused_imports)]\nuse self::${name} as _probe;\n` };
    },
    std: () =>
      after(
        '{',
        declared(/^(fn|method)$/, isBody),
        pick([
          '\nlet _ = std::process::id();',
          '\nlet _ = String::new();',
          '\nlet _ = 2f64.sqrt();',
          '\nlet _ = std::os::unix::process::parent_id();',
        ]),
      ),
  };
}

async function tryEdits(source: string) {
  const { cwd, check, cargo } = open(source);
  const { packages } = JSON.parse((await cargo('metadata', '--no-deps', '--format-version=1')).stdout);
  const candidates: string[][] = packages.flatMap(({ name, features }) =>
    [[], ...Object.keys(features).map((feature) => ['--features', feature])]
      .map((some) => ['--no-default-features', ...some])
      .concat([['--all-features']])
      .map((some) => ['-p', name, ...some]),
  );
  const builds: string[][] = [];
  for (const args of [...candidates, ['--workspace', '--target', 'x86_64-pc-windows-msvc']])
    if ((await cargo('check', ...args)).code === 0) builds.push(args);
  git(cwd, 'add', '-A');
  git(cwd, 'commit', '-q', '--allow-empty', '-m', 'with a lock file');
  const ours = (base: string, ...args: string[]) =>
    check('cache', '--base', base, '--no-clippy', ...args, '--', '--workspace');

  const paths = git(cwd, 'ls-files', '*.rs')
    .split('\n')
    .filter((path) => /(^|\/)src\//.test(path) && !/test|bench|fuzz/.test(path));
  const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(cwd, path), 'utf8')]));
  const write = (some: Files): void => {
    for (const [path, text] of Object.entries(some))
      if (readFileSync(join(cwd, path), 'utf8') !== text) writeFileSync(join(cwd, path), text);
  };
  write(Object.fromEntries(paths.map((path) => [path, files[path].replace(/(?<=[^\\\n])$/gm, ' ')])));
  const { notCompiled } = (await ours('HEAD', '--uncompiled', 'report', '--filter-mode', 'added')).report;
  write(files);
  await ours('HEAD');
  const isLeftOut = (path: string, offset: number): boolean => {
    const { line } = parseRust(files[path]).source().placeOf({ start: offset, end: offset });
    return notCompiled.some(
      (range) =>
        range.path === path && range.line <= line && line <= range.endLine && !/\btest\b/.test(range.cfg ?? 'test'),
    );
  };
  let state = Number(process.env.SEED ?? 1);
  const pick: Pick = (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    if (list.length === 0) throw new RangeError('nothing to edit');
    return list[Math.floor(((state >>> 0) / 2 ** 32) * list.length)];
  };
  const edits = editsOf(files, isLeftOut, pick);
  const totals = {
    project: basename(resolve(source, basename(source) === 'repo' ? '..' : '.')),
    builds: builds.length,
    breaking: 0,
    caught: 0,
    harmless: 0,
    falseAlarms: 0,
    ours: 0,
    brute: 0,
  };
  const seen = new Set<string>();
  for (let tries = 0; totals.breaking < Number(count) && tries < 15 * Number(count); tries++) {
    const kind = pick(Object.keys(edits));
    write(files);
    try {
      write(edits[kind]());
    } catch (error) {
      if (error instanceof RangeError) continue;
      throw error;
    }
    const diff = git(cwd, 'diff', '-U0');
    if (diff === '' || seen.has(diff) || !seen.add(diff) || (await cargo('check', '--workspace')).code !== 0) continue;
    // Brute force has to make every build to pass an edit. It may stop at the first failure.
    let [broken, brute] = [undefined as string[] | undefined, 0];
    for (const args of builds) {
      const { code, seconds } = await cargo('check', ...args);
      brute += seconds;
      broken = code === 0 ? undefined : args;
      if (broken) break;
    }
    const { report, seconds } = await ours('HEAD');
    const failure = report.findings.find(({ counted, level }) => counted && level !== 'warn');
    // lintgate also makes builds that brute force does not, so plain cargo decides whether a failure is real.
    const isFalse =
      !broken &&
      report.verdict !== 'pass' &&
      (!failure?.command || (await cargo(...splitArguments(failure.command, '').slice(1))).code === 0);
    totals[broken ? 'breaking' : 'harmless']++;
    totals.caught += Number(Boolean(broken && failure));
    totals.falseAlarms += Number(isFalse);
    if (!broken) Object.assign(totals, { ours: totals.ours + seconds, brute: totals.brute + brute });
    if (isFalse || (broken && !failure))
      console.log(
        isFalse ? 'FALSE ALARM' : 'MISSED',
        totals.project,
        kind,
        broken?.join(' '),
        failure?.message,
        report.problems,
        report.builds.slice(1).map(({ command, state: how }) => `${how} ${command}`),
        diff.split('\n').slice(3, 9).join('\n'),
      );
  }
  return totals;
}

async function replayCommits(source: string) {
  const { cwd, check, cargo } = open(source);
  const commits = git(
    cwd,
    'rev-list',
    '--first-parent',
    '--reverse',
    `-${Number(count) + 1}`,
    'HEAD',
    '--',
    '*.rs',
  ).split('\n');
  const totals = {
    project: basename(resolve(source, basename(source) === 'repo' ? '..' : '.')),
    commits: 0,
    extraBuilds: 0,
    failed: 0,
    clippy: 0,
    added: 0,
  };
  for (const [index, commit] of commits.entries()) {
    git(cwd, 'checkout', '-q', '--force', '--detach', commit);
    const clippy = await cargo('clippy', '--workspace', '--all-targets', '--keep-going');
    // The first check leaves its units in the store, so the difference of the next two is the extra builds' cost.
    const options = ['--base', 'HEAD^', '--filter-mode', 'added'];
    await check('cache', ...options, '--uncompiled', 'report');
    const [without, full] = [
      await check('cache', ...options, '--uncompiled', 'report'),
      await check('cache', ...options),
    ];
    if (index === 0 || without.report.parts.some(({ state }) => state === 'failed')) continue;
    const failed = full.report.builds.filter(({ state }) => state === 'failed');
    if (failed.length > 0)
      console.log(
        totals.project,
        commit.slice(0, 8),
        failed.map(({ command }) => command),
        full.report.findings.find(({ level }) => level === 'error')?.message,
      );
    totals.commits++;
    totals.extraBuilds += full.report.builds.length - 1;
    totals.failed += Number(failed.length > 0);
    totals.clippy += clippy.seconds;
    totals.added += full.seconds - without.seconds;
    if (process.env.VERBOSE)
      console.log(
        commit.slice(0, 8),
        clippy.seconds.toFixed(1),
        (full.seconds - without.seconds).toFixed(1),
        full.report.builds
          .slice(1)
          .map(({ command, state }) => `${state} ${command.slice(13)}`)
          .join('; '),
      );
  }
  return totals;
}

const rows = [];
for (const source of sources) rows.push(await (mode === 'edits' ? tryEdits : replayCommits)(source));
console.table(rows);
