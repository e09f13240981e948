import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { distance, formatPoint } from "../../geometry/point.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { worldPosition, worldStateAt } from "../../scene/world.ts";
import { actorsMatching, type Check, DEFAULT_WITHIN, eachFrame, type Expectations, frameSpan } from "./expectation.ts";

/** An actor never moves further than a speed allows from one frame to the next. It may jump while it is hidden. */
export function expectMaxSpeed(json: Expectations["maxSpeed"], scene: Scene, location: JsonLocation): Check {
  const { maxSpeed, within = DEFAULT_WITHIN } = json;
  const actors = actorsMatching(scene, json.actor, location.at("actor"));
  const [first, last] = frameSpan(scene, json, location);
  if (first === last) location.fail("A speed needs two frames, and only one lies in this span");
  return eachFrame(scene, [first + 1, last], (time, frame) => {
    for (const actor of actors) {
      const ends = [scene.timeOf(frame - 1), time].map((each) => worldStateAt(scene, actor, each));
      const [from, to] = ends.map(worldPosition);
      const speed = distance(from, to) * scene.fps;
      if (speed <= maxSpeed + within || !ends.every((end) => end.visible)) continue;
      const found = `it moves at ${rounded(speed)} px/s, from ${formatPoint(from)} to ${formatPoint(to)}`;
      return { actor: actor.id, expected: `${quote(actor.id)} to move at most ${maxSpeed} px/s`, found };
    }
  });
}
