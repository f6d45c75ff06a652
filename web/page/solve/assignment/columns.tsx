/** Columns that the tables of people and of options share. */
import type { ComponentChildren } from "preact";
import type { Detail } from "../../../tables/types";
import { longest, number, shorten } from "../../text/format";
import { briefly, levelTitle } from "../../text/levels";
import { Swatch } from "../../ui/Level";
import type { Column } from "../../ui/SortableTable";

const MOST_DETAILS = 2;
const LONGEST_DETAIL = 20;
const MOST_LEVELS = 7;

export function countColumn<T>(
  name: string,
  count: (item: T) => number,
  heading?: ComponentChildren,
): Column<T> {
  const cell = (item: T) => (
    <span class={count(item) === 0 ? "muted" : undefined}>{number(count(item))}</span>
  );
  return { name, heading, cell, value: count, isNumeric: true };
}

/** The short ones, such as a class or a room. Exports have them all. */
export function detailColumns<T>(details: Detail[], indexOf: (item: T) => number): Column<T>[] {
  return details
    .filter(({ values }) => longest(values) <= LONGEST_DETAIL)
    .slice(0, MOST_DETAILS)
    .map(({ heading, values }) => {
      const value = (item: T) => values[indexOf(item)] ?? "";
      return { name: `Detail ${heading}`, heading: shorten(heading, LONGEST_DETAIL), cell: value, value };
    });
}

/** A count for each level from the best. Of a long scale, those that are used first. */
export function levelColumns<T>(
  levels: string[],
  shown: number[],
  countsOf: (item: T) => number[],
): Column<T>[] {
  return shown.slice(0, MOST_LEVELS).map((index) =>
    countColumn(
      `Level ${index}`,
      (item) => countsOf(item)[index]!,
      <span class="level-heading" title={levels[index]}>
        <Swatch levels={levels} level={index + 1} /> {shorten(briefly(levelTitle(levels[index]!)), 14)}
      </span>,
    ),
  );
}
