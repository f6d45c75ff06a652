import { LIMITS } from "../../../wasm/limits";
import type { Place } from "../messages/arguments";
import { refuse } from "./input-error";

export const MEGABYTE = 2 ** 20;

export const FILE_LIMITS = {
  fileBytes: 128 * MEGABYTE,
  unpackedBytes: 256 * MEGABYTE,
  lines: 4_000_000,
  workbookCells: 10_000_000,
  /** People times options. */
  cells: 100_000_000,
} as const;

export function checkFileSize(file: string, bytes: number): void {
  const [size, limit] = [Math.ceil(bytes / MEGABYTE), FILE_LIMITS.fileBytes / MEGABYTE];
  if (size > limit) refuse("too-many-megabytes", { file, size, limit });
}

/** A side that is not known yet may be given as 1: a refusal names only what is too large. */
export function checkSize(where: string | Place, height: number, width: number): void {
  const place = typeof where === "string" ? { sheet: where } : where;
  if (height > LIMITS.rows) refuse("too-many-rows", { ...place, size: height, limit: LIMITS.rows });
  if (width > LIMITS.columns) refuse("too-many-columns", { ...place, size: width, limit: LIMITS.columns });
  if (height * width > FILE_LIMITS.cells)
    refuse("too-many-cells", { ...place, height, width, limit: FILE_LIMITS.cells });
}

export function checkLevels(sheet: string, size: number): void {
  if (size > LIMITS.levels) refuse("too-many-levels", { sheet, size, limit: LIMITS.levels });
}
