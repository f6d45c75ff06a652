/** Which slots there are and when each option runs: by a number of rounds, a list of options, or the blocks of wishes. */
import { FORBIDDEN } from "../../../wasm/levels";
import type { Draft } from "../apply/draft";
import { groupBy } from "../common/collections";
import { refuse } from "../common/input-error";
import { optionKey } from "../common/text";
import { BLANK } from "../mapping/mapping";
import { located } from "../rules/cells";
import type { Reporter } from "../settings/journal";
import { offersIn, type Offer } from "./offers";
import { inEverySlot, roundNames, type Plan, type Runs } from "./plan";

export interface ReadPlan extends Plan {
  /** For each slot, if it has wishes of its own. */
  blocks: (Uint8Array[] | undefined)[];
  offers: Offer[];
  /** The options that run at no time. They keep their sessions, with no places. */
  unoffered: Set<number>;
}

/** Options that further sheets added lie beyond the ratings. */
export const isWished = (level = BLANK): boolean => level !== BLANK && level !== FORBIDDEN;

function blocksFor(slots: string[], { blocks, columns }: Draft, journal: Reporter): ReadPlan["blocks"] {
  const bySlot = groupBy(blocks ?? [], ([name]) => optionKey(columns.speller.spell(name)));
  const known = new Set(slots.map(optionKey));
  for (const [key, [[name] = [""]]] of bySlot) {
    if (!known.has(key)) refuse("wishes-for-unknown-slot", { slot: name, slots }, { spelling: { name } });
  }
  const found = slots.map((slot) => bySlot.get(optionKey(slot))?.[0]![1]);
  const lacking = slots.filter((_, slot) => !found[slot]);
  if (blocks && lacking.length > 0) journal.warn("slots-without-wishes", { slots: lacking });
  return found;
}

/** A run that is listed twice, as in two rooms, is one. */
function runsOf(offers: Offer[], slots: string[]): Runs {
  const runs = new Map<string, number[]>();
  const taken = new Set<string>();
  for (const offer of offers) {
    const run = offer.slots.map((slot) => slots.indexOf(slot)).sort((a, b) => a - b);
    const twice = runs.has(String(run)) ? undefined : offer.slots.find((slot) => taken.has(slot));
    if (twice !== undefined) refuse("runs-in-two-ways", { ...located(offer.cell), slot: twice });
    runs.set(String(run), run);
    for (const slot of offer.slots) taken.add(slot);
  }
  return [...runs.values()];
}

function inRounds(
  rounds: number,
  { columns, blocks }: Draft,
  isOverruling: boolean,
  journal: Reporter,
): ReadPlan | undefined {
  const hasOwnWishes = blocks?.size === rounds;
  if (isOverruling) journal.note("listed-slots-unused");
  if (blocks && !hasOwnWishes) journal.note("wishes-pooled", { slots: [...blocks.keys()] });
  if (rounds === 1) return undefined;
  const slots = hasOwnWishes ? [...blocks.keys()] : roundNames(rounds);
  const runs = columns.entries.map(() => inEverySlot(slots));
  return { slots, runs, blocks: hasOwnWishes ? [...blocks.values()] : [], offers: [], unoffered: new Set() };
}

/** Undefined where there are no slots. An option of which no list says when it runs, runs where somebody wished for it. */
export function readPlan(draft: Draft, rounds: number | undefined, journal: Reporter): ReadPlan | undefined {
  const { slots: listedSlots, offers, unticked } = offersIn(draft.columns);
  if (rounds !== undefined) return inRounds(rounds, draft, listedSlots.length > 0, journal);
  const slots = listedSlots.length > 0 ? listedSlots : [...(draft.blocks?.keys() ?? [])];
  if (slots.length === 0) return undefined;

  const blocks = blocksFor(slots, draft, journal);
  const byOption = groupBy(offers, ({ line }) => line.index);
  const wishedIn = (option: number): Runs =>
    inEverySlot(slots).filter(([slot]) => blocks[slot!]?.some((levels) => isWished(levels[option])));
  const runs = draft.columns.entries.map((_, option) => {
    const own = byOption.has(option) ? runsOf(byOption.get(option)!, slots) : wishedIn(option);
    return own.length > 0 ? own : inEverySlot(slots);
  });

  const namesOf = (test: (option: number) => boolean): string[] =>
    draft.columns.names.filter((_, option) => test(option));
  const unsaid = namesOf((option) => !byOption.has(option) && !unticked.has(option));
  if (listedSlots.length === 0) journal.note(draft.blocks ? "offered-where-chosen" : "offered-always");
  else if (unsaid.length > 0)
    journal.warn(draft.blocks ? "no-slot-so-where-chosen" : "no-slot-so-always", { names: unsaid });
  if (unticked.size > 0) journal.warn("no-slot-ticked", { names: namesOf((option) => unticked.has(option)) });
  return { slots, runs, blocks, offers, unoffered: unticked };
}
