import { STAIRCASE_LEVELS } from "../../charts/FrontChart";
import type { Point } from "../../model/points";
import { announcement } from "../../state/announcing";
import { clearLimits } from "../../state/choice";
import { downloads } from "../../state/downloads";
import { failure, solveAgain } from "../../state/job";
import { front, isCurrent, points, type Front } from "../../state/search";
import { showsLimits, showsList, showsScores } from "../../state/view";
import { atLeast } from "../../state/work";
import { Fold } from "../../ui/Fold";
import { Menu, MenuItem } from "../../ui/Menu";
import { Card } from "../Card";
import { Bottlenecks } from "./Bottlenecks";
import { Chart } from "./Chart";
import { ChoiceInWords } from "./ChoiceInWords";
import { ExtraMoves } from "./ExtraMoves";
import { LimitsTable } from "./LimitsTable";
import { ScoreSliders } from "./ScoreSliders";
import { Shortlist } from "./Shortlist";
import { SolutionList } from "./SolutionList";
import { PauseNote, StatusLine } from "./StatusLine";
import "./tradeoffs.css";

function MoreMenu() {
  const disabled = !isCurrent.value || points.value.length === 0;
  const withChart = (save: (chart: SVGSVGElement) => void) => () => {
    const chart = document.querySelector<SVGSVGElement>(".trade-offs .chart svg");
    if (chart) save(chart);
  };
  return (
    <Menu label="More" quiet>
      <MenuItem
        label="Try scores"
        hint="What a tool that adds up scores would give"
        onClick={() => (showsScores.value = true)}
      />
      <hr />
      <MenuItem label="Save the chart as SVG" disabled={disabled} onClick={withChart(downloads.chartSvg)} />
      <MenuItem label="Save the chart as PNG" disabled={disabled} onClick={withChart(downloads.chartPng)} />
      <MenuItem
        label="Save the solutions as CSV"
        hint="The counts of each"
        disabled={disabled}
        onClick={downloads.frontCsv}
      />
      <MenuItem label="Save the solutions as JSON" disabled={disabled} onClick={downloads.frontJson} />
    </Menu>
  );
}

function Solutions({ front, bestPossible }: { front: Front; bestPossible: Point }) {
  const { levels } = front.job.problem;
  const isEmpty = front.phase === "complete" && points.value.length === 0;
  const canSteer = levels.length > STAIRCASE_LEVELS && points.value.length > 1;
  return (
    <>
      {!isEmpty && (
        <div class="front">
          <Chart front={front} bestPossible={bestPossible} />
          {showsList.value && points.value.length > 0 && <SolutionList levels={levels} />}
        </div>
      )}
      <ChoiceInWords front={front} />
      <div class="row small folds">
        <Fold isOpen={showsLimits}>Counts and limits</Fold>
        {atLeast.value && (
          <button class="link" onClick={clearLimits}>
            Clear limits
          </button>
        )}
        <Fold isOpen={showsList}>All solutions</Fold>
        {canSteer && <p class="muted push">Each line is a solution. Drag an orange dot up for more.</p>}
      </div>
      {showsLimits.value && <LimitsTable levels={levels} bestPossible={bestPossible} />}
      {showsScores.value && <ScoreSliders key={levels.length} />}
    </>
  );
}

function Outcome() {
  if (failure.value !== undefined) {
    return (
      <div class="callout bad row">
        <p role="alert">{failure.value} Your data is still here.</p>
        <button class="button" onClick={solveAgain}>
          Solve again
        </button>
      </div>
    );
  }
  const { explanation, phase, bestPossible } = front.value ?? {};
  if (phase === "infeasible") {
    return (
      <div class="result" aria-busy={!isCurrent.value}>
        {explanation && <Bottlenecks explanation={explanation} tone="bad" />}
      </div>
    );
  }
  return (
    <>
      <Shortlist />
      <div class="result stack" aria-busy={!isCurrent.value}>
        {front.value && bestPossible ? (
          <Solutions front={front.value} bestPossible={bestPossible} />
        ) : (
          <div class="placeholder" />
        )}
      </div>
    </>
  );
}

export function TradeOffs() {
  const header = (
    <>
      <StatusLine />
      <div class="tools">
        <MoreMenu />
      </div>
    </>
  );
  return (
    <Card step={2} title="Trade-offs" class="trade-offs" header={header}>
      {announcement.value && <ExtraMoves keep={announcement.value} />}
      <Outcome />
      <PauseNote />
    </Card>
  );
}
