/** The named solutions, each the best within the limits. They are found apart from the list, and sooner. */
import { batch, computed } from "@preact/signals";
import { criterionOf } from "../../tables/outcome/criterion";
import { PICK_NAMES } from "../../tables/types";
import { pickOf } from "../model/choice";
import type { Picks } from "../model/picks";
import { askSolver } from "../worker/solvers";
import { latestTask } from "./answer";
import { addAnsweredPoint, fail, isHalted, job, perJob, type Job } from "./job";
import { choice } from "./work";

/** A name without a point has no solution. */
const [found, setFound] = perJob<Picks>({});

export const picks = found;
export const isShortlistWhole = computed(() => PICK_NAMES.every((name) => name in picks.value));

/** Within limits the best average is an integer program, and so the slowest. */
const QUICKEST_FIRST = ["safe", "greedy", "generous", "balanced", "average"] as const;

function nextToFind() {
  const wanted = pickOf(choice.peek());
  return (wanted ? [wanted, ...QUICKEST_FIRST] : QUICKEST_FIRST).find((name) => !(name in picks.peek()));
}

/** Each is a question of its own, so that arranging the first need not wait for the rest. */
async function findEach({ problem, atLeast }: Job, run: AbortSignal): Promise<void> {
  for (let name = nextToFind(); name; name = nextToFind()) {
    const criterion = criterionOf(name, problem.levels);
    const point = await askSolver(problem, (solver) => solver.best(criterion, atLeast), run);
    run.throwIfAborted();
    // Where one has no solution, none has.
    const answers: Picks = Object.fromEntries((point ? [name] : PICK_NAMES).map((each) => [each, point]));
    batch(() => {
      setFound({ ...picks.peek(), ...answers });
      if (point) addAnsweredPoint(point);
    });
  }
}

latestTask((run) => (isHalted.value ? undefined : findEach(job.value, run)), fail);
