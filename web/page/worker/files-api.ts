import { asRefusal, type Refusal } from "../../tables/common/input-error";
import { describeReading } from "../../tables/propose/describe";
import { assignmentXlsx, InputError, listsXlsx, readAllocation } from "../../tables/index";
import { readWithLookalikes } from "../../tables/read-problem";
import { calledBy } from "../../tables/settings/corrections";
import type { InputFile, Settings } from "../../tables/types";
import { templateXlsx } from "../examples/template";
import { withNewerExport } from "./newer-export";

export type Read = Awaited<ReturnType<typeof readWithLookalikes>>;

/** Returns a refusal rather than throw it, since only an error's message would reach the page. */
async function read(files: InputFile[], settings: Settings): Promise<Read | Refusal> {
  try {
    return await readWithLookalikes(files, settings);
  } catch (error) {
    if (error instanceof InputError) return asRefusal(error);
    throw error;
  }
}

/** Whether each of the named files gives options, people, groups or conflicts to the others. */
function addRules(names: string[], files: InputFile[], settings: Settings): boolean {
  const sheets = describeReading(files, settings, 0)?.sheets ?? [];
  return names.every((name) =>
    calledBy(name, sheets).some(({ lists }) => lists !== "nothing" && lists !== "answers"),
  );
}

/** Reading and writing that needs SheetJS, which is bundled here alone. */
export const filesApi = {
  read,
  describeReading,
  addRules,
  withNewerExport,
  readAllocation,
  assignmentXlsx,
  listsXlsx,
  templateXlsx,
};
