import { useMemo } from "preact/hooks";
import { movesBetween, type Assignment, type Move } from "../../model/pairs";
import type { Table } from "../../model/work";
import { source } from "../../state/work";
import { capitalised, counted, number } from "../../text/format";
import { spokenNames } from "../../text/names";
import { tradeOff } from "../../text/trade-off";
import { LevelBar } from "../../ui/Level";
import { Paged } from "../../ui/Paged";
import { Partners } from "./Partners";

const EFFECTS: Record<Move["effect"], string> = {
  better: "better off",
  worse: "worse off",
  mixed: "gains and loses",
  same: "no better or worse",
};

interface Props {
  table: Table;
  from: Assignment;
  to: Assignment;
  titles: [from: string, to: string];
}

function movesInWords(moves: Move[]): string {
  if (moves.length === 0) return "Nobody moves.";
  const tallies = Object.entries(EFFECTS).flatMap(([effect, words]) => {
    const count = moves.filter((move) => move.effect === effect).length;
    return count > 0 ? `${number(count)} ${effect === "mixed" ? "with gains and losses" : words}` : [];
  });
  return `${counted(moves.length, source.value.rowNoun)} ${moves.length === 1 ? "moves" : "move"}: ${tallies.join(", ")}.`;
}

/** Two assignments side by side: their counts, and who moves from which level to which. */
export function Comparison({ table, from, to, titles }: Props) {
  const { levels } = table;
  const rows = spokenNames(table, source.value, "rows");
  const columns = spokenNames(table, source.value, "columns");
  const moves = useMemo(() => movesBetween(table, from.pairs, to.pairs), [table, from.pairs, to.pairs]);
  return (
    <>
      <div class="side-by-side">
        {[from, to].map(({ cumulative }, index) => (
          <div key={index}>
            <h3>{titles[index]}</h3>
            <LevelBar levels={levels} point={cumulative} />
          </div>
        ))}
      </div>
      <p>
        <strong>{movesInWords(moves)}</strong> {tradeOff(table, from.cumulative, to.cumulative)}
      </p>
      <Paged items={moves} search={{ label: "Find by name", textOf: ({ row }) => rows[row]! }}>
        {(page) => (
          <table class="moves" aria-label="Who moves">
            <thead>
              <tr>
                <th scope="col">{capitalised(source.value.rowNoun.one)}</th>
                <th scope="col">From</th>
                <th scope="col">To</th>
              </tr>
            </thead>
            <tbody>
              {page.map((move) => (
                <tr key={move.row}>
                  <th scope="row">
                    {rows[move.row]} <small class={move.effect}>{EFFECTS[move.effect]}</small>
                  </th>
                  {[move.from, move.to].map((partners, index) => (
                    <td key={index}>
                      <Partners partners={partners} names={columns} levels={levels} none="Nothing" />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Paged>
    </>
  );
}
