/** Names that may be slips of the hand, and what each may stand for. */
import { sum, tallied } from "../common/collections";
import type { Reporter } from "../settings/journal";
import type { Roster } from "./roster";
import { alikePairs, isShortFor } from "./spelling";

export interface Lookalike {
  side: "rows" | "columns";
  name: string;
  /** Missing for an option that few typed and that looks like no other. */
  likely?: string;
}

const FEW = 2;
/** A rare option stands out once the usual one is typed this many times as often. */
const RARITY = 3;
const MOST_COMPARED = 200;

const stemOf = (name: string): string => name.replace(/\d/g, "");

/** How often the option in a typical cell was typed. */
function usualCount(counts: number[]): number {
  let cells = sum(counts) / 2;
  return counts.toSorted((a, b) => a - b).find((count) => (cells -= count) <= 0) ?? 0;
}

/** Options that few typed, where that stands out: beside a list of options, or beside options that many typed. */
function rareOptions({ entries, names }: Roster, counts: number[]): string[] {
  const usual = usualCount(counts);
  const hasList = entries.some(({ isListed }) => isListed);
  // "Room 7" is rare, but one of a series.
  const series = tallied(names.map(stemOf));
  const most = (name: string): number =>
    hasList ? FEW : series.get(stemOf(name)) === 1 ? Math.min(FEW, usual / RARITY) : -1;
  const rare = names.filter((name, index) => !entries[index]!.isListed && (counts[index] ?? 0) <= most(name));
  // Where many options are rare, as projects are, rarity says nothing.
  const part = rare.length / names.length;
  return part < 1 / 2 || (part <= 2 / 3 && (hasList || usual > 2 * FEW)) ? rare : [];
}

/** `counts` are the cells that name each option, where people typed them. */
export function optionLookalikes(roster: Roster, counts: number[] | undefined): Lookalike[] {
  const { entries, names } = roster;
  const weight = (index: number): number => (entries[index]!.isListed ? Infinity : (counts?.[index] ?? 0));
  const found = new Map<string, string | undefined>();
  for (const [a, b] of alikePairs(names)) {
    const [slip, meant] = weight(a) < weight(b) ? [a, b] : [b, a];
    if (!entries[slip]!.isListed) found.set(names[slip]!, names[meant]);
  }
  const rare = new Set(counts && rareOptions(roster, counts));
  const sound = names.filter((name) => !rare.has(name)).slice(0, MOST_COMPARED);
  for (const name of rare) {
    const longer = sound.filter((other) => isShortFor(name, other));
    if (!found.has(name)) found.set(name, longer.length === 1 ? longer[0] : undefined);
  }
  return Array.from(found, ([name, likely]) => ({ side: "columns", name, ...(likely && { likely }) }));
}

/** Two who both have an id or an email of their own are two, however alike. */
export function peopleLookalikes({ entries, names }: Roster): Lookalike[] {
  const isKnown = (index: number): boolean => Boolean(entries[index]!.id ?? entries[index]!.isListed);
  return alikePairs(names)
    .filter((pair) => !pair.every(isKnown))
    .map(([a, b]): [number, number] => (isKnown(b) ? [a, b] : [b, a]))
    .map(([slip, meant]) => ({ side: "rows", name: names[slip]!, likely: names[meant]! }));
}

export function reportLookalikes(lookalikes: Lookalike[], journal: Reporter): void {
  const slipsOn = (wanted: Lookalike["side"]) =>
    lookalikes.flatMap(({ side, name, likely }) => (side === wanted && likely ? [{ name, likely }] : []));
  const [options, people] = [slipsOn("columns"), slipsOn("rows")];
  const rare = lookalikes.filter(({ likely }) => !likely).map(({ name }) => name);
  if (options.length > 0) journal.warn("options-look-alike", { slips: options });
  if (rare.length > 0) journal.warn("options-rarely-typed", { names: rare });
  if (people.length > 0) journal.warn("people-look-alike", { slips: people });
}
