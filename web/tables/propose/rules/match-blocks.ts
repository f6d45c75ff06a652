/** Which slot of the list of options each block of wishes is for. */
import { InputError } from "../../common/input-error";
import { optionKey, plainWords } from "../../common/text";
import { blocksIn, mapped, type MappedSheet } from "../../mapping/mapped-sheet";
import type { Speller } from "../../names/speller";
import { isShortFor } from "../../names/spelling";
import { offersIn } from "../../sessions/offers";
import type { Doubt } from "../doubt";
import type { SheetOutline } from "../outline";

/** None where a cell cannot be read, which `apply` will refuse. */
function slotsIn(sheets: MappedSheet[]): string[] {
  try {
    return offersIn({
      lines: sheets.flatMap((from) => from.rows.map((row, index) => ({ from, row, index }))),
    }).slots;
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** "Session 1" is "1", and "Mon" is "Monday". */
export function slotLike(block: string, slots: string[]): string | undefined {
  const begins = (a: string, b: string): boolean => !/\d$/.test(b) && plainWords(a).startsWith(plainWords(b));
  const number = (text: string): string | undefined => /^\D*(\d+)\D*$/.exec(text)?.[1];
  const tests = [
    (slot: string) => optionKey(slot) === optionKey(block),
    (slot: string) => isShortFor(slot, block) || begins(slot, block) || begins(block, slot),
    (slot: string) => number(slot) !== undefined && number(slot) === number(block),
  ];
  return tests.map((test) => slots.filter(test)).find((found) => found.length === 1)?.[0];
}

/** Blocks whose names tell nothing are taken in the order of the slots that are left. */
function slotsFor(
  blocks: string[],
  slots: string[],
): { slotOf: Map<string, string | undefined>; doubts: Doubt[] } {
  const slotOf = new Map(blocks.map((block) => [block, slotLike(block, slots)]));
  const open = blocks.filter((block) => !slotOf.get(block));
  const left = slots.filter((slot) => ![...slotOf.values()].includes(slot));
  if (open.length === 0 || open.length !== left.length) return { slotOf, doubts: [] };
  open.forEach((block, at) => slotOf.set(block, left[at]));
  const matches = open.map((block, at) => ({ block, slot: left[at]! }));
  return { slotOf, doubts: [["wishes-matched-by-order", { matches }]] };
}

/** A scope that a person gave, or said to be the same as another, stays. */
export function withBlocksMatched(sheets: SheetOutline[], speller: Speller): SheetOutline[] {
  const catalogues = sheets.filter(({ mapping }) => mapping.lists === "options");
  return sheets.map((outline) => {
    const { answers, mapping } = outline;
    const guessed = mapping.columns.filter((_, index) => answers && !answers.given.has(index));
    const blocks = blocksIn([{ columns: guessed }]).filter((block) => !speller.isMerged(block));
    if (blocks.length === 0 || catalogues.length === 0) return outline;
    const { slotOf, doubts } = slotsFor(
      blocks,
      slotsIn(catalogues.map((item) => mapped(item.sheet, item.mapping))),
    );
    const columns = mapping.columns.map((use) => {
      const scope = guessed.includes(use) ? slotOf.get(use.scope ?? "") : undefined;
      return scope ? { ...use, scope } : use;
    });
    return { ...outline, mapping: { ...mapping, columns }, doubts: [...outline.doubts, ...doubts] };
  });
}
