import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { separation } from "../../geometry/polygon.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import { SLACK } from "../../scene/motion.ts";
import type { Scene } from "../../scene/scene.ts";
import { type DrawnBox, drawnBoxes, leastGap } from "./boxes.ts";
import { actorsMatching, type Check, DEFAULT_WITHIN, type Expectations, moment, timesOf } from "./expectation.ts";

function whereIs({ id, around: { x, x1, y, y1 } }: DrawnBox): string {
  return `${quote(id)} is from (${rounded(x)}, ${rounded(y)}) to (${rounded(x1)}, ${rounded(y1)})`;
}

/** Two actors' drawn boxes meet: at one time, or in some frame of a span. For a pattern, any actor that matches will do. */
export function expectTouch(json: Expectations["touch"], scene: Scene, location: JsonLocation): Check {
  const { touch, at, within = DEFAULT_WITHIN } = json;
  const sides = touch.map((id, i) => actorsMatching(scene, id, location.at("touch", i)));
  if (sides[0].length && new Set(sides.flat()).size === 1) location.at("touch").fail("An actor is listed twice");
  const times = timesOf(scene, json, location);
  return () => {
    let nearest = { gap: Infinity, time: NaN, boxes: [] as DrawnBox[] };
    // What is squashed or hidden at the instant of a blow has been touched all the same.
    for (const time of at ? [at, at - 2 * SLACK] : times()) {
      const [ones, others] = sides.map((actors) => actors.flatMap((actor) => drawnBoxes(scene, actor, time)));
      if (nearest.gap === Infinity) nearest.time = time;
      for (const a of ones) {
        for (const b of others) {
          const gap = a.id === b.id || leastGap(a, b) >= nearest.gap ? Infinity : separation(a.corners, b.corners);
          if (gap <= within) return undefined;
          if (gap < nearest.gap) nearest = { gap, time, boxes: [a, b] };
        }
      }
    }
    const [gap, time] = [nearest.gap, at ?? nearest.time];
    const frame = scene.frameAt(time);
    const found = at === undefined
      ? gap === Infinity ? "they never show together" : `at their nearest, ${moment(frame, time)}, they are`
      : `at ${moment(frame, time)} ${gap === Infinity ? "one is hidden" : "they are"}`;
    const message = `Expected ${touch.map(quote).join(" and ")} to touch, but ${found}`;
    return {
      message: gap < Infinity
        ? `${message} ${rounded(gap)} px apart: ${nearest.boxes.map(whereIs).join(", and ")}`
        : message,
      actor: sides[0][0].id,
      frame,
      time,
    };
  };
}
