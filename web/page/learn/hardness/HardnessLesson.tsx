import { computed } from "@preact/signals";
import type { Reach } from "../../../../wasm/types";
import { messageOf } from "../../text/errors";
import { textField } from "../links/fields";
import { linkedState } from "../links/linked-state";
import { Alert, Card, Lesson, OpenInSolve } from "../parts/Lesson";
import { useLive } from "../parts/useLive";
import { Drawings } from "./Drawings";
import { parseFormula } from "./formula";
import { TrialResult } from "./TrialResult";
import { useTrial } from "./useTrial";
import "./hardness.css";

const EXAMPLES = {
  Satisfiable: "(a | !b | c) & (!a | !b) &\n(b | c) & (a | !c)",
  Unsatisfiable: "(a | b) & (a | !b) &\n(!a | b) & (!a | !b)",
  DIMACS: "p cnf 4 3\n1 -2 0\n2 3 -4 0\n-1 -3 0",
};

const VERDICTS: Record<Reach["answer"], [verdict: string, reason: string]> = {
  yes: ["Satisfiable", "Some assignment reaches the target."],
  no: ["Unsatisfiable", "No assignment reaches the target."],
  unknown: ["No answer yet", "The search ran out of time. That is what hard looks like."],
};

const [state, change] = linkedState("hardness", { formula: EXAMPLES.Satisfiable }, { formula: textField });

let lastRead = parseFormula(EXAMPLES.Satisfiable);

/** While the text has a fault, the formula is the last one that could be read. */
const reading = computed(() => {
  try {
    lastRead = parseFormula(state.value.formula);
    return { formula: lastRead };
  } catch (fault) {
    return { formula: lastRead, fault: messageOf(fault) };
  }
});

export function HardnessLesson() {
  const { formula, fault: misreading } = reading.value;
  const { shown, busy, error } = useLive(formula, (api) => api.decideFormula(formula.clauses));
  const { trial, flip, error: trialError } = useTrial(shown);
  const fault = misreading ?? error ?? trialError;

  return (
    <Lesson
      title="Why it is hard"
      intro={
        <>
          Does some assignment reach a target cumulative vector? That is NP-complete (Theorem&nbsp;3). A
          formula in conjunctive form, with m clauses, becomes ratings on 2m&nbsp;+&nbsp;1 levels: the levels
          must grow with the formula. Each variable is a cycle, whose rows all stay on the diagonal (true) or
          all shift (false). A true literal in clause p has level 2p&nbsp;−&nbsp;1, and the target asks for
          one in each clause. <b>Click a cycle to flip its variable</b>, or type a formula.
        </>
      }
      actions={
        <>
          {Object.entries(EXAMPLES).map(([name, text]) => (
            <button key={name} class="button" onClick={() => change({ formula: text })}>
              {name}
            </button>
          ))}
          <OpenInSolve
            problem={fault || busy ? undefined : trial?.reduction.problem}
            atLeast={trial?.reduction.target}
            title="Theorem 3"
          />
        </>
      }
      layout={fault ? "hardness-lesson faulty" : "hardness-lesson"}
      busy={busy}
    >
      <Card title="Formula (| is or, & is and, ! is not)">
        <textarea
          aria-label="Formula"
          aria-invalid={Boolean(fault)}
          rows={state.value.formula.split("\n").length > 3 ? 4 : 3}
          spellcheck={false}
          autocapitalize="off"
          value={state.value.formula}
          onInput={(event) => change({ formula: event.currentTarget.value })}
        />
        {fault && <Alert message={fault} />}
        {!fault && trial && (
          <>
            <div aria-live="polite">
              <p class="verdict">{VERDICTS[trial.answer][0]}</p>
              <p>{VERDICTS[trial.answer][1]}</p>
            </div>
            <TrialResult trial={trial} />
          </>
        )}
      </Card>
      {trial && <Drawings trial={trial} onFlip={flip} />}
    </Lesson>
  );
}
