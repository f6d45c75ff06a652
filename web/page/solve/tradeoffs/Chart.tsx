import { useMemo } from "preact/hooks";
import { CountBars } from "../../charts/CountBars";
import { FrontChart } from "../../charts/FrontChart";
import type { ChartControls } from "../../charts/types";
import { lowestOf, samePoint, type Point } from "../../model/points";
import { choose, chosenPoint, rivalPoint, setLimit } from "../../state/choice";
import { answeredPoints } from "../../state/job";
import { isCurrent, points, type Front } from "../../state/search";
import { isDragging, steer } from "../../state/steering";
import { showsLimits } from "../../state/view";

interface Props {
  front: Front;
  bestPossible: Point;
  isOnPaper?: boolean;
}

export function Chart({ front, bestPossible, isOnPaper = false }: Props) {
  const { problem, atLeast } = front.job;
  const answered = isCurrent.value ? answeredPoints.value : undefined;
  const span = useMemo(
    () => [bestPossible, lowestOf([front.lowest ?? bestPossible, ...(answered ?? [])])!],
    [bestPossible, front.lowest, answered],
  );
  if (samePoint(points.value[0], bestPossible))
    return <CountBars levels={problem.levels} point={bestPossible} />;
  const controls: ChartControls = {
    onSelect: choose,
    onPull: steer,
    onDragging: (now) => (isDragging.value = now),
    onLimit: showsLimits.value || atLeast ? setLimit : undefined,
  };
  return (
    <FrontChart
      levels={problem.levels}
      points={points.value}
      chosen={isCurrent.value ? chosenPoint.value : undefined}
      span={span}
      atLeast={atLeast}
      {...(!isOnPaper && { controls, before: rivalPoint.value })}
    />
  );
}
