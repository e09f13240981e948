// What each of `Workers`' threads runs.
import { type Answer, answerTo, type Order, type Task } from "./workers.ts";

const scope = self as unknown as {
  onmessage(event: MessageEvent<Order>): void;
  postMessage(answer: Answer, transfer?: ArrayBufferLike[]): void;
};
let task: Task<unknown, unknown, unknown>;
let step: (input: unknown) => unknown;

async function serve(order: Order): Promise<void> {
  if ("url" in order) {
    task = (await import(order.url)).default;
    step = await task.prepare(order.setup);
    scope.postMessage({ run: order.run });
  } else {
    const answer = await answerTo(order.run, order.index, () => step(order.input));
    const spent = answer.failed ? undefined : task.transient?.(answer.output);
    scope.postMessage(answer, spent?.map(({ buffer }) => buffer));
  }
}

// Orders are served in turn. A task that fails to prepare here stays with the main thread, which reports why.
let queue = Promise.resolve();
scope.onmessage = ({ data }) => queue = queue.then(() => serve(data)).catch(() => {});
