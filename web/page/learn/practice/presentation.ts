import type { ComponentChildren } from "preact";
import type {
  Answers,
  ExerciseKind,
  Exercises,
  Fault,
  Mark,
} from "../../../../wasm/functions/paper-exercises";

/** A place for part of an answer. It takes one line of text, unless it has `lines` or `choices`. */
export interface Blank {
  label: string;
  /** The form of an answer, with nothing of its content. */
  placeholder?: string;
  lines?: number;
  /** The words for each value. */
  choices?: Record<string, string>;
}

/** A wrong answer, with all that is needed to say why. */
export interface Mistake<Kind extends ExerciseKind> extends Mark {
  exercise: Exercises[Kind];
  answer: Answers[Kind];
}

/** How one kind of exercise is asked, read and explained. The core draws it and marks it. */
export interface Presentation<Kind extends ExerciseKind> {
  title: string;
  /** The slug of the lesson that teaches it. */
  lesson: string;
  Question: (exercise: Exercises[Kind]) => ComponentChildren;
  blanks: Blank[];
  /** From the text in each blank. Throws an Error that names the place and the cure. */
  read: (texts: string[], exercise: Exercises[Kind]) => Answers[Kind];
  faults: Record<Fault<Kind>, (mistake: Mistake<Kind>) => string>;
  Working: (exercise: Exercises[Kind]) => ComponentChildren;
}
