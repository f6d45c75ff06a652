import { expect, test, vi } from "vitest";
import { askSolver } from "../../../web/page/worker/solvers";

const workers = vi.hoisted(() => []);

vi.mock("../../../web/page/worker/connection", () => ({
  Connection: class {
    solver = { number: workers.push(this) - 1, begin: vi.fn(), abort: vi.fn() };
    isAlive = true;
    started = Promise.resolve();
    call = async (use) => use(this);
    end = () => (this.isAlive = false);
  },
}));

const problem = { levels: ["Yes"], ratings: [[1]] };
const ask = (use) => askSolver(problem, use, new AbortController().signal);
const whoAnswers = () => ask(({ number }) => number);

test("after one worker dies, none that ran beside it is lent again", async () => {
  let die, finish;
  const doomed = ask(() => new Promise((_, reject) => (die = reject)));
  const busy = ask(() => new Promise((resolve) => (finish = resolve)));
  expect([await whoAnswers(), await whoAnswers()]).toEqual([2, 2]);

  workers[0].end();
  die(new Error("Dead"));
  await expect(doomed).rejects.toThrow("Dead");
  finish("Done");
  expect(await busy).toBe("Done");

  expect([await whoAnswers(), await whoAnswers()]).toEqual([3, 3]);
  expect(workers.map(({ isAlive }) => isAlive)).toEqual([false, false, false, true]);
});
