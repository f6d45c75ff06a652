/** Options that do not run once in every slot: only in some, or through several, as a full day does. */
import { groupBy } from "../../../tables/common/collections";
import { inEverySlot, type Runs } from "../../../tables/sessions/plan";
import { planOf, replanned } from "../../../tables/sessions/replan";
import { scheduleOf } from "../../../tables/sessions/schedule";
import { isOut } from "../edit-rules";
import { found, type Finder } from "../finder";
import type { Data } from "../work";
import type { RuleModel } from "./rule";

function withRuns(data: Data, options: string[], find: Finder, runsIn: (slots: string[]) => Runs): Data {
  const [plan, { sessions }] = [planOf(data.problem), scheduleOf(data.problem)];
  const named = new Set(find.some("columns", ...options).map((column) => sessions[column]!.option));
  const runs = plan.runs.map((own, option) => (named.has(option) ? runsIn(plan.slots) : own));
  return replanned(data, { ...plan, runs });
}

export const runs: RuleModel<"runs"> = {
  stated({ problem }) {
    const [plan, { options }] = [planOf(problem), scheduleOf(problem)];
    const isThere = (option: number) =>
      options[option]!.columns.some((column) => !isOut(problem, "columns", column));
    const unusual = [...options.keys()].filter(
      (option) => plan.runs[option]!.length < plan.slots.length && isThere(option),
    );
    return Array.from(groupBy(unusual, (option) => plan.runs[option]!.join(" ")).values(), (alike) => ({
      kind: "runs",
      options: alike.map((option) => options[option]!.name),
      runs: plan.runs[alike[0]!]!.map((run) => run.map((slot) => plan.slots[slot]!)),
    }));
  },
  add: (data, rule, find) =>
    withRuns(data, rule.options, find, (slots) =>
      rule.runs.map((run) => run.map((name) => found(slots.indexOf(name)))),
    ),
  remove: (data, { options }, find) => withRuns(data, options, find, inEverySlot),
};
