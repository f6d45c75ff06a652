/** The solver has one kind of quota. People mean four things by it, which are told apart here. */
import type { Load, Quota } from "../../../../wasm/types";
import { groupBy } from "../../../tables/common/collections";
import { shareName } from "../../../tables/rules/shares";
import type { Detail } from "../../../tables/types";
import type { Data } from "../work";
import { classesOf } from "./who";
import { withList } from "./with-list";

/** One quota for each value of a detail, all with the same load and columns. */
export interface Shares {
  detail: Detail;
  quotas: [Quota, ...Quota[]];
}

export const loadOfQuota = ({ min, max }: Load): Load => ({
  ...(min && { min }),
  ...(max !== undefined && max < Infinity && { max }),
});

export function sharesIn({ problem: { quotas = [] }, source: { rowDetails = [] } }: Data): Shares[] {
  return (quotas.length > 0 ? rowDetails : []).flatMap((detail) => {
    const names = new Set(classesOf(detail).map((own) => shareName(detail, own)));
    const alike = groupBy(
      quotas.filter(({ name }) => names.has(name)),
      (quota) => JSON.stringify([loadOfQuota(quota), quota.columns]),
    );
    return [...alike.values()].flatMap((own) =>
      own.length >= names.size ? [{ detail, quotas: own } as Shares] : [],
    );
  });
}

type Meaning = "apart" | "open-to" | "quota";

function meaningOf({ min, max, columns }: Quota): Meaning {
  if (min) return "quota";
  if (columns) return max === 0 ? "open-to" : "quota";
  return max === 1 ? "apart" : "quota";
}

export function quotasMeaning(meaning: Meaning, data: Data): Quota[] {
  const shares = new Set(sharesIn(data).flatMap(({ quotas }) => quotas));
  return (data.problem.quotas ?? []).filter((quota) => !shares.has(quota) && meaningOf(quota) === meaning);
}

export function withQuotas(data: Data, { gone = [], added = [] }: { gone?: Quota[]; added?: Quota[] }): Data {
  const isGone = new Set(gone);
  return withList(data, "quotas", [
    ...(data.problem.quotas ?? []).filter((quota) => !isGone.has(quota)),
    ...added,
  ]);
}
