import { decided, shown, type Shown } from "../../state/assignment";
import { front, phase, points } from "../../state/search";
import { assignmentView, type AssignmentView } from "../../state/view";
import { source, workId } from "../../state/work";
import { Tabs } from "../../ui/Tabs";
import { Card } from "../Card";
import { Bottlenecks } from "../tradeoffs/Bottlenecks";
import { Closed, NeedlessWorst } from "./Cautions";
import { CheckAllocation } from "./CheckAllocation";
import { Compare } from "./Compare";
import { Drawing, isDrawable } from "./Drawing";
import { ExportButtons } from "./ExportButtons";
import { Options } from "./Options";
import { People } from "./People";
import { WhoMoves } from "./WhoMoves";
import { WhyNot } from "./WhyNot";
import "./assignment.css";

function View({ view, assignment }: { view: Exclude<AssignmentView, "check" | "moves">; assignment: Shown }) {
  switch (view) {
    case "rows":
      return <People key={assignment.workId} assignment={assignment} />;
    case "columns":
      return <Options key={assignment.workId} assignment={assignment} />;
    case "drawing":
      return <Drawing assignment={assignment} />;
    case "compare":
      return <Compare assignment={assignment} />;
    case "why-not":
      return <WhyNot assignment={assignment} />;
  }
}

function NoAssignment() {
  const isComing = phase.value === "searching" || (phase.value !== "failed" && points.value.length > 0);
  return <p class="muted">{isComing ? "Solving…" : "There is no assignment to show."}</p>;
}

export function AssignmentCard() {
  const assignment = shown.value;
  const { rowNoun, columnNoun } = source.value;
  const tabs: [AssignmentView, string][] = [
    ["rows", `By ${rowNoun.one}`],
    ["columns", `By ${columnNoun.one}`],
    ["why-not", "Why not?"],
    ["compare", "Compare"],
    ["drawing", "Drawing"],
    ["moves", "Who moves"],
    ["check", "Check my allocation"],
  ];
  const offered = tabs.filter(([id]) => id !== "drawing" || (assignment && isDrawable(assignment.problem)));
  const view = offered.some(([id]) => id === assignmentView.value) ? assignmentView.value : "rows";
  const shortfall = assignment && front.value?.explanation;

  return (
    <Card step={3} title="Assignment" class="assignment" header={<ExportButtons />}>
      {assignment && <NeedlessWorst assignment={assignment} />}
      <Tabs
        label="Views of the assignment"
        tabs={offered}
        current={view}
        onSelect={(id) => (assignmentView.value = id)}
      >
        {view === "check" ? (
          <CheckAllocation key={workId.value} />
        ) : view === "moves" ? (
          <WhoMoves key={workId.value} />
        ) : assignment ? (
          <div class="result stack" aria-busy={!decided.value}>
            {shortfall && view === "rows" && <Bottlenecks explanation={shortfall} tone="warn" />}
            {(view === "rows" || view === "columns") && <Closed assignment={assignment} />}
            <View view={view} assignment={assignment} />
          </div>
        ) : (
          <NoAssignment />
        )}
      </Tabs>
    </Card>
  );
}
