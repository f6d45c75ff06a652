import type { Criterion } from "../../../../wasm/types";
import { SortedChips } from "../parts/Chips";

export interface Column {
  meaning: string;
  criterion: Criterion;
  /** A solution's merit in a word. Where the merit is a whole vector, only the winner is marked. */
  show?: (merit: number) => string;
}

/** Each list but `cumulative` has an entry for each column. */
interface Props {
  cumulative: number[];
  columns: Column[];
  merits: number[][];
  highest: number[][];
  picked?: boolean[];
}

/** One assignment, and what each criterion makes of it. */
export function MeritRow({ cumulative, columns, merits, highest, picked = [] }: Props) {
  return (
    <tr class="merits">
      <th scope="row">
        <SortedChips cumulative={cumulative} />
      </th>
      {columns.map(({ show }, index) => {
        const merit = merits[index]!;
        const standing = picked[index]
          ? "picked"
          : merit.join() === highest[index]!.join()
            ? "tied"
            : undefined;
        return (
          <td key={index}>
            <div class={standing}>
              {show?.(merit[0]!) ?? <span aria-hidden="true">{picked[index] ? "✓" : "·"}</span>}
              {standing && <span class="visually-hidden"> {standing}</span>}
            </div>
          </td>
        );
      })}
    </tr>
  );
}
