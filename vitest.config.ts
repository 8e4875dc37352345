import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from 'vitest/config';

/** What the bundler's loaders do, for tests that import from src/. */
const assets = {
  name: 'assets',
  enforce: 'pre',
  load(id) {
    if (id.endsWith('.rs')) return `export default ${JSON.stringify(readFileSync(id, 'utf8'))}`;
  },
};

/** The second suite: tests that need a program other than Node, git and Rust. */
const NEED_PROGRAMS = 'test/**/*.programs.test.ts';

/**
 * The second suite also runs tests of cargo again, on the newest Rust that conda-forge has. To stay within CI's time, it
 * takes those that depend most on the version; `CARGO_TESTS='*'` takes all.
 */
const CARGO_TESTS = [`test/cargo/${process.env.CARGO_TESTS ?? '{first-day,cargo-lints,wrapper}'}.test.ts`];
const NEW_RUST = [join(import.meta.dirname, '.tools/new-rust/bin'), process.env.PATH].join(delimiter);

export default defineConfig({
  plugins: [assets],
  test: {
    projects: [
      { extends: true, test: { name: 'main', include: ['test/**/*.test.ts'], exclude: [NEED_PROGRAMS] } },
      { extends: true, test: { name: 'programs', include: [NEED_PROGRAMS] } },
      {
        extends: true,
        test: {
          name: 'programs-new-rust',
          include: CARGO_TESTS,
          exclude: [NEED_PROGRAMS, '**/*-property.test.ts'],
          env: { PATH: NEW_RUST },
        },
      },
    ],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 240_000,
    hookTimeout: 240_000,
    maxWorkers: '100%',
    reporters: ['default', 'json'],
    // The time of each file and test, for finding the slow ones.
    outputFile: { json: '.tools/test-times.json' },
    server: { deps: { external: [/\/dist\/[\w-]+\.js$/] } },
  },
});
