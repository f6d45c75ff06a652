/** Any other limit on how many of some people an option takes. */
import { optionsAmong } from "../options";
import { loadOfQuota, quotasMeaning, withQuotas } from "./quotas";
import type { RuleModel } from "./rule";
import { whoIs } from "./who";

export const quota: Omit<RuleModel<"quota">, "add"> = {
  stated: (data) =>
    quotasMeaning("quota", data).map(({ name, rows, columns, ...load }) => ({
      kind: "quota",
      name,
      who: whoIs(rows, data),
      load: loadOfQuota(load),
      ...(columns && { options: optionsAmong(data.problem, columns) }),
    })),
  remove(data, rule) {
    const at = quota.stated(data).findIndex((own) => JSON.stringify(own) === JSON.stringify(rule));
    return withQuotas(data, { gone: quotasMeaning("quota", data).filter((_, index) => index === at) });
  },
};
