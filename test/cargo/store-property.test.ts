// Random edits to a workspace with macros, a build script, a procedural macro, `impl Trait`, `async` and constants.
// After each, a run that replays must report what a run that compiles everything does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project, tempDirectory, workspace } from '../support/project.ts';

const STEPS = Number(process.env.PROPERTY_RUNS ?? 8);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

/** Each slot's first value compiles everywhere. The others add findings or errors, mostly in dependants. */
const SLOTS = {
  comment: ['', '// One.\n', '// One.\n// Two.\n'],
  body: ['1', 'return 2;', '{ let unused = 0; 3 }'],
  attribute: ['', '#[must_use]', '#[deprecated]'],
  parameter: ['u8', 'u32'],
  constant: ['2', '0', '1 + 1'],
  constBody: ['1', '0 + 1', '0'],
  hidden: ['1u8', '2u16', 'std::rc::Rc::new(1)'],
  privateType: ['u8', 'u16', '*const u8'],
  held: ['1u8', 'std::rc::Rc::new(1)'],
  localImpl: ['impl Clone for Token { fn clone(&self) -> Self { Token } }', ''],
  macroBody: ['1', '{ let x = 1; x }', '{ #[deprecated] fn old() -> u8 { 1 } old() }'],
  generated: ['pub fn made() {}', '#[must_use] pub fn made() -> u8 { 1 }'],
  template: ['pub fn expanded() {}', '#[deprecated] pub fn expanded() {}'],
  loads: ['', 'let _ = extra::Value;'],
  inner: ['', '#![cfg(any())]'],
  home: ['mod one { fn hide() {} } mod two {}', 'mod one {} mod two { fn hide() {} }'],
  shared: ['', 'pub const BROKEN: u8 = "";'],
  test: ['', 'let unused = 1;'],
  middle: ['low::plain(1)', 'low::plain(2)', 'return low::plain(1);'],
  top: ['', '// A remark.\n', 'fn unused() {}\n'],
};

const filesWith = (slot) => ({
  ...workspace({
    derive: {
      toml: '[lib]\nproc-macro = true\n',
      lib: `#[proc_macro]
pub fn template(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let path = std::env::var("CARGO_MANIFEST_DIR").unwrap() + "/template";
    (std::fs::read_to_string(path).unwrap() + &std::fs::read_to_string("shared").unwrap()).parse().unwrap()
}`,
    },
    extra: { lib: 'pub struct Value; impl PartialEq<Value> for u8 { fn eq(&self, _: &Value) -> bool { true } }' },
    low: {
      uses: ['extra'],
      lib: `${slot.comment}mod macros;
include!(concat!(env!("OUT_DIR"), "/made.rs"));
${slot.attribute} pub fn plain(_: ${slot.parameter}) -> u8 { ${slot.body} }
pub const SIZE: usize = ${slot.constant};
pub const fn one() -> usize { ${slot.constBody} }
pub fn hidden() -> impl Sized { (${slot.hidden}, private()) }
fn private() -> Option<${slot.privateType}> { None }
pub async fn later() { let held = ${slot.held}; async {}.await; let _kept = &held; }
pub fn bytes() -> Vec<u8> { ${slot.inner} ${slot.loads} Vec::new() }
${slot.home}
pub struct Token;
pub fn local() { ${slot.localImpl} }
#[cfg(test)] mod tests { #[test] fn t() { ${slot.test} } }`,
    },
    middle: {
      uses: ['low', 'derive'],
      lib: `pub use low::*;\nderive::template!();\npub fn call() -> u8 { ${slot.middle} }`,
    },
    top: {
      uses: ['middle'],
      lib: `${slot.top}fn send(_: impl Send) {}
pub fn all() -> u8 {
    send((middle::hidden(), middle::later(), middle::Token.clone()));
    middle::plain(1u8);
    assert!(middle::bytes() == []);
    middle::made();
    middle::expanded();
    [0; middle::SIZE][1] + [0; middle::one()][0] + middle::exported!()
}`,
    },
  }),
  'low/src/macros.rs': `#[macro_export]\nmacro_rules! exported { () => { ${slot.macroBody} } }`,
  'low/build.rs': `fn main() { std::fs::copy("../schema", std::env::var("OUT_DIR").unwrap() + "/made.rs").unwrap(); }`,
  shared: slot.shared,
  schema: slot.generated,
  'middle/template': slot.template,
});

test('a run that replays finds what a full run finds', { timeout: 240_000 + STEPS * 10_000 }, async () => {
  const first = Object.fromEntries(Object.entries(SLOTS).map(([name, [value]]) => [name, value]));
  const edit = fc.oneof(
    ...Object.entries(SLOTS).map(([name, values]) =>
      fc.constantFrom(...values.slice(1).map((value) => ({ [name]: value }))),
    ),
  );
  const repo = project(filesWith(first));
  const check = async (...args) => repo.check(['--filter-mode', 'nofilter', ...args]);
  const [replaying, full] = [
    ['--cache-dir', tempDirectory()],
    ['--cache-dir', tempDirectory(), '--no-replay'],
  ];
  let slots = first;
  let replayed = 0;
  await check(...replaying);
  for (const change of fc.sample(edit, { seed: SEED, numRuns: STEPS })) {
    repo.write(filesWith({ ...slots, ...change }));
    const { report, stderr } = await check(...replaying);
    expect(report, JSON.stringify(change)).toEqual((await check(...full)).report);
    replayed += Number(/replayed (\d+)/.exec(stderr)[1]);
    // An error would hide all that follows it, so its edit is taken back.
    if (!report.findings.some(({ level }) => level === 'error')) slots = { ...slots, ...change };
  }
  expect(replayed).toBeGreaterThan(STEPS * 2);
});
