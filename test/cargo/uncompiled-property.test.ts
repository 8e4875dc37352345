// The compiler is the oracle: a line is compiled if a `compile_error!` planted there fails the build.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { execute, manifest, project } from '../support/project.ts';

const ATOMS = [
  'feature = "on"',
  'feature = "off"',
  'test',
  'unix',
  'windows',
  'target_os = "linux"',
  'debug_assertions',
];
const MACROS = `macro_rules! cfg_on { ($($item:item)*) => { $( #[cfg(feature = "on")] $item )* } }
macro_rules! cfg_off { ($($item:item)*) => { $( #[cfg(feature = "off")] #[allow(unused)] $item )* }; }
macro_rules! cfg_test { ($($item:item)*) => { cfg_on! { $( #[cfg(test)] $item )* } } }
macro_rules! when { (#![$meta:meta] $($item:item)*) => { $( #[cfg($meta)] $item )* } }
#[cfg(unix)] macro_rules! elsewhere { ($($token:tt)*) => {} }
#[cfg(not(unix))] macro_rules! elsewhere { ($($token:tt)*) => { $($token)* } }
macro_rules! cfg_if {
    (if #[cfg($a:meta)] { $($x:item)* } else if #[cfg($b:meta)] { $($y:item)* } else { $($z:item)* }) => {
        $( #[cfg($a)] $x )* $( #[cfg(all(not($a), $b))] $y )* $( #[cfg(not(any($a, $b)))] $z )*
    };
}
`;

/** `«»` marks a slot for an expression, one to a line. */
function generate(numbers) {
  let serial = 0;
  const next = (limit) => numbers.next().value % limit;
  const pick = (list) => list[next(list.length)];
  const some = (make) => Array.from({ length: 1 + next(3) }, make).join('\n');
  const predicate = (depth = 0) =>
    depth > 1 || next(2)
      ? pick(ATOMS)
      : pick([
          () => `not(${predicate(depth + 1)})`,
          () => `${pick(['all', 'any'])}(${predicate(depth + 1)},\n${predicate(depth + 1)})`,
        ])();
  const cfg = () =>
    pick([
      () => '',
      () => `#[cfg(${predicate()})]\n`,
      () => `#[cfg(${predicate()})] /* } */\n#[allow(unused)]\n`,
      () => `#[cfg_attr(${predicate()}, cfg(${predicate()}))]\n`,
    ])();
  const statement = (depth) =>
    pick([
      () => `${cfg()}let _ = «»;`,
      () => `${cfg()}let _ = ('{', "}", r#"""#, [0u8; 1] < [1],\n«»);`,
      () => `${cfg()}std::mem::drop(«»);`,
      () => `${cfg()}if let std::ops::Range { start: 0, .. } = (0..1) {\n«»;\n} else {\n«»;\n}`,
      () => `${cfg()}for std::ops::Range { .. } in [0..1] {\n«»;\n}`,
      () => `${cfg()}'a: loop {\n«»;\nbreak 'a;\n}`,
      () => `${cfg()}std::assert! {\n«» == 0\n}`,
      () =>
        `match 0 {\n${some(() => cfg() + pick(['1 | 2 => «»,', '3 if true => {\n«»\n}', '4 => if true {\n«»\n} else { 0 }', '5 => None::<u8>.map_or(0, |_| «»),']))}\n_ => «»,\n};`,
      () => `let _ = vec![|_: u8, _: u8| 0,\n${cfg()}|_, _| {\n«»\n},\n|_, _| «»];`,
      () => (depth > 3 ? '«»;' : `${cfg()}{\n${some(() => statement(depth + 1))}\n}`),
    ])();
  const files = {};
  const item = (directory, depth) => {
    const name = `n${serial++}`;
    const items = (inside = directory) => some(() => item(inside, depth + 1));
    const simple = [
      () =>
        `${cfg()}pub(crate) fn ${name}<A, B>(_: A, _: B) where A: Copy, B: Copy {\n${some(() => statement(depth))}\n}`,
      () => `${cfg()}const _: [u8; 1] = { [\n«»] };`,
      () => `struct S${name} {\n${some(() => `${cfg()}f${serial++}: Result<u8,\n[u8; «»]>,`)}\n}`,
      () => `enum E${name} {\nA,\n${some(() => `${cfg()}V${serial++} { a: u8,\nb: [u8; «»] },`)}\n}`,
      () => `#[test]\nfn ${name}() {\n«»;\n}`,
    ];
    const nested = [
      () => `${cfg()}mod ${name} {\n${next(3) ? '' : `#![cfg(${predicate()})]\n`}${items(`${directory}/${name}`)}\n}`,
      () => {
        files[`${directory}/${name}.rs`] =
          `${next(3) ? '' : `#![cfg(${predicate()})]\n`}${items(`${directory}/${name}`)}\n`;
        return `${cfg()}mod ${name};`;
      },
      () => `${cfg()}${pick(['cfg_on', 'cfg_off', 'cfg_test', 'elsewhere'])}! {\n${items()}\n}`,
      () => `when! {\n#![${predicate()}]\n${items()}\n}`,
      () =>
        `cfg_if! {\nif #[cfg(${predicate()})] {\n${items()}\n} else if #[cfg(${predicate()})] {\n${items()}\n} else {\n${items()}\n}\n}`,
      () => `cfg_select! {\n${predicate()} => {\n${items()}\n}\n_ => {\n${items()}\n}\n}`,
      () => `const _: u8 = cfg_select! {\n${predicate()} => «»,\n_ => «»,\n};`,
    ];
    return pick(depth > 2 || next(2) ? simple : nested)();
  };
  files['src/lib.rs'] =
    `#![allow(warnings, clippy::all)]\n${MACROS}${Array.from({ length: 25 }, () => item('src', 0)).join('\n')}\n`;
  return files;
}

test('a line is named if, and only if, the compiler does not see it', async () => {
  const repo = project({
    'Cargo.toml': manifest('sample', '[features]\ndefault = ["on"]\non = []\noff = []\n'),
    'src/lib.rs': '',
  });
  const filled = (files, text) =>
    Object.fromEntries(Object.entries(files).map(([path, code]) => [path, code.replaceAll('«»', text)]));
  await fc.assert(
    fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), async (numbers) => {
      const files = generate(numbers);
      repo.write({ src: null, ...filled(files, 'compile_error!("planted")') });
      const { stderr } = await execute('cargo', ['check', '--all-targets', '--keep-going', '--message-format=short'], {
        cwd: repo.directory,
      });
      const seen = new Set(stderr.match(/^[^:\n]+:\d+(?=:\d+: error: planted)/gm));
      repo.write(filled(files, '0'));
      const { report } = await repo.check(['--base', 'main', '--uncompiled', 'report']);
      expect(report.findings.filter(({ level }) => level === 'error').map(({ rendered }) => rendered)).toEqual([]);
      const slots = Object.entries(files).flatMap(([path, code]) =>
        code.split('\n').flatMap((text, index) => (text.includes('«»') ? { path, line: index + 1 } : [])),
      );
      const isNamed = ({ path, line }) =>
        report.notCompiled.some((range) => range.path === path && range.line <= line && line <= range.endLine);
      const wrong = slots.filter((slot) => isNamed(slot) === seen.has(`${slot.path}:${slot.line}`));
      expect(
        wrong.map(({ path, line }) =>
          files[path]
            .split('\n')
            .slice(Math.max(0, line - 8), line)
            .join('\n'),
        ),
      ).toEqual([]);
      expect([slots.some(isNamed), slots.every(isNamed)]).toEqual([true, false]);
    }),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 1),
      numRuns: Number(process.env.PROPERTY_RUNS ?? 5),
      endOnFailure: true,
    },
  );
});
