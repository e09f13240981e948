import { Sprite } from "./sprite.ts";

/** Which loop paints an item. */
export enum Method {
  Shape,
  Shifted,
  Nearest,
  Smooth,
}

// A centre that falls exactly on an edge counts as just right of it and below it, however the thing is flipped or turned.
const CENTER_X: f64 = 0.5 + 1.0 / 0x100000;
const CENTER_Y: f64 = 0.5 + 1.0 / 0x300000;

/** One draw, made ready to paint. A place on the stage is (x, y). One in the item's own pixels is (u, v). */
@unmanaged
export class Item {
  // From here to `areaStart` is all that decides its pixels.
  /** How x and y move (u, v), and what is added to it. */
  byX: v128;
  byY: v128;
  added: v128;
  size: v128;
  sprite: Sprite;
  /** The tint, with the opacity for its alpha. */
  paint: u32;
  top: i32;
  bottom: i32;
  circle: i32;
  smooth: i32;
  tile: i32;
  method: Method;

  /** The corners of the area that it may show in. */
  areaStart: v128;
  areaEnd: v128;
  edgeStart: v128;
  edgeEnd: v128;
  /** Whether a pixel's centre must lie inside the edges. Otherwise it is smooth, and fades out past them. */
  hard: bool;
  /** Whether every pixel of its runs is opaque. */
  solid: bool;
  /** Whether its places are small all over the stage, so that rounding moves them very little. */
  tame: bool;
  /** Whether its runs are those of its sprite's hull, in place of its area. */
  hulled: bool;
  /** Whether it is neither turned nor slanted, so that all its rows are alike. */
  upright: bool;
  /** The columns that its runs lie in. */
  left: i32;
  right: i32;
  /** If it is shifted, the place that the pixel at (0, 0) samples, in 256ths. */
  shiftU: i32;
  shiftV: i32;

  /** Its strokes in the band at hand, and the next item in front of it that has any. */
  firstStroke: usize;
  endStroke: usize;
  inFront: Item;

  /** The place of the centre of a row's first pixel. That of the pixel at x is this, plus `byX·x`. */
  @inline
  startOfRow(y: i32): v128 {
    const across = f64x2.mul(this.byX, f64x2.splat(CENTER_X)), down = f64x2.mul(this.byY, f64x2.splat(y + CENTER_Y));
    return f64x2.add(f64x2.add(across, down), this.added);
  }

  equals(other: Item): bool {
    for (let at: usize = 0; at < offsetof<Item>("areaStart"); at += 16) {
      const difference = v128.xor(v128.load(changetype<usize>(this) + at), v128.load(changetype<usize>(other) + at));
      if (v128.any_true(difference)) return false;
    }
    return true;
  }
}
