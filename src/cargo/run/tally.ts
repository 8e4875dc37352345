// Tells the user which units were compiled and which replayed.

import type { Progress } from '../../model/checkout.ts';
import { firstFew } from '../../system/text.ts';
import { labelOf } from '../workspace/workspace.ts';
import type { UnitCall } from './compile.ts';

export interface Tally {
  /** Counts one unit. `obtain` calls its argument if it compiles the unit. */
  count<Result>(call: UnitCall, obtain: (onCompile: (why: string) => void) => Promise<Result>): Promise<Result>;
  report(): void;
}

const MOST_NAMED = 8;

export function createTally(progress: Progress): Tally {
  const compiled: string[] = [];
  let total = 0;
  return {
    count(call, obtain) {
      const { name } = call.member;
      total++;
      return obtain((why) => {
        const verb = call.isCheckedOnly ? '    Checking' : '   Compiling';
        if (!compiled.includes(name)) progress.chatter(`${verb} ${name} v${call.env.CARGO_PKG_VERSION}`);
        compiled.push(name);
        progress.detail?.(
          `compiling ${name} (${labelOf(call.target.name, call.target.kinds, call.argv.includes('--test'))}): ${why}`,
        );
      });
    },
    report() {
      const names = [...new Set(compiled)].sort();
      const where = names.length > 0 ? ` (${firstFew(names, MOST_NAMED)})` : '';
      const units = compiled.length === 1 ? 'unit' : 'units';
      if (total > 0) progress.step(`compiled ${compiled.length} ${units}${where}, replayed ${total - compiled.length}`);
    },
  };
}
