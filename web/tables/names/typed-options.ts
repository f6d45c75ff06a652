import { groupBy, tallied } from "../common/collections";
import { naturalOrder, optionKey, withoutDecimals } from "../common/text";
import type { Reporter } from "../settings/journal";
import { Roster } from "./roster";
import type { Speller } from "./speller";
import { bestSpelling } from "./spelling";

/** The options that cells name. Those that differ only in case or spaces are one. */
export function typedOptions(cells: Iterable<string>, speller: Speller, journal: Reporter): Roster {
  const groups = [...groupBy(tallied(cells), ([text]) => optionKey(text)).values()];
  const spellings = groups.filter((same) => same.length > 1).map((same) => same.map(([text]) => text));
  if (spellings.length > 0) journal.note("spellings-merged", { spellings });
  const roster = new Roster({ keyOf: optionKey, isOpen: true, speller });
  for (const name of groups.map(bestSpelling).map(withoutDecimals).sort(naturalOrder)) roster.add(name);
  return roster;
}
