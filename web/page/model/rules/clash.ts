/** Options of which nobody takes two. That nobody takes one option twice goes without saying. */
import type { Clash } from "../../../../wasm/types";
import { isOneOption, scheduleOf } from "../../../tables/sessions/schedule";
import { noFewerThan } from "../finder";
import { optionsAmong } from "../options";
import type { Table } from "../work";
import type { RuleModel } from "./rule";
import { withList } from "./with-list";

const isStated = (table: Table, { columns }: Clash) => !isOneOption(scheduleOf(table), columns);

export const clash: RuleModel<"clash"> = {
  stated: ({ problem }) =>
    (problem.clashes ?? [])
      .filter((own) => isStated(problem, own))
      .map(({ columns }) => ({ kind: "clash", options: optionsAmong(problem, columns) })),
  add(data, { options }, find) {
    const named = new Set(find.all("columns", options));
    const touched = scheduleOf(data.problem).options.filter(({ columns }) =>
      columns.some((column) => named.has(column)),
    );
    // A run is taken whole, so two of its columns in one clash would forbid it.
    const columns = noFewerThan(2, touched).flatMap(({ runs }) =>
      runs.flatMap((run) => run.find((column) => named.has(column)) ?? []),
    );
    return withList(data, "clashes", [...(data.problem.clashes ?? []), { columns }]);
  },
  remove(data, { options }, find) {
    const { problem } = data;
    const named = String(optionsAmong(problem, find.all("columns", options)));
    const isMeant = (own: Clash) =>
      isStated(problem, own) && String(optionsAmong(problem, own.columns)) === named;
    return withList(
      data,
      "clashes",
      (problem.clashes ?? []).filter((own) => !isMeant(own)),
    );
  },
};
