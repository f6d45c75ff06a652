import { PLAIN_SOURCE, type Work } from "../model/work";
import { numbered } from "./made-up";

const SIZE = 3;
const LEVELS = ["Yes", "Maybe", "No", "Not rated"];

/** A table to type into. */
export const emptyWork = (): Work => ({
  title: "New table",
  problem: {
    levels: LEVELS,
    ratings: Array.from({ length: SIZE }, () => new Uint8Array(SIZE).fill(LEVELS.length)),
    rows: numbered("Person", SIZE),
    columns: numbered("Option", SIZE),
  },
  source: PLAIN_SOURCE,
  edits: [],
});
