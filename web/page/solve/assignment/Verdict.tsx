import type { AllocationCheck, Pair } from "../../../../wasm/types";
import type { Assignment } from "../../model/pairs";
import type { Table } from "../../model/work";
import { adopt } from "../../state/choice";
import { counted } from "../../text/format";
import { LevelBar } from "../../ui/Level";
import { Paged } from "../../ui/Paged";
import { Comparison } from "./Comparison";
import { showView } from "./show-view";

interface Props {
  table: Table;
  pairs: Pair[];
  check: Omit<AllocationCheck, "better"> & { better?: Assignment };
}

function takeOver(assignment: Assignment) {
  adopt(assignment);
  showView("rows");
}

export function Verdict({ table, pairs, check: { verdict, broken, cumulative, better } }: Props) {
  if (verdict === "broken") {
    return (
      <div class="callout bad stack">
        <strong>It breaks {counted(broken.length, "rule")}.</strong>
        <Paged items={broken} pageSize={10}>
          {(page) => (
            <ul class="broken-rules">
              {page.map(({ message }, index) => (
                <li key={index}>{message}</li>
              ))}
            </ul>
          )}
        </Paged>
      </div>
    );
  }
  if (!better) {
    return (
      <div class={`callout stack ${verdict === "on-front" ? "good" : "warn"}`}>
        <strong>
          {verdict === "on-front"
            ? "It keeps every rule, and no assignment beats it."
            : "It keeps every rule. Time ran out before it was clear whether anything beats it."}
        </strong>
        <LevelBar levels={table.levels} point={cumulative} />
      </div>
    );
  }
  return (
    <>
      <div class="callout warn row">
        <strong>It keeps every rule, but this solution beats it.</strong>
        <button class="button push" onClick={() => takeOver(better)}>
          Choose the better one
        </button>
      </div>
      <Comparison table={table} from={{ cumulative, pairs }} to={better} titles={["Yours", "Better"]} />
    </>
  );
}
