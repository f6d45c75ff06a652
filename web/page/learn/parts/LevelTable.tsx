import { Chips } from "./Chips";
import { range } from "./notation";

export interface LevelRow {
  name: string;
  counts: readonly number[];
  /** The places, from 0, of counts that fall short. */
  short?: readonly number[];
}

/** Vectors, one above the other, under their levels. */
export function LevelTable({ rows }: { rows: LevelRow[] }) {
  const levelCount = rows[0]?.counts.length ?? 0;
  return (
    <table class="level-table">
      <tbody>
        <tr>
          <th scope="row">Level</th>
          {range(levelCount).map((index) => (
            <th key={index} scope="col">
              <Chips levels={[index + 1]} levelCount={levelCount} />
            </th>
          ))}
        </tr>
        {rows.map(({ name, counts, short }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {counts.map((count, index) => (
              <td key={index}>{short?.includes(index) ? <mark>{count}</mark> : count}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
