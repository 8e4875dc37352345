// `compile_warning` and `compile_error`, on real builds.
import { expect, test } from 'vitest';
import { brief, crate, manifest, project, workspace } from '../support/project.ts';

const CONFIG = '.github/lintgate.yml';

test('a planted finding fires only in compiled code, and at each call of a macro; a near miss of its name is noticed', async () => {
  const library = `#[macro_export]
macro_rules! old {
    () => {
        // lintgate: compile_warning(acme::old_macro, "use new!")
        1
    };
}
#[macro_export]
macro_rules! outer {
    () => {
        $crate::old!()
    };
}
#[macro_export]
macro_rules! uncalled {
    () => {
        // lintgate: compile_error("never")
    };
}
#[cfg(target_os = "haiku")]
pub fn f() {
    // lintgate: compile_error("not here")
}
`;
  const user =
    'const _: char = \'\\"\'; // a::old!()\npub fn f() {\n    println!("old!() {}", a::old!());\n    let _ = a::outer!();\n    // lintgate: compile_error("here")\n}\n';
  const repo = project({
    ...workspace({ a: { lib: library }, b: { lib: user, uses: ['a', 'c'] } }, 'exclude = ["c"]\n'),
    'c/Cargo.toml': manifest('c'),
    'c/src/lib.rs': '// lintgate: compile_error("in a path dependency")\n',
    'a/src/orphan.rs': '// lintgate: compile_error("in no module")\n',
    [CONFIG]: 'register-tools: [acme]\nlevels: { acme::old_macros: deny, acme::unrelated: deny }\n',
  });
  const { report } = await repo.check(['--filter-mode', 'nofilter', '--base', 'main']);
  expect(brief(report.findings)).toEqual([
    'warn acme::old_macro b/src/lib.rs:3',
    'warn acme::old_macro b/src/lib.rs:4',
    'error null b/src/lib.rs:5',
    'error null c/src/lib.rs:1',
  ]);
  expect(report.notices.map(({ message }) => message)).toEqual([
    `${CONFIG}:2: \`acme::old_macros\` does not occur, but \`acme::old_macro\` does; is the name misspelt?`,
  ]);
});

test('a planted finding follows the branches of `cfg_if!`, and the conditions that a macro puts on its items', async () => {
  const plant = (name) => `// lintgate: compile_warning(acme::${name}, "x")\n`;
  const lib = `macro_rules! cfg_if {
    (if #[cfg($p:meta)] { $($a:item)* } else { $($b:item)* }) => { $(#[cfg($p)] $a)* $(#[cfg(not($p))] $b)* };
}
macro_rules! on_haiku {
    ($($item:item)*) => { $(#[cfg(target_os = "haiku")] $item)* };
}
cfg_if! { if #[cfg(target_os = "haiku")] { ${plant('false_if')}} else { ${plant('true_else')}pub mod a; } }
cfg_if! { if #[cfg(all())] { ${plant('true_if')}} else { ${plant('false_else')}} }
on_haiku! { ${plant('wrapped')}pub fn f() {} }
`;
  const files = crate(lib, { 'src/a.rs': plant('in_module'), [CONFIG]: 'register-tools: [acme]\n' });
  const outsider = {
    ...workspace({ b: { uses: ['c'] } }, 'exclude = ["c"]\n'),
    'c/Cargo.toml': manifest('c'),
    'c/src/lib.rs': lib,
    'c/src/a.rs': files['src/a.rs'],
    [CONFIG]: files[CONFIG],
  };
  for (const each of [files, outsider]) {
    const { report } = await project(each).check(['-A', 'clippy::all']);
    expect(report.findings.map(({ lint }) => lint)).toEqual(['acme::in_module', 'acme::true_else', 'acme::true_if']);
  }
});

test("a `cfg` in a macro's body is judged in the package that calls the macro", async () => {
  const library = `#[macro_export]
macro_rules! old {
    () => {
        #[cfg(feature = "x")]
        {
            // lintgate: compile_error("not with x")
        }
    };
}
pub fn f() {
    old!();
}
`;
  const lib = 'pub fn f() {\n    a::old!();\n}\n';
  const user = (features) => ({ lib, uses: ['a'], toml: `[features]\ndefault = [${features}]\nx = []\n` });
  const repo = project(workspace({ a: { lib: library, toml: '[features]\nx = []\n' }, b: user('"x"'), c: user('') }));
  expect(brief((await repo.check()).report.findings)).toEqual(['error null b/src/lib.rs:2']);
});
