/** What is open and in focus, where more than one part of the page needs to know. */
import { computed, signal } from "@preact/signals";
import type { Pair } from "../../../wasm/types";
import { problem, workId } from "./work";

export type Panel = "rows" | "columns" | "levels" | "groups" | "pins";
export type AssignmentView = "rows" | "columns" | "drawing" | "compare" | "why-not" | "check" | "moves";

export const panel = signal<Panel | undefined>(undefined);
/** Whether "How it was read" is open. */
export const showsReading = signal(false);
export const assignmentView = signal<AssignmentView>("rows");
export const showsScores = signal(false);
export const showsLimits = signal(false);
export const showsList = signal(false);
/** Whether each step has the whole window. */
export const isWide = signal(false);
/** Whom "Why not?" is about, and which option, if one was named. */
export const whyNot = signal<{ row: number; column?: number } | undefined>(undefined);
export const cursor = signal<Pair>([0, 0]);
/** The text in the box of "Check my allocation", which outlives a look at another view. */
export const ownAllocation = signal("");

/** The grid's cursor, kept inside a table that may have shrunk. */
export const activeCell = computed((): Pair => {
  const { rows, columns } = problem.value;
  const within = (index: number, names: string[]) => Math.max(0, Math.min(index, names.length - 1));
  return [within(cursor.value[0], rows), within(cursor.value[1], columns)];
});

workId.subscribe(() => {
  panel.value = undefined;
  showsScores.value = false;
  whyNot.value = undefined;
  assignmentView.value = "rows";
  cursor.value = [0, 0];
});
