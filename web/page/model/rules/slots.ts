/** The times of the day or week. A person takes one option in each. */
import { inEverySlot } from "../../../tables/sessions/plan";
import { planOf, replanned } from "../../../tables/sessions/replan";
import { optionAt, scheduleOf, sessionName } from "../../../tables/sessions/schedule";
import type { Data, Table } from "../work";
import type { RuleModel } from "./rule";

/** A new name in the place of one that is gone is the same slot, and keeps its places and wishes. */
function renamed(table: Table, names: string[]): Table {
  const schedule = scheduleOf(table);
  const columns = [...table.columns];
  const slots = table.slots?.map((slot, at) => {
    const name = names[at];
    if (name === undefined || names.includes(slot.name) || schedule.slots.includes(name)) return slot;
    for (const column of slot.columns) columns[column] = sessionName(optionAt(schedule, column).name, name);
    return { ...slot, name };
  });
  return { ...table, columns, slots };
}

/** An option that ran in every slot still does, and so does one whose slots are all gone. */
function inSlots({ problem: start, source }: Data, names: string[]): Data {
  const problem = renamed(start, names);
  const before = planOf(problem);
  const runs = before.runs.map((own) => {
    const kept = own
      .map((run) => run.map((slot) => names.indexOf(before.slots[slot]!)).filter((slot) => slot >= 0))
      .filter((run) => run.length > 0);
    return kept.length === 0 || own.length === before.slots.length ? inEverySlot(names) : kept;
  });
  return replanned({ problem, source }, { slots: names, runs });
}

export const slots: RuleModel<"slots"> = {
  stated: ({ problem }) => (problem.slots ? [{ kind: "slots", names: scheduleOf(problem).slots }] : []),
  add: (data, { names }) => inSlots(data, names),
  remove: (data) => inSlots(data, []),
};
