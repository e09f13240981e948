import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { distance, formatPoint } from "../../geometry/point.ts";
import type { Expectations } from "../../scenario/expectation_schema.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { worldPosition, worldStateAt } from "../../scene/world.ts";
import { actorNamed, type Check, DEFAULT_WITHIN, eachFrame, frameSpan } from "./expectation.ts";

/** An actor never moves further than a speed allows from one frame to the next. It may jump while it is hidden. */
export function expectMaxSpeed(json: Expectations["maxSpeed"], scene: Scene, location: JsonLocation): Check {
  const { actor, maxSpeed, within = DEFAULT_WITHIN } = json;
  const role = actorNamed(scene, actor, location.at("actor"));
  const [first, last] = frameSpan(scene, json, location);
  if (first === last) location.fail("A speed needs two frames, and only one lies in this span");
  return eachFrame(scene, [first + 1, last], (time, frame) => {
    const ends = [scene.timeOf(frame - 1), time].map((each) => worldStateAt(scene, role, each));
    const [from, to] = ends.map(worldPosition);
    const speed = distance(from, to) * scene.fps;
    if (speed <= maxSpeed + within || !ends.every((end) => end.visible)) return undefined;
    const found = `it moves at ${rounded(speed)} px/s, from ${formatPoint(from)} to ${formatPoint(to)}`;
    return { actor, expected: `${quote(actor)} to move at most ${maxSpeed} px/s`, found };
  });
}
