/** When options are offered, as lists of options say it: in a column of slots, or in a column for each. */
import type { Load } from "../../../wasm/types";
import { distinct, groupBy } from "../common/collections";
import { refuse } from "../common/input-error";
import { optionKey, parseNumber, withoutDecimals } from "../common/text";
import type { Line, Roster } from "../names/roster";
import { cellsAs, located, type Cell } from "../rules/cells";
import { parseLoad } from "../vocabulary/loads";
import { isNoChoice } from "../vocabulary/ratings";
import { allSlotsIn, isSlotWord } from "../vocabulary/slots";
import { tickIn } from "../vocabulary/ticks";
import { MOST_SLOTS } from "./plan";

/** One time that a line's option runs. */
export interface Offer {
  line: Line;
  /** Those that it fills. */
  slots: string[];
  /** Where a slot's own column gives its places. */
  load?: Load;
  cell: Cell;
}

/** "Morning; Afternoon" is two runs, and "Morning + Afternoon" one that fills both. A slash or "and" parts only words. */
export function runsIn(text: string): string[][] {
  return text
    .split(/[;,|&]|(?<=\p{L}) ?\/ ?(?=\p{L})| (?:and|or|und|oder|et|ou|y|en) /u)
    .map((run) => distinct(run.split("+").map((slot) => withoutDecimals(slot.trim()))))
    .map((run) => run.filter((slot) => !isNoChoice(slot)))
    .filter((run) => run.length > 0);
}

/** "1-3" as 1, 2 and 3. None for a run that is no such range. */
function numbersIn(run: string[]): string[] {
  const [, first, last] = /^(\d\d?) ?[-–] ?(\d\d?)$/.exec(run.join("+")) ?? [];
  return Array.from({ length: Number(last) - Number(first) + 1 }, (_, at) => String(Number(first) + at));
}

/** "9-12" may be a time of day. Ranges count slots only where a number within one also stands alone. */
export function haveRanges(texts: string[]): boolean {
  const runs = texts.flatMap(runsIn);
  const alone = new Set(runs.flat());
  return runs.flatMap(numbersIn).some((number) => alone.has(number));
}

/** A bare number goes by its heading: "Session 1". */
function runsUnder({ text, column: { heading } }: Cell, hasRanges: boolean): string[][] {
  const named = (slot: string): string =>
    /^\d+$/.test(slot) && isSlotWord(heading) ? `${heading} ${slot}` : slot;
  const spelledOut = (run: string[]): string[][] =>
    hasRanges && numbersIn(run).length > 0 ? numbersIn(run).map((number) => [number]) : [run];
  return runsIn(text)
    .flatMap(spelledOut)
    .map((run) => run.map(named));
}

/** Several columns, such as Day and Time, name a slot together. */
function listedOffers(line: Line, cells: Cell[], hasRanges: boolean): Offer[] {
  const [first = [], ...others] = cells
    .map((cell) => runsUnder(cell, hasRanges))
    .filter((runs) => runs.length > 0);
  const joined = (a: string[], b: string[]): string[] =>
    a.flatMap((one) => b.map((other) => `${one} ${other}`));
  const runs = others.reduce((sofar, next) => sofar.flatMap((a) => next.map((b) => joined(a, b))), first);
  return runs.map((slots) => ({ line, slots, cell: cells[0]! }));
}

/** The runs that a name stands for, if it is no slot itself: "All day", "Both", or "Monday" beside "Monday AM" and "Monday PM". */
function runsMeantBy(name: string, names: string[]): string[][] | undefined {
  const words = name.split(" ");
  const cut = words.findIndex((_, at) => allSlotsIn(words.slice(at).join(" ")));
  const prefix = (cut < 0 ? words : words.slice(0, cut)).map((word) => `${word} `).join("");
  const within = names.filter(
    (other) => other !== name && other.startsWith(prefix) && !allSlotsIn(other.slice(prefix.length)),
  );
  if (within.length < 2) return undefined;
  return allSlotsIn(name.slice(prefix.length)) === "each" ? within.map((slot) => [slot]) : [within];
}

/** Numbers above 1 are places, and then a 1 is one place. */
function tickedOffers(line: Line, cells: Cell[], givesPlaces: boolean): Offer[] {
  return cells.flatMap((cell): Offer[] => {
    const [isTicked, load] = [tickIn(cell.text), givesPlaces ? parseLoad(cell.text) : undefined];
    if (isTicked === false) return [];
    if (!isTicked && !load) refuse("not-a-tick", located(cell));
    return [{ line, slots: [cell.column.scope!], cell, ...(load && { load }) }];
  });
}

/** A tick under "Full day" makes one run of a line's slots. With fewer than two, it fills all of its day, or else all. */
function withFullDays(offers: Offer[], options: Pick<Roster, "lines">, slots: string[]): Offer[] {
  const ticked = cellsAs(options, "full-day").filter(
    (cell) => tickIn(cell.text) ?? refuse("not-yes-or-no", located(cell)),
  );
  if (slots.length === 0) return offers;
  const wholes = ticked.map((cell): Offer => {
    const line = options.lines.find(({ row }) => row === cell.row)!;
    const own = offers.filter((offer) => offer.line === line);
    const named = distinct(own.flatMap((offer) => offer.slots));
    const day = slots.filter((slot) => own[0] && slot.startsWith(`${own[0].cell.text} `));
    return { line, cell, ...own[0], slots: [named, day].find(({ length }) => length > 1) ?? slots };
  });
  return [...offers.filter(({ line }) => !wholes.some((whole) => whole.line === line)), ...wholes];
}

export interface Offers {
  /** In the order in which the sheets name them. */
  slots: string[];
  offers: Offer[];
  /** The options that have a column for each slot, and a tick in none. */
  unticked: Set<number>;
}

export function offersIn(options: Pick<Roster, "lines">): Offers {
  const cells = cellsAs(options, "slot");
  const isTick = ({ column }: Cell): boolean => column.scope !== undefined;
  const ticks = cells.filter(isTick);
  const givesPlaces = ticks.some(({ text }) => (parseNumber(text) ?? parseLoad(text)?.max ?? 0) > 1);
  const hasRanges = haveRanges(cells.flatMap((cell) => (isTick(cell) ? [] : cell.text)));
  const byRow = groupBy(cells, ({ row }) => row);
  const written = options.lines.flatMap((line) => {
    const own = byRow.get(line.row) ?? [];
    const lists = own.filter((cell) => !isTick(cell));
    return [...tickedOffers(line, own.filter(isTick), givesPlaces), ...listedOffers(line, lists, hasRanges)];
  });

  const named = [...ticks.map(({ column }) => column.scope!), ...written.flatMap(({ slots }) => slots)];
  const spellings = groupBy(named, optionKey);
  const all = Array.from(spellings.values(), ([first]) => first!);
  if (all.length > MOST_SLOTS)
    refuse("too-many-slots", { sheet: cells[0]!.from.sheet.name, slots: all, limit: MOST_SLOTS });
  const slots = all.filter((name) => !runsMeantBy(name, all));
  const separate = written.flatMap((offer): Offer[] => {
    const meant = offer.slots
      .map((text) => spellings.get(optionKey(text))![0]!)
      .map((name) => (slots.includes(name) ? undefined : runsMeantBy(name, slots)) ?? [[name]]);
    const runs = meant.length === 1 ? meant[0]! : [distinct(meant.flat(2))];
    return runs
      .map((run) => ({ ...offer, slots: run.filter((slot) => slots.includes(slot)) }))
      .filter((own) => own.slots.length > 0);
  });
  const offers = withFullDays(separate, options, slots);
  const offered = new Set(offers.map(({ line }) => line.index));
  return {
    slots,
    offers,
    unticked: new Set(ticks.map(({ index }) => index).filter((index) => !offered.has(index))),
  };
}
