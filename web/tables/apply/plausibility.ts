/** A reading can follow its mapping and still be absurd. Then it must be loud. */
import { sum } from "../common/collections";
import { isNumber } from "../common/text";
import type { Reporter } from "../settings/journal";
import type { Applied } from "./apply";

const FEWEST_TO_JUDGE = 8;

export function pointOutImplausible({ rows, options, typed, silent }: Applied, journal: Reporter): void {
  if (options.size === 1) journal.warn("only-one-option", { name: options.names[0]! });
  if (rows.size >= FEWEST_TO_JUDGE && silent > rows.size / 2)
    journal.warn("most-gave-no-answer", { silent, people: rows.size });
  const [wishes, chosen] = [sum(typed ?? []), typed?.filter(Boolean).length ?? 0];
  if (
    wishes >= FEWEST_TO_JUDGE &&
    chosen > 0.9 * wishes &&
    !options.entries.some(({ isListed, name }) => isListed ?? isNumber(name))
  )
    journal.warn("options-hardly-repeat", { options: chosen, wishes });
}
