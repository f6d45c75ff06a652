import type { Point } from "../../model/points";
import { chosenPoint, setLimit } from "../../state/choice";
import { steer } from "../../state/steering";
import { atLeast } from "../../state/work";
import { number, shorten } from "../../text/format";
import { briefly, levelTitle } from "../../text/levels";
import { CountField } from "../../ui/fields";
import { Swatch } from "../../ui/Level";

/** For each level: how many are at it or better, which can be raised; how many could be; and how many must be. */
export function LimitsTable({ levels, bestPossible }: { levels: string[]; bestPossible: Point }) {
  // Every pair is at the last level or better, so that one has nothing to limit.
  const names = levels.slice(0, -1).map(levelTitle);
  const point = chosenPoint.value;
  const orBetter = (level: number) => `${names[level]!}${level > 0 ? " or better" : ""}`;
  if (names.length === 0) return null;
  return (
    <div class="limits">
      <table aria-label="Counts and limits">
        <thead>
          <tr>
            <td />
            {names.map((name, level) => (
              <th key={level} scope="col" title={name}>
                <Swatch levels={levels} level={level + 1} />{" "}
                {shorten(names.length > 3 ? briefly(name) : name, 20)}
                {level > 0 && <small> or better</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr class="chosen">
            <th scope="row">This solution</th>
            {names.map((_, level) => (
              <td key={level}>
                <CountField
                  label={`Raise to: ${orBetter(level)}`}
                  value={point?.[level]}
                  min={point?.[level]}
                  max={bestPossible[level]}
                  onChange={(count) => point && count > point[level]! && steer({ from: point, level, count })}
                />
              </td>
            ))}
          </tr>
          <tr>
            <th scope="row">Best possible</th>
            {names.map((_, level) => (
              <td key={level}>{number(bestPossible[level]!)}</td>
            ))}
          </tr>
          <tr class="least">
            <th scope="row">At least</th>
            {names.map((_, level) => (
              <td key={level}>
                <CountField
                  label={`At least: ${orBetter(level)}`}
                  value={atLeast.value?.[level]}
                  empty={0}
                  placeholder="any"
                  start={point?.[level]}
                  onChange={(count) => setLimit(level, count)}
                />
              </td>
            ))}
          </tr>
        </tbody>
      </table>
    </div>
  );
}
