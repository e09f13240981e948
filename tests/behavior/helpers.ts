import { Actor, AlphaBehavior, Path, PathBehavior } from "../../core.ts";

export const fade = (start = 0, end = 1) => new AlphaBehavior().setValues(start, end);
export const along = (data) => new PathBehavior().setPath(Path.fromSvg(data));

/** What `read` finds, after an actor with these behaviors is brought to each time in turn. */
export function play(behaviors, times, read = (actor) => actor.alpha) {
  const actor = new Actor().setSize(20, 10);
  for (const behavior of [behaviors].flat()) actor.addBehavior(behavior);
  return times.map((time) => read(actor.animate(time)));
}

/** A list that fills with a behavior's starts and expiries, as `started@500`. */
export function eventsOf(behavior, log = [], name = "") {
  behavior.addListener({
    behaviorStarted: (_, time) => log.push(`${name}started@${time}`),
    behaviorExpired: (_, time) => log.push(`${name}expired@${time}`),
  });
  return log;
}

export const every = (step, last) => Array.from({ length: Math.floor(last / step) + 1 }, (_, i) => i * step);
