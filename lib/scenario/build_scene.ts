import type { AtlasData } from "../atlas/atlas_data.ts";
import type { Texture } from "../atlas/texture.ts";
import { counted } from "../base/numbers.ts";
import { parseColor } from "../image/color.ts";
import type { PathSegment } from "../path/path_segment.ts";
import { Scene } from "../scene/scene.ts";
import { declareActor } from "./declare_actor.ts";
import type { JsonLocation } from "./json_location.ts";
import { References } from "./references.ts";
import type { CheckedJson } from "./schema.ts";

/** A scene, and the pixels of its sprites. */
export interface SceneWithArt {
  scene: Scene;
  textures: ReadonlyMap<string, Texture>;
  /** The scene's paths as they were written, with their handles and colours. */
  writtenPaths: readonly PathSegment[];
}

const MAX_FRAMES = 1_000_000;
const DEFAULT_FPS = 30;

/** Resolves every name and default of a scenario. Faults go to `location`, and a scene that had any must not be played. */
export function buildScene(
  json: CheckedJson,
  atlases: ReadonlyMap<string, AtlasData | undefined>,
  location: JsonLocation,
): SceneWithArt {
  const { stage: { width, height, background = "transparent", smooth = false }, fps = DEFAULT_FPS, duration } = json;
  const references = new References(json, atlases, 1000 / fps, location);
  const actors = (json.actors ?? []).map((actor, i) => declareActor(actor, location.at("actors", i), references));
  const { sprites: { textures }, paths, animations } = references;
  const scene = new Scene({
    width,
    height,
    background: location.at("stage", "background").guard(() => parseColor(background)) ?? 0,
    smooth,
    fps,
    duration,
    sprites: [...textures].map(([name, { width, height, pivot }]) => ({ name, width, height, pivot })),
    animations: [...animations.keys()].map(({ frames, durations, loop }) => ({ frames, durations, loop })),
    paths: paths.data,
    actors,
  });
  if (scene.frameCount > MAX_FRAMES) {
    location.at("duration").fail(
      `At ${fps} fps that is ${counted(scene.frameCount, "frame")}, and the limit is 1,000,000`,
    );
  }
  return { scene, textures, writtenPaths: paths.written };
}
