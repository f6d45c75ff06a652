import { useState } from "preact/hooks";
import { optionName } from "../../../tables/export/details";
import { loadOf } from "../../model/edit-rules";
import type { Edit } from "../../model/edits";
import type { Shown } from "../../state/assignment";
import { chosenPick } from "../../state/choice";
import { judgingPick, tryMorePlaces, type Trials } from "../../state/more-places";
import { atLeast, edit } from "../../state/work";
import { counted, number } from "../../text/format";
import { spokenNames } from "../../text/names";
import { PICK_TITLES } from "../../text/picks";
import { tradeOff } from "../../text/trade-off";
import { Paged } from "../../ui/Paged";
import { useAsync } from "../../ui/useAsync";

const GAINS_SHOWN = 5;

export function MorePlaces({ assignment }: { assignment: Shown }) {
  const { problem, source, cumulative } = assignment;
  const basis = { ...assignment, pick: chosenPick.value, atLeast: atLeast.value };
  const [trials, setTrials] = useState<Trials>();
  const { error } = useAsync(
    (run) => tryMorePlaces(basis, setTrials, run),
    [assignment, basis.pick, basis.atLeast],
  );
  if (error) return <p class="callout bad">{error}</p>;

  const { gains = [], tried = 0, total = 1 } = trials ?? {};
  const pick = judgingPick(basis);
  const names = spokenNames(problem, source, "columns");
  const nameOf = ([first, second]: number[]) =>
    second === undefined ? names[first!]! : optionName(problem, first!);
  const onePlaceMore = (column: number): Edit => ({
    kind: "load",
    side: "columns",
    name: problem.columns[column]!,
    load: { max: loadOf(problem, "columns", column).max + 1 },
  });
  return (
    <div
      class="callout stack small more-places"
      role="group"
      aria-label="Where more places would help"
      aria-busy={tried < total}
    >
      <p>
        <strong>
          What one more place gains, {pick ? `under “${PICK_TITLES[pick]}”` : "with no level worse off"}.
        </strong>{" "}
        {tried < total
          ? `Solving again for each: ${number(tried)} of ${number(total)}…`
          : gains.length === 0
            ? `No single place would help.`
            : `It helps in ${number(gains.length)} of ${counted(total, source.columnNoun)}. Gains need not add up.`}
      </p>
      <Paged items={gains} pageSize={GAINS_SHOWN}>
        {(page) => (
          <ol>
            {page.map(({ columns, point }) => (
              <li key={columns[0]}>
                <b>{nameOf(columns)}</b>: {tradeOff(problem, cumulative, point)}{" "}
                <button
                  class="link"
                  aria-label={`Add a place to ${nameOf(columns)}`}
                  onClick={() => edit(...columns.map(onePlaceMore))}
                >
                  Add a place
                </button>
              </li>
            ))}
          </ol>
        )}
      </Paged>
    </div>
  );
}
