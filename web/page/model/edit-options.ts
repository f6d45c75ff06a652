/** With slots, an option is added and renamed with all its sessions. */
import { inEverySlot } from "../../tables/sessions/plan";
import { planOf, replanned } from "../../tables/sessions/replan";
import { scheduleOf, sessionName, slotAt } from "../../tables/sessions/schedule";
import { append, rename } from "./edit-names";
import type { Data } from "./work";

/** It runs in every slot. */
export function addOption(start: Data, name: string): Data {
  const data = append(start, "columns", name);
  if (!data.problem.slots) return data;
  const { slots, runs } = planOf(data.problem);
  return replanned(data, { slots, runs: runs.with(-1, inEverySlot(slots)) });
}

/** Where the name is taken, the sessions that share a slot merge, and the others join that option. */
export function renameOption(start: Data, columns: number[], name: string): Data {
  const schedule = scheduleOf(start.problem);
  const data = columns.reduce((sofar, column) => {
    const [slot, now] = [
      slotAt(schedule, column),
      sofar.problem.columns.indexOf(start.problem.columns[column]!),
    ];
    return rename(sofar, "columns", now, slot === undefined ? name : sessionName(name, slot));
  }, start);
  const hasMerged = scheduleOf(data.problem).options.length < schedule.options.length;
  return hasMerged && data.problem.slots ? replanned(data, planOf(data.problem)) : data;
}
