/** The package's public interface. Whatever is exported here keeps working in every later release. */
import { supplyHighs } from "../wasm/index";

supplyHighs(async () => (await import("../wasm/highs/embedded-highs")).loadEmbeddedHighs());

export { arrange, best, brokenRules, checkAllocation, nearest, reach, solve } from "../wasm/index";
export { exponentialFamily, linearFamily, readTruthValues, reduceSat } from "../wasm/index";
export type { Formula, SatReduction } from "../wasm/index";
export type * from "../wasm/types";
export { assignmentXlsx, InputError, listsXlsx, readAllocation, readProblem } from "./tables/index";
export type {
  Allocation,
  Decided,
  Detail,
  InputFile,
  Notice,
  Reading,
  Settings,
  Source,
} from "./tables/index";
