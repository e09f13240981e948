import type { Texture } from "../atlas/texture.ts";
import { counted } from "../base/numbers.ts";
import { parseColor } from "../image/color.ts";
import type { PathSegment } from "../path/path_segment.ts";
import { Scene } from "../scene/scene.ts";
import { declareActor } from "./declare_actor.ts";
import { declareCamera } from "./declare_camera.ts";
import type { JsonLocation } from "./json_location.ts";
import type { Assets } from "./read_assets.ts";
import { References } from "./references.ts";
import type { CheckedJson } from "./schema.ts";

/** A scene, and the pixels of its sprites. */
export interface SceneWithArt {
  scene: Scene;
  textures: ReadonlyMap<string, Texture>;
  /** The scene's paths as they were written, with their handles and colours. */
  writtenPaths: readonly PathSegment[];
}

/** The same, with the labels and maps that expectations may refer to, and the times of its steps as they were written. */
export interface BuiltScene extends SceneWithArt, Pick<References, "labels" | "maps" | "placements"> {}

const MAX_FRAMES = 1_000_000;
const DEFAULT_FPS = 30;

/** Resolves every name and default of a scenario. Faults go to `location`, and a scene that had any must not be played. */
export function buildScene(json: CheckedJson, assets: Assets, location: JsonLocation): BuiltScene {
  const { stage: { width, height, background = "transparent", smooth = false }, fps = DEFAULT_FPS } = json;
  const references = new References(json, assets, 1000 / fps, location);
  const { sprites: { textures }, paths, animations, labels, maps, placements } = references;
  const fixed = [...json.labels ?? []].map(([name, time]) =>
    labels.declareAt(name, time, labels.root, location.at("labels", name))
  );
  const actors = (json.actors ?? []).map((actor, i) => declareActor(actor, location.at("actors", i), references));
  const camera = json.camera && declareCamera(json.camera, json.stage, location.at("camera"), references);
  labels.resolve();
  const duration = labels.known(json.duration, location.at("duration"));
  const scene = new Scene({
    width,
    height,
    background: location.at("stage", "background").guard(() => parseColor(background)) ?? 0,
    smooth,
    fps,
    duration,
    sprites: [...textures].map(([name, { width, height, pivot }]) => ({ name, width, height, pivot })),
    animations,
    paths: paths.data,
    layers: maps.layers.length ? maps.layers : undefined,
    actors,
    camera,
    labels: json.labels && fixed.map(({ name, time }) => [name.normalize(), time!]),
  });
  if (duration && scene.frameCount === 1) {
    location.at("duration").warn(`Times are in ms, so ${duration} gives just one frame`);
  }
  if (scene.frameCount > MAX_FRAMES) {
    location.at("duration").fail(
      `At ${fps} fps that is ${counted(scene.frameCount, "frame")}, and the limit is 1,000,000`,
    );
  }
  return { scene, textures, writtenPaths: paths.written, labels, maps, placements };
}
