import { LIMITS } from "../../../wasm/limits";
import { InputError } from "./input-error";
import { count } from "./wording";

export const MEGABYTE = 2 ** 20;

export const FILE_LIMITS = {
  fileBytes: 128 * MEGABYTE,
  unpackedBytes: 256 * MEGABYTE,
  lines: 4_000_000,
  workbookCells: 10_000_000,
  /** People times options. */
  cells: 100_000_000,
} as const;

export function checkFileSize(name: string, bytes: number): void {
  if (bytes <= FILE_LIMITS.fileBytes) return;
  throw new InputError(
    `${name} has ${count(Math.ceil(bytes / MEGABYTE))} MB; the limit is ` +
      `${FILE_LIMITS.fileBytes / MEGABYTE} MB. Remove what is not needed, or split the problem.`,
  );
}

/** A side that is not known yet may be given as 1: a refusal names only what is too large. */
export function checkSize(place: string, rows: number, columns: number): void {
  const excess =
    rows > LIMITS.rows
      ? `${count(rows)} rows, and the limit is ${count(LIMITS.rows)}`
      : columns > LIMITS.columns
        ? `${count(columns)} columns, and the limit is ${count(LIMITS.columns)}`
        : rows * columns > FILE_LIMITS.cells &&
          `${count(rows)} rows by ${count(columns)} columns, and the limit is ${count(FILE_LIMITS.cells)} cells`;
  if (excess)
    throw new InputError(`${place} is too large: it has ${excess}. Check the size, or split the problem.`);
}

export function checkLevels(place: string, levels: number): void {
  if (levels <= LIMITS.levels) return;
  throw new InputError(
    `${place} has ${count(levels)} levels; the limit is ${LIMITS.levels}. ` +
      "Round or merge the ratings, or shorten the rankings.",
  );
}
