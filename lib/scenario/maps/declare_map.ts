import type { ActorData } from "../../scene/scene_data.ts";
import type { CheckedActor } from "../actor_schema.ts";
import type { JsonLocation } from "../json_location.ts";
import type { MapLibrary } from "./map_library.ts";

/** Resolves the map that an actor draws, and the object that it starts at. */
export function declareMap(json: CheckedActor, actor: ActorData, location: JsonLocation, maps: MapLibrary): void {
  const { map, place, x = 0, y = 0 } = json;
  const start = place === undefined ? undefined : location.at("place").guard(() => maps.object(place));
  if (start) [actor.x, actor.y] = [start.x + x, start.y + y];
  if (map === undefined) return;
  location.at("map").guard(() => maps.show(map, actor));
  for (const key of ["width", "height", "animations"] as const) {
    if (json[key] !== undefined) location.at(key).fail(`An actor with a "map" takes no "${key}"`);
  }
}
