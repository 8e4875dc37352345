// Bundles src/ into dist/, or into the directory given as the argument. dist/ is committed, so its diff must be
// readable: file names hold no hash, and only libraries are minified.
// The npm script is named `bundle`: with one named `build`, an install from git would fetch every development package.
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { build, transformSync } from 'esbuild';

const project = resolve(import.meta.dirname, '..');
const outdir = resolve(process.argv[2] ?? join(project, 'dist'));
const ENTRIES = {
  cli: 'src/cli/main.ts',
  action: 'src/action/main.ts',
  call: 'src/cli/call.ts',
  post: 'src/action/post.ts',
  'cache-worker': 'src/action/cache-worker.ts',
};

const loaders = {
  name: 'loaders',
  setup(plugin) {
    // Zod's index pulls in its messages in every language, 300 KB that each run would parse. We show only English.
    plugin.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
    // esbuild's text loader would put the whole Rust file on one line.
    plugin.onLoad({ filter: /\.rs$/ }, ({ path }) => ({
      contents: `export default ${JSON.stringify(readFileSync(path, 'utf8').split('\n'), null, 1)}.join('\\n');`,
    }));
  },
};

const { metafile, outputFiles } = await build({
  absWorkingDir: project,
  entryPoints: ENTRIES,
  outdir,
  write: false,
  bundle: true,
  // Chunks load on demand, so `--version` and a local check never pay for Octokit.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  legalComments: 'none',
  preserveSymlinks: true,
  banner: {
    js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
  },
  plugins: [loaders],
  metafile: true,
  logLevel: 'warning',
});

const names = stableNames(metafile.outputs);
const hash = createHash('sha256');
for (const { contents } of outputFiles) hash.update(contents);
const bundleHash = hash.digest('hex').slice(0, 16);
rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
for (const file of outputFiles) {
  const name = names.get(basename(file.path));
  writeFileSync(
    join(outdir, name),
    withLibrariesMinified(withStableImports(file.text)).replace('hash-of-the-bundle', bundleHash),
  );
}
writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
writeFileSync(join(outdir, 'licenses.txt'), bundledPackages(metafile).map(licenceOf).join('\n\n'));
chmodSync(join(outdir, 'cli.js'), 0o755);

/** The name of each JavaScript file in dist/, by the hashed name that esbuild gave it. */
function stableNames(outputs) {
  const names = new Map();
  for (const [path, { entryPoint, inputs }] of Object.entries(outputs)) {
    if (!path.endsWith('.js')) continue;
    const entry = Object.keys(ENTRIES).find((name) => ENTRIES[name] === entryPoint);
    const stem = entry ?? (entryPoint ? nameOf(entryPoint) : `shared-${nameOf(mainModuleOf(Object.keys(inputs)))}`);
    const taken = new Set(names.values());
    let name = `${stem}.js`;
    for (let count = 2; taken.has(name); count++) name = `${stem}-${count}.js`;
    names.set(basename(path), name);
  }
  return names;
}

/** The module that imports most of a chunk's other modules. Sizes play no part, so an edit does not rename the chunk. */
function mainModuleOf(modules) {
  const reach = (start) => {
    const reached = new Set([start]);
    for (const module of reached) {
      for (const { path } of metafile.inputs[module].imports) if (modules.includes(path)) reached.add(path);
    }
    return reached.size;
  };
  const sizes = new Map(modules.map((module) => [module, reach(module)]));
  // A chunk with no module holds esbuild's own helpers.
  return modules.toSorted().sort((a, b) => sizes.get(b) - sizes.get(a))[0] ?? 'runtime';
}

/** `src/cli/init/init.ts` gives `cli-init`, and any file of the package `@actions/core` gives `actions-core`. */
function nameOf(module) {
  const path = packageOf(module)?.replace(/^.*node_modules\/@?/, '') ?? module.replace(/^src\/|(\/index)?\.\w+$/g, '');
  return [...new Set(path.split('/'))].join('-');
}

function withStableImports(text) {
  return text.replace(/"\.\/([^"/]+\.js)"/g, (whole, file) => (names.has(file) ? `"./${names.get(file)}"` : whole));
}

/** esbuild heads each module's code with a comment that holds its path, and ends a chunk with the chunk's exports. */
function withLibrariesMinified(text) {
  const sections = [{ library: undefined, lines: [] }];
  for (const line of text.split('\n')) {
    const isHeading = line.startsWith('// ') && line.slice(3) in metafile.inputs;
    const library = isHeading ? packageOf(line.slice(3)) : undefined;
    if ((isHeading || line.startsWith('export ')) && library !== sections.at(-1).library) {
      sections.push({ library, lines: [] });
    }
    sections.at(-1).lines.push(line);
  }
  // Names and imports stay as they are, because other sections of the chunk refer to them.
  const options = { minifyWhitespace: true, lineLimit: 200, target: 'node20' };
  return sections
    .map(({ library, lines }) =>
      library ? `// ${library}\n${transformSync(lines.join('\n'), options).code}` : lines.join('\n'),
    )
    .join('\n');
}

/** The directory of the package that a module belongs to, or undefined for a module of ours. */
function packageOf(module) {
  return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(module)?.[0];
}

function bundledPackages({ inputs }) {
  const directories = Object.keys(inputs).map(packageOf);
  return [...new Set(directories.filter((directory) => directory && existsSync(join(project, directory))))].sort();
}

function licenceOf(directory) {
  const read = (file) => readFileSync(join(project, directory, file), 'utf8').replaceAll('\r\n', '\n');
  const { name, version, license } = JSON.parse(read('package.json'));
  const file = readdirSync(join(project, directory)).find((entry) => /^(licen[sc]e|copying)/i.test(entry));
  return `${'='.repeat(80)}\n${name} ${version} (${license})\n\n${file ? read(file).trim() : ''}\n`;
}
