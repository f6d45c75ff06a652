/** Different options of which a person takes all or none. */
import { isOneOption, scheduleOf } from "../../../tables/sessions/schedule";
import { optionsAmong } from "../options";
import type { RuleModel } from "./rule";
import { withList } from "./with-list";

export const whole: Omit<RuleModel<"whole">, "add"> = {
  stated: ({ problem }) =>
    (problem.bundles ?? [])
      .filter((columns) => !isOneOption(scheduleOf(problem), columns))
      .map((columns) => ({ kind: "whole", options: optionsAmong(problem, columns) })),
  remove(data, { options }, find) {
    const [named, schedule] = [find.some("columns", ...options), scheduleOf(data.problem)];
    const stays = (columns: number[]) => isOneOption(schedule, columns) || !named.includes(columns[0]!);
    return withList(data, "bundles", (data.problem.bundles ?? []).filter(stays));
  },
};
