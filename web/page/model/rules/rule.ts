/**
 * Rules as a person states them: by name, so that they hold for another reading of the files.
 * Autosave stores these: a kind keeps its name and meaning.
 */
import type { Load } from "../../../../wasm/types";
import type { Finder } from "../finder";
import type { Data } from "../work";

/** By a detail, it also takes in whoever has that value in a newer export. */
export type Who = { names: string[] } | { detail: string; values: string[] };

/** Each of `options` names an option or one of its sessions. Where they may be left out, that means all. */
interface Fields {
  slots: { names: string[] };
  /** Each run is the slots that it fills. */
  runs: { options: string[]; runs: string[][] };
  "may-close": { options?: string[] };
  together: { who: Who };
  apart: { who: Who };
  clash: { options: string[] };
  whole: { options: string[] };
  share: { detail: string; load: Load; options?: string[] };
  "open-to": { options: string[]; who: Who };
  quota: { name: string; who: Who; load: Load; options?: string[] };
  /** Turns count from 1. */
  priority: { who: Who; turn: number; strict: boolean };
}

export type RuleKind = keyof Fields;

/** The others come only from a hand-written problem, and can only be removed. */
export type NewKind = Exclude<RuleKind, "whole" | "quota">;

export type Rule<Kind extends RuleKind = RuleKind> = { [K in Kind]: { kind: K } & Fields[K] }[Kind];

/** What the page can do with one kind of rule. `add` and `remove` throw `Missing` if they find too few of its names. */
export interface RuleModel<Kind extends RuleKind> {
  /** Read off the problem, so that it makes no difference whether a file, a link or a person gave them. */
  stated: (data: Data) => Rule<Kind>[];
  add: (data: Data, rule: Rule<Kind>, find: Finder) => Data;
  remove: (data: Data, rule: Rule<Kind>, find: Finder) => Data;
}
