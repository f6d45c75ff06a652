import { countsOf } from "../../../../wasm/levels";
import { groupBy } from "../../../tables/common/collections";
import { listed } from "../../../tables/common/wording";
import { merged } from "../../model/picks";
import { samePoint, type Point } from "../../model/points";
import { peopleStandings } from "../../model/standings";
import type { Shown } from "../../state/assignment";
import { chosenPick } from "../../state/choice";
import { front, isCurrent, phase, points } from "../../state/search";
import { picks } from "../../state/shortlist";
import { atLeast, choice, work } from "../../state/work";
import { number, shorten } from "../../text/format";
import { levelTitle } from "../../text/levels";
import { gainAndLoss, PICK_TITLES, pickMeaning } from "../../text/picks";
import { rulesInBrief } from "../../text/rules-in-brief";
import { statusText } from "../../text/status";
import { LevelBar, Swatch } from "../../ui/Level";
import { Closed } from "../assignment/Cautions";
import { Chart } from "../tradeoffs/Chart";

/** So that the report keeps to one page. */
const MOST_NAMED = 12;

function Alternatives({ levels, chosen }: { levels: string[]; chosen: Point }) {
  const entries = merged(picks.value);
  const own = entries.some(({ point }) => samePoint(point, chosen)) ? [] : [{ point: chosen, names: [] }];
  return (
    <table class="alternatives" aria-label="Shortlist">
      <tbody>
        {[...own, ...entries].map(({ point, names }) => {
          const { gain, loss } = gainAndLoss(levels, chosen, point);
          return (
            <tr key={point.join()}>
              <th scope="row">{names.map((name) => PICK_TITLES[name]).join(", ") || "Our own choice"}</th>
              <td>
                <LevelBar levels={levels} point={point} />
              </td>
              <td>
                {samePoint(point, chosen) ? <strong>Chosen</strong> : `${gain ?? ""}, but ${loss ?? ""}`}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Counts({ levels, point }: { levels: string[]; point: Point }) {
  const counts = countsOf(point);
  const shown = [...levels.keys()].filter((level) => counts[level]! > 0 || level === levels.length - 1);
  return (
    <ul class="plain-list row counts" aria-label="Counts">
      {shown.map((level) => (
        <li key={level}>
          <Swatch levels={levels} level={level + 1} /> {shorten(levelTitle(levels[level]!), 30)}:{" "}
          <b>{number(counts[level]!)}</b>
        </li>
      ))}
    </ul>
  );
}

function Exceptions({ assignment }: { assignment: Shown }) {
  const people = peopleStandings(assignment, assignment.pairs);
  const groups = groupBy(people, ({ group }) => group);
  const lines = {
    "Not placed": people.filter(({ group, partners }) => group !== "out" && partners.length === 0),
    "Never answered": groups.get("silent"),
    "Taken out": groups.get("out"),
  };
  return (
    <>
      {Object.entries(lines).map(
        ([label, some = []]) =>
          some.length > 0 && (
            <p key={label}>
              <strong>{label}:</strong>{" "}
              {listed(
                some.map(({ row }) => shorten(assignment.problem.rows[row]!, 30)),
                MOST_NAMED,
              )}
              .
            </p>
          ),
      )}
    </>
  );
}

function limitsInWords(levels: string[], limits: number[]): string {
  const each = limits.flatMap((least, level) =>
    least > 0 ? `${number(least)} “${levelTitle(levels[level]!)}”${level > 0 ? " or better" : ""}` : [],
  );
  return `Only solutions with at least ${listed(each)} were considered.`;
}

/** One page that defends the choice. */
export function Report({ assignment }: { assignment: Shown }) {
  const { problem, cumulative, pairs, seed } = assignment;
  const { levels } = problem;
  const [pick, found] = [chosenPick.value, isCurrent.value ? front.value : undefined];
  return (
    <section class="stack page report">
      <h2>{shorten(work.value.title, 100)}</h2>
      <p class="muted">
        Ordinal Assign, {new Date().toLocaleDateString("en-GB", { dateStyle: "long" })}.{" "}
        {statusText(phase.value, points.value.length, atLeast.value !== undefined)}
      </p>
      <h3>The choice{pick && `: ${PICK_TITLES[pick]}`}</h3>
      <p>
        {pick && pickMeaning(pick, levels)} It keeps every rule, and no assignment does better at one level
        without doing worse at another. {atLeast.value && limitsInWords(levels, atLeast.value)}
      </p>
      <Counts levels={levels} point={cumulative} />
      <Exceptions assignment={assignment} />
      <Closed assignment={assignment} />
      <h3>What else was possible</h3>
      <Alternatives levels={levels} chosen={cumulative} />
      {found?.bestPossible && <Chart front={found} bestPossible={found.bestPossible} isOnPaper />}
      {points.value.length > 1 && (
        <p class="muted small">The chart draws the solutions, with the chosen one in orange.</p>
      )}
      <h3>Rules</h3>
      <p>{rulesInBrief(assignment)}</p>
      <h3>Lottery</h3>
      <p>
        Ties are drawn from the names and the seed {seed}, never from position in the file.{" "}
        {choice.value.stored?.pairs === pairs &&
          "This assignment is shown as it was saved or taken over, and was not drawn again."}
      </p>
    </section>
  );
}
