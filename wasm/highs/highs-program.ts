/** One of the core's programs in HiGHS. */
import type { Highs, IndexSelection, Model } from "highs";
import type { CoreMatrix, CoreReply, CoreTask } from "#core";

const NOTHING = { values: [], prices: [] };
export const POSTPONED: CoreReply = { status: "postponed", ...NOTHING };

/** The core's own dive does the work of feasibility jump, which is costly in a short run. */
const OPTIONS = { output_flag: false, mip_rel_gap: 0, mip_heuristic_run_feasibility_jump: false };

type Bounds = CoreTask["variables"];

/** Changing only these lets HiGHS keep what it has worked out about the rest. */
function changes(before: Bounds, after: Bounds): [IndexSelection, number[], number[]] {
  const indices: number[] = [];
  for (let i = 0; i < after.lower.length; i++) {
    if (before.lower[i] !== after.lower[i] || before.upper[i] !== after.upper[i]) indices.push(i);
  }
  return [{ kind: "set", indices }, indices.map((i) => after.lower[i]!), indices.map((i) => after.upper[i]!)];
}

function update(model: Model, before: CoreTask, after: CoreTask): void {
  if (after.gains.some((gain, i) => gain !== before.gains[i])) {
    model.changeColsCost({ kind: "range", from: 0, to: after.gains.length - 1 }, after.gains);
  }
  model.changeColsBounds(...changes(before.variables, after.variables));
  model.changeRowsBounds(...changes(before.constraints, after.constraints));
}

export class HighsProgram {
  readonly #matrix: CoreMatrix;
  /** By whether the variables are whole. The linear one keeps its basis from task to task. */
  readonly #models = new Map<boolean, { model: Model; task: CoreTask }>();

  constructor(matrix: CoreMatrix) {
    this.#matrix = matrix;
  }

  solve(highs: Highs, task: CoreTask, milliseconds: number): CoreReply {
    const model = this.#modelFor(highs, task);
    if (task.whole) model.clearSolver();
    if (task.start.length > 0) model.setSolution({ colValue: task.start });
    model.options.set({ time_limit: Math.min(milliseconds / 1000, 1e9), mip_max_nodes: task.maxNodes });
    model.zeroAllClocks();

    const { modelStatus, solutionStatus } = highs.constants;
    let status = model.run().modelStatus;
    if (status === modelStatus.unknown) {
      // Rounding can defeat a warm start.
      model.clearSolver();
      status = model.run().modelStatus;
    }
    switch (status) {
      case modelStatus.optimal: {
        const { colValue, rowDual } = model.getSolution();
        return { status: "optimal", values: colValue, prices: task.whole ? [] : rowDual };
      }
      case modelStatus.infeasible:
      case modelStatus.unboundedOrInfeasible:
        return { status: "infeasible", ...NOTHING };
      case modelStatus.solutionLimit: {
        const isFound = model.info.get("primal_solution_status") === solutionStatus.feasible;
        return { status: "outOfNodes", values: isFound ? model.getSolution().colValue : [], prices: [] };
      }
      case modelStatus.timeLimit:
        return POSTPONED;
      default:
        throw new Error(`It ended with status ${status}.`);
    }
  }

  dispose(): void {
    for (const { model } of this.#models.values()) model.dispose();
  }

  #modelFor(highs: Highs, task: CoreTask): Model {
    const last = this.#models.get(task.whole);
    if (last) update(last.model, last.task, task);
    const model = last?.model ?? this.#create(highs, task);
    this.#models.set(task.whole, { model, task });
    return model;
  }

  #create(highs: Highs, { whole, gains, variables, constraints }: CoreTask): Model {
    const { variables: numCols, starts, indices, values } = this.#matrix;
    const numRows = starts.length - 1;
    const model = highs.createModel({
      numCols,
      numRows,
      sense: highs.constants.objectiveSense.maximize,
      colCost: gains,
      colLower: variables.lower,
      colUpper: variables.upper,
      rowLower: constraints.lower,
      rowUpper: constraints.upper,
      matrix: { format: "csr", numRows, numCols, starts, indices, values },
      ...(whole && { integrality: new Int32Array(numCols).fill(highs.constants.variableType.integer) }),
    });
    model.options.set(OPTIONS);
    return model;
  }
}
