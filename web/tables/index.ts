/** Files to problems, and results to files. */
export { readAllocation } from "./project/allocation";
export { assignmentCsv, type Decided, type View } from "./export/assignment";
export { frontCsv, frontJson } from "./export/front";
export { uploadCsv } from "./export/upload";
export { assignmentXlsx, listsXlsx } from "./export/workbook";
export { InputError, type InputErrorDetails } from "./common/input-error";
export { parseProject, writeProject } from "./project/project";
export { readProblem } from "./read-problem";
export type * from "./types";
