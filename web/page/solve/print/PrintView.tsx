import { decided } from "../../state/assignment";
import { downloads } from "../../state/downloads";
import { phase } from "../../state/search";
import { Icon } from "../../ui/Icon";
import { Lists } from "./Lists";
import { listsIn, RECORD_PATH, REPORT_PATH } from "./paths";
import { Record } from "./Record";
import { Report } from "./Report";
import "./print.css";

/** What goes on paper: the report, the full record, or the lists. */
export function PrintView({ path }: { path: string }) {
  const [assignment, by] = [decided.value, listsIn(path)];
  const isRecord = path === RECORD_PATH;
  return (
    <article class="card stack print-view">
      <div class="row not-printed">
        <a class="button" href="#solve">
          Back
        </a>
        <button class="button primary" disabled={!assignment} onClick={() => print()}>
          Print
        </button>
        {by === undefined ? (
          <a class="push" href={`#${isRecord ? REPORT_PATH : RECORD_PATH}`}>
            {isRecord ? "Only the first page" : "Add every rule and the whole assignment"}
          </a>
        ) : (
          <button class="button" disabled={!assignment} onClick={() => downloads.lists(by)}>
            <Icon name="download" /> Download for Excel
          </button>
        )}
      </div>
      {!assignment && (
        <p class="muted">{phase.value === "searching" ? "Solving…" : "There is no assignment to print."}</p>
      )}
      {assignment && (by === undefined ? <Report assignment={assignment} /> : <Lists by={by} />)}
      {assignment && isRecord && <Record assignment={assignment} />}
    </article>
  );
}
