import { useMemo } from "preact/hooks";
import type { SatReduction } from "../../../../wasm/functions/paper";
import type { Trial } from "../../../../wasm/functions/paper-lessons";
import type { Reach } from "../../../../wasm/types";
import { subscript } from "../parts/notation";
import { useLive } from "../parts/useLive";
import { useStateOf } from "../parts/useStateOf";
import type { NamedFormula } from "./formula";

interface Decided {
  input: NamedFormula;
  output: { reduction: SatReduction; answer: Reach["answer"]; values: boolean[] | undefined };
}

/** Truth values, their assignment, and all that is known of the formula that they are for. */
export interface ShownTrial extends Trial {
  reduction: SatReduction;
  answer: Reach["answer"];
  names: string[];
  values: boolean[];
}

/** With no witness to start from, all are true, but for a variable whose one literal is negative. */
const firstValues = ({ output: { reduction, values } }: Decided): boolean[] =>
  values ?? reduction.cycles.map((rows) => rows.length > 1 || reduction.occurrences[rows[0]!]!.literal > 0);

/** Tries truth values on a formula: first the witness's, and then whatever is made of them by flips. */
export function useTrial(decided: Decided | undefined) {
  const [flipped, setFlipped] = useStateOf<boolean[]>(decided);
  const values = useMemo(() => flipped ?? (decided && firstValues(decided)), [decided, flipped]);

  const { shown, error } = useLive(values, async (api): Promise<ShownTrial | undefined> => {
    if (!decided || !values) return undefined;
    const { input, output } = decided;
    const names = input.names.map((name) => name.replace(/(?<=\D)\d+$/, subscript));
    return { ...output, names, values, ...(await api.tryTruthValues(input.clauses, values)) };
  });

  function flip(variable: number) {
    if (values && variable < values.length) setFlipped(values.with(variable, !values[variable]));
  }

  return { trial: shown?.output, flip, error };
}
