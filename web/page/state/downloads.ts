/** Every file that the Solve tab gives out. */
import { countsOf } from "../../../wasm/levels";
import type { Solution } from "../../../wasm/types";
import { assignmentCsv, type Decided } from "../../tables/export/assignment";
import { spreadsheetCsv } from "../../tables/export/csv";
import { frontCsv, frontJson } from "../../tables/export/front";
import { movesCells } from "../../tables/export/moves";
import { uploadCsv } from "../../tables/export/upload";
import { chartPng, chartSvg } from "../charts/chart-image";
import { type Point } from "../model/points";
import { messageOf } from "../text/errors";
import { download } from "../ui/download";
import { inWorker } from "../worker/client";
import { decided } from "./assignment";
import { projectText } from "./project";
import { phase, points } from "./search";
import { announce } from "./toast";
import { atLeast, problem, seed, source, work } from "./work";

/** "Wishes 2025.csv + places.csv" gives "Wishes-2025-assignment.csv". */
function fileName(ending: string): string {
  const stem = work.value.title.replace(/\.[a-z]{2,4}\b.*/is, "").replace(/[^\p{L}\p{N}]+/gu, "-");
  return [stem.slice(0, 60).replace(/^-|-$/g, ""), ending].filter(Boolean).join("-");
}

type Maker = () => string | Promise<Uint8Array | Blob>;

const save = (ending: string, make: Maker) => saveAs(fileName(ending), make);

function saveAs(name: string, make: Maker): void {
  (async () => download(name, await make()))().catch((error: unknown) => announce(messageOf(error)));
}

function countsOnly(point: Point): Omit<Solution, "pairs"> {
  return { counts: countsOf(point), cumulative: [...point], proved: true };
}

export function handout(): Decided {
  if (!decided.value) throw new Error("The assignment is being solved again. Try once it is shown.");
  const { problem, seed, cumulative, pairs } = decided.value;
  const solution = { ...countsOnly(cumulative), pairs };
  return { problem, solution, source: source.value, seed };
}

/** A list under limits is only part of the front, however complete it is within them. */
function listed() {
  const isWhole = phase.value === "complete" && !atLeast.value;
  return {
    status: isWhole ? ("complete" as const) : ("partial" as const),
    solutions: points.value.map(countsOnly),
  };
}

export const downloads = {
  assignment: () => save("assignment.csv", () => assignmentCsv(handout())),
  timetable: () => save("assignment-a-line-each.csv", () => assignmentCsv(handout(), "timetable")),
  lists: (by: string) => save("lists.xlsx", () => inWorker((api) => api.files.listsXlsx(handout(), by))),
  moves: () => save("moves.csv", () => spreadsheetCsv(movesCells(handout(), handout().solution.pairs))),
  byColumn: () => save("assignment-by-option.csv", () => assignmentCsv(handout(), "option")),
  summary: () => save("summary.csv", () => assignmentCsv(handout(), "summary")),
  workbook: () => save("assignment.xlsx", () => inWorker((api) => api.files.assignmentXlsx(handout()))),
  upload: () => {
    const { upload } = source.value;
    if (upload) save(`${upload.system}.csv`, () => uploadCsv(upload, handout().solution.pairs));
  },
  frontCsv: () => save("solutions.csv", () => frontCsv(problem.value, listed())),
  frontJson: () => save("solutions.json", () => frontJson(problem.value, listed(), seed.value)),
  chartSvg: (chart: SVGSVGElement) => save("chart.svg", () => chartSvg(chart)),
  chartPng: (chart: SVGSVGElement) => save("chart.png", () => chartPng(chart)),
  template: () => saveAs("people-and-options.xlsx", () => inWorker((api) => api.files.templateXlsx())),
  project: () => save("project.oap.json", projectText),
};
