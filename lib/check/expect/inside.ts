import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { boxAround } from "../../geometry/rectangle.ts";
import type { Expectations } from "../../scenario/expectation_schema.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { actorNamed, type Check, DEFAULT_WITHIN, drawnBoxes, eachFrame, frameSpan } from "./expectation.ts";

/** An actor's drawn box stays in a rectangle. */
export function expectInside(json: Expectations["inside"], scene: Scene, location: JsonLocation): Check {
  const { actor, inside, within = DEFAULT_WITHIN } = json;
  const role = actorNamed(scene, actor, location.at("actor"));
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
}
