import { choiceField, numberField, scoresField } from "../links/fields";
import { linkedState } from "../links/linked-state";
import { SortedChips } from "../parts/Chips";
import { ScoreSliders, Slider } from "../parts/controls";
import { Card, Lesson, OpenInSolve, Scroller } from "../parts/Lesson";
import { problemOf, range, signed } from "../parts/notation";
import { useLive } from "../parts/useLive";
import { MeritRow, type Column } from "./MeritRow";
import "./criteria.css";

const LEVEL_COUNT = 5;
/** Made up so that the criteria disagree, and that every k and p has a dominated optimum. */
const PROBLEM = problemOf(
  [
    [4, 4, 4, 5, 5, 4, 5],
    [3, 3, 1, 5, 1, 2, 3],
    [5, 4, 5, 5, 2, 5, 4],
    [3, 5, 2, 5, 1, 4, 5],
    [5, 5, 3, 5, 4, 4, 5],
    [4, 4, 3, 5, 3, 5, 5],
    [1, 5, 4, 4, 5, 3, 4],
  ],
  LEVEL_COUNT,
);
const SIZE = PROBLEM.ratings.length;

const RANKS = { min: 1, max: SIZE };
const POWERS = { min: 0.5, max: 6, step: 0.5 };
const NAMES = ["Max", "Min", "k-th", "Leximax", "Leximin", "Sugeno", "Sum"] as const;

type Name = (typeof NAMES)[number];

const OPENING = { k: 4, p: 2, scores: [4, 3, 1, -1, -3], dominated: "Min" as Name };

const [state, change] = linkedState("criteria", OPENING, {
  k: numberField(RANKS),
  p: numberField(POWERS),
  scores: scoresField(LEVEL_COUNT),
  dominated: choiceField(NAMES),
});

const asLevel = (merit: number) => String(-merit);

function columnsFor({ k, p, scores }: typeof OPENING): Record<Name, Column> {
  const utilities = range(LEVEL_COUNT).map((level) => 1 - level / (LEVEL_COUNT - 1));
  const capacity = range(SIZE + 1).map((count) => (count / SIZE) ** p);
  return {
    Max: { meaning: "the best pair", criterion: { kind: "kth", k: 1 }, show: asLevel },
    Min: { meaning: "the worst pair", criterion: { kind: "kth", k: -1 }, show: asLevel },
    "k-th": { meaning: "the k-th best pair", criterion: { kind: "kth", k }, show: asLevel },
    Leximax: { meaning: "from the best down", criterion: { kind: "greedy" } },
    Leximin: { meaning: "from the worst up", criterion: { kind: "generous" } },
    Sugeno: {
      meaning: "integral",
      criterion: { kind: "sugeno", utilities, capacity },
      show: (merit) => merit.toFixed(2),
    },
    Sum: { meaning: "of scores", criterion: { kind: "scores", scores }, show: signed },
  };
}

export function CriteriaLesson() {
  const { k, p, scores, dominated } = state.value;
  const byName = columnsFor(state.value);
  const columns = NAMES.map((name) => byName[name]);
  const { shown, error } = useLive(state.value, async (api) => {
    const criteria = columns.map(({ criterion }) => criterion);
    const spot = await api.judgeBlindSpot(PROBLEM, criteria, NAMES.indexOf(dominated));
    return { ...(await api.judgeFront(PROBLEM, criteria)), spot };
  });
  const { front = [], verdicts = [], spot } = shown?.output ?? {};
  const highest = verdicts.map(({ merits, pick }) => merits[pick]!);

  return (
    <Lesson
      title="One answer or all of them?"
      intro={
        <>
          Each criterion here ranks all assignments, and an optimum is quick to find. Leximax, leximin and a
          sum of strictly falling scores always land on the front. Max, min, k-th and Sugeno do so only with a
          tie-break, as an optimum of theirs can be strictly dominated. To choose a criterion is to choose the
          answer, unseen. <b>Move the sliders.</b>
        </>
      }
      actions={<OpenInSolve problem={PROBLEM} title="One answer or all of them?" />}
      layout="criteria-lesson"
      error={error}
    >
      <Card title="k-th best">
        <Slider name="k" value={k} {...RANKS} onInput={(to) => change({ k: to })}>
          k
        </Slider>
        <h3>Sugeno integral</h3>
        <p class="small">
          At each level, take the lesser of its worth (1, ¾, ½, ¼, 0) and the weight (i/{SIZE})<sup>p</sup> of
          the i pairs at it or better. The integral is the largest of these.
        </p>
        <Slider name="p" value={p} {...POWERS} onInput={(to) => change({ p: to })}>
          p
        </Slider>
        <h3>Sum: the scores</h3>
        <ScoreSliders scores={scores} onChange={(changed) => change({ scores: changed })} />
      </Card>
      {shown && (
        <section class="card">
          <Scroller label="Where each criterion lands">
            <table>
              <thead>
                <tr>
                  <th scope="col">
                    The front <small>its levels, best first</small>
                  </th>
                  {NAMES.map((name) => (
                    <th key={name} scope="col">
                      {name} <small>{byName[name].meaning}</small>
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {front.map(({ cumulative }, index) => (
                  <MeritRow
                    key={index}
                    cumulative={cumulative}
                    columns={columns}
                    merits={verdicts.map(({ merits }) => merits[index]!)}
                    highest={highest}
                    picked={verdicts.map(({ pick }) => pick === index)}
                  />
                ))}
              </tbody>
              <tfoot>
                <tr>
                  <td colSpan={NAMES.length + 1}>
                    <p>
                      <label>
                        <b>Off the front:</b> an optimum of{" "}
                        <select
                          value={dominated}
                          onChange={({ currentTarget }) =>
                            change({ dominated: NAMES[currentTarget.selectedIndex] })
                          }
                        >
                          {NAMES.map((name) => (
                            <option key={name}>{name}</option>
                          ))}
                        </select>
                      </label>{" "}
                      <span aria-live="polite">
                        {spot ? (
                          <>
                            that is strictly dominated by <SortedChips cumulative={spot.optimal} />
                          </>
                        ) : (
                          "is never strictly dominated."
                        )}
                      </span>
                    </p>
                  </td>
                </tr>
                {spot && (
                  <MeritRow
                    cumulative={spot.dominated}
                    columns={columns}
                    merits={spot.merits}
                    highest={highest}
                  />
                )}
              </tfoot>
            </table>
          </Scroller>
          <p class="muted small">
            Filled: the criterion’s answer, with ties broken towards the front. Outlined: rated just as
            highly.
          </p>
        </section>
      )}
    </Lesson>
  );
}
