import { countsOf } from "../../../../wasm/levels";
import { listed } from "../../../tables/common/wording";
import { loadOf } from "../../model/edit-rules";
import type { Shown } from "../../state/assignment";
import { choose, clearLimits } from "../../state/choice";
import { front } from "../../state/search";
import { picks } from "../../state/shortlist";
import { number } from "../../text/format";
import { soManyAt } from "../../text/trade-off";

/** Says so when more are at the worst level than need be. */
export function NeedlessWorst({ assignment: { problem, cumulative } }: { assignment: Shown }) {
  const safe = picks.value.safe;
  const most = front.value?.job.problem === problem ? front.value.bestPossible : undefined;
  const [has, least] = [cumulative, most ?? cumulative].map((point) => countsOf(point).at(-1)!) as [
    number,
    number,
  ];
  if (has <= least) return null;
  const isSafeEnough = safe && countsOf(safe).at(-1) === least;
  return (
    <p class="callout warn small needless">
      <strong>{soManyAt(problem, problem.levels.length - 1, has)}</strong>, though{" "}
      {least === 0 ? "that can be avoided" : `it need be only ${number(least)}`}.{" "}
      {safe && (
        <button class="link" onClick={isSafeEnough ? () => choose("safe") : clearLimits}>
          {isSafeEnough ? "Choose Safe" : "Lift the limits"}
        </button>
      )}
    </p>
  );
}

/** Names the options that close for lack of people. */
export function Closed({ assignment: { problem, pairs } }: { assignment: Shown }) {
  const used = new Set(pairs.map(([, column]) => column));
  const closed = problem.optional?.filter(
    (column) => !used.has(column) && loadOf(problem, "columns", column).max > 0,
  );
  if (!closed?.length) return null;
  return (
    <p class="callout small">
      <strong>Closed for lack of people:</strong>{" "}
      {listed(
        closed.map((column) => problem.columns[column]!),
        Infinity,
      )}
      .
    </p>
  );
}
