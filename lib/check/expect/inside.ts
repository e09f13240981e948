import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { described, object, v, word } from "../../base/schema.ts";
import { boxAround } from "../../geometry/rectangle.ts";
import {
  DEFAULT_WITHIN,
  drawnBoxes,
  eachFrame,
  type ExpectationKind,
  frameSpan,
  rectangleSchema,
  roleNamed,
  spanEntries,
} from "./expectation.ts";

const schema = object({
  actor: word,
  inside: described(
    v.union([v.literal("stage"), rectangleSchema]),
    'Its drawn box stays in "stage", or in [x, y, width, height].',
  ),
  ...spanEntries,
});

/** An actor's drawn box stays in a rectangle. */
export const insideExpectation: ExpectationKind<v.InferOutput<typeof schema>> = {
  schema,
  prepare(json, scene, location) {
    const { actor, inside, within = DEFAULT_WITHIN } = json;
    const role = roleNamed(scene, actor, location.at("actor"));
    const [x, y, width, height] = inside === "stage" ? [0, 0, scene.width, scene.height] : inside;
    const expected = `${quote(actor)} to stay inside ${inside === "stage" ? "the stage " : ""}[${
      [x, y, width, height].join(", ")
    }]`;
    return eachFrame(scene, frameSpan(scene, json, location), (time) => {
      const corners = drawnBoxes(scene, role, time).flat();
      if (!corners.length) return undefined;
      const box = boxAround(corners);
      const beyond = { left: x - box.x, top: y - box.y, right: box.x1 - x - width, bottom: box.y1 - y - height };
      const [edge, by] = Object.entries(beyond).reduce((worst, each) => each[1] > worst[1] ? each : worst);
      if (by <= within) return undefined;
      const where = [box.x, box.y, box.width, box.height].map(rounded).join(", ");
      return { actor, expected, found: `its box [${where}] is ${rounded(by)} px past the ${edge} edge` };
    });
  },
};
