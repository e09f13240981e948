import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { separation } from "../../geometry/polygon.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { drawnBoxes, leastGap } from "./boxes.ts";
import { actorsMatching, type Check, DEFAULT_WITHIN, eachFrame, type Expectations, frameSpan } from "./expectation.ts";

/** No two of some actors' drawn boxes overlap, or come nearer than a distance. Boxes turn with their actors. */
export function expectApart(json: Expectations["apart"], scene: Scene, location: JsonLocation): Check {
  const { apart, distance = 0, within = DEFAULT_WITHIN } = json;
  const matches = apart.map((id, i) => actorsMatching(scene, id, location.at("apart", i)));
  const actors = [...new Set(matches.flat())];
  if (new Set(apart).size < apart.length) location.at("apart").fail("An actor is listed twice");
  else if (actors.length < 2 && matches.every(({ length }) => length)) {
    location.at("apart").fail(`It takes at least two actors to be apart, and this names ${actors.length || "none"}`);
  }
  return eachFrame(scene, frameSpan(scene, json, location), (time) => {
    const boxes = actors.flatMap((actor) => drawnBoxes(scene, actor, time));
    for (const [i, a] of boxes.entries()) {
      for (let j = i + 1; j < boxes.length; j++) {
        const b = boxes[j];
        if (b.id === a.id || leastGap(a, b) > distance) continue;
        const gap = separation(a.corners, b.corners);
        if (gap >= distance - within) continue;
        const expected = `${quote(a.id)} and ${quote(b.id)} to stay ${distance ? `${distance} px ` : ""}apart`;
        return {
          actor: a.id,
          expected,
          found: gap < 0 ? `they overlap by ${rounded(-gap)} px` : `they are ${rounded(gap)} px apart`,
        };
      }
    }
  });
}
