/** Real preferences are kept outside the project. Without them, a made-up file of the same kind stands in. */
import { existsSync, readFileSync } from "node:fs";
import { randomFrom, wishes } from "../../../web/page/examples/made-up";

const FOLDER = new URL("../../../../shared/data/", import.meta.url);

function realOr(name: string, madeUp: () => string[]): string {
  const path = new URL(name, FOLDER);
  return existsSync(path) ? readFileSync(path, "utf8") : madeUp().join("\n");
}

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Each person's choices, best first, numbered from 1. */
export function drawnChoices(people: number, options: number, choices: number) {
  const random = randomFrom(1);
  const ranks = times(choices, (rank) => rank + 1);
  return times(people, () => {
    const levels = wishes(random, options, ranks, choices + 1);
    return ranks.map((rank) => levels.indexOf(rank) + 1);
  });
}

const prefLibHeader = (type: string, names: string[]) => [
  `# DATA TYPE: ${type}`,
  `# NUMBER ALTERNATIVES: ${names.length}`,
  ...names.map((name, index) => `# ALTERNATIVE NAME ${index + 1}: ${name}`),
];

export const glasgowChoices = () =>
  realOr("00038-00000007.soi", () => [
    ...prefLibHeader(
      "soi",
      times(150, (project) => `Project ${project}`),
    ),
    ...drawnChoices(51, 150, 5).map((choices) => `1: ${choices}`),
  ]);

export const glasgowSupervisors = () =>
  realOr("00038-00000007.dat", () => [
    "Supervisor,Capacity,Projects",
    ...times(30, (who) => `Supervisor ${who},${1 + (who % 3)},${times(5, (at) => 30 * at + who).join(" ")}`),
  ]);

export const cornellChoices = () =>
  realOr("cornell-seminars-2021.csv", () => [
    "STUDENTS,1,2,3,4,5",
    ...drawnChoices(1000, 60, 5).map((choices, student) => `${student + 1},${choices}`),
  ]);

export const aamasBids = () =>
  realOr("00037-00000001.cat", () => [
    ...prefLibHeader(
      "cat",
      times(200, (paper) => `P${paper}`),
    ),
    "# NUMBER CATEGORIES: 4",
    ...["Yes", "Maybe", "No answer", "No"].map((name, index) => `# CATEGORY NAME ${index + 1}: ${name}`),
    ...drawnChoices(70, 200, 14).map((bids) => {
      const rest = times(200, (paper) => paper + 1).filter((paper) => !bids.includes(paper));
      return `1: {${bids.slice(0, 5)}},{${bids.slice(5, 12)}},{${rest}},{${bids.slice(12)}}`;
    }),
  ]);
