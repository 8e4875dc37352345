import type { OldJob } from './old-job.ts';

interface Project {
  /** What follows `uses:`. */
  action: string;
  defaultBranch: string;
  /** The directory of the Cargo workspace, relative to the root; null if there is no Rust. */
  cargoDirectory: string | null;
  oldJob: OldJob;
}

export function workflowFor({ action, defaultBranch, cargoDirectory, oldJob }: Project): string {
  const inDirectory = cargoDirectory !== null && cargoDirectory !== '.';
  const directory = inDirectory ? `working-directory: ${quoted(cargoDirectory)}` : '';
  const steps = [
    '- uses: actions/checkout@v7',
    '  with:',
    '    # Build scripts run in this job, and must not find the token.',
    '    persist-credentials: false',
    ...[...oldJob.toolchains].map(([name, targets]) =>
      name === ''
        ? `- run: rustup target add ${[...targets].join(' ')}`
        : `- run: rustup toolchain install ${name} --profile minimal${[...targets].map((target) => ` --target ${target}`).join('')}`,
    ),
    ...(oldJob.programs.length > 0
      ? ['- uses: taiki-e/install-action@v2', '  with:', `    tool: ${oldJob.programs.join(',')}`]
      : []),
    ...(cargoDirectory === null
      ? ['# Install the linters that the configuration runs here.']
      : ['- uses: Swatinem/rust-cache@v2']),
    ...(inDirectory ? ['  with:', `    workspaces: ${quoted(cargoDirectory)}`] : []),
    `- uses: ${action}`,
    ...(inDirectory ? ['  with:', `    ${directory}`] : []),
  ];
  return `name: lintgate

on:
  pull_request:
  merge_group:
  # The default branch owns the dashboard and the tracking issues.
  push:
    branches: [${quoted(defaultBranch.replace(/[+!]/g, '\\$&'))}]
  # A new Rust is then noticed while nobody pushes.
  schedule:
    - cron: '17 5 * * 1'

permissions: {}

concurrency:
  group: lintgate-\${{ github.ref }}
  cancel-in-progress: \${{ github.event_name == 'pull_request' }}

jobs:
  lintgate:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write # the review and the summary
      issues: write # the dashboard and the tracking issues
    steps:
${steps.map((line) => `      ${line}`).join('\n')}
`;
}

const DASHBOARD = '# Keep one issue that shows the old findings, and what each new Rust brings.\ndashboard: true\n';

const RUST_EXAMPLES = `# levels:
#   clippy::unwrap_used: { level: deny, reason: a library must not panic }
#   lintgate::policy_loosened: deny

# overrides:
#   - paths: ['**/tests/**', '**/benches/**']
#     levels: { clippy::unwrap_used: allow }
#     reason: a test reports its failure by panicking
`;

const OTHER_EXAMPLES = `# tools:
#   eslint: { run: [npx, eslint, -f, json, .], format: eslint }

# rules:
#   project::no_fixme: { pattern: '\\bFIXME\\b', message: unfinished work, reason: open an issue instead }
`;

export function configurationFor({ cargoDirectory, oldJob }: Project): string {
  const start = oldJob.configuration
    ? `# Taken over from the workflows' lint steps.\n${oldJob.configuration}`
    : '# Fail a pull request for the warnings that it adds. Those that were there before never count.\ndeny-warnings: true\n';
  const examples = cargoDirectory !== null ? RUST_EXAMPLES : oldJob.configuration ? '' : OTHER_EXAMPLES;
  return `# Every key is optional. They are described in lintgate's docs/configuration.md.\nversion: 1\n\n${start}\n${DASHBOARD}\n${examples}`;
}

/** YAML would read a branch named `1.10` or `on` as something else. */
function quoted(text: string): string {
  return /^[a-z][\w/-]{3,}$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
}
