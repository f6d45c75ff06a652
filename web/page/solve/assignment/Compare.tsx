import { indexOfPoint } from "../../model/points";
import { fetchAssignment, type Shown } from "../../state/assignment";
import { chosenIndex, rivalPoint, setRivalPoint } from "../../state/choice";
import { points } from "../../state/search";
import { number } from "../../text/format";
import { CountField } from "../../ui/fields";
import { useAsync } from "../../ui/useAsync";
import { Comparison } from "./Comparison";

/** The solution shown before, or else a neighbour. */
function rivalIndex(chosen: number): number {
  const before = indexOfPoint(points.value, rivalPoint.value);
  if (before !== undefined && before !== chosen) return before;
  return chosen === 0 ? 1 : chosen - 1;
}

export function Compare({ assignment }: { assignment: Shown }) {
  const chosen = chosenIndex.value;
  const index = chosen === undefined ? -1 : rivalIndex(chosen);
  const point = points.value[index];
  const { value: rival, error } = useAsync(
    (run) => point && fetchAssignment(point, run),
    [assignment, point],
  );
  if (chosen === undefined) return null;
  if (!point) return <p class="muted">There is no other solution to compare this one with.</p>;
  return (
    <>
      <div class="row">
        <span>Compare with solution</span>
        <CountField
          label="Compare with solution"
          value={index + 1}
          min={1}
          max={points.value.length}
          onChange={(next) => {
            // Stepping on to the chosen solution steps over it.
            const past = next - 1 === chosen ? Math.sign(next - 1 - index) : 0;
            setRivalPoint(points.value[next - 1 + past]);
          }}
        />
        <span class="muted">or pick two in turn above.</span>
      </div>
      {error && <p class="callout bad">{error}</p>}
      {rival?.problem === assignment.problem && (
        <Comparison
          table={assignment.problem}
          from={rival}
          to={assignment}
          titles={[`Solution ${number(index + 1)}`, `Solution ${number(chosen + 1)} (chosen)`]}
        />
      )}
    </>
  );
}
