name: Release

# Pushing a tag such as v1.2.3 tests that commit, and then moves v1 to it.
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

concurrency: release

jobs:
  test:
    uses: ./.github/workflows/test.yml

  differential:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: npm test -- test/levels/differential
        env:
          LINTGATE_PROGRAMS: 1000

  release:
    needs: [test, differential]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Move the major tag
        run: |
          if [ "$GITHUB_REF_NAME" != "v$(node dist/cli.js --version | grep -oE '[0-9]+\.[0-9]+\.[0-9]+')" ]; then
            echo "::error::the tag is not the version that dist/ reports"
            exit 1
          fi
          major=${GITHUB_REF_NAME%%.*}
          # A fix to an older minor version must not move the major tag backwards.
          newest=$(git tag --list "$major.*" --sort=-version:refname | grep -m 1 -E '^v[0-9.]+$')
          if [ "$newest" = "$GITHUB_REF_NAME" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          fi
      - name: Publish the release notes
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
