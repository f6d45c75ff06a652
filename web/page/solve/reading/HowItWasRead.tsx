import { useEffect, useRef, useState } from "preact/hooks";
import type { Description } from "../../../tables/propose/describe";
import type { SettingName } from "../../../tables/types";
import { isAboutSheets } from "../../model/corrections";
import { namesOn } from "../../model/options";
import { isReading, refused, type Attempt } from "../../state/opening";
import { addFiles } from "../../state/reading";
import { showsReading } from "../../state/view";
import { work } from "../../state/work";
import { counted } from "../../text/format";
import { FileButton } from "../../ui/FileButton";
import { Paged } from "../../ui/Paged";
import { Tabs } from "../../ui/Tabs";
import { useAsync } from "../../ui/useAsync";
import { inWorker } from "../../worker/client";
import { RefusalNote } from "../ratings/RefusalNote";
import { AppliedSettings } from "./AppliedSettings";
import { SETTING_FORMS, type SimpleSetting } from "./setting-choices";
import { SheetControls } from "./SheetControls";
import { SheetTable } from "./SheetTable";
import { ValueOrder } from "./ValueOrder";
import "./reading.css";

const FIRST_ROWS = 8;

/** The last description stays while the next is made, so that the control in use keeps the focus. */
function useDescription({ files, settings }: Attempt, rows: number) {
  const { value, error } = useAsync(
    () => inWorker((api) => api.files.describeReading(files, settings, rows)),
    [files, settings, rows],
  );
  const last = useRef<Description>(undefined);
  if (value ?? error) last.current = value;
  return { description: last.current, isStale: !value && !error };
}

function close() {
  showsReading.value = false;
  document.getElementById("opens-reading")?.focus();
}

function Outcome() {
  const { problem, source, inputs } = work.value;
  const doubts =
    inputs?.notices.filter(({ important, setting }) => important && isAboutSheets(setting)) ?? [];
  const options = namesOn(problem, "columns");
  const counts = [
    counted(problem.rows.length, source.rowNoun),
    counted(options.length, source.columnNoun),
    ...(problem.slots ? [counted(problem.slots.length, "slot")] : []),
    counted(problem.levels.length, "level"),
  ];
  return (
    <>
      <p class={doubts.length > 0 ? "callout" : "callout good"} aria-live="polite">
        <strong>{counts.join(", ")}.</strong> They begin with “{problem.rows[0]}” and “{options[0]}”.
      </p>
      {doubts.length > 0 && (
        <ul class="plain-list notices callout warn" aria-label="To check">
          {doubts.map(({ message }) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
      )}
    </>
  );
}

function Notes() {
  const notes = work.value.inputs?.notices.filter(({ important }) => !important) ?? [];
  return (
    <details class="notes">
      <summary>{counted(notes.length, "note")}</summary>
      <Paged items={notes}>
        {(page) => (
          <ul class="plain-list notices">
            {page.map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        )}
      </Paged>
    </details>
  );
}

function Sheets({
  description,
  attempt,
  onMoreRows,
}: {
  description: Description;
  attempt: Attempt;
  onMoreRows: () => void;
}) {
  const { sheets, transpose } = description;
  const [picked, setPicked] = useState<string>();
  const blamed = sheets.find(({ name }) => name === refused.value?.args?.sheet);
  const sheet =
    sheets.find(({ name }) => name === picked) ?? blamed ?? sheets.find(({ isMain }) => isMain) ?? sheets[0];
  useEffect(() => setPicked(sheet?.name), []);
  if (!sheet) return null;
  const body = (
    <>
      <SheetControls sheet={sheet} description={description} attempt={attempt} />
      <SheetTable
        key={sheet.name}
        sheet={sheet}
        transpose={transpose}
        attempt={attempt}
        onMoreRows={onMoreRows}
      />
    </>
  );
  if (sheets.length === 1) return body;
  const tabs = sheets.map(({ name, lists }): [string, string] => [
    name,
    `${name.split(", sheet ").at(-1)!} (${lists === "nothing" ? "not used" : lists})`,
  ]);
  return (
    <Tabs label="Sheets" tabs={tabs} current={sheet.name} onSelect={setPicked}>
      {body}
    </Tabs>
  );
}

/** The files as they are, with what was made of each part. Any of it can be changed, and the result below follows. */
export function HowItWasRead({ attempt }: { attempt: Attempt }) {
  const [rows, setRows] = useState(FIRST_ROWS);
  const { description, isStale } = useDescription(attempt, rows);
  const card = useRef<HTMLElement>(null);
  useEffect(() => card.current!.focus(), []);
  const { guessed, ...settings } = attempt.settings;
  const corrected = (Object.keys(settings) as SettingName[]).filter(
    (name) =>
      settings[name] !== undefined && JSON.stringify(settings[name]) !== JSON.stringify(guessed?.[name]),
  );

  return (
    <section
      ref={card}
      class="card step reading small not-printed"
      aria-label="How it was read"
      aria-busy={isStale || isReading.value}
      tabIndex={-1}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <header>
        <h2>How it was read</h2>
        <p class="muted">Change whatever is wrong, and the result follows.</p>
        <div class="tools spaced">
          {corrected.length > 0 && (
            <button
              class="button quiet"
              onClick={() => attempt.retry(Object.fromEntries(corrected.map((name) => [name, undefined])))}
            >
              Guess again
            </button>
          )}
          <FileButton label="Add a file" multiple onFiles={addFiles} />
          <button class={refused.value ? "button" : "button primary"} onClick={close}>
            {refused.value ? "Close" : "Done"}
          </button>
        </div>
      </header>
      <div class="stack findings">{refused.value ? <RefusalNote /> : <Outcome />}</div>
      <div class="stack sheets">
        {description && (
          <Sheets description={description} attempt={attempt} onMoreRows={() => setRows(8 * rows)} />
        )}
      </div>
      <div class="stack meanings">
        {description?.values && <ValueOrder values={description.values} onChange={attempt.retry} />}
        <AppliedSettings names={Object.keys(SETTING_FORMS) as SimpleSetting[]} attempt={attempt} />
        {!refused.value && <Notes />}
      </div>
    </section>
  );
}
