import { release } from "../base/release.ts";

/** Work that can run on any thread. It is the default export of the module at `url`. */
export interface Task<Setup, Input, Output> {
  /** The module's own `import.meta.url`. */
  url: string;
  /** Loads what the work will need. A worker does this while it waits. */
  warmUp?(): unknown;
  /** Runs once on each thread, and returns the function that does one piece of the work. */
  prepare(setup: Setup): Step<Input, Output> | Promise<Step<Input, Output>>;
  /** The bytes of an output that are good only until the next output is asked for. They pass between threads with no copy. */
  transient?(output: Output): Uint8Array[];
}

type Step<Input, Output> = (input: Input) => Output | Promise<Output>;

/** What a worker is sent. `run` tells one `map` from the next. */
export type Order =
  | { kind: "warm up"; url: string }
  | { kind: "prepare"; url: string; setup: unknown; run: number; offers: Int32Array }
  | { kind: "piece"; index: number; input: unknown };

/** How a piece went. */
export type Outcome = { output?: unknown; failed?: boolean };

/** What a worker answers for a piece. It has no outcome if the main thread took the piece back. */
export type Answer = { run: number; index: number; outcome?: Outcome };

/** The most that `--jobs` may be. */
export const MOST_JOBS = 64;

/** Pieces offered ahead to a worker, so that it is not idle while this thread is busy with its own. */
const QUEUE = 3;

const WORKER_MAIN = new URL("worker_main.ts", import.meta.url);

/** A worker has to read this code. Without leave to, all is done on one thread, and nobody is asked. */
function canStartWorker(): boolean {
  return WORKER_MAIN.protocol !== "file:" ||
    Deno.permissions.querySync({ name: "read", path: new URL("..", WORKER_MAIN) }).state === "granted";
}

/**
 * Spreads work over this thread and some workers, which serve any number of tasks in turn. A piece that is offered to
 * a worker goes to whichever thread claims it first, so nothing waits for a worker that is slow to start, or never does.
 */
export class Workers implements Disposable {
  readonly #workers: Worker[] = [];
  #runs = 0;
  #work = 0;
  #loop?: MessageChannel;

  /** `jobs` is the most threads to use, this one included. */
  constructor(readonly jobs: number = Math.min(navigator.hardwareConcurrency, 8)) {}

  /** Says that work is coming, in units that each repay a worker's start, and starts those that it repays. They warm up for the task at `url`. */
  expect(work: number, url?: string): this {
    this.#work += work;
    while (this.#workers.length < Math.min(this.jobs - 1, Math.floor(this.#work)) && canStartWorker()) {
      const worker = new Worker(WORKER_MAIN, { type: "module" });
      worker.onerror = (event) => event.preventDefault();
      if (url) send(worker, { kind: "warm up", url });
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
    const pieces = new Map<number, { index: number; input: Input; outcome?: Outcome }>();
    const offers = new Int32Array(new SharedArrayBuffer(4 * 2 * QUEUE * (this.#workers.length + 1)));
    let [taken, yielded, wake] = [0, 0, () => {}];
    const take = () => {
      const next = pieces.size < offers.length ? source.next() : undefined;
      return next && !next.done ? pieces.set(taken, { index: taken, input: next.value }).get(taken++) : undefined;
    };
    const takeBack = (index: number) => claim(offers, index) ? pieces.get(index) : undefined;
    const free = Array.from({ length: QUEUE }, () => this.#workers).flat();
    for (const worker of this.#workers) {
      worker.onmessage = ({ data: { run: of, index, outcome } }: MessageEvent<Answer>) => {
        if (of !== run) return;
        if (outcome) pieces.get(index)!.outcome = outcome;
        free.push(worker);
        wake();
      };
      send(worker, { kind: "prepare", url: task.url, setup, run, offers });
    }
    const step = await task.prepare(setup);
    while (true) {
      // This thread does the piece that is due next, or else a new one, or else any that no worker has begun.
      let own = takeBack(yielded) ?? take();
      for (let piece; free.length && (piece = take());) {
        offer(offers, piece.index);
        send(free.shift()!, { kind: "piece", index: piece.index, input: piece.input });
      }
      for (let index = yielded; !own && index < taken; index++) own = takeBack(index);
      if (own) {
        own.outcome = await outcomeOf(step, own.input);
        if (this.#workers.length) await this.#letAnswersIn();
      } else if (pieces.size === 0) return;
      else if (!pieces.get(yielded)!.outcome) await new Promise<void>((resolve) => wake = resolve);
      for (let piece; (piece = pieces.get(yielded))?.outcome; pieces.delete(yielded++)) {
        // An error loses its class between threads, so a failed piece is done again here, to throw it in its turn.
        const output = piece.outcome.failed ? await step(piece.input) : piece.outcome.output as Output;
        yield output;
        buffersOf(task, output).forEach(release);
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

function send(worker: Worker, order: Order): void {
  worker.postMessage(order);
}

/** `offers` is a ring that every thread sees. A slot holds 0, or one more than the index of a piece that is on offer. */
function offer(offers: Int32Array, index: number): void {
  Atomics.store(offers, index % offers.length, index + 1);
}

/** Takes a piece that is on offer. Only one thread can. */
export function claim(offers: Int32Array, index: number): boolean {
  return Atomics.compareExchange(offers, index % offers.length, index + 1, 0) === index + 1;
}

/** Does one piece of work, and says how it went. */
export async function outcomeOf<Input>(step: Step<Input, unknown>, input: Input): Promise<Outcome> {
  try {
    return { output: await step(input) };
  } catch {
    return { failed: true };
  }
}

/** The memory that is lent with an output. */
export function buffersOf<Output>(task: Pick<Task<never, never, Output>, "transient">, output: Output): ArrayBuffer[] {
  return [...new Set(task.transient?.(output).map(({ buffer }) => buffer as ArrayBuffer))];
}
