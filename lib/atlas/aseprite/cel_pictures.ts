import { quote } from "../../base/quote.ts";
import type { Point } from "../../geometry/point.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../../image/bitmap.ts";
import type { Color } from "../../image/color.ts";
import { inflateExactly } from "../inflate_exactly.ts";
import type { Aseprite, Cel, Grid, Layer } from "./aseprite.ts";
import { asepriteError, overLimit } from "./byte_reader.ts";

/** Pixels, and where they lie in the frame. */
export interface Placed extends Point {
  bitmap: Bitmap;
}

/** The most pixels that are kept to be used again, and the most that are decoded in all. */
const [MOST_KEPT, MOST_DECODED] = [16_000_000, 2_000_000_000];

/** Gives cels their pixels, in RGBA. */
export class CelPictures {
  /** Linked cels and tilesets are used by frame after frame. */
  readonly #kept = new Map<Grid, { palette: readonly Color[]; bitmap: Bitmap }>();
  #keptPixels = 0;
  #decodedPixels = 0;

  constructor(readonly sprite: Aseprite) {}

  of(cel: Cel, layer: Layer, palette: readonly Color[]): Placed {
    if (!cel.grid.tiles) return { x: cel.x, y: cel.y, bitmap: this.#colors(cel.grid, layer, palette) };
    return { x: 0, y: 0, bitmap: this.#tiled(cel, layer, palette) };
  }

  #bytesOf({ width, height, data, compressed }: Grid, bytesEach: number, { name }: Layer): Uint8Array {
    const length = width * height * bytesEach;
    const bytes = compressed && length ? inflateExactly(data, length) : data.subarray(0, length);
    if (bytes?.length === length) return bytes;
    throw asepriteError(this.sprite.file, `the pixels of the layer ${quote(name)} are damaged or cut short`);
  }

  #colors(grid: Grid, layer: Layer, palette: readonly Color[]): Bitmap {
    const kept = this.#kept.get(grid);
    if (kept?.palette === palette) return kept.bitmap;
    const area = grid.width * grid.height;
    if ((this.#decodedPixels += area) > MOST_DECODED) throw overLimit(this.sprite.file, "cels", MOST_DECODED);
    if ((this.#keptPixels += area) > MOST_KEPT) {
      this.#kept.clear();
      this.#keptPixels = area;
    }
    const bitmap = this.#decode(grid, layer, palette);
    this.#kept.set(grid, { palette, bitmap });
    return bitmap;
  }

  #decode(grid: Grid, layer: Layer, palette: readonly Color[]): Bitmap {
    const { bytesPerPixel, clearIndex } = this.sprite;
    const bytes = this.#bytesOf(grid, bytesPerPixel, layer);
    const bitmap = createBitmap(grid.width, grid.height);
    const pixels = pixelsOf(bitmap);
    if (bytesPerPixel === 4) bitmap.data.set(bytes);
    else if (bytesPerPixel === 2) {
      for (let i = 0; i < pixels.length; i++) pixels[i] = bytes[2 * i] * 0x010101 | bytes[2 * i + 1] << 24;
    } else {
      const colors = Int32Array.from(
        { length: 256 },
        (_, i) => i !== clearIndex || layer.isBackground ? palette[i] : 0,
      );
      for (let i = 0; i < pixels.length; i++) pixels[i] = colors[bytes[i]];
    }
    return bitmap;
  }

  /** A tilemap, as far as it lies in the frame. */
  #tiled({ x: left, y: top, grid }: Cel, layer: Layer, palette: readonly Color[]): Bitmap {
    const { sprite } = this;
    const tileset = sprite.tilesets.get(layer.tileset!);
    if (!tileset?.grid) {
      throw asepriteError(sprite.file, `the tiles of the layer ${quote(layer.name)} are not in this file`);
    }
    const { width, height, empty } = tileset;
    const { bytes: size, index: indexBits, flipX, flipY, diagonal } = grid.tiles!;
    const cells = this.#bytesOf(grid, size, layer);
    const bitmap = createBitmap(sprite.width, sprite.height);
    const [from, to] = [pixelsOf(this.#colors(tileset.grid, layer, palette)), pixelsOf(bitmap)];
    const [right, bottom] = [left + grid.width * width, top + grid.height * height];
    for (let y = Math.max(top, 0); y < Math.min(bottom, sprite.height); y++) {
      for (let x = Math.max(left, 0); x < Math.min(right, sprite.width); x++) {
        const at = (Math.floor((y - top) / height) * grid.width + Math.floor((x - left) / width)) * size;
        let tile = 0;
        for (let i = 0; i < size; i++) tile |= cells[at + i] << 8 * i;
        const across = tile & flipX ? width - 1 - (x - left) % width : (x - left) % width;
        const down = tile & flipY ? height - 1 - (y - top) % height : (y - top) % height;
        const u = tile & diagonal ? down : across, v = tile & diagonal ? across : down;
        if (tile === empty || u >= width || v >= height) continue;
        to[y * sprite.width + x] = from[((tile & indexBits) * height + v) * width + u] ?? 0;
      }
    }
    return bitmap;
  }
}
