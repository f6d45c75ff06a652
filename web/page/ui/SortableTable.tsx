import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Icon } from "./Icon";
import { Paged } from "./Paged";

export interface Column<T> {
  /** Names it among the others, and stands as its heading unless there is one. */
  name: string;
  heading?: ComponentChildren;
  cell: (item: T) => ComponentChildren;
  /** Numbers sort from the largest at first, and text from A. Without it, the column does not sort. */
  value?: (item: T) => number | string;
  isNumeric?: boolean;
}

interface Props<T> {
  label: string;
  /** The first names the lines. */
  columns: Column<T>[];
  /** In the order that they start in, which also settles ties. */
  items: T[];
  keyOf: (item: T) => number;
  textOf: (item: T) => string;
  /** The column that the items start out sorted by, if any. */
  sortedBy?: string;
}

const PAGE_LINES = 25;

const naturally = new Intl.Collator("en", { numeric: true });

const compare = (a: number | string, b: number | string) =>
  typeof a === "number" && typeof b === "number"
    ? Number(a < b) - Number(a > b)
    : naturally.compare(String(a), String(b));

export function SortableTable<T>({ label, columns, items, keyOf, textOf, sortedBy }: Props<T>) {
  const [sort, setSort] = useState({ name: sortedBy, isReversed: false });
  const value = columns.find(({ name }) => name === sort.name)?.value;
  const sorted = useMemo(
    () =>
      value ? items.toSorted((a, b) => compare(value(a), value(b)) * (sort.isReversed ? -1 : 1)) : items,
    [items, sort],
  );
  const isFalling = (typeof (items[0] && value?.(items[0])) === "number") !== sort.isReversed;
  const classOf = ({ isNumeric }: Column<T>) => (isNumeric ? "numeric" : undefined);

  function heading(column: Column<T>) {
    const { name, heading: content = name } = column;
    const isSorted = name === sort.name;
    return (
      <th
        key={name}
        scope="col"
        class={classOf(column)}
        aria-sort={isSorted ? (isFalling ? "descending" : "ascending") : undefined}
      >
        {column.value ? (
          <button onClick={() => setSort({ name, isReversed: isSorted && !sort.isReversed })}>
            {content}
            {isSorted && <Icon name={isFalling ? "down" : "up"} />}
          </button>
        ) : (
          content
        )}
      </th>
    );
  }

  const [first, ...rest] = columns;
  return (
    <Paged items={sorted} pageSize={PAGE_LINES} search={{ label: "Find by name", textOf }}>
      {(page) => (
        <div class="sortable">
          <table aria-label={label}>
            <thead>
              <tr>{columns.map(heading)}</tr>
            </thead>
            <tbody>
              {page.map((item) => (
                <tr key={keyOf(item)}>
                  <th scope="row">{first!.cell(item)}</th>
                  {rest.map((column) => (
                    <td key={column.name} class={classOf(column)}>
                      {column.cell(item)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Paged>
  );
}
