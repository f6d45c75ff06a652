import { scheduleOf } from "../../../tables/sessions/schedule";
import type { PersonStanding } from "../../model/standings";
import type { Data } from "../../model/work";
import type { Column } from "../../ui/SortableTable";
import { Partners } from "./Partners";

/** A timetable: a column for each slot, and one for options in none, if there are any. */
export function slotColumns({ problem }: Data): Column<PersonStanding>[] {
  const { slots, sessions, options } = scheduleOf(problem);
  const names = sessions.map(({ option }) => options[option]!.name);
  const times = [...slots.keys(), ...(sessions.some(({ slot }) => slot === undefined) ? [undefined] : [])];
  return times.map((slot) => {
    const then = ({ partners }: PersonStanding) =>
      partners.filter(({ index }) => sessions[index]!.slot === slot);
    return {
      name: `Slot ${slot ?? ""}`,
      heading: slots[slot ?? -1] ?? "At any time",
      value: (person) => names[then(person)[0]?.index ?? -1] ?? "",
      cell: (person) => (
        <Partners partners={then(person)} names={names} levels={problem.levels} none="Nothing" />
      ),
    };
  });
}
