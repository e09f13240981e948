import { described, object, positive, v, word } from "../base/schema.ts";

/** A frame animation in JSON: the frames alone, or with their timing. Text may be a pattern such as `art/walk-*.png`. */
export type AnimationJson = string | string[] | { frames: string | string[]; frameTime?: number; loop?: boolean };

/** How long a frame shows if nothing says, in ms. */
export const DEFAULT_FRAME_TIME = 100;

const frameList = v.pipe(v.array(word), v.nonEmpty("at least one frame"));

/** Checks an `AnimationJson`. */
export const animationSchema: v.GenericSchema<AnimationJson> = v.union([
  word,
  frameList,
  object({
    frames: described(
      v.union([word, frameList]),
      'Sprites, a pattern such as "art/walk-*.png", or a tag such as "art/run".',
    ),
    frameTime: v.optional(described(positive, "How long each frame shows, in ms.")),
    loop: v.optional(described(v.boolean(), "If false, it plays once and holds the last frame.")),
  }),
]);

/** The full form of any `AnimationJson`. */
export function expandAnimation(json: AnimationJson): { frames: string[]; frameTime?: number; loop?: boolean } {
  const full = typeof json === "string" || Array.isArray(json) ? { frames: json } : json;
  return { ...full, frames: [full.frames].flat() };
}
