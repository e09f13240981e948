// What each of `Workers`' threads runs.
import { recycle } from "../base/spare_memory.ts";
import { type Answer, answerTo, buffersOf, type Order, type Task } from "./workers.ts";

const scope = self as unknown as {
  onmessage(event: MessageEvent<Order>): void;
  postMessage(answer: Answer, transfer?: ArrayBufferLike[]): void;
};
let task: Task<unknown, unknown, unknown>;
let step: (input: unknown) => unknown;

async function serve(order: Order): Promise<void> {
  if ("spent" in order) order.spent.forEach(recycle);
  else if ("url" in order) {
    task = (await import(order.url)).default;
    step = await task.prepare(order.setup);
    scope.postMessage({ run: order.run });
  } else {
    const answer = await answerTo(order.run, order.index, () => step(order.input));
    scope.postMessage(answer, answer.failed ? [] : buffersOf(task, answer.output));
  }
}

// Orders are served in turn. A task that fails to prepare here stays with the main thread, which reports why.
let queue = Promise.resolve();
scope.onmessage = ({ data }) => queue = queue.then(() => serve(data)).catch(() => {});
