import type { Data, Table } from "../work";

type ListField = "optional" | "clashes" | "bundles" | "teams" | "quotas";

/** An empty list is left out, so that the problem is plain again once its last rule is gone. */
export function withList<Field extends ListField>(
  data: Data,
  field: Field,
  list: NonNullable<Table[Field]>,
): Data {
  return { problem: { ...data.problem, [field]: list.length > 0 ? list : undefined }, source: data.source };
}
