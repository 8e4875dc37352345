// node scripts/run.mjs bench/adoption.ts REPOSITORY...
// Runs `init` on each repository, and then the commands of its Clippy job against the stand-in: once on a harmless change
// over an old warning, and once on a change that adds a warning. The job's tools must be on the PATH.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { asMapping, type Step, stepsIn, stepVariables } from '../src/config/workflow.ts';
import { lintStepsIn } from '../src/init/lint-steps.ts';
import { openCheckout } from '../src/system/tree.ts';
import { startGitHub } from '../test/stand-in/index.ts';
import { lintWorkflows } from '../test/support/actionlint.ts';
import { execute, removeScratch, tempDirectory } from '../test/support/project.ts';

const warningNamed = (name: string): string => `\nconst _: u8 = {\n    let ${name} = 1;\n    ${name}\n};\n`;
/** Nothing is installed: a job runs with the default toolchain, or with nightly if it asks for that. */
const OFFLINE = { RUSTUP_DIST_SERVER: 'http://127.0.0.1:9', RUSTUP_UPDATE_ROOT: 'http://127.0.0.1:9' };

for (const path of process.argv.slice(2)) {
  const name = basename(path) === 'repo' ? basename(dirname(path)) : basename(path);
  console.log(name, JSON.stringify(await adopt(resolve(path)).catch((error) => String(error))));
  removeScratch();
}

async function adopt(path: string): Promise<object> {
  const github = await startGitHub({});
  try {
    const { origin } = github;
    const files = execFileSync('git', ['-C', path, 'archive', 'HEAD'], { maxBuffer: 2 ** 30 });
    execFileSync('tar', ['-x', '-C', origin.directory], { input: files });
    origin.commit();
    const before = await complaintsAbout(origin.directory);
    const { stdout } = await origin.lintgate(['init']);
    const result = {
      removedLines: origin.git('diff', '--numstat').match(/^\d+\t[1-9]/gm)?.length ?? 0,
      newComplaints: (await complaintsAbout(origin.directory)).filter((each) => !before.includes(each)),
      remarks: stdout.match(/^.*, job `.*/gm) ?? [],
    };
    const steps = clippySteps(origin.directory, origin.git('ls-files').split('\n'));
    if (steps.length === 0) return { ...result, job: null };

    const source = await mainSource(origin.directory);
    const text = readFileSync(join(origin.directory, source), 'utf8') + warningNamed('old');
    github.moveMain(origin.commit({ [source]: text }));
    const env = { ...OFFLINE, RUSTUP_TOOLCHAIN: 'stable', CARGO_TARGET_DIR: tempDirectory(), CARGO_INCREMENTAL: '0' };
    const options = {
      steps,
      env,
      inputs: { intercept: true, 'cache-dir': tempDirectory() },
      persistCredentials: false,
    };
    const outcome = async (addition: string, more = {}): Promise<object> => {
      const pull = github.openPull({ [source]: text + addition });
      const run = await pull.run({ ...options, ...more });
      if (process.env.BENCH_LOG)
        appendFileSync(
          process.env.BENCH_LOG,
          `=== ${path}\n${[run.setup, ...run.steps, run].map((each) => each.stdout + each.stderr).join('\n---\n')}`,
        );
      return {
        passed: run.passed,
        reviews: pull.reviews.length,
        threads: pull.threads.length,
        old: run.outputs.existing,
      };
    };
    const withoutShims = steps.map((step) => ({ ...step, env: { ...step.env, CARGO_LINTGATE_DIRECT: '1' } }));
    return {
      ...result,
      job: steps.map(({ run }) => run.trim().split('\n')[0]),
      passedBefore: ((await outcome(warningNamed('new'), { steps: withoutShims })) as { passed: boolean }).passed,
      harmless: await outcome('\nconst _: u8 = 3;\n'),
      harmful: await outcome(warningNamed('new')),
    };
  } finally {
    await github.close();
  }
}

function workflowsIn(directory: string): Record<string, string> {
  const folder = join(directory, '.github/workflows');
  const names = readdirSync(folder).filter((name) => /\.ya?ml$/.test(name));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

async function complaintsAbout(directory: string): Promise<string[]> {
  return (await lintWorkflows(workflowsIn(directory))).map((line: string) => line.replace(/ \+\d+:|line:\d+/g, ''));
}

/** The lint steps of the first job that has our step and runs Clippy, with the first values of its matrix. */
function clippySteps(
  directory: string,
  paths: string[],
): { run: string; cwd: string; env: object; continueOnError: boolean }[] {
  const kindOf = lintStepsIn(paths, openCheckout(directory).tree);
  const all = Object.entries(workflowsIn(directory)).flatMap(([name, text]) => stepsIn(text, name));
  const stepsBeside = ({ job }: Step): Step[] => all.filter((step) => step.job === job);
  const first = all.find(
    (step) => kindOf(step) === 'clippy' && stepsBeside(step).some(({ own }) => asMapping(own.with).intercept),
  );
  if (!first) return [];
  const matrix = asMapping(asMapping(first.job.strategy).matrix);
  const isNightly = stepsBeside(first).some(({ own }) =>
    /nightly|@clippy/.test(`${own.uses} ${asMapping(own.with).toolchain}`),
  );
  return stepsBeside(first)
    .filter((step) => kindOf(step) && step.own.run)
    .map((step) => {
      const variables = stepVariables(step);
      const filled = (text: unknown): string =>
        String(text).replace(/\$\{\{ *(?:(matrix|env)\.([\w-]+) *|.*?)\}\}/g, (_, kind, key) =>
          String(
            kind === 'env'
              ? (variables[key] ?? '')
              : ([matrix[key]].flat()[0] ?? Object(matrix.include)[0]?.[key] ?? ''),
          ),
        );
      // This action sets the variable for the steps after it.
      const denies = stepsBeside(first).some(
        ({ own }) => /setup-rust-toolchain/.test(String(own.uses)) && !('rustflags' in asMapping(own.with)),
      );
      const env = Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, filled(value)]));
      return {
        run: filled(step.own.run).replace(/\+(beta|stable)\b/g, ''),
        cwd: filled(step.own['working-directory'] ?? '.'),
        env: {
          ...(denies && { RUSTFLAGS: '-D warnings' }),
          ...env,
          RUSTUP_TOOLCHAIN: isNightly ? 'nightly' : 'stable',
        },
        continueOnError: step.own['continue-on-error'] === 'true',
      };
    });
}

/** The root file of the first library or binary that plain cargo builds. */
async function mainSource(directory: string): Promise<string> {
  const hadLock = existsSync(join(directory, 'Cargo.lock'));
  const env = { ...OFFLINE, RUSTUP_TOOLCHAIN: 'stable' };
  const { stdout } = await execute('cargo', ['metadata', '--no-deps', '--format-version=1'], { cwd: directory, env });
  if (!hadLock) rmSync(join(directory, 'Cargo.lock'), { force: true });
  const { packages, workspace_default_members: defaults } = JSON.parse(stdout);
  const { targets } = packages.find(({ id, name }) => defaults.includes(id) && !/^(x(task)?|examples)$/.test(name));
  return relative(directory, targets[0].src_path);
}
