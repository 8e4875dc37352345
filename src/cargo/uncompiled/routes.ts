// How a target would reach a file that no unit compiled: through which `mod` lines, and so under which conditions.
import { joined, UNKNOWN_CFGS } from '../../levels/source/cfg.ts';
import { filesOfModule, isAbove, type ModuleFile } from '../../levels/source/modules.ts';
import type { Conditions } from './conditions.ts';

const MOST_ROUTES = 4;

/** The predicates along each way from `root` to `path`. A `thorough` search also follows modules in other directories. */
export function routesTo(path: string, root: string, conditions: Conditions, thorough: boolean): string[][] {
  const routes: string[][] = [];
  const descend = (file: ModuleFile, predicates: string[], above: string[]): void => {
    if (file.path === path) routes.push(predicates);
    if (file.path === path || routes.length >= MOST_ROUTES || above.includes(file.path)) return;
    if ((!thorough && !isAbove(file, path)) || !/\bmod\b|\binclude\b/.test(conditions.text(file.path))) return;
    for (const module of conditions.file(file.path).modules) {
      const options = [...module.paths, ...(module.paths.some(({ condition }) => condition === null) ? [] : [null])];
      for (const [index, option] of options.entries()) {
        const earlier = module.paths.slice(0, index).map(({ condition }) => `not(${condition ?? 'all()'})`);
        const choice = [...earlier, ...(option?.condition ? [option.condition] : [])];
        const paths = option ? [{ path: option.path, condition: null }] : [];
        const children = filesOfModule({ ...module, paths }, file, UNKNOWN_CFGS).filter(
          (child) => child.path === path || thorough || isAbove(child, path),
        );
        const own = children.length > 0 ? conditions.at(file.path, module.offset, true) : [];
        const all = [...predicates, ...own, ...(choice.length > 0 ? [joined('all', choice)] : [])];
        for (const child of children) descend(child, all, [...above, file.path]);
      }
    }
  };
  descend({ path: root, subdirectory: '' }, [], []);
  return routes;
}
