import { columnsWithMinimum } from "../../../tables/rules/optional";
import type { Notice } from "../../../tables/types";
import { isAboutSheets } from "../../model/corrections";
import { setsLoad } from "../../model/edits";
import type { Work } from "../../model/work";
import { readAgain } from "../../state/reading";
import { panel, showsReading } from "../../state/view";
import { work } from "../../state/work";
import { counted } from "../../text/format";
import { isSimple } from "../reading/setting-choices";
import { SettingControl } from "../reading/SettingControl";
import { MinimumSwitch } from "../rules/MinimumSwitch";

const LOADS = { capacity: "columns", perRow: "rows" } as const;

/** A guess at the loads is history once they have been set by hand, and a lookalike has its own offer. */
function isCurrent({ setting, important }: Notice, { problem, edits, inputs }: Work): boolean {
  // The panel of the options has the same switch.
  if (setting === "mayClose")
    return important === true && panel.value !== "columns" && columnsWithMinimum(problem).length > 0;
  if (setting === "capacity" || setting === "perRow")
    return important === true && !edits.some((edit) => setsLoad(edit, LOADS[setting]));
  return important === true && !isAboutSheets(setting) && !(setting === "same" && inputs?.lookalikes?.length);
}

function Cure({ notice: { setting }, inputs }: { notice: Notice; inputs: NonNullable<Work["inputs"]> }) {
  if (setting === "capacity" || setting === "perRow") {
    return (
      <button class="link" onClick={() => (panel.value = LOADS[setting])}>
        {setting === "capacity" ? "Change the places" : "Change how many each takes"}
      </button>
    );
  }
  // While "How it was read" is open, the controls are there.
  if (showsReading.value) return null;
  if (isSimple(setting))
    return (
      <SettingControl name={setting} attempt={{ ...inputs, retry: (change) => void readAgain(change) }} />
    );
  return (
    <button class="link" onClick={() => (showsReading.value = true)}>
      Change this
    </button>
  );
}

/** The guesses that must not be missed, each with the control that changes it. */
export function Notices() {
  const { inputs } = work.value;
  if (!inputs) return null;
  const notices = inputs.notices.filter((notice) => isCurrent(notice, work.value));
  const doubts = showsReading.value
    ? 0
    : inputs.notices.filter(({ important, setting }) => important && isAboutSheets(setting)).length;
  const { waiting = 0 } = inputs;
  if (notices.length + doubts + waiting === 0) return null;
  return (
    <ul class="plain-list notices callout warn small">
      {notices.map((notice, index) => (
        <li key={index}>
          {notice.setting === "mayClose" ? (
            <MinimumSwitch />
          ) : (
            <>
              <p>{notice.message}</p>
              <Cure notice={notice} inputs={inputs} />
            </>
          )}
        </li>
      ))}
      {doubts > 0 && (
        <li>
          <button class="link" onClick={() => (showsReading.value = true)}>
            {counted(doubts, "thing")} to check in how this was read
          </button>
        </li>
      )}
      {waiting > 0 && (
        <li>
          {counted(waiting, "edit")} of yours {waiting === 1 ? "fits" : "fit"} nothing in this reading. Each
          is kept, and counts again when its names are back.
        </li>
      )}
    </ul>
  );
}
