/** Finding the people and options that a further sheet names. */
import { inputError, type InputError } from "../common/input-error";
import type { Roster } from "../names/roster";
import { likeliestName } from "../names/spelling";
import type { Column, Frame } from "../sheets/frame";
import { placeOfCell, type Row } from "../sheets/sheet";

interface Wording {
  code: "unknown-name" | "unknown-companion";
  /** How many other names are unknown too. */
  more?: number;
}

export function unknownName(
  { sheet }: Frame,
  row: Row,
  column: Column,
  roster: Roster,
  text: string,
  { code, more }: Wording = { code: "unknown-name" },
): InputError {
  const cell = { ...placeOfCell(sheet, row, column.index), text, more };
  if (roster.isAmbiguous(text)) return inputError("ambiguous-name", cell);
  const likely = likeliestName(roster.names, text);
  return inputError(code, { ...cell, likely }, { spelling: { name: text, ...(likely && { likely }) } });
}

/** A finder for the names in some cells. One that the ratings never mention joins an open roster, or is an error. */
export function resolver(
  frame: Frame,
  column: Column,
  roster: Roster,
  texts: string[],
): (row: Row, text: string) => number {
  const found = roster.findAll(texts);
  return (row, text) => {
    const index = found.get(text) ?? roster.find(text);
    if (index !== undefined) return index;
    if (!roster.isOpen || roster.isAmbiguous(text)) throw unknownName(frame, row, column, roster, text);
    return roster.add(roster.speller.spell(text));
  };
}
