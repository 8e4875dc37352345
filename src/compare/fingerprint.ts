import type { Diagnostic, SourceTree } from '../model/diagnostic.ts';
import type { Place } from '../model/report.ts';
import { memoize } from '../system/collections.ts';
import { declarationNames } from './declarations.ts';
import { hasStableMessage, OPENING_CHARACTERS, sourceUnder } from './span.ts';

/**
 * Gives each diagnostic its `LIKENESS-REST`. The likeness is the lint, the message without its digits, the opening of
 * the flagged text and the name of the declaration around it; the rest is the path, and a count that tells equal ones
 * apart. No line number goes in. Call it in order of place.
 *
 * Review comments store these, so a change to what goes in makes the bot post every open thread again.
 */
export function createFingerprinter(tree: SourceTree): (diagnostic: Diagnostic) => string {
  const hash = new Hash();
  const namesIn = memoize((path) => declarationNames(tree.lines(path) ?? []));
  const addPlace = (place: Place): void => {
    hash.add(namesIn(place.path)(place.line));
    hash.addOpening(sourceUnder(tree.lines(place.path), place));
  };

  let file: { path: string; rest: string; seen: Map<number, number> } | undefined;
  return (diagnostic) => {
    const { lint, message, place, callSites } = diagnostic;
    const path = place?.path ?? '';
    if (path !== file?.path) {
      hash.add(path);
      file = { path, rest: `-${digitsOf(hash.finish())}`, seen: new Map() };
    }
    hash.add(lint ?? '');
    if (hasStableMessage(lint)) hash.addWithoutDigits(message);
    if (place) addPlace(place);
    else hash.add(diagnostic.package ?? '');
    const call = callSites?.at(-1);
    if (call) addPlace(call);

    const likeness = hash.finish();
    const earlier = file.seen.get(likeness) ?? 0;
    file.seen.set(likeness, earlier + 1);
    return digitsOf(likeness) + (earlier === 0 ? file.rest : `${file.rest}${earlier}`);
  };
}

const [SPACE, COMMA, ZERO, NINE, BRACE] = [0x20, 0x2c, 0x30, 0x39, 0x7b];
const END_OF_PART = 0;
const [LOW_SEED, HIGH_SEED] = [0x811c9dc5 | 0, 0x1b873593];

/**
 * A running hash of two multiplicative lanes. It skips characters as it goes, since building each cleaned string, or
 * calling node:crypto, would cost more than everything else that a finding needs.
 */
class Hash {
  private readonly lanes = Int32Array.of(LOW_SEED, HIGH_SEED);

  add(text: string): void {
    for (let index = 0; index < text.length; index++) this.mix(text.charCodeAt(index));
    this.mix(END_OF_PART);
  }

  addWithoutDigits(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit < ZERO || unit > NINE) this.mix(unit);
    }
    this.mix(END_OF_PART);
  }

  /** Adds the start of some code, without white space, commas or the block that the code opens. */
  addOpening(text: string): void {
    for (let index = 0, taken = 0; index < text.length && taken < OPENING_CHARACTERS; index++) {
      const unit = text.charCodeAt(index);
      if (unit === BRACE && taken > 0) break;
      if (unit <= SPACE || unit === COMMA) continue;
      this.mix(unit);
      taken++;
    }
    this.mix(END_OF_PART);
  }

  /** Gives 48 bits, and starts the next hash. */
  finish(): number {
    const value = ((this.lanes[0] ?? 0) >>> 8) * 2 ** 24 + ((this.lanes[1] ?? 0) >>> 8);
    this.lanes[0] = LOW_SEED;
    this.lanes[1] = HIGH_SEED;
    return value;
  }

  private mix(unit: number): void {
    const low = Math.imul((this.lanes[0] ?? 0) ^ unit, 0x01000193);
    this.lanes[0] = low;
    this.lanes[1] = Math.imul((this.lanes[1] ?? 0) ^ (low >>> 11), 0x9e3779b1);
  }
}

const TRIPLETS = Array.from({ length: 2 ** 12 }, (_, value) => value.toString(16).padStart(3, '0'));

function digitsOf(value: number): string {
  const [high, low] = [Math.floor(value / 2 ** 24), value % 2 ** 24];
  return `${TRIPLETS[high >>> 12]}${TRIPLETS[high & 0xfff]}${TRIPLETS[low >>> 12]}${TRIPLETS[low & 0xfff]}`;
}
