/** The work on screen, with its undo history. */
import { batch, computed, signal } from "@preact/signals";
import type { SavedChoice } from "../../tables/types";
import { EXAMPLES } from "../examples/examples";
import { carriedOver, choiceFrom, type Choice } from "../model/choice";
import type { Edit } from "../model/edits";
import { back, begin, forward, record, type History } from "../model/history";
import { withEdits, withPutBack, type Side, type Work } from "../model/work";

export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

const NOTHING_CHOSEN: Choice = {};

const history = signal(begin(EXAMPLES[0].work()));

export const work = computed(() => history.value.present);
export const problem = computed(() => work.value.problem);
export const source = computed(() => work.value.source);
export const choice = computed(() => work.value.choice ?? NOTHING_CHOSEN);
export const atLeast = computed(() => choice.value.atLeast);
export const seed = computed(() => choice.value.seed ?? 0);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

/** Names the work in storage, and changes when another is opened. */
export const workId = signal(newId());
/** False for an example as it came, and after saved work is erased. */
export const worthSaving = signal(false);

export function replaceWork(next: Work, decision: SavedChoice = {}, id = newId()): void {
  batch(() => {
    history.value = begin<Work>({ ...next, choice: choiceFrom(decision, next.problem) });
    workId.value = id;
  });
}

function moveTo(next: History<Work>): void {
  if (next === history.value) return;
  batch(() => {
    history.value = next;
    worthSaving.value = true;
  });
}

export function commit(next: Work): void {
  const carried = carriedOver(next.choice ?? NOTHING_CHOSEN, problem.value, next.problem);
  moveTo(record(history.value, { ...next, choice: carried }));
}

/** Looking through the solutions can be undone, but does not make an example worth saving. */
export function setChoice(next: Choice, gesture?: unknown): void {
  history.value = record(history.value, { ...work.value, choice: next }, gesture);
}

export const undo = () => moveTo(back(history.value));
export const redo = () => moveTo(forward(history.value));

export function edit(...edits: Edit[]): void {
  const next = withEdits(work.value, edits);
  if (next !== work.value) commit(next);
}

export const putBack = (side: Side, ...indices: number[]) =>
  commit(indices.reduce((sofar, index) => withPutBack(sofar, side, index), work.value));
