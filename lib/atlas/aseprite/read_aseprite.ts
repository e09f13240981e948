import { plainName } from "../../base/plain_name.ts";
import { quote } from "../../base/quote.ts";
import type { Point } from "../../geometry/point.ts";
import type { Rectangle } from "../../geometry/rectangle.ts";
import type { AtlasData } from "../atlas_data.ts";
import { type Texture, trimmedTexture } from "../texture.ts";
import type { Aseprite, Slice } from "./aseprite.ts";
import { asepriteError } from "./byte_reader.ts";
import { flatten } from "./flatten.ts";
import { parseAseprite } from "./parse_aseprite.ts";
import { faultyTag, TagPlayer, timedAnimation } from "./tag.ts";

const MOST_SLICED = 1_000_000;

/** Where a slice is in a frame; undefined if it is hidden there. */
function keyAt({ keys }: Slice, frame: number): Slice["keys"][number] | undefined {
  const key = keys.findLast((key) => key.frame <= frame);
  return key?.width && key.height ? key : undefined;
}

/** Aseprite keeps pivots on slices. The frames take that of the slice named "pivot", or of the only one that has any. */
export function framePivot({ slices, width, height }: Aseprite, frame: number): Point | undefined {
  const pivoted = slices.filter(({ keys }) => keys[0]?.pivot);
  const slice = pivoted.length === 1 ? pivoted[0] : pivoted.find(({ name }) => name.toLowerCase() === "pivot");
  const key = slice && keyAt(slice, frame);
  return key && { x: (key.x + key.pivot!.x) / width, y: (key.y + key.pivot!.y) / height };
}

/** A part of a texture that is not turned. It may reach past the edges. */
function partOf(
  { sheet, frame, offset }: Texture,
  { x, y, width, height, pivot }: Rectangle & { pivot?: Point },
): Texture {
  const [left, top] = [Math.max(x, offset.x), Math.max(y, offset.y)];
  const [right, bottom] = [Math.min(x + width, offset.x + frame.width), Math.min(y + height, offset.y + frame.height)];
  const meets = left < right && top < bottom;
  return {
    sheet,
    width,
    height,
    rotated: false,
    frame: meets
      ? { x: frame.x + left - offset.x, y: frame.y + top - offset.y, width: right - left, height: bottom - top }
      : { x: 0, y: 0, width: 0, height: 0 },
    offset: meets ? { x: left - x, y: top - y } : { x: 0, y: 0 },
    pivot: pivot && { x: pivot.x / width, y: pivot.y / height },
  };
}

/** A slice is a sprite, from the first frame that shows it. In a file of several frames it is an animation too. */
function addSlice({ textures, animations }: AtlasData, slice: Slice, { frames }: Aseprite): void {
  const name = plainName(slice.name);
  const parts = frames.flatMap(({ duration }, i) => {
    const key = keyAt(slice, i);
    return key ? [{ name: `${name}/${i}`, duration, texture: partOf(textures.get(String(i))!, key) }] : [];
  });
  if (!parts.length) return;
  if (!textures.has(name)) textures.set(name, parts[0].texture);
  if (frames.length === 1 || textures.has(parts[0].name)) return;
  for (const part of parts) textures.set(part.name, part.texture);
  if (!animations.has(name)) animations.set(name, timedAnimation(parts));
}

/** An animation for each tag, of frames named by their numbers, and `*` for them all. */
export function tagAnimations({ frames, tags }: Aseprite): AtlasData["animations"] {
  const timed = frames.map(({ duration }, i) => ({ name: String(i), duration }));
  const player = new TagPlayer();
  const animations = new Map([["*", timedAnimation(timed)]]);
  for (const tag of tags) {
    const [name, run] = [plainName(tag.name), timed.slice(tag.from, tag.to + 1)];
    const animation = run.length ? player.play(tag, run) : faultyTag(name, "its frames are not in the file");
    const warning = `Several tags are named ${quote(name)}, and the last one plays`;
    animations.set(name, animations.has(name) ? { ...animation, warning } : animation);
  }
  return animations;
}

/** An .aseprite file as an atlas: its frames by their numbers, its tags and its slices. `file` is for messages. */
export function readAseprite(bytes: Uint8Array, file: string): AtlasData {
  const sprite = parseAseprite(bytes, file);
  const keys = sprite.slices.reduce((sum, { keys }) => sum + 1 + keys.length, 0);
  if (sprite.slices.length * sprite.frames.length > MOST_SLICED || keys * sprite.frames.length > 100 * MOST_SLICED) {
    throw asepriteError(file, "its slices make more than the limit of 1,000,000 sprites");
  }
  const frames = flatten(sprite).map((
    bitmap,
    i,
  ): [string, Texture] => [String(i), { ...trimmedTexture(bitmap), pivot: framePivot(sprite, i) }]);
  const atlas = { textures: new Map(frames), animations: tagAnimations(sprite) };
  for (const slice of sprite.slices) addSlice(atlas, slice, sprite);
  return atlas;
}
