import { expect, test } from 'vitest';
import { explanationsOf } from '../../src/cargo/workspace/book.ts';
import { tempDirectory, writeFiles } from '../support/project.ts';

test("a lint's explanation is the prose under that heading of the book, where there is a book", () => {
  const sysroot = tempDirectory();
  expect(explanationsOf(['old_form'], sysroot)).toEqual({});
  writeFiles(sysroot, {
    'share/doc/rust/html/rustc/lints/listing/deny-by-default.html': `<h2 id="old-form-too">x</h2><h3 id="explanation">E</h3><p>Not this.</p>
<h2 id="old-form">x</h2><p>It detects.</p><h3 id="explanation-1">E</h3><p>For example:</p><pre>code</pre>
<p>It was <a href="x">accepted</a>
for <code>&amp;T&lt;U&gt;</code>.</p><p>That ends.</p><h2 id="next">x</h2><p>Nor this.</p>`,
  });
  expect(explanationsOf(['old_form', 'other'], sysroot)).toEqual({
    old_form: 'It was accepted for `&T<U>`.\nThat ends.',
  });
});
