name: lintgate
description: >-
  Reviews a pull request with Clippy and other linters. It fails only for what the change caused, says why each rule
  exists, and tracks what will stop compiling later.
branding:
  icon: check-circle
  color: orange

# An input beats the configuration file, so those that the file can also set have no default here.
inputs:
  token:
    description: "Writes the review (`pull-requests: write`) and the tracking issues (`issues: write`)."
    default: ${{ github.token }}
  intercept:
    description: >-
      `true` lints nothing in this step. lintgate stands in for the job's later calls of `cargo clippy`, `cargo doc` and
      `cargo fmt --check`, and publishes one review when the job ends.
    default: "false"
  working-directory:
    description: Where cargo runs. Under `intercept`, any directory of the checkout.
    default: .
  args:
    description: >-
      Exactly what would follow `cargo clippy`, also `-- -D warnings`. It replaces `--workspace --all-targets`, and is
      added to each of `runs`.
  run:
    description: The names of the configuration's `runs` or `tools` to run, one a line. Without it, all run.
  toolchain:
    description: The rustup toolchain to lint with. Without it, cargo chooses.
  clippy:
    description: "`false` checks rustc's own lints alone. Otherwise a missing Clippy is added through rustup."
  pass-env:
    description: Variables that a build or tool needs, and that lintgate would remove because they hold a token.
  config:
    description: >-
      The configuration file, relative to the repository root. Without it, `.github/lintgate.yml` is read if it exists.
  deny-warnings:
    description: "`true` turns warnings into errors, like `-D warnings`."
  cap-lints:
    description: "The highest level that a lint may have: `allow`, `warn`, `deny` or `forbid`."
  filter-mode:
    description: >-
      Which findings count against the change: `new` (the default), `added`, `diff_context`, `file` or `nofilter`.
  uncompiled:
    description: >-
      What to do about code that a `cfg` leaves out: `lint` (the default) makes the other builds that the change can
      break, `report` only names the changed lines, and `ignore` does neither.
  job-index:
    description: Leave this as it is. Among the jobs of a matrix that save reports, only the first makes the extra builds.
    default: ${{ strategy.job-index }}
  name:
    description: Keeps the comments of two jobs apart. Without it, the workflow, the job, its matrix values and the step's `id`.
  comments:
    description: "`false` posts no review and no summary comment."
    default: "true"
  tracking-issues:
    description: >-
      Whether to keep an issue for each future-incompatible lint: `true`, `false`, or `default-branch` for runs on
      that branch only.
    default: "true"
  dashboard:
    description: "`true` keeps one issue that shows the old findings and their trend. It needs `issues: write`."
  fix:
    description: "`true` applies the fixes of the findings that count to the checkout, for a later step to push."
    default: "false"
  fix-lints:
    description: The lints and groups that `fix` is limited to.
  report-path:
    description: A file to save the JSON report in.
  sarif-path:
    description: A file to save SARIF in, for code scanning.
  reports:
    description: Globs of saved lintgate reports, one a line. They are merged and published, and nothing is run.
  expected-reports:
    description: How many files `reports` must find. Fewer is an error.
    default: "1"
  linter-reports:
    description: Other linters' output, one `FORMAT:FILE` a line, relative to `working-directory`.
  cache:
    description: >-
      `false` stops the action from carrying its store of linted units from run to run in GitHub's cache.
    default: "true"
  cache-dir:
    description: Where the store of linted units is kept. Without it, a folder under the runner's temporary one.
  dry-run:
    description: "`true` prints what would be written to GitHub, and writes none of it."
    default: "false"
  matrix:
    description: The job's matrix values, which go into the default `name`. There is no need to set it.
    default: ${{ toJSON(matrix) }}

outputs:
  verdict:
    description: "`pass`, `fail`, or `error` if lintgate could not find out."
  errors:
    description: How many errors count against the change.
  warnings:
    description: How many warnings count against the change.
  existing:
    description: How many findings the base has too, which do not count.
  mended:
    description: >-
      How many of the base's findings the change has fixed. If it leaves none at all, this is known only with the dashboard on
      or the base in the store.
  fixed:
    description: How many findings the input `fix` has fixed in the checkout.
  report-path:
    description: The absolute path of the JSON report, if the input `report-path` asked for one.
  tracking-issues:
    description: A JSON array of the numbers of the tracking issues for what this run found.

runs:
  using: node24
  main: dist/action.js
  post: dist/post.js
  post-if: "!cancelled()"
