// The compiler's book, which a toolchain has with the component `rust-docs`, says why each lint exists.

import { join } from 'node:path';
import { readIfPresent } from '../../system/files.ts';

const PAGES = ['warn-by-default', 'deny-by-default', 'allowed-by-default'];
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&', '#39': "'", '#x27': "'" };

/** The prose of each lint's explanation, as paragraphs of plain text with code in backticks. */
export function explanationsOf(lints: readonly string[], sysroot: string): Record<string, string> {
  if (lints.length === 0) return {};
  const book = PAGES.map((page) =>
    readIfPresent(join(sysroot, 'share/doc/rust/html/rustc/lints/listing', `${page}.html`)),
  );
  const sections = book.join('').split('<h2 id="');
  return Object.fromEntries(
    lints.flatMap((lint) => {
      const html = sections
        .find((section) => section.startsWith(`${lint.replaceAll('_', '-')}"`))
        ?.split('<h3 id="explanation')[1];
      // A paragraph that ends in a colon leads to an example.
      const paragraphs = (html?.match(/(?<=<p>).*?(?=<\/p>)/gs) ?? [])
        .filter((text) => !text.endsWith(':'))
        .map((text) =>
          text
            .replace(/<\/?code>/g, '`')
            .replace(/<[^>]*>/g, '')
            .replace(/&(#?\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole)
            .replace(/\s+/g, ' '),
        );
      return paragraphs.length > 0 ? [[lint, paragraphs.join('\n')]] : [];
    }),
  );
}
