import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { described, nonNegative, object, type v, word } from "../../base/schema.ts";
import { distance, formatPoint } from "../../geometry/point.ts";
import { placementAt, positionOf } from "../../scene/world.ts";
import { DEFAULT_WITHIN, eachFrame, type ExpectationKind, frameSpan, roleNamed, spanEntries } from "./expectation.ts";

const schema = object({
  actor: word,
  maxSpeed: described(nonNegative, "Its greatest speed on the stage, in pixels a second. It catches jumps."),
  ...spanEntries,
});

/** An actor never moves further than a speed allows from one frame to the next. It may jump while it is hidden. */
export const maxSpeedExpectation: ExpectationKind<v.InferOutput<typeof schema>> = {
  schema,
  prepare(json, scene, location) {
    const { actor, maxSpeed, within = DEFAULT_WITHIN } = json;
    const role = roleNamed(scene, actor, location.at("actor"));
    const [first, last] = frameSpan(scene, json, location);
    if (first === last) location.fail("A speed needs two frames, and only one lies in this span");
    return eachFrame(scene, [first + 1, last], (time, frame) => {
      const ends = [scene.timeOf(frame - 1), time].map((each) => placementAt(scene, role, each));
      const [from, to] = ends.map(positionOf);
      const speed = distance(from, to) * scene.fps;
      if (speed <= maxSpeed + within || !ends.every((end) => end.visible)) return undefined;
      const found = `it moves at ${rounded(speed)} px/s, from ${formatPoint(from)} to ${formatPoint(to)}`;
      return { actor, expected: `${quote(actor)} to move at most ${maxSpeed} px/s`, found };
    });
  },
};
