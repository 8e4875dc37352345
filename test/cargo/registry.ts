import { crate, manifest } from '../support/project.ts';

/** Every toolchain that we support reports this in a dependency. */
export const DOOMED_MACRO = 'macro_rules! m {\n    () => { 1; };\n}\npub fn f() -> i32 {\n    m!()\n}\n';

/** The files of a directory that stands for the registry. */
export function registryOf(packages) {
  const files = {
    '.cargo/config.toml': '[source.crates-io]\nreplace-with = "local"\n[source.local]\ndirectory = "vendor"\n',
  };
  for (const [folder, { lib, toml }] of Object.entries(packages)) {
    const [name, version = '0.1.0'] = folder.split('-');
    files[`vendor/${folder}/Cargo.toml`] = manifest(name, toml).replace('0.1.0', version);
    files[`vendor/${folder}/src/lib.rs`] = lib;
    files[`vendor/${folder}/.cargo-checksum.json`] = '{"files":{}}';
  }
  return files;
}

/** A project that uses `old` 1.0.0, which will stop compiling. */
export function withDoomedRelease() {
  return crate('', {
    'Cargo.toml': manifest('sample', '[dependencies]\nold = "1"\n'),
    ...registryOf({ 'old-1.0.0': { lib: DOOMED_MACRO }, 'old-2.0.0': { lib: '' } }),
  });
}
