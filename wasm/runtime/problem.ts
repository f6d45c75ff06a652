/** Checks a Problem and copies it into WebAssembly memory. */
import type { Solver } from "#core";
import { asList, asObject, asText, refuse } from "../checks/arguments";
import { LIMITS } from "../limits";
import { Programs } from "../highs/programs";
import { encodeRules } from "../rules/index";
import { call, loadCore } from "./runtime";
import type { Problem } from "../types";
import { solverError } from "../wording/errors";

function checkLimit(field: string, count: number, what: keyof typeof LIMITS): void {
  if (count > LIMITS[what])
    throw solverError("problem-too-large", { field, count, what, most: LIMITS[what] });
}

function lengthOf(value: unknown, field: string): number {
  const length = typeof value === "object" ? (value as ArrayLike<unknown> | null)?.length : undefined;
  return Number.isInteger(length) && length! > 0 ? length! : refuse(field, "a list that is not empty", value);
}

/** Reads no cell, so that a table past the limits costs nothing. */
export function dimensionsOf(problem: Problem): { levels: number; rows: number; columns: number } {
  const { levels, ratings } = asObject(problem, "problem");
  checkLimit("levels", lengthOf(levels, "levels"), "levels");
  const rows = lengthOf(ratings, "ratings");
  checkLimit("ratings", rows, "rows");
  const columns = lengthOf(problem.ratings[0], "ratings[0]");
  checkLimit("ratings", columns, "columns");
  checkLimit("ratings", rows * columns, "cells");
  for (let row = 1; row < rows; row++) {
    const cells = problem.ratings[row];
    if (typeof cells !== "object" || (cells as ArrayLike<number> | null)?.length !== columns) {
      refuse(`ratings[${row}]`, `a list of ${columns}, as long as the first row`, cells);
    }
  }
  return { levels: asList(levels, "levels", asText).length, rows, columns };
}

/** Returns the first column that does not hold a byte, or -1. The core checks the bytes. */
function copyRow(row: ArrayLike<unknown>, cells: Uint8Array): number {
  if (row instanceof Uint8Array) {
    cells.set(row);
    return -1;
  }
  for (let column = 0; column < cells.length; column++) {
    const level = row[column];
    if (typeof level !== "number" || level !== (level & 0xff)) return column;
    cells[column] = level;
  }
  return -1;
}

function namesOf(names: unknown, field: string, count: number): string[] {
  return names === undefined ? [] : asList(names, field, asText, count);
}

/** A problem in WebAssembly memory, and what solves its integer programs. */
export interface Loaded {
  problem: Problem;
  solver: Solver;
  programs: Programs;
}

/** The caller must `delete` the solver. */
export async function loadProblem(problem: Problem): Promise<Loaded> {
  const core = await loadCore();
  const { levels, rows, columns } = dimensionsOf(problem);
  const rules = encodeRules(problem, { rows, columns });
  const rowNames = namesOf(problem.rows, "rows", rows);
  const columnNames = namesOf(problem.columns, "columns", columns);
  const programs = new Programs();
  const solver = new core.Solver(programs);
  try {
    const cells = call(() => solver.allocate(levels, rows, columns));
    for (let row = 0; row < rows; row++) {
      const given = problem.ratings[row]!;
      const bad = copyRow(given, cells.subarray(row * columns, (row + 1) * columns));
      if (bad >= 0)
        refuse(`ratings[${row}][${bad}]`, `a level from 1 to ${levels}, or 0 to forbid it`, given[bad]);
    }
    call(() => solver.setRules(rules, rowNames, columnNames));
    return { problem, solver, programs };
  } catch (error) {
    solver.delete();
    throw error;
  }
}

export async function withProblem<Value>(
  problem: Problem,
  work: (loaded: Loaded) => Value | Promise<Value>,
): Promise<Value> {
  const loaded = await loadProblem(problem);
  try {
    return await work(loaded);
  } finally {
    loaded.solver.delete();
  }
}
