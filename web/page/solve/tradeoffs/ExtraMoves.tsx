import type { Keep } from "../../../../wasm/types";
import { samePoint } from "../../model/points";
import { allowExtraMoves, choiceUnder } from "../../state/announcing";
import { decided } from "../../state/assignment";
import { tradeOff } from "../../text/trade-off";
import { CountField } from "../../ui/fields";
import { useAsync } from "../../ui/useAsync";

/** With no extra moves, what any number of them could buy; with some, what they have bought. */
function Gain({ keep }: { keep: Keep }) {
  const assignment = decided.value;
  const { value: other, error } = useAsync(
    (run) => assignment && choiceUnder(keep.extra ? { pairs: keep.pairs } : undefined, run),
    [assignment],
  );
  if (!assignment || !other) return <p class="muted">{error}</p>;
  const { problem, cumulative } = assignment;
  if (samePoint(other, cumulative))
    return (
      <p>{keep.extra ? "So many buy nothing for this choice." : "More would buy nothing for this choice."}</p>
    );
  const [from, to] = keep.extra ? [other, cumulative] : [cumulative, other];
  return (
    <p>
      <strong>{keep.extra ? "They buy:" : "Any number would buy:"}</strong> {tradeOff(problem, from, to)}
    </p>
  );
}

export function ExtraMoves({ keep }: { keep: Keep }) {
  return (
    <div class="callout stack small extra-moves" role="group" aria-label="Moves">
      <div class="row">
        <p>As few of the announced places change as can be.</p>
        <span class="row push">
          Extra moves allowed
          <CountField label="Extra moves allowed" value={keep.extra ?? 0} onChange={allowExtraMoves} />
        </span>
      </div>
      <Gain keep={keep} />
    </div>
  );
}
