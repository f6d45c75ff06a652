/** People of whom no option takes two. */
import { listedRows } from "../../../wasm/wording/names";
import type { Quota } from "../../../wasm/types";
import { companyIn } from "./company";
import type { RuleReader } from "./reader";

export const apartQuota = (names: string[], rows: number[]): Quota => ({
  name: listedRows({ rows: names }, rows),
  rows,
  max: 1,
});

export const readApart: RuleReader = (sheets, { rows }, journal) => {
  const { names } = rows;
  const quotas = companyIn(sheets, rows, "apart").map((set) => apartQuota(names, set));
  if (quotas.length === 0) return {};
  journal.note("kept-apart", { names: quotas.map(({ name }) => name) });
  return { quotas };
};
