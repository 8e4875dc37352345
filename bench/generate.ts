import { workspace } from '../test/support/project.ts';

export const CRATES = Array.from({ length: 30 }, (_, index) => `c${String(index).padStart(2, '0')}`);
const MODULES = 5;
const ITEMS = 6;

/** A tree of crates, four dependants to each. With `flaw`, every module has one old finding at that level. */
export function generatedWorkspace(flaw: 'warn' | 'deny' | null): Record<string, string> {
  const modules = Array.from({ length: MODULES }, (_, index) => `m${index}`);
  const members = CRATES.map((name, index) => {
    const parent = index === 0 ? null : CRATES[(index - 1) >> 2];
    const lib = [
      flaw === 'deny' ? '#![deny(clippy::needless_return)]' : '',
      ...modules.map((module) => `pub mod ${module};`),
      parent ? `pub use ${parent}::m0::Record0 as Inherited;` : '',
    ];
    return [name, { lib: `${lib.filter(Boolean).join('\n')}\n`, uses: parent ? [parent] : [] }];
  });
  const text = [
    'use std::collections::HashMap;\n',
    ...Array.from({ length: ITEMS }, (_, index) => item(index)),
    flaw ? 'pub fn flawed() -> u32 {\n    return 1;\n}\n' : '',
  ].join('\n');
  const files = CRATES.flatMap((name) => modules.map((module) => [`${name}/src/${module}.rs`, text]));
  return { ...workspace(Object.fromEntries(members)), ...Object.fromEntries(files), 'README.md': '# Sample\n' };
}

/** Ordinary code: derives, generics, iterators, a match and a test. */
function item(n: number): string {
  return `#[derive(Debug, Clone, PartialEq, Eq, Hash, Default)]
pub struct Record${n} {
    pub id: u64,
    pub name: String,
    pub tags: Vec<String>,
}

impl Record${n} {
    pub fn parse(line: &str) -> Result<Self, String> {
        let mut fields = line.split(',').map(str::trim);
        let id = fields.next().ok_or("no id")?.parse().map_err(|error| format!("bad id: {error}"))?;
        let name = fields.next().unwrap_or_default().to_owned();
        Ok(Self { id, name, tags: fields.filter(|tag| !tag.is_empty()).map(String::from).collect() })
    }

    pub fn index<'a>(records: impl Iterator<Item = &'a Self>) -> HashMap<&'a str, Vec<u64>> {
        let mut index: HashMap<&str, Vec<u64>> = HashMap::new();
        for record in records {
            match record.tags.as_slice() {
                [] => index.entry(&record.name).or_default().push(record.id + ${n + 1}),
                tags => tags.iter().for_each(|tag| index.entry(tag).or_default().push(record.id)),
            }
        }
        index
    }
}

#[test]
fn parses_${n}() {
    assert_eq!(Record${n}::parse("1, a").map(|record| record.id), Ok(1));
}
`;
}
