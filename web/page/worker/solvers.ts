/** Each question about the problem has a worker to itself, so that a slow one holds up no other. */
import type { Problem } from "../../../wasm/types";
import { Connection, type Api } from "./connection";

export type Solver = Api["solver"];

/** A search hears of an abort within a slice. HiGHS does not, and its worker is ended instead. */
const PATIENCE_MS = 1000;
/** A new worker takes longer to start than most questions do to end, so one that is busy is awaited this long. */
const WAIT_FOR_BUSY_MS = 150;
const MOST_IDLE = 3;

interface Lender {
  connection: Connection;
  /** The problem that it holds, which need not cross to it again. */
  problem?: Problem;
  generation: number;
}

let generation = 0;
let idle: Lender[] = [];
/** For each worker that is lent: when it is given back, or has run for too long to wait for. */
const lent = new Set<Promise<unknown>>();

const delay = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function borrow(problem: Problem): Lender {
  idle = idle.filter(({ connection }) => connection.isAlive);
  const holder = idle.findIndex((lender) => lender.problem === problem);
  return idle.splice(holder, 1)[0] ?? { connection: new Connection(), generation };
}

/** What killed one worker may have killed the others, and word of that comes late. */
function retireAll(): void {
  generation += 1;
  for (const { connection } of idle.splice(0)) connection.end();
}

function giveBack(lender: Lender): void {
  if (lender.generation !== generation) lender.connection.end();
  if (!lender.connection.isAlive) return;
  void lender.connection.call(({ solver }) => solver.abort()).catch(() => undefined);
  if (idle.push(lender) > MOST_IDLE) idle.shift()!.connection.end();
}

function awaitBriefly(returned: Promise<void>, from: Promise<unknown>): void {
  const over: Promise<unknown> = Promise.race([returned, from.then(() => delay(WAIT_FOR_BUSY_MS))]).then(() =>
    lent.delete(over),
  );
  lent.add(over);
}

/** Lends `use` a solver that holds the problem. After an abort it rejects, and never resolves. */
export async function askSolver<T>(
  problem: Problem,
  use: (solver: Solver) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  await Promise.resolve();
  while (idle.length === 0 && lent.size > 0) await Promise.race(lent);
  signal.throwIfAborted();

  const lender = borrow(problem);
  const { connection } = lender;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const abort = () => {
    void connection.call(({ solver }) => solver.abort()).catch(() => undefined);
    timer = setTimeout(() => connection.end(), PATIENCE_MS);
    awaitBriefly(returned, Promise.resolve());
  };
  signal.addEventListener("abort", abort);

  const answer = connection.call(async ({ solver }) => {
    await solver.begin(lender.problem === problem ? undefined : problem);
    lender.problem = problem;
    signal.throwIfAborted();
    return use(solver);
  });
  const returned: Promise<void> = Promise.allSettled([answer]).then(() => {
    signal.removeEventListener("abort", abort);
    clearTimeout(timer);
    if (!connection.isAlive && !signal.aborted) retireAll();
    giveBack(lender);
  });
  awaitBriefly(returned, connection.started);
  await returned;
  signal.throwIfAborted();
  return answer;
}
