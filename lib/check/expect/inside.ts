import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { boxAround } from "../../geometry/rectangle.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { drawnBoxes } from "./boxes.ts";
import { actorsMatching, type Check, DEFAULT_WITHIN, eachFrame, type Expectations, frameSpan } from "./expectation.ts";

/** An actor's drawn box stays in view, or in a rectangle of the world. */
export function expectInside(json: Expectations["inside"], scene: Scene, location: JsonLocation): Check {
  const { inside, within = DEFAULT_WITHIN } = json;
  const actors = actorsMatching(scene, json.actor, location.at("actor"));
  const [x, y, width, height] = inside === "stage" ? [0, 0, scene.width, scene.height] : inside;
  const area = `${inside === "stage" ? "the stage " : ""}[${[x, y, width, height].join(", ")}]`;
  return eachFrame(scene, frameSpan(scene, json, location), (time) => {
    const camera = inside === "stage" ? scene.camera?.at(time) : undefined;
    for (const actor of actors) {
      const corners = drawnBoxes(scene, actor, time, camera).flatMap(({ corners }) => corners);
      const box = boxAround(corners);
      const beyond = { left: x - box.x, top: y - box.y, right: box.x1 - x - width, bottom: box.y1 - y - height };
      const [edge, by] = Object.entries(beyond).reduce((worst, each) => each[1] > worst[1] ? each : worst);
      if (!corners.length || by <= within) continue;
      const where = [box.x, box.y, box.width, box.height].map(rounded).join(", ");
      return {
        actor: actor.id,
        expected: `${quote(actor.id)} to stay inside ${area}`,
        found: `its box [${where}] is ${rounded(by)} px past the ${edge} edge`,
      };
    }
  });
}
