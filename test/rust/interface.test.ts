import { expect, test } from 'vitest';
import { isInterfaceSame } from '../../src/rust/interface.ts';

/** `«a|b»` in the text stands for `a` before the change, and for `b` after it. */
const isUnseen = (text, others = {}) =>
  isInterfaceSame(...['$1', '$2'].map((side) => ({ 'lib.rs': text.replace(/«([^|]*)\|([^»]*)»/g, side), ...others })));

test.for([
  '«|// A remark.\n»pub struct S { «|/* why */ »pub a: u8 }',
  '/// «Old|New» words.\npub fn f() {}',
  'pub fn f() -> u8 { «1|2» }',
  'pub struct S; impl S { pub fn f(&self) { println!("«a|b»"); } }',
  'pub trait T { fn f() -> u8 { «1|2» } }',
  'pub fn f(x: impl Copy) -> u8 { log::info!("same"); «1|2» }',
  '#[cfg(test)] mod tests { «|#[test] fn t() {}» }',
  'pub fn f() { «|helper()» } «|fn helper() {}»',
  'pub(crate) fn g(«|x: u8») {}',
  '#[cfg_attr(feature = "a,b", inline(always))] pub fn f() -> u8 { «1|2» }',
])('dependants cannot see %s', async (text) => {
  expect(await isUnseen(text)).toBe(true);
});

test.for([
  'pub fn f(«|x: u8») {}',
  '«|#[deprecated] »pub fn f() {}',
  'pub const fn f() -> u8 { «1|2» }',
  'pub async fn f() { «|let _x = std::rc::Rc::new(1); g().await;» }',
  'pub fn f() -> impl Sized { «1|std::rc::Rc::new(1)» }',
  'pub fn f() -> impl Sized { g() } fn g() -> «u8|*const u8» { todo!() }',
  'pub fn f() -> hidden!() { «1|2» }',
  'pub struct S; fn f() { «|impl Copy for S {}» }',
  'pub struct S; pub fn f() { «|implement!(S);» }',
  'pub fn f() { use «a|b»::S; implement!(S); }',
  'pub fn f() { assert!({ «|implement!(S);» true }); }',
  'pub fn f() { #[derive(Magic)] struct «A|B»; }',
  '#[macro_export] macro_rules! m { () => {} } «|// The macro moves.»',
  '#[magic] pub fn f() -> u8 { «1|2» }',
  '#[cfg_attr(unix, magic)] pub fn f() -> u8 { «1|2» }',
  '/// «Old|New»\n#[derive(Magic)] pub struct S;',
  'items! { pub fn f() -> u8 { «1|2» } }',
  'pub struct S { a: «u8|*const u8» }',
  'struct Private(«u8|u16»);',
  'pub struct S; impl S { «|fn is_empty(&self) {}» }',
  'pub use inner::*; «|fn shadowed() {}»',
  'pub const A: &str = "«a b|a  b»";',
  '«|\n»pub const LINE: u32 = line!();',
  'pub const OWN: &str = include_str!("lib.rs"); «|// More.»',
  '#[cfg(not(test))] pub fn «f|g»() {}',
  'pub fn f() { «|(» }',
  'pub fn f() { «|#![cfg(windows)]» }',
  '#![feature(impl_trait_in_assoc_type)] pub fn f() -> u8 { «1|2» }',
  'mod a { «fn g() -> u8 { 0 }|» } mod b { «|fn g() -> u8 { 0 }» } pub fn f() -> impl Sized { a::g() }',
  'pub fn f() { «|other::println!(S);» }',
  'struct A; /// «Old|New»\n#[derive(Magic)] pub struct S;',
])('dependants may see %s', async (text) => {
  expect(await isUnseen(text)).toBe(false);
});

test('a private function matters if the interface in another file names it', async () => {
  const change = 'pub(crate) fn g() -> «u8|*const u8» { todo!() }';
  expect(await isUnseen(change, { 'b.rs': 'pub fn f() { crate::g(); }' })).toBe(true);
  expect(await isUnseen(change, { 'b.rs': 'pub fn f() -> impl Sized { crate::g() }' })).toBe(false);
});
