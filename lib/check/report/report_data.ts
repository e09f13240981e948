// What the report's page is given. It is plain JSON, and the page in viewer/ draws it.
import type { Texture } from "../../atlas/texture.ts";
import type { Size } from "../../geometry/rectangle.ts";
import type { SceneData } from "../../scene/scene_data.ts";
import type { PixelRules } from "../golden/rules.ts";
import type { TraceDifference } from "../golden/trace_differences.ts";
import type { ScenarioResult } from "../result.ts";

/** Pixels in the form that a browser reads back exactly: RGBA bytes, deflated, in base64. A PNG it would premultiply. */
export interface PackedBitmap extends Size {
  deflated: string;
}

/** A scene and its sprites. Each `sheet` is a key of the `bitmaps`. */
export interface PackedScene {
  data: SceneData;
  textures: [name: string, texture: Omit<Texture, "sheet"> & { sheet: string }][];
}

/** A scenario beside its goldens. */
export interface Review {
  now: PackedScene;
  /** The recording, if it could be read. */
  before?: PackedScene;
  goldenFps: number;
  /** For each frame, as `FrameVerdicts` has them. */
  sources: number[];
  off: number[];
  worst: number;
  /** The golden's pictures of the frames whose source is `kept`, as keys of the `bitmaps`. */
  kept: Record<number, string>;
  rules: PixelRules;
  /** The actors whose motion differs, the furthest off first. */
  moved: string[];
  /** The sprites that have changed, and how. */
  sprites: { name: string; title: string; how: string }[];
  trace: TraceDifference[];
}

/** One scenario in the report. */
export interface ReportEntry extends Pick<ScenarioResult, "file" | "status"> {
  messages: string[];
  /** `I/N`, if it was run as part of a shard. */
  shard?: string;
  review?: Review;
}

/** All of a report. */
export interface ReportData {
  entries: ReportEntry[];
  /** By the digest of their pixels, so that art which scenarios share is there once. */
  bitmaps: Record<string, PackedBitmap>;
}
