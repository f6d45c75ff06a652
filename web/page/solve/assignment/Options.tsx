import { useMemo, useState } from "preact/hooks";
import { detailsOf, optionName } from "../../../tables/export/details";
import { optionAt, scheduleOf, slotAt } from "../../../tables/sessions/schedule";
import { loadOf } from "../../model/edit-rules";
import type { Edit } from "../../model/edits";
import { optionStandings, type OptionStanding } from "../../model/standings";
import type { Data } from "../../model/work";
import { decided, type Shown } from "../../state/assignment";
import { edit, problem as currentProblem } from "../../state/work";
import { capitalised } from "../../text/format";
import { spokenNames } from "../../text/names";
import { CountField } from "../../ui/fields";
import { SortableTable, type Column } from "../../ui/SortableTable";
import { countColumn, detailColumns, levelColumns } from "./columns";
import { MorePlaces } from "./MorePlaces";
import { FoldedPartners } from "./Partners";

/** It shows what was typed while the assignment beside it is still being found. */
function Places({ name }: { name: string }) {
  const column = currentProblem.value.columns.indexOf(name);
  if (column < 0) return null;
  // The halves of a full day have the same places.
  const run = optionAt(scheduleOf(currentProblem.value), column).runs.find((own) => own.includes(column))!;
  const setPlaces = (max: number) =>
    edit(
      ...run.map((own): Edit => ({
        kind: "load",
        side: "columns",
        name: currentProblem.value.columns[own]!,
        load: { max },
      })),
    );
  return (
    <CountField
      label={`Places in ${name}`}
      value={loadOf(currentProblem.value, "columns", column).max}
      empty={Infinity}
      placeholder="any"
      onChange={setPlaces}
    />
  );
}

function columnsOf(data: Data): Column<OptionStanding>[] {
  const { problem, source } = data;
  const { levels } = problem;
  const [people, options] = [spokenNames(problem, source, "rows"), spokenNames(problem, source, "columns")];
  const name = ({ column }: OptionStanding) =>
    problem.slots ? optionName(problem, column) : options[column]!;
  const slot = ({ column }: OptionStanding) => slotAt(scheduleOf(problem), column) ?? "";
  const places = ({ column }: OptionStanding) => loadOf(problem, "columns", column).max;
  return [
    { name: capitalised(source.columnNoun.one), cell: name, value: name },
    ...(problem.slots ? [{ name: "Slot", cell: slot, value: slot }] : []),
    ...detailColumns<OptionStanding>(detailsOf(data).columns, ({ column }) => column),
    { name: "Places", value: places, cell: ({ column }) => <Places name={problem.columns[column]!} /> },
    {
      name: "Filled",
      value: ({ partners }) => partners.length,
      cell: ({ partners, isClosed }) =>
        isClosed ? (
          <em class="muted">Closed</em>
        ) : (
          <FoldedPartners partners={partners} names={people} levels={levels} />
        ),
    },
    // The last level is everybody else.
    ...levelColumns<OptionStanding>(levels, [...levels.keys()].slice(0, -1), ({ demand }) => demand),
    countColumn("Wanted it first, missed it", ({ missed }) => missed),
  ];
}

/** Every option with its places, who has it, and how many wanted it. */
export function Options({ assignment }: { assignment: Shown }) {
  const { problem, source, pairs } = assignment;
  const [asksWhere, setAsksWhere] = useState(false);
  const { columns, options } = useMemo(
    () => ({ columns: columnsOf(assignment), options: optionStandings(problem, pairs) }),
    [assignment],
  );
  return (
    <>
      <div class="row small">
        <p class="muted">Under each level: how many {source.rowNoun.many} rated it so.</p>
        <button class="button push" aria-expanded={asksWhere} onClick={() => setAsksWhere(!asksWhere)}>
          Where would more places help?
        </button>
      </div>
      {asksWhere && decided.value && <MorePlaces assignment={decided.value} />}
      <SortableTable
        label={`Assignment by ${source.columnNoun.one}`}
        columns={columns}
        items={options}
        keyOf={({ column }) => column}
        textOf={({ column, partners }) =>
          [problem.columns[column], ...partners.map(({ index }) => problem.rows[index])].join("\n")
        }
      />
    </>
  );
}
