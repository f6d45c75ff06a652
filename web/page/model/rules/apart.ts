/** People of whom no option takes two. */
import { apartQuota } from "../../../tables/rules/apart";
import { noFewerThan } from "../finder";
import type { Data } from "../work";
import { quotasMeaning, withQuotas } from "./quotas";
import type { RuleModel } from "./rule";
import { rowsOf, whoIs } from "./who";

const quotasOf = (data: Data, people: number[]) =>
  quotasMeaning("apart", data).filter(
    ({ rows }) => rows.length === people.length && rows.every((row) => people.includes(row)),
  );

export const apart: RuleModel<"apart"> = {
  stated: (data) =>
    quotasMeaning("apart", data)
      .filter(({ rows }) => rows.length > 1)
      .map(({ rows }) => ({ kind: "apart", who: whoIs(rows, data) })),
  add(data, { who }, find) {
    const rows = noFewerThan(2, rowsOf(who, data, find));
    return withQuotas(data, { gone: quotasOf(data, rows), added: [apartQuota(data.problem.rows, rows)] });
  },
  remove: (data, { who }, find) => withQuotas(data, { gone: quotasOf(data, rowsOf(who, data, find)) }),
};
