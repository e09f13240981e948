import { pointOf } from "../geometry/point.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { CameraData } from "../scene/scene_data.ts";
import type { JsonLocation } from "./json_location.ts";
import type { References } from "./references.ts";
import type { CameraJson } from "./scenario_json.ts";
import { declareTimeline } from "./timeline/declare_timeline.ts";
import { refuse, type Setting, type Subject } from "./timeline/subject.ts";
import { PROPERTY_KEYS } from "./timeline/step_schema.ts";

const KEYS = ["x", "y", "zoom", "follow"];

/** An axis on which the camera follows, the value that says how closely, and where it is when it does not. */
interface Followed {
  axis: string;
  share: string;
  home: number;
}

/** A step that sends the camera somewhere lets go of the actor that it follows, as gradually as it goes. */
function cameraSubject(data: CameraData, followed: Followed[]): Subject {
  return {
    data,
    settings(entry) {
      const { kind, key, value, location } = entry;
      if (!KEYS.includes(key) || !PROPERTY_KEYS[kind].includes(key)) {
        return refuse(entry, KEYS, '; the camera has "x", "y", "zoom" and "follow"');
      }
      if (key !== "follow") return [[key, value as number]];
      if (!followed.length) return location.fail('The camera has no actor to go back to; give it a "follow"');
      return followed.flatMap(({ axis, share, home }): Setting[] => [[axis, value ? 0 : home], [share, Number(value)]]);
    },
    along: (key) => followed.filter(({ axis }) => axis === key).map(({ share }) => [share, 0]),
  };
}

/** Resolves the camera, once the actors have been declared. */
export function declareCamera(
  json: CameraJson,
  stage: Size,
  location: JsonLocation,
  references: References,
): CameraData {
  const { x = stage.width / 2, y = stage.height / 2, zoom = 1, follow, axis = "both", offset, bounds, timeline } = json;
  for (const key of ["axis", "offset"] as const) {
    if (json[key] && !follow) location.at(key).fail(`"${key}" needs an actor to "follow"`);
  }
  if (follow) references.checkId(follow, location.at("follow"));
  const [followsX, followsY] = [Boolean(follow) && axis !== "y", Boolean(follow) && axis !== "x"];
  const camera: CameraData = {
    id: "camera",
    x: followsX ? 0 : x,
    y: followsY ? 0 : y,
    values: [["zoom", zoom], ["followX", Number(followsX)], ["followY", Number(followsY)]],
    follow,
    offset: offset && pointOf(offset),
    bounds: bounds && { x: bounds[0], y: bounds[1], width: bounds[2], height: bounds[3] },
  };
  const subject = cameraSubject(camera, [
    ...followsX ? [{ axis: "x", share: "followX", home: x }] : [],
    ...followsY ? [{ axis: "y", share: "followY", home: y }] : [],
  ]);
  if (timeline) declareTimeline(timeline, subject, references.labels.root, references, location.at("timeline"));
  return camera;
}
