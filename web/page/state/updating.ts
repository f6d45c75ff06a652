/** Taking a newer export into the work on screen. */
import type { InputFile } from "../../tables/types";
import { newsBetween, withNewerAnswers } from "../model/newer-answers";
import { toTable, type Work } from "../model/work";
import { inWorker } from "../worker/client";
import { read, rereaderOf, withBytes, type Use } from "./reading";
import { announce } from "./toast";
import { commit, work } from "./work";

function commitWithNews(next: Work): void {
  const news = newsBetween(work.value.problem, next.problem);
  if (2 * news.gone.length > work.value.problem.rows.length)
    announce("Most people are gone. If that was the wrong file, Undo takes it back.");
  commit({ ...next, news });
}

/** Replaces the answers, and keeps the mapping, the edits and the rules. It can be undone. */
export async function update(newer: InputFile[]): Promise<void> {
  const { inputs } = work.value;
  if (!inputs) {
    const use: Use = (_, { problem, source }) =>
      commitWithNews({
        ...work.value,
        ...withNewerAnswers(work.value, { problem: toTable(problem), source }),
      });
    return read(newer, {}, use, false);
  }
  const reread = await rereaderOf(work.value);
  const before = { files: inputs.files, settings: inputs.settings };
  const { files, settings } = await inWorker((api) => api.files.withNewerExport(before, newer));
  if (work.value.inputs === inputs)
    await read(files, settings, (...reading) => commitWithNews(reread(...reading)), true);
}

export const updateFrom = (files: File[]) => void withBytes(files, update);
