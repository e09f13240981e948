import { quote } from "../../base/quote.ts";
import { IDENTITY, invert, transformPoint } from "../../geometry/matrix.ts";
import { formatPoint } from "../../geometry/point.ts";
import type { BuiltScene } from "../../scenario/build_scene.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { worldStateAt } from "../../scene/world.ts";
import { drawnBoxes } from "./boxes.ts";
import { actorsMatching, type Check, DEFAULT_WITHIN, eachFrame, type Expectations, frameSpan } from "./expectation.ts";

/** An actor's drawn box never overlaps a tile or an object of a map's layer, wherever the map is drawn. */
export function expectClearOf(
  json: Expectations["clearOf"],
  scene: Scene,
  location: JsonLocation,
  { maps }: BuiltScene,
): Check {
  const { clearOf, within = DEFAULT_WITHIN } = json;
  const actors = actorsMatching(scene, json.actor, location.at("actor"));
  const { walls, drawer } = location.at("clearOf").guard(() => maps.walls(clearOf)) ?? {};
  const map = scene.actors.find(({ declared }) => declared.data === drawer);
  return eachFrame(scene, frameSpan(scene, json, location), (time) => {
    const toMap = map ? invert(worldStateAt(scene, map, time).matrix) : IDENTITY;
    if (!toMap) return undefined;
    for (const { id, corners } of actors.flatMap((actor) => drawnBoxes(scene, actor, time))) {
      const hit = walls!.hit(corners.map((corner) => transformPoint(toMap, corner)), within);
      if (!hit) continue;
      const expected = `${quote(id)} to stay clear of ${quote(clearOf)}`;
      return { actor: id, expected, found: `it overlaps ${hit.what} in cell ${formatPoint(hit.cell)}` };
    }
  });
}
