/** Every error that the solver's functions reject with. A code that was released keeps its meaning. */
import { number } from "./phrases";

const ERRORS = {
  "bad-argument": ({ field, expected, found }: { field: string; expected: string; found: string }) =>
    `${field} must be ${expected}, but is ${found}.`,
  "problem-too-large": ({
    field,
    count,
    what,
    most,
  }: {
    field: string;
    count: number;
    what: string;
    most: number;
  }) =>
    `${field} has ${number(count)} ${what}, and the limit is ${number(most)}. Split or simplify the problem.`,
  "wanted-outside": ({ rows, columns }: { rows: number; columns: number }) =>
    `wanted lies outside the table. Use rows 0 to ${rows - 1} and columns 0 to ${columns - 1}.`,
  "refused-by-core": ({ reason }: { reason: string }) => reason,
  "solver-cannot-start": () => "The solver could not start. It needs WebAssembly with SIMD and exceptions.",
  "solver-stopped": () => "The solver stopped unexpectedly. It starts afresh at the next call.",
  "out-of-memory": () => "The solver ran out of memory. Use a smaller table, or give most cells one rating.",
  "highs-missing": () => "These rules need the HiGHS solver, which this build does not include.",
  "highs-cannot-start": () => "These rules need the HiGHS solver, which could not start.",
};

type Code = keyof typeof ERRORS;
type ArgsOf<C extends Code> =
  Parameters<(typeof ERRORS)[C]> extends [infer Args] ? Args : Record<string, never>;

export function solverError<C extends Code>(code: C, args: ArgsOf<C>, options?: ErrorOptions): Error {
  return Object.assign(new Error(ERRORS[code](args as never), options), { code, args });
}
