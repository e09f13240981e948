// What each of `Workers`' threads runs.
import { type Answer, buffersOf, claim, type Order, outcomeOf, type Task } from "./workers.ts";

const scope = self as unknown as {
  onmessage(event: MessageEvent<Order>): void;
  postMessage(answer: Answer, transfer?: ArrayBuffer[]): void;
};
const load = async (url: string): Promise<Task<unknown, unknown, unknown>> => (await import(url)).default;

/** Undefined if the task failed to prepare here. The main thread then takes every piece back, and reports why. */
let servePiece: ((index: number, input: unknown) => Promise<void>) | undefined;

async function serve(order: Order): Promise<void> {
  if (order.kind === "warm up") await (await load(order.url)).warmUp?.();
  else if (order.kind === "piece") await servePiece?.(order.index, order.input);
  else {
    servePiece = undefined;
    const task = await load(order.url);
    const step = await task.prepare(order.setup);
    servePiece = async (index, input) => {
      const outcome = claim(order.offers, index) ? await outcomeOf(step, input) : undefined;
      const lent = outcome && !outcome.failed ? buffersOf(task, outcome.output) : [];
      scope.postMessage({ run: order.run, index, outcome }, lent);
    };
  }
}

// Orders are served in turn.
let queue = Promise.resolve();
scope.onmessage = ({ data }) => queue = queue.then(() => serve(data)).catch(() => {});
