/** The rules of the work on screen. */
import { computed } from "@preact/signals";
import { statedRules } from "../model/rules/index";
import { edit, problem, source } from "./work";

export const rules = computed(() => statedRules({ problem: problem.value, source: source.value }));

/** Whether an option that misses its minimum is cancelled, or forces people in. */
export function setMayClose(mayClose: boolean): void {
  const every = { kind: "may-close" } as const;
  edit(mayClose ? { kind: "rule", to: every } : { kind: "rule", from: every });
}
