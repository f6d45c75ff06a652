/** Several options in one cell: a ranking, as Microsoft Forms writes it, or ticked boxes. */
import { highest, share, tallied } from "../../common/collections";
import { isNumber, optionKey } from "../../common/text";
import type { Use } from "../../mapping/mapping";
import { tiersIn } from "../../names/items";
import { SAMPLE } from "../../sheets/frame";
import { speaksOfOrder } from "../../vocabulary/headings";
import { kindOfRating } from "../../vocabulary/ratings";
import { isTimestamp } from "../../vocabulary/timestamps";
import { namesSlot } from "../../vocabulary/slots";
import { asSlots, slotsNamedBy } from "../rules/slot-names";
import { areFilledTogether, Values } from "./families";
import { familyScore, type Candidate } from "./candidate";
import type { Doubt } from "../doubt";
import type { ColumnProfile, Profile } from "../profile";

/** The first wins a tie. */
const SEPARATORS = [";", ">", "|", ",", "/", "+", " "];
const SCORES = { full: 12, ordered: 4, ticked: 2 };
/** After this many chances to differ, one order in all rows is that of the form's boxes. */
const FEWEST_AGREEMENTS = 10;

interface Lists {
  column: ColumnProfile;
  separator: string;
  lists: string[][];
  options: Set<string>;
}

const itemsIn = (cell: string, separator: string): string[] => tiersIn(cell, separator).flat().map(optionKey);

/** A column holds lists if its items come again in other company, as the words of names and remarks do not. */
function listsIn(column: ColumnProfile, separator: string): Lists | undefined {
  const { sample } = column;
  if (share(sample, (cell) => cell.includes(separator)) < 0.3) return undefined;
  // Spaces set apart only numbers, codes and names in braces.
  const isCoded = (cell: string): boolean =>
    /^\{.*\}$/.test(cell) || cell.split(" ").every((word) => /^[([]?\p{L}{0,2}\d+[)\]]?$/u.test(word));
  if (separator === " " && share(sample, isCoded) < 0.9) return undefined;
  const lists = sample.map((cell) => itemsIn(cell, separator));
  const items = lists.flat();
  const options = new Set(items);
  const company = tallied([...new Set(sample)].flatMap((cell) => [...new Set(itemsIn(cell, separator))]));
  const isMixed = share(items, (item) => company.get(item)! > 1) >= 0.5;
  const isPlain = [";", ">"].includes(separator) || speaksOfOrder(column.heading);
  const isList =
    share(lists, (list) => list.length > 1) >= 0.3 &&
    (isMixed || (isPlain && (options.size < items.length || lists.length === 1)));
  return isList ? { column, separator, lists, options } : undefined;
}

/** "Lee, Ann" and "3/4" keep each item in its place, while the items of a list move. */
function hasFixedPlaces({ lists }: Lists): boolean {
  const places = new Set(lists.flatMap((list) => list.map((item, at) => `${at}\n${item}`)));
  const items = new Set(lists.flat());
  return (
    lists.length > 5 &&
    lists.every((list) => list.length === lists[0]!.length) &&
    places.size < 1.1 * items.size &&
    new Set(lists.map(String)).size > 1
  );
}

function bestLists(column: ColumnProfile): Lists | undefined {
  const isOther = column.hint !== undefined && !["rating", "option"].includes(column.hint);
  const isValue = (cell: string): boolean =>
    isTimestamp(cell) || /^\d+[/.]\d+[/.]\d{4}$|^https?:/.test(cell) || kindOfRating(cell) === "word";
  if (isOther || share(column.sample, isValue) > 0.5) return undefined;
  if (column.sample.every(isNumber) && !speaksOfOrder(column.heading)) return undefined;
  return SEPARATORS.map((separator) => listsIn(column, separator)).find(
    (found) => found && !hasFixedPlaces(found),
  );
}

/** How often two rows list two options in the same order, and how often in opposite ones. */
function agreement(lists: string[][]): { same: number; opposite: number } {
  const seen = new Set<string>();
  const counts = { same: 0, opposite: 0 };
  for (const list of lists.map((items) => items.slice(0, 20))) {
    for (const [at, first] of list.entries()) {
      for (const second of list.slice(at + 1)) {
        if (seen.has(`${second}\n${first}`)) counts.opposite++;
        if (seen.has(`${first}\n${second}`)) counts.same++;
        seen.add(`${first}\n${second}`);
      }
    }
  }
  return counts;
}

/** A form that branches puts each person's answer in one of several columns. */
function withBranches(main: Lists, all: Lists[], { rows }: Profile): Lists[] {
  const branches = [main];
  for (const other of all.filter(({ separator }) => separator === main.separator)) {
    const collides = rows
      .slice(0, 10 * SAMPLE)
      .some(({ cells }) => cells[other.column.index] && branches.some(({ column }) => cells[column.index]));
    if (!collides) branches.push(other);
  }
  return branches;
}

function candidateOf(branches: Lists[]): Candidate {
  const [{ separator, column }] = branches as [Lists];
  const areFull = branches.every(
    ({ lists, options }) => share(lists, (list) => list.length === options.size) > 0.9,
  );
  const { same, opposite } = agreement(branches.flatMap(({ lists }) => lists));
  const saysOrder = separator === ">" || (speaksOfOrder(column.heading) && same < FEWEST_AGREEMENTS);
  const isOrdered = areFull || opposite > 0 || saysOrder;
  const labels = branches.map((branch) => branch.column.label);
  const doubt: Doubt = [isOrdered ? "lists-read-as-rankings" : "lists-read-as-ticks", { labels }];
  const use: Use = isOrdered ? { role: "ranking" } : { role: "ticks", rank: 1 };
  return {
    layout: "ranking",
    uses: new Map(branches.map((branch) => [branch.column.index, use])),
    score: areFull && opposite > 0 ? SCORES.full : isOrdered ? SCORES.ordered : SCORES.ticked,
    doubts: areFull || separator === ">" ? [] : [doubt],
    separator,
  };
}

/** A question for each slot, such as "Rank Monday's workshops". */
function listsForSlots(all: Lists[]): Candidate[] {
  const timed = all.filter(({ column }) => namesSlot(column.heading));
  const slots = slotsNamedBy(timed.map(({ column }) => column.heading));
  if (!slots || timed.some(({ separator }) => separator !== timed[0]!.separator)) return [];
  const { uses, score, doubts = [], ...candidate } = candidateOf(timed);
  const scoped = Array.from(uses, ([index, use], at): [number, Use] => [
    index,
    { ...use, scope: slots[at]! },
  ]);
  return [
    {
      ...candidate,
      uses: new Map(scoped),
      score: Math.max(score, ...timed.map((one) => candidateOf([one]).score)),
      doubts: [...doubts, asSlots(slots)],
    },
  ];
}

/** Some surveys give each box a column, and write the option's name in it where it was ticked. */
function boxColumns({ columns, rows }: Profile): Candidate[] {
  const boxes = columns.filter(
    ({ sample, hint }) =>
      !hint && new Set(sample).size === 1 && sample.length < rows.length && !kindOfRating(sample[0]!),
  );
  if (boxes.length < 3 || new Set(boxes.map(({ sample }) => sample[0])).size < boxes.length) return [];
  const uses = new Map(boxes.map(({ index }): [number, Use] => [index, { role: "choice", rank: 1 }]));
  const doubt: Doubt = ["columns-read-as-ticks", { labels: boxes.map(({ label }) => label) }];
  return [{ layout: "choices", uses, score: familyScore(boxes.length) - 1, doubts: [doubt] }];
}

export function cellListCandidates(profile: Profile): Candidate[] {
  const all = profile.columns.flatMap((column) => bestLists(column) ?? []);
  const weight = ({ lists }: Lists): number => -1 / lists.flat().length;
  const found = all.slice(0, 20).map((main) => {
    const candidate = candidateOf(withBranches(main, all, profile));
    return { ...candidate, score: candidate.score + weight(main) };
  });
  const timed = listsForSlots(all).filter(() =>
    areFilledTogether(
      all.map(({ column }) => [column]),
      new Values(profile),
    ),
  );
  return [...timed, ...found, ...boxColumns(profile)];
}

/** For columns that a person gave a role: the separator that splits most of their cells. */
export function likeliestSeparator(cells: string[]): string {
  const splits = (separator: string): number => share(cells, (cell) => tiersIn(cell, separator).length > 1);
  const marked = highest(SEPARATORS.slice(0, -1), splits)!;
  const areCodes = cells.every((cell) => !/\p{L}{3} \p{L}/u.test(cell));
  return splits(marked) > 0 || !areCodes || splits(" ") < 0.3 ? marked : " ";
}
