/** Which slots there are and when each option runs: by a number of rounds, a list of options, or the blocks of wishes. */
import type { Draft } from "../apply/draft";
import { groupBy } from "../common/collections";
import { InputError } from "../common/input-error";
import { optionKey } from "../common/text";
import { listed, quoted, quotedList } from "../common/wording";
import { BLANK, FORBIDDEN } from "../mapping/mapping";
import { refuseCell } from "../rules/cells";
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
    if (known.has(key)) continue;
    throw new InputError(
      `There are wishes for ${quoted(name)}, but the options are offered in ${quotedList(slots)}. Say which of these it is.`,
      { setting: "same", spelling: { name } },
    );
  }
  const found = slots.map((slot) => bySlot.get(optionKey(slot))?.[0]![1]);
  const lacking = slots.filter((_, slot) => !found[slot]);
  if (blocks && lacking.length > 0)
    journal.warn(
      `No columns hold wishes for ${quotedList(lacking)}, so the best of the others count there.`,
      "roles",
    );
  return found;
}

/** A run that is listed twice, as in two rooms, is one. */
function runsOf(offers: Offer[], slots: string[]): Runs {
  const runs = new Map<string, number[]>();
  const taken = new Set<string>();
  for (const offer of offers) {
    const run = offer.slots.map((slot) => slots.indexOf(slot)).sort((a, b) => a - b);
    const twice = runs.has(String(run)) ? undefined : offer.slots.find((slot) => taken.has(slot));
    if (twice !== undefined)
      refuseCell(offer.cell, `has the option run in two ways in ${quoted(twice)}`, "List it under two names");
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
  if (isOverruling) journal.note("The slots that the list of options gives were not used.", "slots");
  if (blocks && !hasOwnWishes)
    journal.note(
      `The wishes for ${quotedList([...blocks.keys()])} count as one list, each at its best.`,
      "slots",
    );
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
  const where = draft.blocks ? "in the slots for which somebody chose it" : "in every slot";
  if (listedSlots.length === 0) journal.note(`Each option is offered ${where}.`, "slots");
  else if (unsaid.length > 0)
    journal.warn(`No slot is given for ${listed(unsaid)}: each is offered ${where}.`, "roles");
  if (unticked.size > 0)
    journal.warn(
      `Ticked for no slot, and so without places: ${listed(namesOf((option) => unticked.has(option)))}.`,
      "roles",
    );
  return { slots, runs, blocks, offers, unoffered: unticked };
}
