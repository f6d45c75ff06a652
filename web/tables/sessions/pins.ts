/** A pin names an option, but holds in one of its sessions. */
import type { Pair, Slot } from "../../../wasm/types";
import { refuse } from "../common/input-error";
import { isShortFor } from "../names/spelling";
import { located } from "../rules/cells";
import type { Pin } from "../rules/pair-rules";
import type { Reporter } from "../settings/journal";
import type { Sessions } from "./read-sessions";

/** In the slot that its line names, or else in the first that the person's other pins leave free. */
export function pinnedSessions(
  pins: Pin[],
  { runs, rules, columns }: Sessions,
  people: string[],
  journal: Reporter,
): Pair[] {
  const slotOf = new Map(
    rules.slots?.flatMap((slot) => slot.columns.map((column): [number, Slot] => [column, slot])),
  );
  const choicesOf = ({ pair: [, option], slot }: Pin): number[][] => {
    if (!slot?.text || !rules.slots) return runs[option]!;
    const isNamed = (column: number): boolean => isShortFor(slotOf.get(column)!.name, slot.text);
    const run = runs[option]!.find((own) => own.some(isNamed));
    return [run ?? refuse("pin-in-wrong-slot", located(slot))];
  };
  const busy = new Set<string>();
  const guessed: { person: string; option: string }[] = [];
  const placed = pins
    .map((pin) => ({ row: pin.pair[0], choices: choicesOf(pin) }))
    .sort((a, b) => a.choices.length - b.choices.length)
    .map(({ row, choices }): Pair => {
      const keysOf = (run: number[]): string[] => run.map((column) => `${row} ${slotOf.get(column)?.name}`);
      const run = choices.find((own) => !keysOf(own).some((key) => busy.has(key))) ?? choices[0]!;
      for (const key of keysOf(run)) busy.add(key);
      if (choices.length > 1) guessed.push({ person: people[row]!, option: columns.entries[run[0]!]!.name });
      return [row, run[0]!];
    });
  if (guessed.length > 0) journal.warn("pins-in-first-free-slot", { pinned: guessed });
  return [...new Map(placed.map((pair) => [String(pair), pair])).values()];
}
