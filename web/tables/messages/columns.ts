/** The roles of the columns of answers. */
import { number, ordinal, quoted } from "../common/wording";
import { place, quotes, type InSheet, type Label, type Labels, type Place } from "./arguments";
import { curedBy, type Few } from "./catalogue";

interface Bound extends Label {
  bound: "min" | "max";
}

const BOUNDS = { min: "minimum", max: "maximum" };

const CHECK_ROLES = "Check the role of each column.";

const boundsPeople = ({ label, bound }: Bound): string =>
  `Column ${quoted(label)} gives the ${BOUNDS[bound]} of each person.`;

const boundsOptions = ({ label, bound }: Bound): string =>
  `Column ${quoted(label)} gives the ${BOUNDS[bound]} of each option.`;

export const COLUMNS = {
  ...curedBy("roles", {
    "no-ratings": (at: Place) =>
      `${place(at)}: found no ratings. Say which columns hold the ratings or the choices.`,
    "no-choices": ({ sheet }: InSheet) =>
      `${sheet}: every list of choices is empty. ` +
      "Name an option in each cell, or say which columns hold the choices.",
    "no-person-column": ({ sheet }: InSheet) =>
      `${sheet} names an option on each line, but no person. Say which column has the names.`,
    "ratings-beside-choices": ({ sheet }: InSheet) =>
      `${sheet} has both ratings and choices, which share no scale. Make one of them a detail.`,

    "columns-kept-as-details": ({ sheet, labels }: InSheet & Labels) =>
      `Kept as details from ${sheet}: ${quotes(labels, 12)}.`,
    "columns-left-out": ({ sheet, labels }: InSheet & Labels) =>
      `Left out of ${sheet}: column ${quotes(labels, 12)}.`,
    "columns-without-owner": ({ sheet, labels }: InSheet & Labels) =>
      `Left out of ${sheet}, as they belong to no one person or option: ${quotes(labels)}.`,
    "uncounted-ratings": ({ labels }: Labels) =>
      `Not counted, though they look like ratings: ${quotes(labels)}.`,
    "uncounted-choices": ({ labels }: Labels) => `Not counted, though they name options: ${quotes(labels)}.`,

    "names-from": ({ labels }: Labels) => `Names come from ${quotes(labels)}.`,
    "names-joined": ({ labels }: Labels) => `${quotes(labels)} were joined as the names.`,
    "names-may-be-elsewhere": ({ label, other }: Label & { other: string }) =>
      `Names were taken from ${quoted(label)}, though ${quoted(other)} may hold them.`,
    "people-numbered": () => "No column looks like names, so the people are numbered.",

    "column-bounds-people": boundsPeople,
    "column-bounds-options": boundsOptions,
    "bound-may-be-a-person": (column: Bound) =>
      `${boundsOptions(column)} If it is a person, give it the role of a rating.`,

    "lists-read-as-rankings": ({ labels }: Labels) =>
      `The lists in ${quotes(labels)} were read as rankings, best first. ` +
      "Check that they are not just ticked boxes.",
    "lists-read-as-ticks": ({ labels }: Labels) =>
      `The lists in ${quotes(labels)} were read as ticked boxes, all equally liked. ` +
      "Check that they are not rankings.",
    "columns-read-as-ticks": ({ labels }: Labels) =>
      `${quotes(labels)} were read as ticked boxes, all equally liked.`,
    "choices-unordered": ({ labels }: Labels) =>
      `The headings give no order for ${quotes(labels)}. ` +
      "They were read as choices from left to right, best first.",
    "choices-share-a-rank": ({ labels, rank }: Labels & { rank: number }) =>
      `${quotes(labels)} all count as the ${ordinal(rank)} choice, for one place. ` +
      "If they are for different times, give each its slot.",
    "single-choice": ({ label }: Label) =>
      `Only ${quoted(label)} was read as a wish: each person's one choice.`,
    "odd-scale": () =>
      "The numbers were read as ratings, though they make an odd scale. " +
      "If some are codes or details, change their roles.",
    "questions-joined": ({ questions }: { questions: Few }) =>
      `The questions ${quotes(questions)} were read as one list of options.`,
    "options-unrated": ({ labels }: Labels) =>
      `Kept as options, though nobody rated them: ${quotes(labels)}.`,

    "only-one-option": ({ name }: { name: string }) =>
      `There is only one option, ${quoted(name)}. ${CHECK_ROLES}`,
    "most-gave-no-answer": ({ silent, people }: { silent: number; people: number }) =>
      `${number(silent)} of ${number(people)} people gave no answer. ${CHECK_ROLES}`,
    "options-hardly-repeat": ({ options, wishes }: { options: number; wishes: number }) =>
      `Hardly any option was named twice: there are ${number(options)} in ${number(wishes)} wishes. ${CHECK_ROLES}`,
  }),

  ...curedBy("transpose", {
    "turned-round": () => "The table was turned round: it has options down the side and people across.",
    "headings-look-like-people": () =>
      "The headings look like people's names. If the rows are the options, turn the table round.",
    "bound-may-be-of-options": (column: Bound) =>
      `${boundsPeople(column)} If the rows are the options, turn the table round.`,
    "sides-guessed": ({ label, other }: Label & { other: string }) =>
      `Column ${quoted(label)} was taken for the people, and ${quoted(other)} for the options.`,
  }),
};
