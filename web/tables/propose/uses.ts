/** The uses of a sheet's columns, by index, while they are being worked out. */
import {
  CLASS_ROLES,
  WISH_ROLES,
  type Listing,
  type Role,
  type RowRole,
  type SheetMapping,
  type Use,
} from "../mapping/mapping";
import { widthOf, type Sheet } from "../sheets/sheet";

export const rolesIn = (uses: Map<number, Use>): Role[] => Array.from(uses.values(), ({ role }) => role);

export const isWish = (role: Role): boolean => WISH_ROLES.includes(role);

/** Any number of columns may have these, so giving one to a column takes it from no other. */
const SHAREABLE: Role[] = ["id", "detail", "ignore", "together", "apart", ...CLASS_ROLES];

/** A role that a person gave is in the columns that they named, and in no others. */
export function overruled(guess: Map<number, Use>, given: Map<number, Use>): Map<number, Use> {
  const roles = rolesIn(given).filter((role) => !SHAREABLE.includes(role));
  const taken = new Set(roles.some(isWish) ? [...roles, ...WISH_ROLES] : roles);
  const yielded = Array.from(guess, ([index, use]): [number, Use] => [
    index,
    taken.has(use.role) ? { role: "detail" } : use,
  ]);
  return new Map([...yielded, ...given]);
}

/** Headings without a corner reach one column past the sheet's own width. */
export function mappingOf(
  sheet: Sheet,
  lists: Listing,
  rows: RowRole[],
  uses: Map<number, Use>,
): SheetMapping {
  const columns = Array.from(
    { length: widthOf(sheet.rows) + 1 },
    (_, index): Use => uses.get(index) ?? { role: "ignore" },
  );
  return { lists, runsAcross: sheet.isTurned === true, rows, columns };
}
