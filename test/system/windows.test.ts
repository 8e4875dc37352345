// The choices that differ on Windows, as far as they can be made on any system.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wayToMirror } from '../../src/git/shadow.ts';
import { onPathOfWindows } from '../../src/system/process.ts';
import { openCheckout, pathIn, spellAs } from '../../src/system/tree.ts';
import { createLocator } from '../../src/tools/external/paths.ts';
import { tempDirectory, writeFiles } from '../support/project.ts';

test('a program is looked for only in the absolute directories of the PATH', () => {
  const top = tempDirectory();
  writeFiles(top, { 'a/git.js': '', 'b/git.exe': '', 'c/git.cmd': '', 'c/npx.cmd': '' });
  const env = { Path: `.;;${join(top, 'a')};"${join(top, 'b')}";${join(top, 'c')}` };
  expect(['git', 'npx', 'package', './own.cmd'].map((name) => onPathOfWindows(name, env))).toEqual([
    join(top, 'b/git.exe'),
    join(top, 'c/npx.cmd'),
    null,
    './own.cmd',
  ]);
});

test("of the files above the repository, only the tools' settings are copied", () => {
  const ways = (platform) =>
    ['.npmrc', 'id_rsa', 'clippy.toml', 'Cargo.lock'].map((name) =>
      wayToMirror({ name, isFile: () => true }, platform),
    );
  expect([ways('win32'), ways('linux')]).toEqual([
    [null, null, 'copy', 'copy'],
    ['link', 'link', 'link', 'copy'],
  ]);
});

test("a file has git's name where the disk spells it in another case or Unicode form", () => {
  const root = tempDirectory();
  spellAs(root, ['src/util.rs', 'src/é.rs', 'twin', 'Twin']);
  const names = ['Src/Util.rs', 'src/e\u0301.rs', 'Twin', 'New.rs'].map((path) => pathIn(root, join(root, path)));
  expect(names).toEqual(['src/util.rs', 'src/é.rs', 'Twin', 'New.rs']);
});

test('a verbatim path is read as the plain one', () => {
  const root = tempDirectory();
  // On another system, a drive is only a folder.
  writeFiles(root, { 'C:/dep/src/lib.rs': '', 'src/lib.rs': '' });
  const { locate } = createLocator({ checkout: openCheckout(root), directories: [root] }, new Set());
  expect(locate('\\\\?\\C:\\dep\\src\\lib.rs')).toBe('C:/dep/src/lib.rs');
});
