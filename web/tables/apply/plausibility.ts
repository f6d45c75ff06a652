/** A reading can follow its mapping and still be absurd. Then it must be loud. */
import { sum } from "../common/collections";
import { isNumber } from "../common/text";
import { count, quoted } from "../common/wording";
import type { Reporter } from "../settings/journal";
import type { Applied } from "./apply";

const FEWEST_TO_JUDGE = 8;

export function pointOutImplausible({ rows, options, typed, silent }: Applied, journal: Reporter): void {
  const check = "Check the role of each column.";
  if (options.size === 1)
    journal.warn(`There is only one option, ${quoted(options.names[0]!)}. ${check}`, "roles");
  if (rows.size >= FEWEST_TO_JUDGE && silent > rows.size / 2) {
    journal.warn(`${count(silent)} of ${count(rows.size)} people gave no answer. ${check}`, "roles");
  }
  const [wishes, chosen] = [sum(typed ?? []), typed?.filter(Boolean).length ?? 0];
  if (
    wishes >= FEWEST_TO_JUDGE &&
    chosen > 0.9 * wishes &&
    !options.entries.some(({ isListed, name }) => isListed ?? isNumber(name))
  ) {
    journal.warn(
      `Hardly any option was named twice: there are ${count(chosen)} in ${count(wishes)} wishes. ${check}`,
      "roles",
    );
  }
}
