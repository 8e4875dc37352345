import { expect, test } from 'vitest';
import { crate, project, workspace } from '../support/project.ts';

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
  expect(stdout).toMatchInlineSnapshot(`
    "scopes of \`clippy::unwrap_used\` at api/src/routes.rs:4, outermost first:

        allow  default                 clippy::unwrap_used
        warn   Cargo.toml:5            restriction = "warn"
        allow  command line            -A clippy::unwrap_used in rustflags
        warn   .github/lintgate.yml:4  clippy::unwrap_used: warn
      > deny   api/src/lib.rs:1        #![deny(clippy::unwrap_used)]
                                       reason: a handler must not panic
        allow  api/src/lib.rs:2        #[allow(clippy::unwrap_used)]
                                       not applied: it needs \`cfg(test)\`

    \`clippy::unwrap_used\` is warn, capped from deny, set at api/src/lib.rs:1
    "
  `);
});

test('explains every scope when no lint is named', async () => {
  expect((await repo.lintgate(['explain', '-C', 'api', 'src/routes.rs:4:5', '-Werror'])).stdout).toMatchInlineSnapshot(`
    "scopes at api/src/routes.rs:4, outermost first:

        warn    Cargo.toml:5            restriction = "warn"
        allow   command line            -A clippy::unwrap_used in rustflags
      > deny    command line            deny-warnings
        warn    .github/lintgate.yml:4  clippy::unwrap_used: warn
      > deny    api/src/lib.rs:1        #![deny(clippy::unwrap_used)]
                                        reason: a handler must not panic
        allow   api/src/lib.rs:2        #[allow(clippy::unwrap_used)]
                                        not applied: it needs \`cfg(test)\`
      > forbid  api/src/routes.rs:1     #[forbid(unsafe_code)]
        allow   api/src/routes.rs:3     #[allow(unsafe_code)]
                                        refused: an outer scope forbids it (E0453)

    \`clippy::restriction\` is deny, set on the command line through \`warnings\`
    \`clippy::unwrap_used\` is deny, set at api/src/lib.rs:1
    \`warnings\` is deny, set on the command line
    \`unsafe_code\` is forbid, set at api/src/routes.rs:1
    "
  `);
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

test.for([
  ['warnings = "deny"', '', 'deny'],
  ['rustflags = ["--cap-lints=warn"]', '#![deny(dead_code)]', 'warn'],
  ['rustflags = ["-Dwarnings"]', '', 'deny'],
])('with `[build] %s`, explain gives the level that check gives', async ([setting, attribute, level]) => {
  const sample = project(crate(`${attribute}\nfn unused() {}\n`, { '.cargo/config.toml': `[build]\n${setting}\n` }));
  expect((await sample.check()).report.findings).toMatchObject([{ lint: 'dead_code', level }]);
  expect((await sample.lintgate(['explain', 'src/lib.rs:2', 'dead_code'])).stdout).toMatch(`is ${level}`);
});
