// What GitHub's runner does around an action: the checkout, the inputs, the files, and the commands in the log.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { load } from 'js-yaml';
import { cleanEnvironment, execute, git, ROOT, tempDirectory, writeFiles } from '../support/project.ts';

const MAX_ANNOTATIONS_PER_LEVEL = 10;
const MAX_SUMMARY_BYTES = 1024 * 1024;
const declared = load(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

/**
 * Runs the built action on a fresh checkout. The promise has the process as `child`.
 * With `steps`, those shell commands follow until one fails, and then the post step, whose result this is.
 * `commit: null` leaves out the checkout; `files` are written into the workspace, as an earlier step would.
 */
export function runAction(github, event, options = {}) {
  const { sha = github.main, commit = sha, ref = 'refs/heads/main', token = github.tokens.write } = options;
  const { inputs = {}, matrix = null, files = {}, node = process.execPath, actionRoot = ROOT } = options;
  const temp = tempDirectory();
  const directory = join(tempDirectory(), 'sample');
  mkdirSync(directory);
  if (commit) checkOut(github, directory, commit, options.persistCredentials === false ? null : token);
  writeFiles(directory, files);
  options.prepare?.(directory);

  const repository = { full_name: github.repository, default_branch: 'main' };
  writeFileSync(join(temp, 'event.json'), JSON.stringify({ repository, ...options.payload }));
  writeFiles(temp, { output: '', summary: '', path: '', state: '' });
  const firstRequest = github.requests.length;
  const job = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION: '__lintgate',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: github.graphqlUrl,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: github.repository,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_SHA: sha,
    GITHUB_REF: ref,
    GITHUB_WORKFLOW: 'CI',
    GITHUB_JOB: 'lint',
    GITHUB_RUN_ID: '1',
    GITHUB_WORKSPACE: directory,
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    RUNNER_TEMP: temp,
    ...options.env,
  };
  const start = (entry, more) =>
    execute(node, [join(actionRoot, entry)], {
      cwd: directory,
      env: {
        GITHUB_PATH: join(temp, 'path'),
        GITHUB_STATE: join(temp, 'state'),
        // The cache is shared, so that the wrapper is compiled once for all tests.
        ...inputVariables({ 'cache-dir': join(ROOT, '.tools/cache/lintgate'), ...inputs }, token, matrix),
        ...job,
        ...more,
      },
    });
  const running = start(declared.runs.main);
  async function restOfJob(setup) {
    const added = readFileSync(join(temp, 'path'), 'utf8').split('\n').filter(Boolean);
    const PATH = [...added, cleanEnvironment(job).PATH].join(delimiter);
    const state = entriesIn(readFileSync(join(temp, 'state'), 'utf8')).map(([name, value]) => [`STATE_${name}`, value]);
    // Only an action gets the runner's own token.
    const { ACTIONS_RUNTIME_TOKEN: _, ...forSteps } = job;
    const steps = [];
    let hasFailed = setup.code !== 0;
    for (const step of options.steps) {
      const { run, env, cwd = '.', continueOnError } = step.run ? step : { run: step };
      if (hasFailed) break;
      steps.push(
        await execute('bash', ['-e', '-c', run], { cwd: join(directory, cwd), env: { ...forSteps, PATH, ...env } }),
      );
      hasFailed = steps.at(-1).code !== 0 && !continueOnError;
    }
    const post = await start(declared.runs.post, { PATH, ...Object.fromEntries(state) });
    return { ...post, setup, steps, codes: steps.map(({ code }) => code), passed: !hasFailed && post.code === 0 };
  }
  const done = (options.steps ? running.then(restOfJob) : running).then((result) => {
    if (github.violations.length > 0) throw new Error(`GitHub would not have this:\n${github.violations.join('\n')}`);
    const requests = github.requests.slice(firstRequest);
    const summary = readFileSync(join(temp, 'summary'));
    return {
      ...result,
      ...readLog(result.stdout),
      directory,
      requests,
      writes: requests.filter(({ isWrite }) => isWrite),
      outputs: readOutputs(readFileSync(join(temp, 'output'), 'utf8')),
      summary: summary.length > MAX_SUMMARY_BYTES ? '' : summary.toString(),
    };
  });
  return Object.assign(done, { child: running.child });
}

/** As `actions/checkout` does: one commit, with no parents, and the token in git's configuration. */
function checkOut(github, directory, commit, token) {
  git(directory, 'init', '-q', '-b', 'master');
  // Not over HTTP, which this same thread serves.
  git(directory, 'fetch', '-q', '--no-tags', '--depth=1', pathToFileURL(github.origin.directory).href, commit);
  git(directory, 'checkout', '-q', '--detach', commit);
  git(directory, 'remote', 'add', 'origin', `${github.serverUrl}/${github.repository}`);
  if (!token) return;
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  git(directory, 'config', `http.${github.serverUrl}/.extraheader`, header);
}

function inputVariables(given, token, matrix) {
  const unknown = Object.keys(given).find((name) => !(name in declared.inputs));
  if (unknown) throw new Error(`action.yml has no input ${unknown}`);
  const expressions = {
    'github.token': token,
    'strategy.job-index': '',
    'toJSON(matrix)': JSON.stringify(matrix, null, 2),
  };
  return Object.fromEntries(
    Object.entries(declared.inputs).map(([name, { default: fallback = '' }]) => [
      `INPUT_${name.toUpperCase()}`,
      String(given[name] ?? fallback.replace(/\$\{\{ (.*) \}\}/, (_, expression) => expressions[expression])),
    ]),
  );
}

function entriesIn(text) {
  return [...text.matchAll(/^([\w-]+)<<(.+?)\r?\n([\s\S]*?)\r?\n\2\r?$/gm)].map(([, name, , value]) => [name, value]);
}

function readOutputs(text) {
  const unknown = entriesIn(text).find(([name]) => !(name in declared.outputs));
  if (unknown) throw new Error(`action.yml has no output ${unknown[0]}`);
  return Object.fromEntries(entriesIn(text));
}

/** Gives the `commands` that the runner would obey, the `annotations` that it would keep, and the `log` it shows. */
function readLog(stdout) {
  const commands = [];
  const shown = [];
  let resumeWith = null;
  for (const line of stdout.split(/\r\n|\r|\n/)) {
    const command = commandIn(line);
    if (resumeWith !== null && command?.name === resumeWith) resumeWith = null;
    else if (resumeWith !== null || !command) shown.push(line);
    else if (command.name === 'stop-commands') resumeWith = command.message;
    else {
      commands.push(command);
      if (isAnnotation(command)) shown.push(`${command.name}: ${command.message}`);
    }
  }
  const annotations = ['error', 'warning', 'notice'].flatMap((level) =>
    commands.filter(({ name }) => name === level).slice(0, MAX_ANNOTATIONS_PER_LEVEL),
  );
  return { commands, annotations, log: shown.join('\n').trimEnd() };
}

function isAnnotation({ name }) {
  return ['error', 'warning', 'notice'].includes(name);
}

function commandIn(line) {
  const match = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line);
  if (!match) return null;
  const decode = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, (escaped) => decodeURIComponent(escaped));
  const properties = (match[2]?.split(',') ?? []).map((pair) => pair.split(/=(.*)/s, 2).map(decode));
  return { ...Object.fromEntries(properties), name: match[1], message: decode(match[3]) };
}
