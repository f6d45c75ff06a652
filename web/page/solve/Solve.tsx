import { route } from "../route";
import { attempt } from "../state/reading";
import { isWide, showsReading } from "../state/view";
import { AssignmentCard } from "./assignment/AssignmentCard";
import { isPrintPath, RECORD_PATH } from "./print/paths";
import { PrintView } from "./print/PrintView";
import { Ratings } from "./ratings/Ratings";
import { HowItWasRead } from "./reading/HowItWasRead";
import { TradeOffs } from "./tradeoffs/TradeOffs";
import { useDocumentEvents } from "./useDocumentEvents";
import "./keep/keep.css";
import "./solve.css";

function Workspace() {
  const { isDropping, isPrinting } = useDocumentEvents();
  return (
    <>
      {showsReading.value && attempt.value && (
        <HowItWasRead key={attempt.value.files[0]?.name} attempt={attempt.value} />
      )}
      <div class={isWide.value ? "workspace wide" : "workspace"}>
        <Ratings />
        <TradeOffs />
        <AssignmentCard />
        {isDropping && <p class="drop-cover">Drop the ratings, with any files of places or conflicts</p>}
      </div>
      {isPrinting && <PrintView path={RECORD_PATH} />}
    </>
  );
}

export function Solve() {
  const { path } = route.value;
  return isPrintPath(path) ? <PrintView path={path} /> : <Workspace />;
}
