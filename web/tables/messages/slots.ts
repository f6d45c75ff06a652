/** Which slots there are, and when each option runs. */
import { number, quoted } from "../common/wording";
import {
  cellText,
  each,
  list,
  quotes,
  type CellText,
  type InSheet,
  type Labels,
  type Names,
} from "./arguments";
import { curedBy, type Few } from "./catalogue";

interface Slots {
  slots: Few;
}

export const SLOTS = {
  ...curedBy("slots", {
    "offered-always": () => "Each option is offered in every slot.",
    "offered-where-chosen": () => "Each option is offered in the slots for which somebody chose it.",
    "listed-slots-unused": () => "The slots that the list of options gives were not used.",
    "wishes-pooled": ({ slots }: Slots) =>
      `The wishes for ${quotes(slots)} count as one list, each at its best.`,
  }),

  ...curedBy("same", {
    "wishes-for-unknown-slot": ({ slot, slots }: Slots & { slot: string }) =>
      `There are wishes for ${quoted(slot)}, but the options are offered in ${quotes(slots)}. ` +
      "Say which of these it is.",
  }),

  ...curedBy("roles", {
    "wishes-read-as-slots": ({ slots }: Slots) =>
      `The wishes for ${quotes(slots)} were read as slots: each person takes an option in each.`,
    "wishes-matched-by-order": ({ matches }: { matches: Few<{ block: string; slot: string }> }) =>
      "The wishes were matched to the slots by their order: " +
      `${list(each(matches, ({ block, slot }) => `${quoted(block)} for ${quoted(slot)}`))}.`,
    "slots-without-wishes": ({ slots }: Slots) =>
      `No columns hold wishes for ${quotes(slots)}, so the best of the others count there.`,
    "chosen-but-not-offered": ({ names }: Names) =>
      `Chosen, but not offered then, and so not counted: ${list(names)}.`,

    "columns-are-slots": ({ labels }: Labels) =>
      `Columns ${quotes(labels)} are slots, and each person takes an option in each.`,
    "columns-taken-for-slots": ({ labels }: Labels) =>
      `Columns ${quotes(labels)} were taken for slots, and each person takes an option in each.`,
    "columns-name-slots": ({ labels }: Labels) =>
      labels.count > 1
        ? `Columns ${quotes(labels)} name slots, and each person takes an option in each.`
        : `Column ${quotes(labels)} names slots, and each person takes an option in each.`,
    "slots-only-a-detail": ({ labels }: Labels) =>
      `Column ${quotes(labels)} is only a detail. ` +
      "If each person takes an option at each of these times, make it the slots.",
    "too-many-slots": ({ sheet, slots, limit }: InSheet & Slots & { limit: number }) =>
      `${sheet} names ${number(slots.count)} slots, such as ${quotes(slots, 3)}; the limit is ${limit}. ` +
      "Check which columns name them.",

    "no-slot-so-always": ({ names }: Names) =>
      `No slot is given for ${list(names)}: each is offered in every slot.`,
    "no-slot-so-where-chosen": ({ names }: Names) =>
      `No slot is given for ${list(names)}: each is offered in the slots for which somebody chose it.`,
    "no-slot-ticked": ({ names }: Names) => `Ticked for no slot, and so without places: ${list(names)}.`,
    "not-a-tick": (cell: CellText) =>
      `${cellText(cell)} is neither a tick nor a number of places. ` +
      "Write x, or leave it blank, or give the column another role.",
    "runs-in-two-ways": ({ slot, ...cell }: CellText & { slot: string }) =>
      `${cellText(cell)} has the option run in two ways in ${quoted(slot)}. ` +
      "List it under two names, or give the column another role.",

    "pin-in-wrong-slot": (cell: CellText) =>
      `${cellText(cell)} is no slot in which that option is offered. ` +
      "Name one that is, or give the column another role.",
    "pins-in-first-free-slot": ({ pinned }: { pinned: Few<{ person: string; option: string }> }) =>
      "No slot is given, so the first free one is pinned: " +
      `${list(each(pinned, ({ person, option }) => `${person} to ${option}`))}.`,
  }),
};
