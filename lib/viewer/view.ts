import { INSPECT } from "../base/inspect.ts";
import type { Scenario } from "../check/scenario.ts";

/** The options of `view`, named after the flags of `flipbook view`. */
export interface ViewerOptions {
  /** The default is any that is free. */
  port?: number;
  /** With false, no browser is opened. */
  open?: boolean;
}

/** A viewer that is running. It keeps the program alive until it is closed. */
export interface Viewer extends AsyncDisposable {
  /** Its address. Whoever has this can change the scenarios. */
  readonly url: string;
  /** Settles when it has stopped. */
  readonly closed: Promise<void>;
  /** Stops it. */
  close(): Promise<void>;
}

/**
 * Plays a scenario in a browser, as `flipbook view` does. It takes a file, a folder of them, or a `Scenario`. One that
 * was loaded from a file is watched and can be edited; one from `createScenario` is shown as it is.
 *
 * @example
 * ```ts
 * await using viewer = await view("scenarios/demo.json", { open: false });
 * console.log(viewer.url);
 * ```
 */
export async function view(source: string | URL | Scenario = ".", options: ViewerOptions = {}): Promise<Viewer> {
  const { serve } = await import("./server/serve.ts");
  const { url, closed, close } = await serve(source, options);
  return Object.assign({ url, closed, close, [Symbol.asyncDispose]: close }, { [INSPECT]: () => `Viewer { ${url} }` });
}
