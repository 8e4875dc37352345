- id: lintgate
  name: lintgate
  description: Fails a commit for the denied findings that it adds.
  entry: dist/cli.js check --staged
  language: script
  pass_filenames: false
  stages: [pre-commit, manual]
  minimum_pre_commit_version: 3.2.0
  # A commit that only deletes a file can break the build too.
  always_run: true
