export { brokenRules, checkAllocation, nearest } from "./allocation";
export { LIMITS } from "./limits";
export * from "./paper";
export { bestPoint, closestPoint } from "./points";
export { supplyHighs } from "./programs";
export { arrange, best, reach } from "./queries";
export { openSearch, type Search, solve } from "./search";
export type * from "./types";
