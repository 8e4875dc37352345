import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, project, ROOT } from './project.ts';

/** actionlint's complaints about workflows, given by name. It knows only a local action's inputs, so ours becomes one. */
export async function lintWorkflows(workflows) {
  const names = Object.keys(workflows);
  const files = names.map((name, index) => [
    `.github/workflows/${index}.yml`,
    workflows[name].replaceAll('uses: OWNER/lintgate@v1', 'uses: ./lintgate'),
  ]);
  const { directory } = project({
    ...Object.fromEntries(files),
    'lintgate/action.yml': readFileSync(join(ROOT, 'action.yml')),
    'lintgate/dist/action.js': '',
    'lintgate/dist/post.js': '',
  });
  const { code, stdout, stderr } = await execute('actionlint', ['-format', '{{json .}}'], { cwd: directory });
  if (code > 1) throw new Error(stderr);
  return JSON.parse(stdout).map(
    ({ filepath, line, message }) => `${names[/(\d+)\.yml$/.exec(filepath)[1]]} +${line}: ${message}`,
  );
}
