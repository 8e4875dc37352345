import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defineConfig } from 'vitest/config';

/** What the bundler's loaders do, for tests that import from src/. */
const assets = {
  name: 'assets',
  enforce: 'pre',
  load(id) {
    if (id.endsWith('.rs')) return `export default ${JSON.stringify(readFileSync(id, 'utf8'))}`;
    if (id.endsWith('.wasm')) return `export default ${JSON.stringify(pathToFileURL(id).href)}`;
  },
};

export default defineConfig({
  plugins: [assets],
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 240_000,
    hookTimeout: 240_000,
    maxWorkers: '100%',
    server: { deps: { inline: [/\.wasm$/] } },
  },
});
