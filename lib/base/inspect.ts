/** The method by which Deno's REPL and `console.log` print an object. */
export const INSPECT: unique symbol = Symbol.for("Deno.customInspect");

/** The method by which `deno jupyter` shows an object. It returns the content for each media type. */
export const DISPLAY: unique symbol = Symbol.for("Jupyter.display");
