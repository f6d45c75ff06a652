/** Options that are cancelled where too few take them. Any other with a minimum forces people in. */
import { distinct } from "../../../tables/common/collections";
import { columnsWithMinimum } from "../../../tables/rules/optional";
import { optionsAmong } from "../options";
import type { Data, Table } from "../work";
import type { RuleModel } from "./rule";
import { withList } from "./with-list";

export function forcingColumns(table: Table): number[] {
  const optional = new Set(table.optional);
  return columnsWithMinimum(table).filter((column) => !optional.has(column));
}

export const allMayClose = (table: Table): boolean =>
  table.optional !== undefined && columnsWithMinimum(table).length > 0 && forcingColumns(table).length === 0;

export const withClosing = (data: Data, columns = forcingColumns(data.problem)): Data =>
  withList(
    data,
    "optional",
    distinct([...(data.problem.optional ?? []), ...columns]).sort((a, b) => a - b),
  );

export const mayClose: RuleModel<"may-close"> = {
  stated({ problem }) {
    if (!problem.optional?.length) return [];
    return [
      {
        kind: "may-close",
        ...(!allMayClose(problem) && { options: optionsAmong(problem, problem.optional) }),
      },
    ];
  },
  add: (data, { options }, find) => withClosing(data, options && find.some("columns", ...options)),
  remove(data, { options }, find) {
    const { optional = [] } = data.problem;
    const named = new Set(options ? find.some("columns", ...options) : optional);
    return withList(
      data,
      "optional",
      optional.filter((column) => !named.has(column)),
    );
  },
};
