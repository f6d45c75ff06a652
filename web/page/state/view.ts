/** What is open and in focus, where more than one part of the page needs to know. */
import { signal } from "@preact/signals";
import type { Pair } from "../../../wasm/types";
import { workId } from "./work";

export type Panel = "rows" | "columns" | "levels" | "rules" | "groups" | "pins";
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

workId.subscribe(() => {
  panel.value = undefined;
  showsScores.value = false;
  whyNot.value = undefined;
  assignmentView.value = "rows";
  cursor.value = [0, 0];
});
