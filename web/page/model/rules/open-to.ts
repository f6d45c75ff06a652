/** Options that only some people may take. */
import type { Quota } from "../../../../wasm/types";
import { listed } from "../../../tables/common/wording";
import { openToQuota } from "../../../tables/rules/open-to";
import { optionsAmong } from "../options";
import type { Data } from "../work";
import { quotasMeaning, withQuotas } from "./quotas";
import type { RuleModel } from "./rule";
import { rowsOf, whoIs } from "./who";

function admitted({ problem }: Data, { rows }: Quota): number[] {
  const isBarred = new Set(rows);
  return [...problem.rows.keys()].filter((row) => !isBarred.has(row));
}

/** Those columns are open to all again. */
function opened(data: Data, columns: number[]): Data {
  const gone = quotasMeaning("open-to", data).filter((quota) =>
    quota.columns!.some((column) => columns.includes(column)),
  );
  const rest = gone.map((quota) => ({
    ...quota,
    columns: quota.columns!.filter((column) => !columns.includes(column)),
  }));
  return withQuotas(data, { gone, added: rest.filter((quota) => quota.columns.length > 0) });
}

export const openTo: RuleModel<"open-to"> = {
  stated: (data) =>
    quotasMeaning("open-to", data).map((quota) => ({
      kind: "open-to",
      options: optionsAmong(data.problem, quota.columns!),
      // However small a class is, whoever joins it later is admitted.
      who: whoIs(admitted(data, quota), data, 2),
    })),
  add(data, { options, who }, find) {
    const columns = find.some("columns", ...options);
    const whom = "names" in who ? listed(who.names) : `${who.detail} ${listed(who.values)}`;
    const quota = openToQuota(data.problem.rows.length, rowsOf(who, data, find), whom, columns);
    return withQuotas(opened(data, columns), { added: [quota] });
  },
  remove: (data, { options }, find) => opened(data, find.some("columns", ...options)),
};
