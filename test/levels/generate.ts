// Random programs for the differential test. Each line holds at most one attribute or one site where a lint fires.

export const SITES = {
  unused_variables: 'let value = 1;',
  unused_mut: 'let mut value = 1; let _ = &value;',
  unused_parens: 'let _value = (1);',
  non_snake_case: 'let _BadName = 1;',
  unsafe_code: 'let _value = unsafe { core::mem::zeroed::<u8>() };',
  overflowing_literals: 'let _value: u8 = 256;',
  trivial_numeric_casts: 'let _value = 1u8 as u8;',
  // Its default depends on the edition.
  unsafe_op_in_unsafe_fn: 'let _value = core::mem::zeroed::<u8>();',
};
const GROUPS = ['unused', 'nonstandard_style', 'warnings', 'warnings'];

/** A `tricky` one has macros, which put attributes where no syntax tree shows them. */
export function generateProgram(seed) {
  const random = seeded(seed);
  const pick = (options) => options[Math.floor(random() * options.length)];
  const times = (most, make) => Array.from({ length: Math.floor(random() * (most + 1)) }, make).flat();
  const lints = Array.from({ length: 3 }, () => pick(Object.keys(SITES)));
  const name = () => (random() < 0.65 ? pick(lints) : pick(GROUPS));
  // A lowered forbid stops the compiler early, so most programs must do without one.
  const forbids = random() < 0.35;
  const level = (...others) =>
    forbids && random() < 0.12 ? 'forbid' : pick(['allow', 'warn', 'warn', 'deny', ...others]);
  const tricky = random() < 0.3;
  const edition = pick(['2018', '2021', '2024']);
  let serial = 0;

  const attribute = (bang = '') => {
    const reason = random() < 0.3 ? `, reason = "reason ${serial++}"` : '';
    const meta = `${level('expect')}(${[...new Set([name(), ...times(1, name)])].join(', ')}${reason})`;
    const condition = random() < 0.15 ? pick(['on', 'off', 'not(on)', 'all(on, not(off))', 'any(off, on)']) : null;
    return `#${bang}[${condition ? `cfg_attr(${condition}, ${meta})` : meta}]`;
  };
  const attributes = (most, bang) => (random() < 0.6 ? times(most, () => attribute(bang)) : []);
  const site = () => {
    const lint = pick(lints);
    const line = `${SITES[lint]} // site: ${lint}`;
    return lint === 'unsafe_op_in_unsafe_fn' ? ['unsafe fn _inner() { // site: unsafe_code', line, '}'] : [line];
  };
  const statement = (depth) => {
    const roll = random();
    if (roll < 0.15 && depth < 3) return [...attributes(2), '{', ...statements(depth + 1), '}'];
    if (roll < 0.25 && depth < 3)
      return ['match 0u8 {', ...attributes(1), '0 => {', ...statements(depth + 1), '}', '_ => {}', '}'];
    const lines = site();
    return lines.length === 1 ? [...attributes(1), ...lines] : ['{', ...attributes(1), ...lines, '}'];
  };
  const statements = (depth) => [...statement(depth), ...times(2, () => statement(depth))];
  const fn = () => [...attributes(2), `pub fn f${serial++}() {`, ...attributes(1, '!'), ...statements(1), '}'];

  const files = {};
  const item = (directory, depth) => {
    const roll = random();
    const id = `m${serial++}`;
    if (roll < 0.2 && depth < 3)
      return [...attributes(2), `pub mod ${id} {`, ...body(`${directory}/${id}`, depth + 1), '}'];
    if (roll < 0.4 && depth < 3) {
      const path = pick([`${directory}/${id}.rs`, `${directory}/${id}/mod.rs`]);
      files[path] = `${body(`${directory}/${id}`, depth + 1).join('\n')}\n`;
      return [...attributes(2), `pub mod ${id};`];
    }
    if (roll < 0.5) return [`pub struct S${id};`, ...attributes(2), `impl S${id} {`, ...fn(), '}'];
    if (roll < 0.7 && tricky) {
      // Not `warnings`: the compiler never tells of a `warn(warnings)`, so one that a macro adds cannot be known.
      const wrapper = `#[${pick([level(), '$level'])}(${pick([...lints, 'unused'])})]`;
      const definition = `macro_rules! ${id} { ($level:ident, $item:item) => {`;
      return [definition, wrapper, '$item } }', `${id}! { ${pick(['allow', 'warn', 'deny'])},`, ...fn(), '}'];
    }
    if (roll < 0.8 && tricky) {
      const call = [...attributes(1), `pub fn g${id}() { ${id}!(); }`];
      return [...attributes(1), `macro_rules! ${id} { () => {`, ...statements(2), '} }', ...call];
    }
    return fn();
  };
  const body = (directory, depth) => [
    ...attributes(2, '!'),
    ...item(directory, depth),
    ...times(2, () => item(directory, depth)),
  ];
  files['src/lib.rs'] = `#![no_std]\n${body('src', 0).join('\n')}\n`;

  const flag = () => {
    const chosen = { level: level(), name: name() };
    return random() < 0.08 && chosen.name !== 'warnings' ? { ...chosen, level: 'force-warn' } : chosen;
  };
  const overridden = random() < 0.25 ? pick(Object.keys(files)) : null;
  return {
    seed,
    files,
    edition,
    tricky,
    projectFlags: times(2, flag),
    ourFlags: random() < 0.5 ? times(3, flag) : [],
    denyWarnings: random() < 0.3,
    cap: random() < 0.3 ? pick(['allow', 'warn', 'deny', 'forbid']) : null,
    override: overridden && {
      path: overridden,
      flags: [0, ...times(1, () => 0)].map(() => ({ level: pick(['allow', 'warn', 'deny']), name: name() })),
    },
  };
}

function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
