import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useCleanEnvironment } from '../git/support.ts';
import { project } from '../support/project.ts';
import { compare } from './compare.ts';

useCleanEnvironment();

// A program is files of functions of statements. Few receivers, so that equal findings abound.
const RECEIVERS = ['x', 'y', 'config'];
const STYLES = [
  ({ name, value }) => `let ${name} = ${value.join('')};`,
  ({ name, value }) => `let ${name} = ${value.join('\n        ')};`,
  ({ name, value }) => `let ${name} =\n        ${value.join('')};`,
];

function build(numbers) {
  let serial = 0;
  const next = (limit) => numbers.next().value % limit;
  const pick = (list) => list[next(list.length)];
  const insert = (list, item) => list.splice(next(list.length + 1), 0, item);
  const remove = (list, item) => list.splice(list.indexOf(item), 1);
  const statement = (isFlagged, isNew) => ({
    name: `v${serial++}`,
    value: [pick(RECEIVERS), isFlagged ? '.unwrap()' : `.get(${serial})`],
    style: 0,
    isFlagged,
    isNew,
  });
  const fn = (isNew) => ({
    name: `f${serial++}`,
    isNew,
    body: Array.from({ length: 2 + next(5) }, () => statement(next(2) === 0, isNew)),
  });
  const file = (functions) => ({ path: `src/m${serial++}.rs`, functions });
  const files = Array.from({ length: 3 }, () => file(Array.from({ length: 2 + next(3) }, () => fn(false))));

  // Where two edits together have a second, equally fair reading, a function takes only one kind of them.
  const claim = (owner, kind) => {
    owner.kind ??= kind;
    return owner.kind === kind;
  };
  const edits = {
    addFinding: ({ owner }) => claim(owner, 'grows') && insert(owner.body, statement(true, true)),
    copyFinding: ({ owner, line }) => claim(owner, 'grows') && insert(owner.body, { ...line, isNew: true }),
    addLine: ({ owner }) => insert(owner.body, statement(false, true)),
    addFunction: ({ home }) => insert(home.functions, fn(true)),
    fix: ({ owner, line }) =>
      claim(owner, 'shrinks') && Object.assign(line, { isFlagged: false, value: [line.value[0], '.unwrap_or(0)'] }),
    deleteLine: ({ owner, line }) => owner.body.length > 1 && claim(owner, 'shrinks') && remove(owner.body, line),
    editLine: ({ line }) => line.value.length === 2 && Object.assign(line, { value: [...line.value, '.min(9)'] }),
    reformat: ({ line }) => Object.assign(line, { style: next(STYLES.length) }),
    moveFunction: ({ home, owner }) =>
      home.functions.length > 1 && remove(home.functions, owner) && insert(pick(files).functions, owner),
    moveToNewFile: ({ home, owner }) => home.functions.length > 1 && files.push(file(remove(home.functions, owner))),
    renameFunction: ({ owner }) => claim(owner, 'renamed') && Object.assign(owner, { name: `g${serial++}` }),
    renameFile: ({ home }) => Object.assign(home, { path: `src/moved/m${serial++}.rs` }),
  };
  const edit = () => {
    const home = pick(files);
    const owner = pick(home.functions);
    pick(Object.values(edits))({ home, owner, line: pick(owner.body) });
  };
  const render = () => {
    const text = ({ name, body }) =>
      `fn ${name}() {\n${body.map((line) => `    ${STYLES[line.style](line)}\n`).join('')}}\n`;
    return Object.fromEntries(files.map(({ path, functions }) => [path, functions.map(text).join('\n')]));
  };
  const inserted = () =>
    files.flatMap(({ functions }) =>
      functions.flatMap(({ name, body }) =>
        body.filter((line) => line.isNew && line.isFlagged).map((line) => `${name} ${line.name}`),
      ),
    );
  return { edit, render, inserted };
}

test('random edits, moves and renames never count an old finding and never miss an inserted one', async () => {
  const repo = project({ 'src/lib.rs': '' });
  const numbers = fc.infiniteStream(fc.noBias(fc.nat()));
  await fc.assert(
    fc.asyncProperty(numbers, fc.integer({ min: 1, max: 12 }), async (stream, count) => {
      const program = build(stream);
      const before = program.render();
      repo.commit({ src: null, ...before });
      for (let done = 0; done < count; done++) program.edit();
      const after = program.render();
      repo.write({ src: null, ...after });

      // Of two equal statements in one function either may be called the copy, so they are known by their names.
      const counted = (await compare(repo)).added.map(({ path, line }) => {
        const above = after[path].split('\n').slice(0, line).join('\n');
        return `${above.match(/(?<=fn )\w+/g).at(-1)} ${above.match(/(?<=let )\w+/g).at(-1)}`;
      });
      const shown = [before, after].flatMap((files) => ['-----', ...Object.entries(files).flat()]).join('\n');
      expect(counted.sort(), shown).toEqual(program.inserted().sort());
    }),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 4),
      numRuns: Number(process.env.PROPERTY_RUNS ?? 80),
      endOnFailure: true,
    },
  );
});
