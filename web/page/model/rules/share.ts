/** How many an option takes from each class, or from each value of another detail. */
import { shareQuotas } from "../../../tables/rules/shares";
import { optionsAmong } from "../options";
import { loadOfQuota, sharesIn, withQuotas } from "./quotas";
import type { RuleModel } from "./rule";
import { detailCalled } from "./who";

export const share: RuleModel<"share"> = {
  stated: (data) =>
    sharesIn(data).map(({ detail, quotas: [first] }) => ({
      kind: "share",
      detail: detail.heading,
      load: loadOfQuota(first),
      ...(first.columns && { options: optionsAmong(data.problem, first.columns) }),
    })),
  add(data, { detail, load, options }, find) {
    const columns = options && find.some("columns", ...options);
    return withQuotas(data, { added: shareQuotas(detailCalled(data.source, detail), load, columns) });
  },
  remove(data, { detail: heading, load, options }, find) {
    const [meant, columns] = [
      detailCalled(data.source, heading),
      options && find.some("columns", ...options),
    ];
    const gone = sharesIn(data).flatMap(({ detail, quotas }) => {
      const own = loadOfQuota(quotas[0]);
      const isThere = quotas[0].columns?.every((column) => columns?.includes(column)) ?? !columns;
      return detail === meant && own.min === load.min && own.max === load.max && isThere ? quotas : [];
    });
    return withQuotas(data, { gone });
  },
};
