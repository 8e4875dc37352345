import { expect, test } from 'vitest';
import { project, workspace } from '../support/project.ts';

const repo = project({
  ...workspace(
    {
      api: {
        lib: '#![deny(clippy::unwrap_used)] // a handler must not panic\n#[cfg_attr(test, allow(clippy::unwrap_used))]\nmod routes;\n',
        toml: '[lints]\nworkspace = true\n',
      },
    },
    '[workspace.lints.clippy]\nrestriction = "warn"\n',
  ),
  'api/src/routes.rs': '#[forbid(unsafe_code)]\nfn f() {\n    #[allow(unsafe_code)]\n    g();\n}\n',
  '.cargo/config.toml': '[build]\nrustflags = "-A clippy::unwrap_used"\n',
  '.github/lintgate.yml':
    "register-tools: [ruff]\noverrides:\n  - paths: ['api/**']\n    levels: { clippy::unwrap_used: warn }\n",
  'tool.py': '# lintgate: expect(ruff::E501, count = 2)\nx = 1\n',
});

test('explains one lint, from its default to the attribute that wins', async () => {
  const { code, stdout } = await repo.lintgate([
    'explain',
    'api/src/routes.rs:4',
    'clippy::unwrap-used',
    '--cap-lints',
    'warn',
  ]);
  expect(code).toBe(0);
  expect(stdout).toMatchInlineSnapshot();
});

test('explains every scope when no lint is named', async () => {
  expect(
    (await repo.lintgate(['explain', '-C', 'api', 'src/routes.rs:4:5', '-Werror'])).stdout,
  ).toMatchInlineSnapshot();
});

test('needs no toolchain for another language', async () => {
  const { stdout } = await repo.lintgate(['explain', 'tool.py:2', 'ruff::E501']);
  expect(stdout).toContain('expects exactly 2');
  expect(stdout).toContain('`ruff::E501` is expect, set at tool.py:1');
});

test.each([
  [['api/src/routes.rs'], 'is not FILE:LINE'],
  [['missing.rs:1'], 'there is no file missing.rs'],
  [['api/src/routes.rs:6'], 'has no line 6: it ends at line 5'],
  [['api/src/routes.rs:1', 'unwrap_use'], 'did you mean `clippy::unwrap_used`?'],
])('refuses %j', async (args, message) => {
  expect(await repo.lintgate(['explain', ...args])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
