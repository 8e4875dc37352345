// Opens a pull request on the stand-in for GitHub, runs the action on it, and prints what its author would see.
// Then it merges the pull request, and prints the dashboard.
// With --pictures it also draws that, and renews the manual's pictures.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import colors from 'picocolors';
import { startGitHub } from '../../test/stand-in/index.ts';
import { ROOT, removeScratch, tempDirectory } from '../../test/support/project.ts';
import { drawPictures } from './pictures.ts';
import { BASE, CHANGE, TITLE } from './sample.ts';
import { asTerminalText } from './terminal-text.ts';

const { values: options } = parseArgs({ options: { pictures: { type: 'boolean' } } });

const github = await startGitHub(BASE);
try {
  await demonstrate();
} finally {
  await github.close();
  removeScratch();
}

async function demonstrate() {
  console.error('Building the action…');
  const actionRoot = tempDirectory();
  execFileSync(process.execPath, [join(ROOT, 'scripts/build.mjs'), join(actionRoot, 'dist')], { stdio: 'inherit' });

  const pull = github.openPull(CHANGE, { title: TITLE });
  console.error(`Running it on pull request #${pull.number}, "${TITLE}", on a stand-in for GitHub…`);
  const run = await pull.run({
    actionRoot,
    env: { GITHUB_ACTION_REPOSITORY: 'OWNER/lintgate', GITHUB_ACTION_REF: 'v1' },
  });
  const [summary] = pull.comments();
  if (run.outputs.verdict !== 'fail' || !summary) {
    console.error(`${run.log}\n${run.stderr}\nerror: the sample's denied lint was not reported`);
    process.exitCode = 2;
    return;
  }

  const comments = pull.threads.map(({ path, originalLine, originalStartLine, comments }) => {
    const first = originalStartLine ?? originalLine;
    const lines = CHANGE[path].split('\n').slice(first - 1, originalLine);
    return { path, first, lines, body: comments[0].body };
  });
  for (const { path, first, lines, body } of comments) {
    const code = lines.map((line, index) => colors.green(`${first + index} + ${line}`)).join('\n');
    print(`Review comment on ${path}:${first}`, `${code}\n\n${asTerminalText(body)}`);
  }
  for (const { number, title, labels, body } of github.issues) {
    print(`Tracking issue #${number}: ${title}`, `Labels: ${labels.join(', ')}\n\n${asTerminalText(body)}`);
  }
  print('Summary comment', asTerminalText(summary.body));
  const { verdict, errors, warnings } = run.outputs;
  print(`Verdict: ${verdict}`, `The job exits with ${run.code}. Its outputs: errors=${errors} warnings=${warnings}`);

  console.error('\nMerging it all the same, and running the action on the default branch…');
  pull.merge();
  await github.run('push', { actionRoot });
  const dashboard = github.issues.at(-1);
  print(`Issue #${dashboard.number}: ${dashboard.title}`, asTerminalText(dashboard.body));

  if (options.pictures) drawPictures({ comments, summary: summary.body, issues: github.issues });
}

function print(title, text) {
  console.log(`\n${colors.bold(colors.cyan(`── ${title} `.padEnd(100, '─')))}\n\n${text}`);
}
