import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { described, nonNegative, object, v, word } from "../../base/schema.ts";
import { separation } from "../../geometry/polygon.ts";
import {
  DEFAULT_WITHIN,
  drawnBoxes,
  eachFrame,
  type ExpectationKind,
  frameSpan,
  roleNamed,
  spanEntries,
} from "./expectation.ts";

const schema = object({
  apart: described(
    v.pipe(v.array(word), v.minLength(2, "at least two actors")),
    "The drawn boxes of these actors never overlap.",
  ),
  distance: v.optional(described(nonNegative, "The least gap between them, in pixels.")),
  ...spanEntries,
});

/** No two of some actors' drawn boxes overlap, or come nearer than a distance. Boxes turn with their actors. */
export const apartExpectation: ExpectationKind<v.InferOutput<typeof schema>> = {
  schema,
  prepare(json, scene, location) {
    const { apart, distance = 0, within = DEFAULT_WITHIN } = json;
    const roles = apart.map((id, i) => roleNamed(scene, id, location.at("apart", i)));
    if (new Set(apart).size < apart.length) location.at("apart").fail("An actor is listed twice");
    return eachFrame(scene, frameSpan(scene, json, location), (time) => {
      const boxes = roles.flatMap((role) => drawnBoxes(scene, role, time).map((corners) => ({ id: role.id, corners })));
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
  },
};
