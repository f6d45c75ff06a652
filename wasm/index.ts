export { brokenRules, checkAllocation, nearest } from "./functions/allocation";
export { LIMITS } from "./limits";
export * from "./functions/paper";
export { bestPoint, closestPoint } from "./functions/points";
export { supplyHighs } from "./highs/programs";
export { arrange, best, reach } from "./functions/queries";
export { loadCore } from "./runtime/runtime";
export { openSearch, type Search, solve } from "./functions/search";
export type * from "./types";
