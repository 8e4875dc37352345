name: Test

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:

permissions:
  contents: read

jobs:
  source:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - run: npm run lint
      - run: npm run typecheck
      - name: dist/ equals a fresh build
        run: |
          npm run bundle
          git add --all dist
          git diff --cached --stat --exit-code

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [24]
        include:
          - { os: ubuntu-latest, node: 20 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: npm test
      # The second suite installs other releases of Rust and other linters from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
      - run: npm run test:programs

  # Elsewhere the tests replay this program's recorded output, since it takes long to build.
  semver:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: cargo install --locked cargo-semver-checks
      - run: npm test -- test/tools/named/semver
        env:
          LINTGATE_REAL_SEMVER: 1

  # The committed bundle, with no node_modules, on a crate that has one denied lint and one warning.
  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: lintgate
        uses: ./
        continue-on-error: true
        with:
          working-directory: test/sample
          filter-mode: nofilter
          comments: false
          tracking-issues: false
      - name: It failed for those findings
        shell: bash
        env:
          RESULT: ${{ steps.lintgate.outputs.verdict }} ${{ steps.lintgate.outputs.errors }} ${{ steps.lintgate.outputs.warnings }}
        run: test "$RESULT" = 'fail 1 1'
