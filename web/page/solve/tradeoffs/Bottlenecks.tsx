import type { Bottleneck, Explanation } from "../../../../wasm/types";
import { forcingColumns } from "../../model/rules/may-close";
import { setMayClose } from "../../state/rules";
import { front } from "../../state/search";
import { source } from "../../state/work";
import { capitalised } from "../../text/format";
import { Paged } from "../../ui/Paged";

/** A message has room to name only this many. */
const NAMED_IN_MESSAGE = 6;

function Everyone({ bottleneck: { rows, columns } }: { bottleneck: Bottleneck }) {
  const table = front.value?.job.problem;
  if (!table || Math.max(rows.length, columns.length) <= NAMED_IN_MESSAGE) return null;
  const { rowNoun, columnNoun } = source.value;
  const line = (noun: string, indices: number[], names: string[]) =>
    indices.length > 0 && (
      <p>
        <strong>{capitalised(noun)}:</strong> {indices.map((index) => names[index]).join(", ")}
      </p>
    );
  return (
    <details class="small">
      <summary>All the names</summary>
      {line(rowNoun.many, rows, table.rows)}
      {line(columnNoun.many, columns, table.columns)}
    </details>
  );
}

/** Offered where a minimum that forces people in has a part in the trouble. */
function CancelInstead({ bottlenecks }: Explanation) {
  const table = front.value?.job.problem;
  const forcing = table ? forcingColumns(table) : [];
  const isAboutMinimums = ({ kind, columns }: Bottleneck) =>
    kind !== "rows" && columns.some((column) => forcing.includes(column));
  if (!bottlenecks.some(isAboutMinimums)) return null;
  return (
    <p>
      <button class="button" onClick={() => setMayClose(true)}>
        Cancel {source.value.columnNoun.many} that miss their minimum
      </button>
    </p>
  );
}

/** Why the rules cannot be met, or why some stay unplaced, and what would help. */
export function Bottlenecks({ explanation, tone }: { explanation: Explanation; tone: "bad" | "warn" }) {
  return (
    <div class={`callout stack ${tone}`}>
      <p>
        <strong>{explanation.summary}</strong>
      </p>
      <Paged items={explanation.bottlenecks} pageSize={3}>
        {(page) => (
          <ul class="plain-list notices">
            {page.map((bottleneck, index) => (
              <li key={index}>
                <p>{bottleneck.message}</p>
                <p>
                  <strong>What would help:</strong> {bottleneck.remedy}
                </p>
                <Everyone bottleneck={bottleneck} />
              </li>
            ))}
          </ul>
        )}
      </Paged>
      {tone === "bad" && <CancelInstead {...explanation} />}
    </div>
  );
}
