import { expect, test } from 'vitest';
import { mayReExport, mayWriteExports } from '../../src/rust/exports.ts';

test.for([
  '#![doc = dep::features!()]',
  '#[derive(dep::Thing)] pub struct S;',
  'use dep::{Thing, inner::Other as Alias}; #[derive(Thing, Alias)] pub struct S; pub use self::inner::Own;',
  '#[cfg(unix)] pub(crate) use dep::thing; pub fn f() -> dep::Type { thing!(1) }',
])('a library keeps a dependency to itself with `%s`', (text) => {
  expect(mayReExport([text], 'dep', true)).toBe(false);
});

test.for(
  [
    ['pub use dep::thing;'],
    ['pub use ::r#dep as other;'],
    ['pub extern crate dep;'],
    ['#[macro_use] extern crate dep;', 'pub use thing;'],
    ['extern crate dep as other;', 'pub use crate::other::thing;'],
    ['use dep::inner::{self, One};', 'use crate::inner as again;', 'pub use again::thing;'],
    ['use dep::*;', 'pub use inner::thing;'],
    ['#[visibility::make(pub)] use dep::thing;'],
    ['macro_rules! all { ($name:ident) => { pub use $name::*; }; } all!(dep);'],
    ['macro_rules! all { ($vis:vis) => { $vis use dep::thing; }; }'],
    ['cfg_if::cfg_if! { if #[cfg(unix)] { pub use dep::thing; } }'],
    ['pub use renamed_in_the_manifest::thing;'],
    ['use dep::thing; fn f() {'],
  ].map((texts) => [texts]),
)('a library may hand its macros on with %j', ([texts]) => {
  expect(mayReExport(texts, 'dep', true)).toBe(true);
});

test('a crate of procedural macros is followed only under its own other names', () => {
  const texts = ['use dep::Parser; pub use own::Parser;', 'use dep::{self as other}; pub use other::Parser;'];
  expect(texts.map((text) => mayReExport([text], 'dep', false))).toEqual([false, true]);
});

test('a macro writes a public import only from a quotation or a string', () => {
  const texts = ['quote! { #vis use ::dep::helper; }', '"pub use dep::helper;".parse()', 'pub use self::parse::Input;'];
  expect(texts.map(mayWriteExports)).toEqual([true, true, false]);
});
