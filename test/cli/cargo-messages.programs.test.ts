import { join } from 'node:path';
import { expect, test } from 'vitest';
import { execute, manifest, project, ROOT, tempDirectory, workspace, writeFiles } from '../support/project.ts';

/** Reads the messages as rust-analyzer and bacon do, and shows each span's bytes. */
const READER = `use cargo_metadata::Message;
fn main() {
    for message in Message::parse_stream(std::io::stdin().lock()) {
        match message.unwrap() {
            Message::CompilerMessage(found) => {
                let (target, found) = (found.target.name, found.message);
                let span = &found.spans[0];
                let bytes = std::fs::read(&span.file_name).unwrap();
                let text = String::from_utf8_lossy(&bytes[span.byte_start as usize..span.byte_end as usize]).into_owned();
                let fixes: Vec<_> = found.children.iter().flat_map(|child| &child.spans).flat_map(|span| &span.suggested_replacement).collect();
                println!("{:?} {} {target} {} {text:?} {fixes:?}", found.level, found.code.unwrap().code, span.file_name);
            }
            Message::BuildFinished(end) => println!("success: {}", end.success),
            other => panic!("{other:?}"),
        }
    }
}`;

test('the `cargo_metadata` crate reads --format cargo, with our levels and the fixes', async () => {
  const reader = tempDirectory();
  const toml = manifest(
    'reader',
    'resolver = "3"\n[dependencies]\ncargo_metadata = "0.23"\n[profile.dev]\ndebug = false\n',
  );
  writeFiles(reader, { 'Cargo.toml': toml, 'src/main.rs': READER });
  const target = join(ROOT, '.tools/reader');
  const built = await execute('cargo', ['build', '--quiet', '--target-dir', target], { cwd: reader });
  expect(built.code, built.stderr).toBe(0);

  const inFolder = Object.entries(workspace({ a: { lib: 'fn old() {}\n' } })).map(([path, text]) => [
    `rust/${path}`,
    text,
  ]);
  const repo = project({
    ...Object.fromEntries(inFolder),
    '.github/lintgate.yml': 'rules: { x::smile: { pattern: "😀" } }\n',
  });
  repo.write({
    'rust/a/src/lib.rs':
      '\ufefffn old() {}\r\npub fn f() {\r\n    let _ = "😀"; let mut x = 1; print!("{x}");\r\n}\r\n',
  });
  const { code, stdout } = await repo.lintgate([
    'check',
    '-C',
    'rust',
    '--base',
    'main',
    '-Werror=unused_mut',
    '--format',
    'cargo',
  ]);
  const read = await execute(join(target, 'debug/reader'), [], { cwd: join(repo.directory, 'rust'), input: stdout });
  expect([code, read.stderr, ...read.stdout.trim().split('\n')]).toEqual([
    1,
    '',
    'Warning x::smile a a/src/lib.rs "😀" []',
    'Error unused_mut a a/src/lib.rs "mut x" [""]',
    'success: false',
  ]);
});
