import { loadScenario } from "../../mod.ts";
import { folder } from "../support.ts";

/** A small scenario with these keys. */
export const scene = (keys) => ({ stage: { width: 32, height: 32 }, fps: 10, duration: 1000, ...keys });

/** Loads `scene(keys)` from a folder that holds some other files too. */
export async function load(keys, files = {}) {
  using dir = folder({ ...files, "s.json": typeof keys === "string" ? keys : scene(keys) });
  return await loadScenario(dir.path("s.json"));
}

/** What is wrong with a scenario, as `LINE:COLUMN MESSAGE`. */
export function problemsOf(keys, files) {
  return load(keys, files).then(
    () => [],
    ({ problems }) => problems.map(({ line, column, message }) => `${line}:${column} ${message}`),
  );
}

export const box = (id, keys) => ({ id, shape: "rect", width: 4, height: 4, fill: "red", ...keys });

/** A box that slides from x = 0 in one second. */
export const slider = (to = 20, keys = {}) =>
  box("box", { behaviors: [{ type: "path", id: "slide", path: `M0,0 H${to}` }], ...keys });
