/** Finding the people and options that a further sheet names. */
import { InputError } from "../common/input-error";
import { quoted } from "../common/wording";
import type { Roster } from "../names/roster";
import { likeliestName } from "../names/spelling";
import type { Column, Frame } from "../sheets/frame";
import { placeOfCell, type Row } from "../sheets/sheet";

export function unknownName(
  { sheet }: Frame,
  row: Row,
  column: Column,
  roster: Roster,
  text: string,
  fault = "is not among the ratings",
): InputError {
  const place = `${placeOfCell(sheet, row, column.index)}: ${quoted(text)}`;
  if (roster.isAmbiguous(text)) {
    return new InputError(
      `${place} could mean more than one. Use an email, an id or the full name shown for each.`,
      {
        setting: "roles",
      },
    );
  }
  const twin = likeliestName(roster.names, text);
  const cure = twin ? `Did you mean ${quoted(twin)}?` : "Spell it as the ratings do, or leave it out.";
  return new InputError(`${place} ${fault}. ${cure}`, {
    setting: "same",
    spelling: { name: text, ...(twin && { likely: twin }) },
  });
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
