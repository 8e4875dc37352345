# Measures what a stricter policy or another toolchain would break, over several machines. See docs/guides/impact.md.
name: Impact

on:
  workflow_dispatch:
    inputs:
      deny:
        description: Lints to deny, separated by spaces
      config:
        description: A configuration file to try, in this repository
      from:
        description: The toolchain before the change
      to:
        description: The toolchain after the change
      args:
        description: Cargo's arguments, as after cargo clippy (default is each project's own)
      projects:
        description: Paths and git URLs, separated by spaces (default is this workspace's packages)

# The projects' build scripts and procedural macros run here, so the jobs get no secret and can write nothing.
permissions:
  contents: read

env:
  # In a copy of this workflow, make these OWNER/lintgate and v1.
  LINTGATE_REPOSITORY: ${{ github.repository }}
  LINTGATE_REF: ${{ github.sha }}

jobs:
  measure:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    env:
      DENY: ${{ inputs.deny }}
      CONFIG: ${{ inputs.config }}
      FROM: ${{ inputs.from }}
      TO: ${{ inputs.to }}
      ARGS: ${{ inputs.args }}
      PROJECTS: ${{ inputs.projects }}
      SHARD: ${{ matrix.shard }}
      SHARDS: ${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v7
        with:
          path: project
          persist-credentials: false
      - uses: actions/checkout@v7
        with:
          repository: ${{ env.LINTGATE_REPOSITORY }}
          ref: ${{ env.LINTGATE_REF }}
          path: lintgate
          persist-credentials: false
      - name: Install the toolchains
        run: |
          for toolchain in "$FROM" "$TO"; do
            if [ -n "$toolchain" ]; then rustup toolchain install "$toolchain" --profile minimal --component clippy; fi
          done
      - name: Measure
        working-directory: project
        run: |
          read -ra lints <<< "$DENY"
          read -ra projects <<< "$PROJECTS"
          node ../lintgate/dist/cli.js impact --format json --shard "$SHARD/$SHARDS" \
            "${lints[@]/#/--deny=}" ${CONFIG:+"--config=$CONFIG"} ${FROM:+"--from=$FROM"} ${TO:+"--to=$TO"} \
            ${ARGS:+"--args=$ARGS"} -- "${projects[@]}" > "../shard-$SHARD.json"
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: shard-${{ matrix.shard }}.json

  merge:
    needs: measure
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          repository: ${{ env.LINTGATE_REPOSITORY }}
          ref: ${{ env.LINTGATE_REF }}
          path: lintgate
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          merge-multiple: true
      - name: Merge
        run: |
          node lintgate/dist/cli.js impact --format json --merge shard-*.json > impact.json
          node lintgate/dist/cli.js impact --format markdown --merge impact.json >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        with:
          name: impact
          path: impact.json
