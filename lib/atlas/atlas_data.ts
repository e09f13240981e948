import type { Texture } from "./texture.ts";

/** An animation that an atlas names: an Aseprite tag, or a list of frames. */
export interface AtlasAnimation {
  frames: string[];
  /** How long each frame shows, in ms, if the atlas says. */
  durations?: number[];
  /** False if it plays once and holds its last frame. */
  loop?: boolean;
  /** Why it cannot be played. That is an error only for a scenario that tries. */
  fault?: string;
  /** What to tell a scenario that plays it. */
  warning?: string;
}

/** What is in an atlas. It is plain data, so it can go to a worker. Names have their accents composed. */
export interface AtlasData {
  textures: Map<string, Texture>;
  animations: Map<string, AtlasAnimation>;
}
