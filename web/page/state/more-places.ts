/** What one more place gains, found by solving again with it for each option in turn. */
import { criterionOf } from "../../tables/outcome/criterion";
import type { PickName } from "../../tables/types";
import { scheduleOf } from "../../tables/sessions/schedule";
import { loadOf } from "../model/edit-rules";
import type { Assignment } from "../model/pairs";
import { PICKS } from "../model/picks";
import { comparePoints, samePoint, type Point } from "../model/points";
import { optionStandings } from "../model/standings";
import type { Table } from "../model/work";
import { askSolver } from "../worker/solvers";

export interface Gain {
  /** One option, or with slots the sessions that are taken as one. */
  columns: number[];
  /** The solution with one more place there. */
  point: Point;
}

export interface Trials {
  /** The greatest first. */
  gains: Gain[];
  tried: number;
  total: number;
}

interface Basis extends Assignment {
  problem: Table;
  pick: PickName | undefined;
  atLeast: number[] | undefined;
}

/**
 * The pick that judges the gains. Where there is none, or it would move for other reasons than a gain, or takes an
 * integer program each time, a gain must leave no level worse off instead.
 */
export const judgingPick = ({ pick, atLeast }: Pick<Basis, "pick" | "atLeast">): PickName | undefined =>
  pick === "balanced" || (pick === "average" && atLeast) ? undefined : pick;

/** Those that most people missed are tried first, so the top of the list settles early. */
function candidates({ problem, pairs }: Basis): number[][] {
  const missed = new Map(
    optionStandings(problem, pairs).map((standing) => [standing.column, standing.missed]),
  );
  const hasLimit = (column: number) => ![0, Infinity].includes(loadOf(problem, "columns", column).max);
  return scheduleOf(problem)
    .options.flatMap(({ runs }) => runs)
    .filter((columns) => columns.every(hasLimit))
    .sort((a, b) => missed.get(b[0]!)! - missed.get(a[0]!)!);
}

export function tryMorePlaces(
  basis: Basis,
  onProgress: (trials: Trials) => void,
  run: AbortSignal,
): Promise<void> {
  const pick = judgingPick(basis);
  const { merit } = PICKS[pick ?? "greedy"];
  const asked = criterionOf(pick ?? "greedy", basis.problem.levels);
  const floor = pick ? basis.atLeast : [...basis.cumulative];
  const worth = ({ point }: Gain) => [point.at(-1)!, ...merit(point)];
  const all = candidates(basis);
  return askSolver(
    basis.problem,
    async (solver) => {
      let gains: Gain[] = [];
      onProgress({ gains, tried: 0, total: all.length });
      for (const [index, columns] of all.entries()) {
        const point = await solver.bestWithOneMorePlace(columns, asked, floor);
        run.throwIfAborted();
        if (point && !samePoint(point, basis.cumulative))
          gains = [...gains, { columns, point }].sort((a, b) => comparePoints(worth(a), worth(b)));
        onProgress({ gains, tried: index + 1, total: all.length });
      }
    },
    run,
  );
}
