// Edits to a real crate whose effect on its findings is known by construction. They expect code as rustfmt writes it.

/** The files of a workspace, by path. The crate under test is `real/`, and `other/` is an empty one beside it. */
export type Files = Record<string, string>;
export type Random = (limit: number) => number;

/** What an edit that adds a finding did. The new finding lies between the two marks. */
export interface Planted {
  lint: string;
  /** Whether it also fixed a finding of that lint. */
  hasFixedOne: boolean;
  /** The marked code is another item than the one that it replaces, so each of its findings is new. */
  isAnotherItem?: boolean;
}

export const [START, END] = ['// PLANTED START', '// PLANTED END'];

/** Statements that have a finding, and their fixed forms. */
const FLAWS = [
  {
    lint: 'clippy::cast_possible_truncation',
    bad: 'core::hint::black_box(N_u64) as u32',
    good: 'u32::try_from(core::hint::black_box(N_u64)).unwrap_or(0)',
  },
  {
    lint: 'clippy::len_zero',
    bad: 'core::any::type_name::<[u8; N]>().len() == 0',
    good: 'core::any::type_name::<[u8; N]>().is_empty()',
  },
  {
    lint: 'clippy::map_unwrap_or',
    bad: 'N_u32.checked_add(1).map(|sum| sum / 2).unwrap_or(0)',
    good: 'N_u32.checked_add(1).map_or(0, |sum| sum / 2)',
  },
];
const FUNCTION_START = /^ *(?:pub(?:\(\w+\))? )?fn \w+[^;{]*\{\n/gm;
const TOP_LEVEL = /^(?:(?:\/\/\/|#\[).*\n)*(?:(?:pub(?:\(\w+\))? )?fn |impl\b)[^;{]*\{\n(?:(?: .*)?\n)*?\}\n/gm;

const pick = <Each>(random: Random, list: readonly Each[]): Each | undefined => list[random(list.length || 1)];
const statementOf = (code: string, number: number, name = number): string =>
  `let _seed${name} = ${code.replace('N', `${number}`)};\n`;

/** The matches in the code that is not for tests. */
function findAll(files: Files, pattern: RegExp): { path: string; index: number; text: string; groups: string[] }[] {
  return Object.entries(files)
    .filter(([path]) => path.endsWith('.rs') && !/test|util/.test(path))
    .flatMap(([path, text]) =>
      [...(text.split(/^#\[cfg\(test\)\]\nmod \w+ \{/m)[0] ?? '').matchAll(pattern)].map(
        ({ index, 0: found, ...groups }) => ({ path, index, text: found, groups: Object.values(groups) as string[] }),
      ),
    );
}

function replace(files: Files, { path, index, text }: { path: string; index: number; text: string }, by: string): void {
  files[path] = files[path].slice(0, index) + by + files[path].slice(index + text.length);
}

function insertInFunction(files: Files, random: Random, code: string): void {
  const start = pick(random, findAll(files, FUNCTION_START));
  if (start) replace(files, start, start.text + code);
}

/** Gives the base old findings, and uses that can be taken away. */
export function seed(files: Files, random: Random): void {
  for (let number = 100; number < 112; number++)
    insertInFunction(files, random, statementOf(FLAWS[number % FLAWS.length].bad, number));
  for (let number = 1; number < 5; number++) {
    insertInFunction(
      files,
      random,
      `let _port${number} = core::hint::black_box("${number}").trim().parse::<u8>().unwrap();\n`,
    );
    const item = pick(random, findAll(files, TOP_LEVEL));
    const lifetime = `/// Gives back what it was given, and does nothing at all\n/// with snake_case${number} on the way there.\n#[allow(dead_code)]\nfn same${number}<'a>(text: &'a str) -> &'a str {\ntext\n}\n\n`;
    if (item) replace(files, item, `${item.text}\n${lifetime}`);
    insertInFunction(
      files,
      random,
      `let (pair${number}x1, pair${number}x2) = (1, 2);\ncore::hint::black_box(pair${number}x2);\n`,
    );
    insertInFunction(files, random, `let kept${number} = ${number};\ncore::hint::black_box(kept${number});\n`);
    const start = pick(
      random,
      findAll(files, FUNCTION_START).filter(
        ({ path, index, text }) => !files[path].startsWith('use', index + text.length),
      ),
    );
    const use = number % 2 ? '' : `core::hint::black_box(Cell::new(${number}));\n`;
    if (start) replace(files, start, `${start.text}use core::cell::Cell;\n${use}`);
  }
}

type Adds = (files: Files, random: Random) => Planted | null;

const marked = (code: string): string => `${START}\n${code}${END}\n`;

function whileFixing(where: 'before' | 'after' | 'elsewhere', isCopy: boolean): Adds {
  return (files, random) => {
    const old = pick(random, findAll(files, /^ *let _seed(\d+) =[^;]*;\n/gm));
    if (!old) return null;
    const number = Number(old.groups[0]);
    const { lint, bad, good } = FLAWS[number % FLAWS.length];
    const added = marked(
      statementOf(bad, isCopy ? number : 200 + random(50), isCopy && where === 'elsewhere' ? number : 300),
    );
    const fixed = statementOf(good, number);
    replace(files, old, where === 'before' ? added + fixed : where === 'after' ? fixed + added : fixed);
    if (where === 'elsewhere') insertInFunction(files, random, added);
    return { lint, hasFixedOne: true };
  };
}

const UNWRAPPED = /^ *let _port(\d) =\s*(core[^;]*?\.trim\(\))\s*(\.parse::<u8>\(\))\s*\.unwrap\(\);\n/gm;
const UNUSED_CELL = /^ *use core::cell::Cell;\n(?![^}]*Cell::new)/gm;

export const ADDS_A_FINDING: Record<string, Adds> = {
  alone(files, random) {
    const { lint, bad } = FLAWS[random(FLAWS.length)];
    insertInFunction(files, random, marked(statementOf(bad, 100 + random(12), 300)));
    return { lint, hasFixedOne: false };
  },
  'above a fix': whileFixing('before', false),
  'below a fix': whileFixing('after', false),
  'a copy beside a fix': whileFixing('after', true),
  'away from a fix': whileFixing('elsewhere', false),
  'a copy away from a fix': whileFixing('elsewhere', true),
  'another unwrap in the place of one'(files, random) {
    const old = pick(random, findAll(files, UNWRAPPED));
    const others = [
      'core::hint::black_box("1").chars().next()',
      'core::hint::black_box(7_u8).checked_add(1)',
      'core::str::from_utf8(core::hint::black_box(b"1"))',
    ];
    if (old) replace(files, old, marked(`let _port${old.groups[0]} = ${pick(random, others)}.unwrap();\n`));
    return old ? { lint: 'clippy::unwrap_used', hasFixedOne: true } : null;
  },
  'swapping a variable'(files, random) {
    const old = pick(random, findAll(files, /^( *let \((pair\d)x1.*\n).*\n/gm));
    if (old) replace(files, old, `${marked(old.groups[0])}core::hint::black_box(${old.groups[1]}x1);\n`);
    return old ? { lint: 'unused_variables', hasFixedOne: true } : null;
  },
  'swapping an import'(files, random) {
    const old = pick(random, findAll(files, UNUSED_CELL));
    if (old) replace(files, old, marked('use core::cell::RefCell;\n'));
    return old ? { lint: 'unused_imports', hasFixedOne: true, isAnotherItem: true } : null;
  },
  "removing a variable's last use"(files, random) {
    const old = pick(random, findAll(files, /^( *let kept\d .*\n).*\n/gm));
    if (old) replace(files, old, marked(old.groups[0]));
    return old ? { lint: 'unused_variables', hasFixedOne: false } : null;
  },
  "removing an import's last use, and a like import"(files, random) {
    const unused = pick(random, findAll(files, UNUSED_CELL));
    if (unused) replace(files, unused, '');
    const used = pick(random, findAll(files, /^( *use core::cell::Cell;\n).*Cell::new.*\n/gm));
    if (used) replace(files, used, marked(used.groups[0]));
    return unused && used ? { lint: 'unused_imports', hasFixedOne: true } : null;
  },
};

function renameEverywhere(files: Files, pattern: string, name: string): void {
  for (const path of Object.keys(files).filter((each) => each.endsWith('.rs')))
    files[path] = files[path].replace(new RegExp(pattern, 'g'), name);
}

/** A function needs a `use` to be reached in its new module, and an `impl` does not. */
function intoModule(text: string, module: string): { inside: string; reexport: string } {
  const [, visibility, name] = /^(pub(?:\(\w+\))? )?fn (\w+)/m.exec(text) ?? [];
  const opened = /^impl.* for /m.test(text)
    ? text
    : text.replace(/^( *)fn /gm, (_, indent) => `${indent}pub(crate) fn `);
  return {
    inside: `#[allow(clippy::wildcard_imports, unused_imports)]\nuse super::*;\n\n${opened}`,
    reexport: name ? `${visibility ?? ''}use self::${module}::${name};\n` : '',
  };
}

export const ADDS_NOTHING: Record<string, (files: Files, random: Random) => void> = {
  'renaming a variable'(files, random) {
    const item = pick(
      random,
      findAll(files, TOP_LEVEL).filter(({ text }) => /let (mut )?[a-z]/.test(text)),
    );
    const name =
      item && pick(random, item.text.match(/(?<=let (?:mut )?)(?!mut)[a-z]\w*|(?<=[(,] ?)[a-z]\w*(?=: )/g) ?? []);
    if (item && name)
      replace(
        files,
        item,
        item.text.replace(new RegExp(`(?<![.\\w]|fn |::)${name}\\b(?!\\(|::)`, 'g'), `fresh_${name}`),
      );
  },
  'putting a receiver into a variable'(files, random) {
    const old = pick(random, findAll(files, UNWRAPPED));
    const [number, text, parse] = old?.groups ?? [];
    const [first, rest] = random(2) === 0 ? [text, parse] : [text + parse, ''];
    if (old)
      replace(files, old, `let part${number} = ${first};\nlet _port${number} = part${number}${rest}.unwrap();\n`);
  },
  'rewrapping a comment'(files, random) {
    const old = pick(random, findAll(files, /and does nothing at all\n *\/\/\/ with (\w+) on/g));
    if (old) replace(files, old, `and\n/// does nothing at all with ${old.groups[0]}\n/// on`);
  },
  'renaming a lifetime or a type parameter'(files, random) {
    const item = pick(
      random,
      findAll(files, TOP_LEVEL).filter(({ text }) => /^[^{]*<('a|[A-Z])\b/.test(text)),
    );
    if (item)
      replace(files, item, item.text.replace(/'a\b(?!')/g, "'fresh").replace(/(?<!['"])\b([FPT])\b/g, 'Fresh$1'));
  },
  'renaming an item'(files, random) {
    const name = pick(
      random,
      findAll(files, /^(?:pub(?:\(\w+\))? )?(?:fn|struct|enum) (\w{5,})|^ +pub(?:\(\w+\))? fn (\w+_\w+)/gm),
    )?.groups.find(Boolean);
    if (name) renameEverywhere(files, `\\b${name}\\b`, /^[A-Z]/.test(name) ? `Fresh${name}` : `${name}_anew`);
  },
  'renaming a module'(files, random) {
    const found = pick(random, findAll(files, /^(?:pub )?mod (\w+);/gm));
    const path = found && `${found.path.replace(/[^/]*$/, '')}${found.groups[0]}.rs`;
    if (!found || !path || !files[path]) return;
    renameEverywhere(
      files,
      `(?<=mod |crate::|self::)${found.groups[0]}\\b|(?<![:\\w])${found.groups[0]}(?=::)`,
      `${found.groups[0]}_anew`,
    );
    files[path.replace('.rs', '_anew.rs')] = files[path];
    delete files[path];
  },
  'moving an item in its file'(files, random) {
    const item = pick(random, findAll(files, TOP_LEVEL));
    if (!item) return;
    replace(files, item, '');
    const other = pick(random, findAll({ [item.path]: files[item.path] }, TOP_LEVEL));
    replace(files, other ?? { ...item, text: '' }, `${item.text}\n${other?.text ?? ''}`);
  },
  'wrapping an item in a module'(files, random) {
    const item = pick(random, findAll(files, TOP_LEVEL));
    const module = `wrapped${random(1000)}`;
    const { inside, reexport } = intoModule(item?.text ?? '', module);
    if (item) replace(files, item, `mod ${module} {\n${inside}}\n${reexport}`);
  },
  'moving an item to a new file'(files, random) {
    const item = pick(random, findAll(files, TOP_LEVEL));
    if (!item) return;
    const module = `split${random(1000)}`;
    const { inside, reexport } = intoModule(item.text, module);
    replace(files, item, `mod ${module};\n${reexport}`);
    files[`${item.path.replace(/(\/lib|\/mod)?\.rs$/, '')}/${module}.rs`] = inside;
  },
  'moving every module to another crate'(files) {
    if (files['other/src/lib.rs'] !== '') return;
    for (const path of Object.keys(files).filter((each) => each.startsWith('real/src/'))) {
      files[path.replace('real', 'other')] = files[path];
      delete files[path];
    }
    files['real/src/lib.rs'] = '';
  },
  'adding lines above'(files, random) {
    for (const path of Object.keys(files).filter((each) => each.endsWith('.rs') && files[each] !== ''))
      files[path] = `${'// A remark.\n'.repeat(1 + random(4))}${files[path]}`;
    insertInFunction(files, random, 'core::hint::black_box(7);\n');
  },
  'rustfmt at another width'(files, random) {
    files['rustfmt.toml'] = `max_width = ${pick(random, [50, 64, 80, 140])}\n`;
  },
};
