import { isOut } from "../../model/edit-rules";
import { partnersOf } from "../../model/pairs";
import type { Shown } from "../../state/assignment";
import { work } from "../../state/work";
import { capitalised } from "../../text/format";
import { ruleList } from "../../text/rule-list";
import { PrintedTable } from "./PrintedTable";

/** What follows the report in a full record: every rule, and who gets what. */
export function Record({ assignment: { problem, source, pairs } }: { assignment: Shown }) {
  const { levels, rows, columns } = problem;
  const assigned = partnersOf(problem, pairs, "rows").flatMap((partners, row) =>
    partners.length === 0
      ? [[rows[row]!, isOut(problem, "rows", row) ? "Taken out" : "Not placed", ""]]
      : partners.map(({ index, level }) => [rows[row]!, columns[index]!, levels[level - 1]!]),
  );
  const headings = [capitalised(source.rowNoun.one), capitalised(source.columnNoun.one), "Rating"];
  return (
    <section class="stack page">
      <h3>Every rule</h3>
      <ul>
        {ruleList(work.value).map((rule, index) => (
          <li key={index}>{rule}</li>
        ))}
      </ul>
      <h3>Assignment</h3>
      <PrintedTable label="Assignment" cells={[headings, ...assigned]} />
    </section>
  );
}
