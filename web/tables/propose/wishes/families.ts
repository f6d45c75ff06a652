/** Columns that draw on one set of values, and what their rows say of those values. */
import { highest, memoised, share, sum, tallied } from "../../common/collections";
import { optionKey } from "../../common/text";
import { SAMPLE } from "../../sheets/frame";
import { cellAt } from "../../sheets/sheet";
import { isNoChoice } from "../../vocabulary/ratings";
import type { ColumnProfile, Profile } from "../profile";

const MOST_FAMILIES = 4;
const KINSHIP = 0.4;

/** The cells of a profile as keys, with "" for those that name nothing. */
export class Values {
  readonly keyOf = memoised((text) => (isNoChoice(text) ? "" : optionKey(text)));
  private readonly profile: Profile;

  constructor(profile: Profile) {
    this.profile = profile;
  }

  of({ sample }: ColumnProfile): string[] {
    return sample.map(this.keyOf).filter(Boolean);
  }

  among(columns: ColumnProfile[]): Set<string> {
    return new Set(columns.flatMap((column) => this.of(column)));
  }

  /** The part of a column that is among some values. */
  overlap(column: ColumnProfile, values: Set<string>): number {
    return share(this.of(column), (key) => values.has(key));
  }

  /** For each of the first rows, what it has under some columns. */
  lists(columns: ColumnProfile[]): string[][] {
    return this.profile.rows
      .slice(0, SAMPLE)
      .map((row) => columns.map(({ index }) => this.keyOf(cellAt(row, index))));
  }

  /** `seeds`, and those of `columns` that share their values, in the order of the sheet. */
  grown(seeds: ColumnProfile[], columns: ColumnProfile[]): ColumnProfile[] {
    let family = new Set(seeds);
    for (let round = 0; round < 3; round++) {
      const values = this.among([...family]);
      family = new Set([...family, ...columns.filter((column) => this.overlap(column, values) >= KINSHIP)]);
    }
    return [...family].sort((a, b) => a.index - b.index);
  }

  /** Of two columns or more, each grown from the column that shares most with the others. */
  families(columns: ColumnProfile[]): ColumnProfile[][] {
    const found: ColumnProfile[][] = [];
    let rest = columns;
    for (let round = 0; round < MOST_FAMILIES && rest.length > 1; round++) {
      const homes = tallied(rest.flatMap((column) => [...this.among([column])]));
      const seed = highest(rest, (column) => this.of(column).filter((key) => homes.get(key)! > 1).length)!;
      const family = new Set(this.grown([seed], rest));
      if (family.size > 1) found.push([...family]);
      rest = rest.filter((column) => !family.has(column));
    }
    return found;
  }
}

export const MOST_EVIDENCE = 12;
/** At most this share of people choose one option twice. */
const SLIPS = 0.12;

/**
 * People repeat ratings all the time, and choices only by mistake. This is the evidence for choices, in bits:
 * how much likelier the rows' repeats are as rare slips than as independent draws from the same values.
 */
export function evidenceOfNoRepeats(lists: string[][]): number {
  const filled = lists.map((list) => list.filter(Boolean));
  const counts = [...tallied(filled.flat()).values()];
  const collision = sum(counts.map((count) => count ** 2)) / sum(counts) ** 2;
  const bits = filled.map((list) => {
    const unrepeated = list.reduce((chance, _, before) => chance * Math.max(0, 1 - before * collision), 1);
    const byChance = Math.min(0.99, 1 - unrepeated);
    const bySlip = Math.min(SLIPS, byChance / 4);
    if (byChance === 0) return 0;
    return Math.log2(new Set(list).size < list.length ? bySlip / byChance : (1 - bySlip) / (1 - byChance));
  });
  return Math.max(-MOST_EVIDENCE, Math.min(MOST_EVIDENCE, sum(bits)));
}

/** 1, 2, 3 in some order, perhaps with blanks. */
export function areRanks(list: string[]): boolean {
  const filled = list.filter(Boolean);
  return (
    new Set(filled).size === filled.length &&
    filled.every((cell) => Number(cell) >= 1 && Number(cell) <= filled.length)
  );
}

/** In a form that branches, each person fills in only one block. */
export function areFilledTogether(blocks: ColumnProfile[][], values: Values): boolean {
  const filled = blocks.map((block) => values.lists(block).map((list) => list.some(Boolean)));
  return share([...filled[0]!.keys()], (row) => filled.filter((rows) => rows[row]).length > 1) > 0.3;
}
