import { plainWords } from "../common/text";

const TOPICS = [
  ["conflicts", /conflict|constraint|conflit|konflikt|forbid|interdit|verbot|exclu|\bcois?\b/],
  ["pins", /\b(?:pins?|pinned|fixed|preassigned|fixes?|fest|fijos?)\b/],
  ["loads", /capacit|capacidad|kapazit|places|platze|plazas|quota|\b(?:loads?|limits?|seats)\b/],
  ["other", /\b(?:topics?|assignments?|allocations?|results?|notes?|readme|instructions?|examples|backup)\b/],
] as const;

export type Topic = (typeof TOPICS)[number][0];

/** A sheet's or a file's name, without the workbook or the folder that it is in. */
export const ownName = (name: string): string => name.split(/, sheet |[/\\]/).at(-1) ?? "";

/** What a file or sheet holds besides ratings, if its name says so. */
export function topicOf(name: string): Topic | undefined {
  const words = plainWords(ownName(name));
  return TOPICS.find(([, pattern]) => pattern.test(words))?.[0];
}
