import { sum } from "../common/collections";
import type { CellText, Place } from "../messages/arguments";
import { bestSpelling } from "../names/spelling";
import { ratingKey } from "../vocabulary/ratings";

/** One rating, however it was spelled. */
export interface Value {
  key: string;
  /** Its spellings, with how often each occurs. */
  spellings: Map<string, number>;
  /** The texts of the cells that hold it. */
  cells: string[];
  count: number;
  /** Where it first occurs. */
  place: Place;
}

/** The distinct ratings of a sheet. */
export class Tally {
  private readonly byKey = new Map<string, Value>();
  private readonly byCell = new Map<string, { value: Value; spelling: string }>();
  private readonly ratingIn: (cell: string) => string;

  constructor(ratingIn = (cell: string): string => cell) {
    this.ratingIn = ratingIn;
  }

  add(cell: string, place: () => Place): void {
    const known = this.byCell.get(cell) ?? this.meet(cell, place);
    if (!known) return;
    const { value, spelling } = known;
    value.count++;
    value.spellings.set(spelling, (value.spellings.get(spelling) ?? 0) + 1);
  }

  get values(): Value[] {
    return [...this.byKey.values()];
  }

  private meet(cell: string, place: () => Place): { value: Value; spelling: string } | undefined {
    const spelling = this.ratingIn(cell);
    if (!spelling) return undefined;
    const key = ratingKey(spelling);
    const value: Value = this.byKey.get(key) ?? {
      key,
      spellings: new Map(),
      cells: [],
      count: 0,
      place: place(),
    };
    value.cells.push(cell);
    this.byKey.set(key, value);
    this.byCell.set(cell, { value, spelling });
    return { value, spelling };
  }
}

export const cellsWith = (values: Value[]): number => sum(values.map(({ count }) => count));

export const spelled = (value: Value): string => bestSpelling(value.spellings);

export const firstCellOf = (value: Value): CellText => ({ ...value.place, text: spelled(value) });
