import { expect, test } from 'vitest';
import { runCases } from '../../bench/blame/cases.ts';
import { CLI, crate, project } from '../support/project.ts';

const shape = (name, field) => `
pub struct ${name} {
    pub ${field}: u64,
}

impl ${name} {
    pub fn scaled_size(&self, factor: u64) -> u32 {
        let total = self.${field} * factor;
        total as u32
    }

    pub fn first_word(&self, text: &str) -> String {
        let word = text.split(' ').next().unwrap();
        return format!("{} {}", word, self.${field});
    }
}

pub fn larger_${field}(left: &${name}, right: &${name}) -> u64 {
    let size = left.${field};
    if size > right.${field} {
        return size;
    } else {
        right.${field}
    }
}
`;

// The benchmark in bench/blame runs hundreds of these cases on real crates.
test('random edits of known effect count exactly what they add', async () => {
  const { directory } = project(
    crate(`pub mod circle;\npub mod square;\n${shape('Segment', 'length')}`, {
      'src/circle.rs': shape('Circle', 'radius'),
      'src/square.rs': shape('Square', 'side'),
    }),
  );
  const results = [];
  for await (const result of runCases(directory, Array(16).keys(), [CLI])) results.push(result);
  expect(results.filter(({ isPlanted }) => isPlanted).length).toBeGreaterThan(2);
  expect(results.filter(({ isPlanted }) => !isPlanted).length).toBeGreaterThan(2);
  expect(results.filter(({ verdicts: [{ isFalseGreen, blamed }] }) => isFalseGreen || blamed.length > 0)).toEqual([]);
});
