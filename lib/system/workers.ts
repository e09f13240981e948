import { recycle } from "../base/spare_memory.ts";

/** Work that can run on any thread. It is the default export of the module at `url`. */
export interface Task<Setup, Input, Output> {
  /** The module's own `import.meta.url`. */
  url: string;
  /** Runs once on each thread, and returns the function that does one piece of the work. */
  prepare(setup: Setup): Step<Input, Output> | Promise<Step<Input, Output>>;
  /** The bytes of an output that are good only until the next output is asked for. Their memory is then used again. */
  transient?(output: Output): Uint8Array[];
}

type Step<Input, Output> = (input: Input) => Output | Promise<Output>;

/** What a worker is sent, and what it answers. `run` tells one `map` from the next. */
export type Order = { run: number; url: string; setup: unknown } | { run: number; index: number; input: unknown } | {
  spent: ArrayBuffer[];
};
export type Answer = { run: number; index?: number; output?: unknown; failed?: boolean };

/** Pieces sent ahead to a worker, so that it is not idle while this thread is busy with its own. */
const QUEUE = 3;

const WORKER_MAIN = new URL("worker_main.ts", import.meta.url);

/** A worker has to read this code. Without leave to, all is done on one thread, and nobody is asked. */
function canStartWorker(): boolean {
  return WORKER_MAIN.protocol !== "file:" ||
    Deno.permissions.querySync({ name: "read", path: new URL("..", WORKER_MAIN) }).state === "granted";
}

/**
 * Spreads work over this thread and some workers, which serve any number of tasks in turn.
 * A worker gets no piece until it is ready, so a short job never waits for one.
 */
export class Workers implements Disposable {
  readonly #workers: Worker[] = [];
  #runs = 0;
  #work = 0;
  #loop?: MessageChannel;

  /** `jobs` is the most threads to use, this one included. */
  constructor(readonly jobs: number = Math.min(navigator.hardwareConcurrency, 8)) {}

  /** Says that work is coming, in units that each repay a worker's start, and starts those that it repays. */
  expect(work: number): this {
    this.#work += work;
    while (this.#workers.length < Math.min(this.jobs - 1, Math.floor(this.#work)) && canStartWorker()) {
      const worker = new Worker(WORKER_MAIN, { type: "module" });
      // A worker that fails to start never reports ready, and this thread does its share.
      worker.onerror = (event) => event.preventDefault();
      this.#workers.push(worker);
    }
    return this;
  }

  /** Yields the outputs in the order of the inputs, holding only a few at a time. One `map` runs at a time. */
  async *map<Setup, Input, Output>(
    task: Task<Setup, Input, Output>,
    setup: Setup,
    inputs: Iterable<Input>,
  ): AsyncGenerator<Output> {
    const run = ++this.#runs;
    const source = inputs[Symbol.iterator]();
    const pieces = new Map<number, { input: Input; answer?: Answer; worker?: Worker }>();
    const window = 2 * QUEUE * (this.#workers.length + 1);
    let [taken, yielded, wake] = [0, 0, () => {}];
    const take = () => {
      const next = pieces.size < window ? source.next() : undefined;
      if (!next || next.done) return undefined;
      pieces.set(taken, { input: next.value });
      return { run, index: taken++, input: next.value };
    };
    const free: Worker[] = [];
    for (const worker of this.#workers) {
      worker.onmessage = ({ data }: MessageEvent<Answer>) => {
        if (data.run !== run) return;
        if (data.index === undefined) free.push(...Array(QUEUE).fill(worker));
        else {
          Object.assign(pieces.get(data.index)!, { answer: data, worker });
          free.push(worker);
        }
        wake();
      };
      worker.postMessage({ run, url: task.url, setup });
    }
    const step = await task.prepare(setup);
    while (true) {
      const own = take();
      for (let order; free.length && (order = take());) free.shift()!.postMessage(order);
      if (own) {
        const piece = pieces.get(own.index)!;
        piece.answer = await answerTo(run, own.index, () => step(piece.input));
        if (this.#workers.length) await this.#letAnswersIn();
      } else if (pieces.size === 0) return;
      else if (!pieces.get(yielded)!.answer) await new Promise<void>((resolve) => wake = resolve);
      for (let piece; (piece = pieces.get(yielded))?.answer; pieces.delete(yielded++)) {
        // An error loses its class between threads, so a failed piece is done again here, to throw it in its turn.
        const output = piece.answer.failed ? await step(piece.input) : piece.answer.output as Output;
        yield output;
        const spent = buffersOf(task, output);
        if (piece.worker && !piece.answer.failed) piece.worker.postMessage({ spent }, spent);
        else spent.forEach(recycle);
      }
    }
  }

  [Symbol.dispose](): void {
    for (const worker of this.#workers) worker.terminate();
    this.#loop?.port1.close();
  }

  /** Waits for a message to itself. A timer would waste a millisecond, and `setImmediate` can starve the workers' messages. */
  #letAnswersIn(): Promise<unknown> {
    const { port1, port2 } = this.#loop ??= new MessageChannel();
    port1.postMessage(undefined);
    return new Promise((resolve) => port2.onmessage = resolve);
  }
}

/** Does one piece of work, and says how it went. */
export async function answerTo(run: number, index: number, work: () => unknown): Promise<Answer> {
  try {
    return { run, index, output: await work() };
  } catch {
    return { run, index, failed: true };
  }
}

/** The memory that is lent with an output. It goes back to the thread that made it. */
export function buffersOf<Output>(task: Pick<Task<never, never, Output>, "transient">, output: Output): ArrayBuffer[] {
  return [...new Set(task.transient?.(output).map(({ buffer }) => buffer as ArrayBuffer))];
}
