/** What autosave stores. Every later release must open each version. */
import type { InputFile } from "../../tables/types";
import type { Edit } from "./edits";
import type { Inputs } from "./work";

export interface Saved {
  version: 3;
  id: string;
  title: string;
  savedAt: number;
  /** A project file's text. */
  project: string;
  edits: Edit[];
  origin?: Inputs;
}

/** Its edits know no rules and no announcement, and a release that wrote it could not make those again. */
interface SavedVersion2 extends Omit<Saved, "version"> {
  version: 2;
}

/** It says that there were edits, but not which. */
interface SavedVersion1 extends Omit<Saved, "version" | "edits"> {
  version: 1;
  origin?: Inputs & { rulesEdited?: boolean; ratingsEdited?: boolean };
}

export type Stored = Saved | SavedVersion2 | SavedVersion1;

export function migrated(stored: Stored): Saved {
  if (stored.version !== 1) return { ...stored, version: 3 };
  if (!stored.origin) return { ...stored, version: 3, edits: [] };
  const { rulesEdited = false, ratingsEdited = false, ...origin } = stored.origin;
  return {
    ...stored,
    version: 3,
    edits: [],
    origin: { ...origin, hasUnrecordedEdits: rulesEdited || ratingsEdited },
  };
}

const isSameFile = (a: InputFile, b: InputFile | undefined): boolean =>
  a.name === b?.name &&
  a.bytes.length === b.bytes.length &&
  a.bytes.every((byte, at) => byte === b.bytes[at]);

/** Whether nothing would be lost with `other`, as when a file is opened twice. */
export function holdsAllOf(saved: Saved, other: Saved): boolean {
  if (saved.project !== other.project) return false;
  if (!other.origin) return true;
  const decided = ({ edits, origin }: Saved) => JSON.stringify([edits, origin?.settings, origin?.keptApart]);
  return (
    decided(saved) === decided(other) &&
    other.origin.files.every((file, at) => isSameFile(file, saved.origin?.files[at]))
  );
}
