/** When each option runs, and the columns and rules that say so to the solver. */
import type { Rules } from "../../../wasm/types";
import type { Session } from "./schedule";

/** The times that one option runs, each as the slots that it fills. No slot comes twice. */
export type Runs = number[][];

export interface Plan {
  slots: string[];
  /** For each option. One without a run keeps a column that is in no slot. */
  runs: Runs[];
}

export interface Spread {
  /** One for each column: an option's are side by side, in the order of the slots. */
  sessions: Session[];
  /** Each option's runs, as columns. */
  runs: number[][][];
  rules: Pick<Rules, "slots" | "clashes" | "bundles">;
}

/** More would be a slip of the hand, and each multiplies the columns. */
export const MOST_SLOTS = 100;

export const roundNames = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `Round ${index + 1}`);

export const inEverySlot = (slots: string[]): Runs => slots.map((_, slot) => [slot]);

/** A run is taken whole, so one of its columns stands for it where a row may take only one of some columns. */
export const leadingColumns = (runs: number[][]): number[] => runs.map(([first]) => first!);

export function spreadOf(plan: Plan): Spread {
  const sessions: Spread["sessions"] = [];
  const runs = plan.runs.map((own, option) => {
    if (own.length === 0) return [[sessions.push({ option, slot: undefined }) - 1]];
    const [first, slots] = [sessions.length, own.flat().sort((a, b) => a - b)];
    sessions.push(...slots.map((slot) => ({ option, slot })));
    return own
      .map((run) => run.map((slot) => first + slots.indexOf(slot)).sort((a, b) => a - b))
      .sort(([a], [b]) => a! - b!);
  });
  const slots = plan.slots.map((name) => ({ name, columns: [] as number[] }));
  sessions.forEach(({ slot }, column) => slots[slot ?? -1]?.columns.push(column));
  const clashes = runs.filter((own) => own.length > 1).map((own) => ({ columns: leadingColumns(own) }));
  const bundles = runs.flat().filter((run) => run.length > 1);
  return {
    sessions,
    runs,
    rules: {
      ...(slots.length > 0 && { slots }),
      ...(clashes.length > 0 && { clashes }),
      ...(bundles.length > 0 && { bundles }),
    },
  };
}
