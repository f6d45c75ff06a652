/** One line a pair, whichever system wrote it. */
import { FORBIDDEN } from "../../../wasm/levels";
import { distinct, groupBy, memoised } from "../common/collections";
import { refuse } from "../common/input-error";
import { nameKey, naturalOrder, withoutDecimals } from "../common/text";
import { columnsAs, carriedColumns, type MappedSheet } from "../mapping/mapped-sheet";
import { RULE_ROLES } from "../mapping/mapping";
import { Roster } from "../names/roster";
import type { Speller } from "../names/speller";
import { typedOptions } from "../names/typed-options";
import { loadInRow } from "../rules/load-columns";
import type { Reporter } from "../settings/journal";
import { textUnder } from "../sheets/frame";
import { cellAt, placeOfCell, type Row } from "../sheets/sheet";
import { isUnmarked } from "../vocabulary/ratings";
import type { AnswerReader } from "./answers";

/** The rating of a line in a list that has none. */
const LISTED = "Listed";

interface Line {
  from: MappedSheet;
  row: Row;
  /** An id or an email, or else the name. */
  id: string;
  name: string;
  option: string;
  rating: string;
  ratingColumn: number;
}

function linesIn(from: MappedSheet, speller: Speller): Line[] {
  const [ids, names, options] = [
    columnsAs(from, "id").slice(0, 1),
    columnsAs(from, "name"),
    columnsAs(from, "option"),
  ];
  const [[rating], flags] = [columnsAs(from, "rating"), columnsAs(from, "conflict")];
  const [person] = [...ids, ...names];
  if (!person) refuse("no-person-column", { sheet: from.sheet.name });
  return from.rows.map((row) => {
    const [id, name, option] = [ids, names, options].map((columns) =>
      speller.spell(withoutDecimals(textUnder(row, columns))),
    ) as [string, string, string];
    const gap = option ? !id && !name && person : options[0];
    if (gap) refuse("pair-incomplete", placeOfCell(from.sheet, row, gap.index));
    const isConflict = flags.some(({ index }) => !isUnmarked(cellAt(row, index)));
    const value = isConflict ? "conflict" : rating ? cellAt(row, rating.index) : LISTED;
    return {
      from,
      row,
      id: speller.isMerged(name) ? "" : id,
      name,
      option,
      rating: value,
      ratingColumn: rating?.index ?? 0,
    };
  });
}

/** A line that lacks its id belongs to the one person of that name who has an id, and otherwise goes by name. */
function fillInIds(lines: Line[]): void {
  if (lines.every(({ id }) => id)) return;
  const keyOf = memoised(nameKey);
  for (const own of groupBy(lines, ({ name }) => keyOf(name)).values()) {
    const ids = distinct(own.map(({ id }) => id)).filter(Boolean);
    for (const line of own) line.id ||= ids.length === 1 ? ids[0]! : line.name;
  }
}

function peopleIn(lines: Line[], speller: Speller): { roster: Roster; personOf: (id: string) => number } {
  const keyOf = memoised(nameKey);
  const people = Array.from(groupBy(lines, ({ id }) => keyOf(id)).values(), ([line]) => ({
    id: line!.id,
    name: line!.name || line!.id,
  })).sort((a, b) => naturalOrder(a.name, b.name) || naturalOrder(a.id, b.id));
  const byName = groupBy(people, ({ name }) => nameKey(name));
  const roster = new Roster({ isOpen: true, speller });
  const indices = new Map(
    people.map(({ id, name }) => {
      const hasNamesake = byName.get(nameKey(name))!.length > 1;
      return [keyOf(id), roster.add(hasNamesake ? `${name} (${id})` : name, [name, id], id)];
    }),
  );
  return { roster, personOf: (id) => indices.get(keyOf(id))! };
}

interface Side {
  roster: Roster;
  indexOf: (line: Line) => number;
}

/** A column that is the same on all of a person's lines is their detail, and likewise for an option. */
function readDetails(sheet: MappedSheet, lines: Line[], sides: Side[], journal: Reporter): void {
  const varying = carriedColumns(sheet).filter(({ index, heading }) => {
    const owner = sides.find(({ indexOf }) => {
      const values: string[] = [];
      return lines.every((line) => {
        const cell = cellAt(line.row, index);
        return !cell || (values[indexOf(line)] ??= cell) === cell;
      });
    });
    for (const line of owner ? lines : [])
      owner?.roster.setDetail(owner.indexOf(line), heading, cellAt(line.row, index));
    return !owner;
  });
  if (varying.length === 0) return;
  const labels = varying.map(({ heading }) => heading);
  journal.note("columns-without-owner", { sheet: sheet.sheet.name, labels });
}

export const readPairs: AnswerReader = (sheets, { naming, speller, journal }) => {
  const lines = sheets.flatMap((sheet) => linesIn(sheet, speller));
  if (lines.length === 0) refuse("no-pairs-below-headings", { sheet: sheets[0]!.sheet.name });
  fillInIds(lines);
  const { roster, personOf } = peopleIn(lines, speller);
  const options = typedOptions(
    lines.map(({ option }) => option),
    speller,
    journal,
  );
  const optionOf = memoised((text) => options.find(text)!);
  for (const [sheet, own] of groupBy(lines, ({ from }) => from)) {
    const people: Side = { roster, indexOf: ({ id }) => personOf(id) };
    readDetails(
      sheet,
      own,
      [people, { roster: options, indexOf: ({ option }) => optionOf(option) }],
      journal,
    );
    if (columnsAs(sheet, ...RULE_ROLES).length > 0) {
      for (const { id, option, row } of own) {
        roster.lines.push({ index: personOf(id), from: sheet, row });
        options.lines.push({ index: optionOf(option), from: sheet, row });
      }
    }
    const loadIn = loadInRow(sheet);
    if (columnsAs(sheet, "min", "max").length > 0)
      for (const { id, row } of own) roster.setLoad(personOf(id), loadIn(row));
  }

  const keepsFirst = naming.repeats === "first";
  const ratings = new Map<number, string>();
  const changed = lines.filter(({ id, option, rating }) => {
    const pair = personOf(id) * options.size + optionOf(option);
    const earlier = ratings.get(pair) ?? rating;
    ratings.set(pair, rating);
    return earlier !== rating;
  });
  if (changed.length > 0) {
    const repeats = changed.map(({ id, row }) => ({ name: id, row: row.line }));
    const areMany = changed.length > lines.length / 20 + 2;
    journal[areMany ? "warn" : "note"]("pair-rated-twice", {
      counts: keepsFirst ? "first" : "latest",
      repeats,
    });
  }
  return {
    rows: roster,
    columns: options,
    conflicts: [],
    forEachWish(visit) {
      for (const { from, row, id, option, rating, ratingColumn } of lines) {
        if (rating)
          visit(personOf(id), optionOf(option), rating, () => placeOfCell(from.sheet, row, ratingColumn));
      }
    },
    combine: (earlier, later) =>
      earlier === FORBIDDEN || (keepsFirst && later !== FORBIDDEN) ? earlier : later,
  };
};
