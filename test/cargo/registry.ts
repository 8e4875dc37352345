import { crate, manifest } from '../support/project.ts';

/** Every toolchain that we support reports this in a dependency. */
export const DOOMED_MACRO = 'macro_rules! m {\n    () => { 1; };\n}\npub fn f() -> i32 {\n    m!()\n}\n';

/** A project that uses `old` 1.0.0, which will stop compiling, from a directory that stands for the registry. */
export function withDoomedRelease() {
  const files = crate('', {
    'Cargo.toml': manifest('sample', '[dependencies]\nold = "1"\n'),
    '.cargo/config.toml': '[source.crates-io]\nreplace-with = "local"\n[source.local]\ndirectory = "vendor"\n',
  });
  for (const [version, lib] of Object.entries({ '1.0.0': DOOMED_MACRO, '2.0.0': '' })) {
    files[`vendor/old-${version}/Cargo.toml`] = manifest('old').replace('0.1.0', version);
    files[`vendor/old-${version}/src/lib.rs`] = lib;
    files[`vendor/old-${version}/.cargo-checksum.json`] = '{"files":{}}';
  }
  return files;
}
