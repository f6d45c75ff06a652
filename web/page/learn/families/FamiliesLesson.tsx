import { numberField } from "../links/fields";
import { linkedState } from "../links/linked-state";
import { Slider } from "../parts/controls";
import { Lesson } from "../parts/Lesson";
import { useLive } from "../parts/useLive";
import { Family } from "./Family";
import "./families.css";

const SIZES = { min: 2, max: 24, step: 2 };

const [state, change] = linkedState("how-many", { n: 8 }, { n: numberField(SIZES) });

export function FamiliesLesson() {
  const { n } = state.value;
  const { shown, busy, error } = useLive(n, (api) => api.solveFamilies(n));
  const { linear, exponential } = shown?.output ?? {};
  return (
    <Lesson
      title="How many solutions?"
      intro={
        <>
          Each 2 × 2 block offers two middling pairs, or a gamble: one better and one worse. Blank cells are
          the worst level. With three levels it matters only how many blocks gamble, and no three-level front
          is longer (Proposition&nbsp;2). Start each block one level below the last, and it matters which ones
          do (Proposition&nbsp;4). That takes ever more levels: with their number C fixed, a front has at most
          (n&nbsp;+&nbsp;1)<sup>C&nbsp;−&nbsp;1</sup> solutions (Proposition&nbsp;3).{" "}
          <b>Slide n, and click a square</b> to see its solution.
        </>
      }
      layout="families-lesson"
      busy={busy}
      error={error}
    >
      <div class="card size">
        <Slider value={n} {...SIZES} onInput={(to) => change({ n: to })}>
          Size n
        </Slider>
      </div>
      {linear && exponential && (
        <>
          <Family figure="Figure 3" formula="n/2 + 1" solved={linear} full={exponential.front.length} />
          <Family
            figure="Figure 6"
            formula={
              <>
                2<sup>n/2</sup>
              </>
            }
            solved={exponential}
            full={exponential.front.length}
          />
        </>
      )}
    </Lesson>
  );
}
