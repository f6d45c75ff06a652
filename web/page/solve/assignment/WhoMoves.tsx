import { useMemo, useState } from "preact/hooks";
import { detailsOf } from "../../../tables/export/details";
import { CHANGE_TITLES, changesOf, placesInWords, type Change } from "../../../tables/export/moves";
import type { Notice } from "../../../tables/types";
import type { Data } from "../../model/work";
import { announcement, forgetAnnouncement, markAsAnnounced } from "../../state/announcing";
import { decided, shown, type Shown } from "../../state/assignment";
import { downloads } from "../../state/downloads";
import { bytesOf } from "../../state/reading";
import { work } from "../../state/work";
import { messageOf } from "../../text/errors";
import { capitalised, number } from "../../text/format";
import { spokenNames } from "../../text/names";
import { FileButton } from "../../ui/FileButton";
import { Icon } from "../../ui/Icon";
import { SortableTable, type Column } from "../../ui/SortableTable";
import { inWorker } from "../../worker/client";
import { detailColumns } from "./columns";

function columnsOf(data: Data): Column<Change>[] {
  const { problem, source } = data;
  const names = spokenNames(problem, source, "rows");
  const text = (name: string, value: (change: Change) => string) => ({ name, value, cell: value });
  return [
    text(capitalised(source.rowNoun.one), ({ row }) => names[row]!),
    ...detailColumns<Change>(detailsOf(data).rows, ({ row }) => row),
    text("Change", ({ kind }) => CHANGE_TITLES[kind]),
    text("From", ({ from }) => placesInWords(problem, from)),
    text("To", ({ to }) => placesInWords(problem, to)),
  ];
}

function Changes({ assignment }: { assignment: Shown }) {
  const { problem, pairs } = assignment;
  const [changes, columns] = useMemo(
    () => [changesOf(problem, pairs), columnsOf(assignment)] as const,
    [assignment],
  );
  if (changes.length === 0) {
    return (
      <p>
        <strong>Nobody moves.</strong> Under Ratings, take out who or what has gone, or update from a newer
        export.
      </p>
    );
  }
  const tallies = Object.entries(CHANGE_TITLES).flatMap(([kind, title]) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count > 0 ? `${title}: ${number(count)}.` : [];
  });
  return (
    <>
      <div class="row">
        <strong>{tallies.join(" ")}</strong>
        <button class="button push" disabled={!decided.value} onClick={downloads.moves}>
          <Icon name="download" /> Download the moves
        </button>
      </div>
      <SortableTable
        label="Who moves"
        columns={columns}
        items={changes}
        keyOf={({ row }) => row}
        textOf={({ row }) => problem.rows[row]!}
      />
    </>
  );
}

/** Announcing an assignment, and from then on who has something else. */
export function WhoMoves() {
  const [notices, setNotices] = useState<Notice[]>([]);
  const [assignment, isAnnounced] = [shown.value, announcement.value !== undefined];

  async function load(file: File) {
    const { problem, source } = work.value;
    const bytes = await bytesOf(file);
    const read = await inWorker((api) =>
      api.files.readAllocation(bytes, problem, source, { skipUnknown: true }),
    );
    if (work.value.problem !== problem) throw new Error("The table changed meanwhile. Open the file again.");
    markAsAnnounced(read.pairs);
    return read.notices;
  }
  const onFiles = ([file]: File[]) =>
    file &&
    void load(file).then(setNotices, (error: unknown) =>
      setNotices([{ message: messageOf(error), important: true }]),
    );
  function replaceBy(change: () => void) {
    setNotices([]);
    change();
  }

  return (
    <>
      {!isAnnounced && (
        <p class="muted">
          Once the results are out, mark them as announced. Whatever changes after that, as few people as
          possible move, and they are listed here.
        </p>
      )}
      {assignment?.problem.keep && isAnnounced && (
        <div class="result stack" aria-busy={!decided.value}>
          <Changes assignment={assignment} />
        </div>
      )}
      <div class="row">
        <button
          class="button"
          disabled={!decided.value}
          onClick={() => replaceBy(() => markAsAnnounced(decided.value!.pairs))}
        >
          {isAnnounced ? "Announce again" : "Mark as announced"}
        </button>
        <FileButton label="Open an announced allocation" onFiles={onFiles} />
        {isAnnounced && (
          <button class="button quiet" onClick={() => replaceBy(forgetAnnouncement)}>
            Forget the announcement
          </button>
        )}
      </div>
      <div class="stack" aria-live="polite">
        {notices.map(({ message, important }, index) => (
          <p key={index} class={important ? "callout small warn" : "callout small"}>
            {message}
          </p>
        ))}
      </div>
    </>
  );
}
