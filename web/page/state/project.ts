/** The work on screen as a project file, and back. */
import { parseProject, writeProject } from "../../tables/project/project";
import type { SavedChoice } from "../../tables/types";
import { samePoint } from "../model/points";
import { PLAIN_SOURCE, toTable, type Work } from "../model/work";
import { decided } from "./assignment";
import { chosenPick } from "./choice";
import { atLeast, choice, seed, work } from "./work";

/** What was opened counts until it has been checked. */
function chosenAssignment() {
  const { stored, point } = choice.value;
  return decided.value ?? (samePoint(stored?.cumulative, point) ? stored : undefined);
}

export function projectText(): string {
  const { problem, source } = work.value;
  const assignment = chosenAssignment();
  const chosen = assignment && { cumulative: [...assignment.cumulative], pairs: assignment.pairs };
  const decision = { seed: seed.value, atLeast: atLeast.value, pick: chosenPick.value, chosen };
  return writeProject({ problem, source, ...decision });
}

export function readProject(text: string, title: string): { work: Work; decision: SavedChoice } {
  const { problem, source = PLAIN_SOURCE, ...decision } = parseProject(text);
  return { work: { title, problem: toTable(problem), source, edits: [] }, decision };
}
