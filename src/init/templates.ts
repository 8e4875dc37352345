interface Project {
  /** What follows `uses:`. */
  action: string;
  defaultBranch: string;
  /** The directory of the Cargo workspace, relative to the root; null if there is no Rust. */
  cargoDirectory: string | null;
}

export function workflowFor(project: Project): string {
  return `name: lintgate

on:
  pull_request:
  merge_group:
  # The default branch owns the dashboard and the tracking issues.
  push:
    branches: [${quoted(project.defaultBranch.replace(/[+!]/g, '\\$&'))}]

concurrency:
  group: lintgate-\${{ github.ref }}
  cancel-in-progress: \${{ github.event_name == 'pull_request' }}

${jobFor(project, ['pull-requests: write # the review and the summary'], [])}`;
}

export function weeklyWorkflowFor(project: Project): string {
  return `# Notices a new Rust while nobody pushes. It has a file of its own, since GitHub turns off a whole workflow with a
# schedule after 60 days without activity in a public repository.
name: lintgate weekly

on:
  schedule:
    - cron: '17 5 * * 1'

${jobFor(project, [], ['name: lintgate / lintgate # the job in lintgate.yml, whose issues this one keeps too'])}`;
}

function jobFor({ action, cargoDirectory }: Project, permissions: string[], given: string[]): string {
  const directory = cargoDirectory !== null && cargoDirectory !== '.' && quoted(cargoDirectory);
  const inputs = [...given, ...(directory ? [`working-directory: ${directory}`] : [])];
  const steps = [
    '- uses: actions/checkout@v7',
    '  with:',
    '    # Build scripts run in this job, and must not find the token.',
    '    persist-credentials: false',
    cargoDirectory === null
      ? '# Install the linters that the configuration runs here.'
      : '- uses: Swatinem/rust-cache@v2',
    ...(directory ? ['  with:', `    workspaces: ${directory}`] : []),
    `- uses: ${action}`,
    ...(inputs.length > 0 ? ['  with:', ...inputs.map((line) => `    ${line}`)] : []),
  ];
  const indented = (lines: string[]): string => lines.map((line) => `      ${line}`).join('\n');
  return `permissions: {}

jobs:
  lintgate:
    runs-on: ubuntu-latest
    permissions:
${indented(['contents: read', ...permissions, 'issues: write # the dashboard and the tracking issues'])}
    steps:
${indented(steps)}
`;
}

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

export function configurationFor({ cargoDirectory }: Project): string {
  return `# Every key is optional. They are described in lintgate's docs/reference/configuration.md.
version: 1

# Fail a pull request for the warnings that it adds. Those that were there before never count.
deny-warnings: true

# Keep one issue that shows the old findings, and what each new Rust brings.
dashboard: true

${cargoDirectory === null ? OTHER_EXAMPLES : RUST_EXAMPLES}`;
}

/** YAML would read a branch named `1.10` or `on` as something else. */
function quoted(text: string): string {
  return /^[a-z][\w/-]{3,}$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
}
