import type { PersonStanding } from "../../model/standings";
import type { Table } from "../../model/work";
import { source } from "../../state/work";
import { longest } from "../../text/format";
import { spokenNames } from "../../text/names";
import { Partners } from "./Partners";

/** Room for the longest name, or for `most` characters, past which names wrap. */
const widthFor = (names: string[], most: number) => `${Math.min(most, longest(names))}ch`;

/** A few people in columns, where a table would not fit beside the chart. */
export function AtAGlance({ table, people }: { table: Table; people: PersonStanding[] }) {
  const names = spokenNames(table, source.value, "rows");
  const options = spokenNames(table, source.value, "columns");
  return (
    <ul
      class="plain-list at-a-glance"
      style={{ "--own-width": widthFor(names, 22), "--partner-width": widthFor(options, 36) }}
      aria-label={`Assignment by ${source.value.rowNoun.one}`}
    >
      {people.map(({ row, partners }) => (
        <li key={row}>
          <b>{names[row]}</b>{" "}
          <Partners partners={partners} names={options} levels={table.levels} none="Not placed" />
        </li>
      ))}
    </ul>
  );
}
