/** The bundler inlines Rust source as text. */
declare module '*.rs' {
  const text: string;
  export default text;
}
