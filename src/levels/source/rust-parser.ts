import { readFile } from 'node:fs/promises';
import grammarPath from 'tree-sitter-rust/tree-sitter-rust.wasm';
import type { Parser } from 'web-tree-sitter';
import runtimePath from 'web-tree-sitter/web-tree-sitter.wasm';

let started: Promise<Parser> | undefined;

export function rustParser(): Promise<Parser> {
  started ??= start();
  return started;
}

async function start(): Promise<Parser> {
  const [{ Language, Parser }, wasmBinary, grammar] = await Promise.all([
    import('web-tree-sitter'),
    readFile(new URL(runtimePath, import.meta.url)),
    readFile(new URL(grammarPath, import.meta.url)),
  ]);
  await Parser.init({ wasmBinary });
  return new Parser().setLanguage(await Language.load(grammar));
}
