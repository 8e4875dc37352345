/** The bundler inlines Rust source as text. */
declare module '*.rs' {
  const text: string;
  export default text;
}

/** The bundler copies WebAssembly into dist/, and gives its path relative to the importing module. */
declare module '*.wasm' {
  const path: string;
  export default path;
}
