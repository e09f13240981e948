import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { separation } from "../../geometry/polygon.ts";
import type { Expectations } from "../../scenario/expectation_schema.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { actorNamed, type Check, DEFAULT_WITHIN, drawnBoxes, eachFrame, frameSpan } from "./expectation.ts";

/** No two of some actors' drawn boxes overlap, or come nearer than a distance. Boxes turn with their actors. */
export function expectApart(json: Expectations["apart"], scene: Scene, location: JsonLocation): Check {
  const { apart, distance = 0, within = DEFAULT_WITHIN } = json;
  const actors = apart.map((id, i) => actorNamed(scene, id, location.at("apart", i)));
  if (new Set(apart).size < apart.length) location.at("apart").fail("An actor is listed twice");
  return eachFrame(scene, frameSpan(scene, json, location), (time) => {
    const boxes = actors.flatMap((role) => drawnBoxes(scene, role, time).map((corners) => ({ id: role.id, corners })));
    for (const [i, a] of boxes.entries()) {
      for (const b of boxes.slice(i + 1).filter(({ id }) => id !== a.id)) {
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
