/** Loads the WebAssembly once, and again after it has failed. */
import createCore, { type Core, type Outcome } from "#core";
import { solverError } from "../wording/errors";

let loading: Promise<Core> | undefined;

export function loadCore(): Promise<Core> {
  loading ??= createCore().catch((cause: unknown) => {
    loading = undefined;
    throw solverError("solver-cannot-start", {}, { cause });
  });
  return loading;
}

/** Calls one binding, and turns its failure into an Error. */
export function call<Value>(binding: () => Outcome<Value>): Value {
  let outcome: Outcome<Value>;
  try {
    outcome = binding();
  } catch (cause) {
    // A trap leaves the instance in an unknown state.
    loading = undefined;
    throw solverError("solver-stopped", {}, { cause });
  }
  if (outcome.outOfMemory) {
    // WebAssembly memory never shrinks: only dropping the instance gives it back.
    loading = undefined;
    throw solverError("out-of-memory", {});
  }
  if (outcome.error !== undefined) throw solverError("refused-by-core", { reason: outcome.error });
  return outcome.value as Value;
}
