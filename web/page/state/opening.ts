/** Every way in which other work gets on screen. */
import { batch, effect, signal, untracked } from "@preact/signals";
import type { Refusal } from "../../tables/common/input-error";
import type { SavedChoice, InputFile, Settings } from "../../tables/types";
import type { Saved } from "../model/saved";
import { fromFragment, isShareFragment } from "../model/share-link";
import type { Work } from "../model/work";
import { navigate, route } from "../route";
import { messageOf } from "../text/errors";
import { readProject } from "./project";
import { saveNow } from "./shelf";
import { announce } from "./toast";
import { showsReading } from "./view";
import { replaceWork, work, worthSaving } from "./work";

/** Files, how they were read, and how to read them another way. */
export interface Attempt {
  files: InputFile[];
  settings: Settings;
  retry: (change: Settings, more?: InputFile[]) => void;
}

export interface Refused extends Refusal {
  attempt?: Attempt;
}

export const isReading = signal(false);
export const refused = signal<Refused | undefined>(undefined);
/** The text in the paste box. It outlives a refusal and a visit to the other tab. */
export const pasted = signal("");

/** The text that the work on screen came from. It leaves the box when other work is opened. */
let textRead: string | undefined;
let requests = 0;

/** Gives a test of whether anything was asked for since, so that a slow reading cannot replace what came after it. */
export function newRequest(): () => boolean {
  const request = ++requests;
  return () => request === requests;
}

interface Opening {
  decision?: SavedChoice;
  id?: string;
  /** An example or a lesson's matrix can be had again, so it is saved only once it is edited. */
  isSample?: boolean;
  /** The text in the paste box, if the work was read from there. */
  text?: string;
}

export function open(next: Work, { decision, id, isSample = false, text }: Opening = {}): void {
  newRequest();
  saveNow();
  if (worthSaving.value) announce(`“${work.value.title}” is kept under Your work.`);
  batch(() => {
    replaceWork(next, decision, id);
    worthSaving.value = !isSample;
    if (text === undefined && pasted.value === textRead) pasted.value = "";
    textRead = text;
    isReading.value = showsReading.value = false;
    refused.value = undefined;
  });
}

function openProject(
  text: () => string,
  title: string,
  { id, origin: inputs, edits = [] }: Partial<Saved> = {},
): void {
  try {
    const project = readProject(text(), title);
    open({ ...project.work, inputs, edits }, { decision: project.decision, id });
  } catch (error) {
    refused.value = { message: messageOf(error) };
  }
}

export const openSaved = (saved: Saved) => openProject(() => saved.project, saved.title, saved);

/** A link's data leaves the address once it is read, so that a reload keeps later edits. */
export function openLinks(): void {
  effect(() => {
    const { tab, path } = route.value;
    if (tab !== "solve" || !isShareFragment(path)) return;
    untracked(() => openProject(() => fromFragment(path), "Shared link"));
    navigate("solve", { replace: true });
  });
}
