/** The fragments of what is printed. `#print` alone is the report with every rule and the whole assignment. */
export const RECORD_PATH = "print";
export const REPORT_PATH = "print/report";

const LISTS = "print/lists/";

export const isPrintPath = (path: string): boolean =>
  path === RECORD_PATH || path.startsWith(`${RECORD_PATH}/`);

export const listsPath = (by: string): string => LISTS + encodeURIComponent(by);

/** What the lists go by, if the path is one of lists. */
export const listsIn = (path: string): string | undefined =>
  path.startsWith(LISTS)
    ? (new URLSearchParams(`by=${path.slice(LISTS.length)}`).get("by") ?? "")
    : undefined;
