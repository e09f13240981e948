import { createHash } from "node:crypto";
import type { Texture } from "../atlas/texture.ts";
import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, clearHidden, createBitmap, crop, paste, visibleBounds } from "../image/bitmap.ts";
import { maxrects } from "../pack/layout/maxrects.ts";
import { BORDER, type ClipFrame } from "../player/clip.ts";
import { copyTexture } from "../render/copy_texture.ts";

/** Every WebGL 2 device takes a texture of this side. Only a sprite that is larger makes a page larger. */
const PAGE_SIDE = 2048;

/** The visible pixels of some sprites that are alike, and where they lie in those. */
interface Piece {
  names: string[];
  pixels: Bitmap;
  left: number;
  top: number;
}

/** Upright and trimmed, so that no view has to know about turned frames. */
function pieceOf(texture: Texture): Piece | undefined {
  const { frame, offset } = texture;
  const bordered = createBitmap(frame.width + 2, frame.height + 2);
  copyTexture(texture, bordered);
  const bounds = visibleBounds(bordered);
  return bounds &&
    {
      names: [],
      pixels: clearHidden(crop(bordered, bounds)),
      left: offset.x + bounds.x - 1,
      top: offset.y + bounds.y - 1,
    };
}

function piecesOf(textures: ReadonlyMap<string, Texture>): Piece[] {
  const pieces = new Map<string, Piece>();
  for (const [name, texture] of textures) {
    const piece = pieceOf(texture);
    if (!piece) continue;
    const { pixels: { width, data }, left, top } = piece;
    const key = [texture.width, texture.height, left, top, width, createHash("sha256").update(data).digest("hex")]
      .join();
    if (!pieces.has(key)) pieces.set(key, piece);
    pieces.get(key)!.names.push(name);
  }
  return [...pieces.values()];
}

/** Packs just the sprites that a scene names. */
export function clipPages(textures: ReadonlyMap<string, Texture>): { picture: Bitmap; frames: ClipFrame[] }[] {
  const pieces = piecesOf(textures);
  const sizes = pieces.map(({ pixels }) => ({ width: pixels.width + 2 * BORDER, height: pixels.height + 2 * BORDER }));
  const most = (side: keyof Size) => sizes.reduce((length, size) => Math.max(length, size[side]), PAGE_SIDE);
  const limit = { width: most("width"), height: most("height") };
  return maxrects(sizes, { limit, pot: false, rotate: false }).map(({ width, height, spots }) => {
    const picture = createBitmap(width, height);
    const frames = spots.flatMap(({ index, x, y }) => {
      const { names, pixels, left, top } = pieces[index];
      paste(pixels, picture, x + BORDER, y + BORDER);
      return names.map((name): ClipFrame => [name, x + BORDER, y + BORDER, pixels.width, pixels.height, left, top]);
    });
    return { picture, frames };
  });
}
