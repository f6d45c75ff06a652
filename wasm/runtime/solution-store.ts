/**
 * Holds a search's solutions with their pairs still packed, and unpacks those when they are read.
 *
 * The bytes leave WebAssembly memory at once, so a result needs no closing and outlives the solver.
 */
import type { CoreBatch } from "#core";
import { countsOf } from "../levels";
import type { Pair, Solution } from "../types";

/** Reading every solution of a huge front must not keep them all unpacked. */
const MAX_UNPACKED_PAIRS = 500_000;

const STORE = Symbol("store");
const NUMBER = Symbol("number");
type Stored = Solution & { [STORE]: SolutionStore; [NUMBER]: number };

/** One getter for all solutions: a closure each would triple their size. */
const LAZY_PAIRS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Stored) {
    return this[STORE].pairsOf(this[NUMBER]);
  },
  set(this: Stored, value: Pair[]) {
    Object.defineProperty(this, "pairs", { value, writable: true });
  },
};

function readGaps(bytes: Uint8Array): number[] {
  const cells: number[] = [];
  let cell = 0;
  let shift = 0;
  for (const byte of bytes) {
    cell += (byte & 0x7f) << shift;
    shift = byte < 0x80 ? 0 : shift + 7;
    if (shift === 0) cells.push(cell);
  }
  return cells;
}

/** The numbers that are in just one of two rising lists. */
function inJustOne(a: number[], b: number[]): number[] {
  const result: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const x = a[i] ?? Infinity;
    const y = b[j] ?? Infinity;
    if (x !== y) result.push(Math.min(x, y));
    if (x <= y) i++;
    if (y <= x) j++;
  }
  return result;
}

export class SolutionStore {
  readonly #levels: number;
  readonly #columns: number;
  readonly #batches: (CoreBatch & { first: number })[] = [];
  readonly #unpacked = new Map<number, Pair[]>();
  #size = 0;

  constructor(levels: number, columns: number) {
    this.#levels = levels;
    this.#columns = columns;
  }

  add(batch: CoreBatch): Solution[] {
    if (batch.bases.length > 0) this.#batches.push({ ...batch, first: this.#size });
    return Array.from(batch.bases, (_, i) => {
      const cumulative = Array.from(batch.cumulatives.subarray(i * this.#levels, (i + 1) * this.#levels));
      return Object.defineProperties({ counts: countsOf(cumulative), cumulative, proved: true } as Solution, {
        pairs: LAZY_PAIRS,
        [STORE]: { value: this },
        [NUMBER]: { value: this.#size++ },
      });
    });
  }

  pairsOf(number: number): Pair[] {
    let pairs = this.#unpacked.get(number);
    if (pairs) return pairs;
    pairs = this.#cellsOf(number).map((cell) => [Math.floor(cell / this.#columns), cell % this.#columns]);
    const [oldest] = this.#unpacked.keys();
    if (this.#unpacked.size * pairs.length > MAX_UNPACKED_PAIRS) this.#unpacked.delete(oldest!);
    this.#unpacked.set(number, pairs);
    return pairs;
  }

  #cellsOf(number: number): number[] {
    const { first, bases, ends, bytes } = this.#batches.findLast((batch) => batch.first <= number)!;
    const i = number - first;
    const cells = readGaps(bytes.subarray(ends[i - 1] ?? 0, ends[i]));
    return bases[i]! < 0 ? cells : inJustOne(cells, this.#cellsOf(bases[i]!));
  }
}
