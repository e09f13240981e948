// What every section of the benchmark shares: a folder to work in, the contenders, and the way that results are printed.
import { join } from "node:path";
import { CLI, folder } from "../support.ts";

/** How many times a race is run. `ROUNDS=1` is for a quick look. */
export const ROUNDS = Number(Deno.env.get("ROUNDS") ?? 5);
/** The same, where a contender takes many seconds. */
export const FEW_ROUNDS = Math.min(ROUNDS, 3);

export const work = folder();
addEventListener("unload", () => work[Symbol.dispose]());

/** Where Flipbook writes, and where its peer does. Each is removed before a run. */
export const [ours, theirs] = [work.path("ours"), work.path("theirs")];

export const flipbook = (...args) => ({ command: [Deno.execPath(), ...CLI, ...args], output: ours });

/** A script in peers/. */
export function peer(name, ...args) {
  const [config, script] = [join(import.meta.dirname, "deno.json"), join(import.meta.dirname, "peers", name)];
  return { command: [Deno.execPath(), "run", "-qA", "--config", config, script, ...args], output: theirs };
}

/** Saves a scenario, and returns its path. */
export function saved(name, json) {
  work.write(name, json);
  return work.path(name);
}

/** Prints a result. One with no bound to hold has `undefined` for `holds`. */
export function report(what, holds, ...facts) {
  console.log(`${holds === undefined ? "    " : holds ? "ok  " : "MISS"}  ${what.padEnd(26)}${facts.join("; ")}`);
  if (holds === false) Deno.exitCode = 1;
}

/** On a busy machine, the processor time is the steadier of the two. */
export const cost = ({ ms, cpuMs, megabytes }) =>
  `${ms.toFixed(0)} ms, ${cpuMs.toFixed(0)} of CPU, ${megabytes.toFixed(0)} MB`;
export const versus = (name, us, them) => `${them.ratio.toFixed(2)}x ${name} (${cost(us)} against ${cost(them)})`;
