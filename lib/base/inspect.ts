/** The method by which Deno's REPL and `console.log` print an object. */
export const INSPECT: unique symbol = Symbol.for("Deno.customInspect");
