/** The constructions of Drissi Oudghiri and Hachimi (2020). Levels are named "1", "2" and so on. */
import { asInteger, asList, asPair, refuse } from "../checks/arguments";
import { LIMITS } from "../limits";
import type { CoreSquare } from "../bindings/paper-core";
import { call, loadCore } from "../runtime/runtime";
import type { Pair, Problem } from "../types";

/** Clauses of literals, as in DIMACS: variables count from 1, and `-v` is "not v". */
export type Formula = number[][];

export interface SatReduction {
  problem: Problem;
  /** `reach(problem, target)` says yes exactly when the formula is satisfiable. */
  target: number[];
  /** What each row, and the column of its number, stands for. An empty clause has one row, with literal 0. */
  occurrences: { clause: number; literal: number }[];
  /** The rows of variable `v` in the order of its cycle, at `v - 1`. */
  cycles: number[][];
}

// The core has room for a few more levels than the solver's functions take.
const MOST_CLAUSES = Math.floor((LIMITS.levels - 1) / 2);
const LARGEST_EXPONENTIAL = 2 * (LIMITS.levels - 2);

function toProblem({ levels, side, cells }: CoreSquare): Problem {
  return {
    levels: Array.from({ length: levels }, (_, index) => String(index + 1)),
    ratings: Array.from({ length: side }, (_, row) => cells.subarray(row * side, (row + 1) * side)),
  };
}

function asFormula(value: unknown): Formula {
  const formula = asList(value, "formula", (clause, field) => asList(clause, field, asInteger));
  const fits = formula.length > 0 && formula.length <= MOST_CLAUSES;
  return fits ? formula : refuse("formula", `from 1 to ${MOST_CLAUSES} clauses`, formula);
}

/** The paper's Figure 3, for an even `n`: n x n, with three levels and n/2 + 1 solutions. */
export async function linearFamily(n: number): Promise<Problem> {
  const side = asInteger(n, "n");
  const core = await loadCore();
  return toProblem(call(() => core.linearFamily(side)));
}

/** The paper's Figure 6, for an even `n`: n x n, with n/2 + 2 levels and 2^(n/2) solutions. */
export async function exponentialFamily(n: number): Promise<Problem> {
  const side = asInteger(n, "n");
  if (side < 2 || side > LARGEST_EXPONENTIAL || side % 2 !== 0) {
    refuse("n", `an even number from 2 to ${LARGEST_EXPONENTIAL}`, n);
  }
  const core = await loadCore();
  return toProblem(call(() => core.exponentialFamily(side)));
}

/** The paper's Theorem 3. Clauses may be empty, differ in length and repeat literals. */
export async function reduceSat(formula: Formula): Promise<SatReduction> {
  const clauses = asFormula(formula);
  const core = await loadCore();
  const { square, target, occurrences, cycles } = call(() => core.reduceSat(clauses));
  return {
    problem: toProblem(square),
    target: [...target],
    occurrences,
    cycles: cycles.map((rows) => [...rows]),
  };
}

/**
 * The value of each variable `v`, at `v - 1`, from the pairs of a solution that reaches the formula's
 * target. A variable that does not occur is false.
 */
export async function readTruthValues(formula: Formula, pairs: Pair[]): Promise<boolean[]> {
  const clauses = asFormula(formula);
  const witness = asList(pairs, "pairs", asPair).flat();
  const core = await loadCore();
  return call(() => core.readTruthValues(clauses, witness));
}
