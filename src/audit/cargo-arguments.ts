import type { CargoArguments } from '../config/cargo-arguments.ts';

/** These change how cargo works, and not what it checks. */
const NEUTRAL = /^(--(locked|frozen|offline|quiet|verbose|jobs|timings)|-[qvj])/;
/** `all` selects everything that the options in `some` can select. */
const KINDS = [
  { all: /^--(workspace|all)$/, some: /^(-p|--package) / },
  { all: /^--all-targets$/, some: /^--(lib|bins?|tests?|bench(es)?|examples?)( |$)/ },
  { all: /^--all-features$/, some: /^(-F|--features) /, onlyAdds: true },
];
const NARROWING = /^--(exclude |no-default-features$|no-deps$)/;

/**
 * The options by which `after` may check less than `before`, as phrases. An option that we cannot judge, such as
 * `--target` or `--config`, counts. Lint flags are not among them: they are compared as levels.
 */
export function narrowedArguments(before: CargoArguments, after: CargoArguments): string[] {
  const [old, now] = [optionsOf(before), optionsOf(after)];
  const kindOf = (option: string): (typeof KINDS)[number] | undefined =>
    KINDS.find(({ all, some }) => all.test(option) || some.test(option));
  const has = (options: string[], pattern: RegExp): boolean => options.some((option) => pattern.test(option));
  const dropped = old.filter((option) => {
    const kind = kindOf(option);
    return !now.includes(option) && !NARROWING.test(option) && !(kind && has(now, kind.all));
  });
  const added = now.filter((option) => {
    const kind = kindOf(option);
    // The first `-p` or `--lib` replaces cargo's default; a further one adds to it.
    return !old.includes(option) && !(kind && (kind.onlyAdds || has(now, kind.all) || has(old, kind.some)));
  });
  return [...dropped.map((option) => `drops \`${option}\``), ...added.map((option) => `adds \`${option}\``)];
}

function optionsOf({ options: given, compiler, noDeps, toolchain }: CargoArguments): string[] {
  const options = given.flatMap(({ name, words }) =>
    name === '--features'
      ? (words[1]?.match(/[^\s,]+/g) ?? []).map((feature) => `--features ${feature}`)
      : [words.join(' ').replace(/^--package /, '-p ')],
  );
  return [
    ...options.filter((option) => !NEUTRAL.test(option)),
    ...(noDeps ? ['--no-deps'] : []),
    ...(toolchain === null ? [] : [`+${toolchain}`]),
    ...(compiler.others.length > 0 ? [`-- ${compiler.others.join(' ')}`] : []),
  ];
}
