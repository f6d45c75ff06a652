import { BY_OPTION, listableHeadings } from "../../../tables/export/lists";
import { navigate } from "../../route";
import { decided } from "../../state/assignment";
import { chosenIndex, chosenPick } from "../../state/choice";
import { downloads } from "../../state/downloads";
import { points } from "../../state/search";
import { work } from "../../state/work";
import { number } from "../../text/format";
import { PICK_TITLES } from "../../text/picks";
import { takesOneEach } from "../../text/rules";
import { Icon } from "../../ui/Icon";
import { Menu, MenuItem } from "../../ui/Menu";
import { listsPath, REPORT_PATH } from "../print/paths";
import { Lottery } from "./Lottery";

const SYSTEMS = { hotcrp: "HotCRP", easychair: "EasyChair" };

function choiceTitle(): string {
  if (points.value.length < 2) return "";
  if (chosenPick.value) return PICK_TITLES[chosenPick.value];
  return chosenIndex.value === undefined
    ? ""
    : `Solution ${number(chosenIndex.value + 1)} of ${number(points.value.length)}`;
}

function Handouts() {
  const disabled = !decided.value;
  const { problem, source } = work.value;
  const { rowNoun, columnNoun, upload } = source;
  const item = (label: string, onClick: () => void, hint?: string) => (
    <MenuItem key={label} {...{ label, hint, disabled, onClick }} />
  );
  return (
    <>
      {item(
        `Lists by ${problem.slots ? "session" : columnNoun.one}`,
        () => navigate(listsPath(BY_OPTION)),
        "A page each in print, a sheet each in Excel",
      )}
      {listableHeadings(work.value).map((heading) =>
        item(`Lists by ${heading}`, () => navigate(listsPath(heading))),
      )}
      {item("Report", () => navigate(REPORT_PATH), "One page that defends the choice")}
      <hr />
      {upload &&
        item(`${SYSTEMS[upload.system]} upload`, downloads.upload, "To load the assignment back there")}
      {item("Excel workbook", downloads.workbook, `By ${rowNoun.one}, by ${columnNoun.one}, and a summary`)}
      {!problem.slots &&
        !takesOneEach(problem) &&
        item(`CSV with a line a ${rowNoun.one}`, downloads.timetable, "For a mail merge")}
      {item(`CSV by ${columnNoun.one}`, downloads.byColumn)}
      {item("CSV summary", downloads.summary)}
    </>
  );
}

export function ExportButtons() {
  return (
    <>
      <p class="muted">{choiceTitle()}</p>
      <div class="tools spaced">
        <Lottery />
        <button class="button primary" disabled={!decided.value} onClick={downloads.assignment}>
          <Icon name="download" /> Download CSV
        </button>
        <Menu label="Hand out">
          <Handouts />
        </Menu>
      </div>
    </>
  );
}
