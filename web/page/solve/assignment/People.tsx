import { useMemo } from "preact/hooks";
import { groupBy } from "../../../tables/common/collections";
import { detailsOf } from "../../../tables/export/details";
import { loadOf } from "../../model/edit-rules";
import { peopleStandings, type PersonStanding } from "../../model/standings";
import type { Data } from "../../model/work";
import type { Shown } from "../../state/assignment";
import { isWide } from "../../state/view";
import { capitalised, counted, number } from "../../text/format";
import { spokenNames } from "../../text/names";
import { takesOneEach } from "../../text/rules";
import { SortableTable, type Column } from "../../ui/SortableTable";
import { AtAGlance } from "./AtAGlance";
import { detailColumns, levelColumns } from "./columns";
import { FoldedPartners, Partners } from "./Partners";
import { askWhyNot } from "./show-view";
import { slotColumns } from "./slot-columns";

const MOST_AT_A_GLANCE = 15;
const ORDER = "How well served";

function columnsOf(data: Data, people: PersonStanding[]): Column<PersonStanding>[] {
  const { problem, source } = data;
  const { levels } = problem;
  const [names, options] = [spokenNames(problem, source, "rows"), spokenNames(problem, source, "columns")];
  const name = ({ row }: PersonStanding) => names[row]!;
  const one: Column<PersonStanding>[] = [
    {
      name: "Gets",
      value: ({ partners }) => options[partners[0]?.index ?? -1] ?? "",
      cell: ({ partners }) => (
        <Partners partners={partners} names={options} levels={levels} none="Not placed" />
      ),
    },
  ];
  const load: Column<PersonStanding> = {
    name: capitalised(source.columnNoun.many),
    value: ({ partners }) => partners.length,
    cell: ({ row, partners }) => (
      <FoldedPartners
        partners={partners}
        names={options}
        levels={levels}
        most={loadOf(problem, "rows", row).max}
      />
    ),
  };
  const used = [...levels.keys()].filter((level) => people.some(({ counts }) => counts[level]! > 0));
  const several = [load, ...levelColumns<PersonStanding>(levels, used, ({ counts }) => counts)];
  const places = new Map(people.map(({ row }, place) => [row, place + 1]));
  return [
    { name: capitalised(source.rowNoun.one), cell: name, value: name },
    ...detailColumns<PersonStanding>(detailsOf(data).rows, ({ row }) => row),
    ...(problem.slots ? slotColumns(data) : takesOneEach(problem) ? one : several),
    {
      name: ORDER,
      heading: "Worst served",
      isNumeric: true,
      value: ({ row }) => -places.get(row)!,
      cell: ({ row, counts, partners }) =>
        (partners.length === 0 || counts[0]! < partners.length) && (
          <button class="link" aria-label={`Why not? ${names[row]!}`} onClick={() => askWhyNot(row)}>
            Why not?
          </button>
        ),
    },
  ];
}

/** Everyone with what they get, the worst served first. Those who gave no wishes, or were taken out, stand apart. */
export function People({ assignment }: { assignment: Shown }) {
  const { problem, source, pairs } = assignment;
  const { columns, groups } = useMemo(() => {
    const people = peopleStandings(assignment, pairs);
    return { columns: columnsOf(assignment, people), groups: groupBy(people, ({ group }) => group) };
  }, [assignment]);
  const [answered = [], silent, out] = (["answered", "silent", "out"] as const).map((group) =>
    groups.get(group),
  );
  const isFew = problem.rows.length <= MOST_AT_A_GLANCE && takesOneEach(problem) && !isWide.value;
  const textOf = ({ row, partners }: PersonStanding) =>
    [problem.rows[row], ...partners.map(({ index }) => problem.columns[index])].join("\n");
  const list = (label: string, people: PersonStanding[]) =>
    isFew ? (
      <AtAGlance table={problem} people={people} />
    ) : (
      <SortableTable
        label={label}
        columns={columns}
        items={people}
        keyOf={({ row }) => row}
        textOf={textOf}
        sortedBy={ORDER}
      />
    );
  if (silent && answered.length === 0) return list(`Assignment by ${source.rowNoun.one}`, silent);
  return (
    <>
      {silent && (
        <details class="apart">
          <summary>{counted(silent.length, source.rowNoun)} never answered, or named no wish</summary>
          <div class="stack">{list("Those who never answered", silent)}</div>
        </details>
      )}
      {out && (
        <details class="apart">
          <summary>{number(out.length)} taken out</summary>
          {out.map(({ row }) => problem.rows[row]).join(", ")}
        </details>
      )}
      {list(`Assignment by ${source.rowNoun.one}`, answered)}
    </>
  );
}
