import { columnsWithMinimum } from "../../../tables/rules/optional";
import { forcingColumns } from "../../model/rules/may-close";
import { setMayClose } from "../../state/rules";
import { problem, source } from "../../state/work";

/** Which way minimums are taken, if there are any. */
export function MinimumSwitch() {
  const [bound, forcing] = [columnsWithMinimum(problem.value).length, forcingColumns(problem.value).length];
  if (bound === 0) return null;
  const way = forcing === bound ? "forces" : forcing === 0 ? "cancels" : "varies";
  const { rowNoun, columnNoun } = source.value;
  return (
    <label class="setting">
      <span>A minimum not met</span>
      <select value={way} onChange={({ currentTarget }) => setMayClose(currentTarget.value === "cancels")}>
        <option value="forces">Forces {rowNoun.many} in</option>
        <option value="cancels">Cancels the {columnNoun.one}</option>
        {way === "varies" && <option value="varies">Cancels only some</option>}
      </select>
    </label>
  );
}
