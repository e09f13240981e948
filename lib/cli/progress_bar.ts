import { write } from "./terminal.ts";

const WIDTH = 24;
/** Work that ends sooner than this, in ms, shows no bar. */
const PATIENCE = 300;
const REDRAW = 80;

/** A bar on standard error. It shows only on a terminal, and only for long work. */
export class ProgressBar implements Disposable {
  #nextDraw = Deno.stderr.isTerminal() ? performance.now() + PATIENCE : Infinity;
  #shown = false;

  /** Shows that `done` of `total` things are finished. None done marks the start of slow steps, and shows at once. */
  update(label: string, done: number, total: number): void {
    if (this.#nextDraw === Infinity || (done && performance.now() < this.#nextDraw)) return;
    this.#nextDraw = performance.now() + REDRAW;
    this.#shown = true;
    const bar = "█".repeat(Math.floor(WIDTH * done / total)).padEnd(WIDTH, "░");
    write(Deno.stderr, `\r${bar} ${done}/${total} ${label}\x1b[K`);
  }

  /** Takes the bar off the screen, so that a line can be printed. */
  clear(): void {
    if (this.#shown) write(Deno.stderr, "\r\x1b[K");
    this.#shown = false;
  }

  [Symbol.dispose](): void {
    this.clear();
  }
}
