// A large scenario spreads its frames over the threads. That does not repay for a small one, so those go to a thread whole.
import { FlipbookError } from "../base/errors.ts";
import framesTask from "../output/produce_frames.ts";
import { type Task, Workers } from "../system/workers.ts";
import { goldenFolder } from "./golden/folder.ts";
import { readIndex } from "./golden/index_file.ts";
import { type Outcome, testScenario } from "./test_scenario.ts";

/** How to test each scenario. */
export interface Plan {
  update: boolean;
  /** Whether a failure's `comparison` is needed, which cannot pass between threads. */
  withComparisons: boolean;
}

const task: Task<Plan, string, Outcome | undefined> = {
  url: import.meta.url,
  prepare: ({ update, withComparisons }) => async (file) => {
    const { comparison, ...outcome } = await testScenario(file, update, new Workers(1));
    return comparison && withComparisons ? undefined : outcome;
  },
};
export default task;

// Rough costs in ms. They decide only how the work is shared.
const SCENARIO_COST = 15;
const MEGAPIXEL_COST = 5;
const THREAD_COST = 500;

/** A guess, from the size of its goldens. */
function costOf(file: string): number {
  try {
    const index = readIndex(goldenFolder(file));
    return SCENARIO_COST + (index ? MEGAPIXEL_COST * index.width * index.height * index.hashes.length / 1e6 : 0);
  } catch (error) {
    // The test will say what is wrong.
    if (error instanceof FlipbookError) return SCENARIO_COST;
    throw error;
  }
}

/** Tests scenarios on every thread, and yields the outcomes in order. */
export async function* testInTurn(files: readonly string[], plan: Plan, workers: Workers): AsyncGenerator<Outcome> {
  const costs = workers.jobs > 1 ? files.map(costOf) : [];
  for (let next = 0; next < files.length;) {
    let [end, cost] = [next, 0];
    while (costs[end] < THREAD_COST) cost += costs[end++];
    if (cost < THREAD_COST) {
      // The first worker gets ready while the art is being read.
      if (costs[next] >= THREAD_COST) workers.expect(1, framesTask.url);
      yield await testScenario(files[next++], plan.update, workers);
      continue;
    }
    for await (const outcome of workers.expect(cost / THREAD_COST).map(task, plan, files.slice(next, end))) {
      const file = files[next++];
      yield outcome ?? await testScenario(file, plan.update, new Workers(1));
    }
  }
}
