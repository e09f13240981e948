import { timedAnimation } from "../../atlas/aseprite/tag.ts";
import type { AtlasData } from "../../atlas/atlas_data.ts";
import { textureOf } from "../../atlas/texture.ts";
import { InputError } from "../../base/errors.ts";
import { decodeFrames } from "../../image/decode_frames.ts";

/** An animated GIF, PNG or WebP: frames named from 0, and `*` to play them. `file` is for messages. */
export async function atlasFromAnimation(bytes: Uint8Array, file: string): Promise<AtlasData> {
  const frames = (await decodeFrames(bytes, file)).map((frame, i) => ({ ...frame, name: String(i) }));
  if (frames.length < 2) {
    throw new InputError(
      'An image needs its grid, unless it is animated: write { "image": ..., "rows": 1, "columns": 1 }',
    );
  }
  return {
    textures: new Map(frames.map(({ name, bitmap }) => [name, textureOf(bitmap)])),
    animations: new Map([["*", timedAnimation(frames)]]),
  };
}
