import { listedNames } from "./phrases";
import type { Pair, Problem } from "../types";

export function rowName(problem: Pick<Problem, "rows">, row: number): string {
  return problem.rows?.[row] ?? `Row ${row + 1}`;
}

export function columnName(problem: Pick<Problem, "columns">, column: number): string {
  return problem.columns?.[column] ?? `Column ${column + 1}`;
}

export function listedRows(problem: Pick<Problem, "rows">, rows: number[]): string {
  return listedNames(rows.map((row) => rowName(problem, row)));
}

export function listedColumns(problem: Pick<Problem, "columns">, columns: number[]): string {
  return listedNames(columns.map((column) => columnName(problem, column)));
}

export function pairName(problem: Pick<Problem, "rows" | "columns">, [row, column]: Pair): string {
  return `${rowName(problem, row)} with ${columnName(problem, column)}`;
}
