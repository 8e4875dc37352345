import picomatch from 'picomatch';

/**
 * Matches paths relative to the repository root. A directory stands for all that is in it. `!` excludes, and the last
 * pattern that matches decides; a list that starts with an exclusion starts from every file.
 */
export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  const tests = patterns.map((pattern) => ({
    includes: !pattern.startsWith('!'),
    matches: picomatch(spellingsOf(pattern.replace(/^!/, '')), { dot: true, nonegate: true, windows: false }),
  }));
  const otherwise = !tests[0]?.includes;
  return (path) => tests.findLast(({ matches }) => matches(path))?.includes ?? otherwise;
}

function spellingsOf(written: string): string[] {
  // A backslash is Windows' separator, unless it escapes a bracket.
  const glob = written.replace(/\\(?![[\](){}])/g, '/').replace(/^(\.?\/)+/, '');
  if (glob === '' || glob === '.') return ['**'];
  if (glob.endsWith('/')) return [`${glob}**`];
  return /\*[^/]*$/.test(glob) ? [glob] : [glob, `${glob}/**`];
}
