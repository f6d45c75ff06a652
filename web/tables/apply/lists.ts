/** Each person's options in order: a column a choice, or several in one cell. */
import { distinct, largest, memoised } from "../common/collections";
import { refuse } from "../common/input-error";
import { optionKey } from "../common/text";
import { columnsAs, type MappedColumn, type MappedSheet } from "../mapping/mapped-sheet";
import { tiersIn } from "../names/items";
import { readRespondents } from "../names/respondents";
import { typedOptions } from "../names/typed-options";
import { textUnder } from "../sheets/frame";
import { cellAt, type Row } from "../sheets/sheet";
import { isNoChoice } from "../vocabulary/ratings";
import type { AnswerReader } from "./answers";
import { readPersonal } from "./personal";

interface Wish {
  rank: number;
  option: string;
  slot: string | undefined;
}

function wishesIn(row: Row, { index, role, rank = 1, scope: slot }: MappedColumn, separator: string): Wish[] {
  const cell = cellAt(row, index);
  if (role === "choice") return [{ rank, slot, option: cell }];
  return tiersIn(cell, separator).flatMap((tier, place) =>
    tier.map((option) => ({ option, slot, rank: role === "ranking" ? place + 1 : rank })),
  );
}

/** From lists with an id and a title for each option: what it is called, by either. The id is shown if people used it. */
function titlesIn(
  catalogues: MappedSheet[],
  typed: string[],
): Map<string, { name: string; aliases: string[] }> {
  const entries = catalogues.flatMap((sheet) => {
    const [[id], titles] = [columnsAs(sheet, "id"), columnsAs(sheet, "option", "name")];
    return id ? sheet.rows.map((row) => [cellAt(row, id.index), textUnder(row, titles)] as const) : [];
  });
  const keys = new Set(entries.length > 0 ? typed.map(optionKey) : []);
  const showsIds = entries.some(([id]) => keys.has(optionKey(id)));
  return new Map(
    entries
      .filter(([id, title]) => id && title)
      .flatMap(([id, title]) => {
        const entry = { name: showsIds ? `${id}: ${title}` : title, aliases: [id, title] };
        return entry.aliases.map((alias) => [optionKey(alias), entry] as const);
      }),
  );
}

export const readLists: AnswerReader = (sheets, { naming, speller, catalogues, journal }) => {
  const people = readRespondents(sheets, naming.repeats, speller, journal);
  const columnsOf = new Map(sheets.map((sheet) => [sheet, columnsAs(sheet, "choice", "ranking", "ticks")]));
  const spelt = memoised((text) => (isNoChoice(speller.spell(text)) ? "" : speller.spell(text)));
  const lists = people.submissions.map(({ from, row }) =>
    columnsOf
      .get(from)!
      .flatMap((column) => wishesIn(row, column, naming.separator))
      .filter(({ option }) => spelt(option)),
  );
  const wishes = lists.flat();
  const typed = wishes.map(({ option }) => spelt(option));
  const sheet = sheets[0]!.sheet.name;
  if (wishes.length === 0) refuse("no-choices", { sheet });

  const titles = titlesIn(catalogues, distinct(typed));
  const nameOf = memoised((text) => titles.get(optionKey(text))?.name ?? text);
  const options = typedOptions(typed.map(nameOf), speller, journal);
  for (const { name, aliases } of titles.values()) {
    const index = options.find(name);
    if (index !== undefined) for (const alias of aliases) options.alias(index, alias);
  }
  const optionOf = memoised((text) => options.find(nameOf(spelt(text)))!);
  const repeaters = people.roster.names.filter((_, person) => {
    const chosen = lists[person]!.map(({ option, slot }) => `${optionOf(option)} ${slot}`);
    return new Set(chosen).size < chosen.length;
  });
  if (repeaters.length > 0) journal.note("option-chosen-twice", { names: repeaters });

  return {
    rows: people.roster,
    columns: options,
    conflicts: readPersonal(sheets, people, options),
    depth: largest(wishes.map(({ rank }) => rank)),
    forEachWish(visit) {
      lists.forEach((list, person) => {
        for (const { rank, option, slot } of list)
          visit(person, optionOf(option), String(rank), () => ({ sheet }), slot);
      });
    },
    combine: Math.min,
  };
};
