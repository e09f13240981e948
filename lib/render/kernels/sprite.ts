import { take } from "./memory.ts";

/** A texture's stored pixels, upright and inside a border of one pixel. Places are those in the untrimmed sprite. */
@unmanaged
export class Sprite {
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;
  /** The pixel (u, v) is at `origin + 4·u + stride·v`. */
  origin: usize;
  stride: i32;

  /** Where the visible pixels of a line lie. The border's two lines have theirs too. */
  visibleIn(v: i32): Span {
    return changetype<Span>(changetype<usize>(this) + offsetof<Sprite>() + offsetof<Span>() * (v - this.top + 1));
  }

  pixelAddress(u: i32, v: i32): usize {
    return this.origin + 4 * u + this.stride * v;
  }
}

/** Some columns: the first, and the one after the last. */
@unmanaged
export class Span {
  from: i32;
  to: i32;
}

/** A sprite with a transparent border, or 0 if there is no room for it. */
export function newSprite(left: i32, top: i32, width: i32, height: i32): usize {
  const stride = 4 * (width + 2), lines = u64(height + 2);
  const address = take(offsetof<Sprite>() + offsetof<Span>() * lines);
  // Bilinear sampling reads one line past the border, and gives it no weight.
  const pixels = take(stride * (lines + 1));
  if (!address || !pixels) return 0;
  const sprite = changetype<Sprite>(address);
  sprite.left = left;
  sprite.top = top;
  sprite.right = left + width;
  sprite.bottom = top + height;
  sprite.stride = stride;
  sprite.origin = pixels - 4 * (left - 1) - stride * (top - 1);
  memory.fill(pixels, 0, usize(stride * lines));
  return address;
}

/** The address of the border's top left pixel. */
export function pixelsOfSprite(sprite: Sprite): usize {
  return sprite.pixelAddress(sprite.left - 1, sprite.top - 1);
}

/** Notes where each line is visible, once the pixels are there. */
export function surveySprite(sprite: Sprite): void {
  for (let v = sprite.top - 1; v <= sprite.bottom; v++) {
    const alphas = sprite.pixelAddress(0, v) + 3;
    let from = sprite.left - 1, to = sprite.right + 1;
    while (from < to && !load<u8>(alphas + 4 * from)) from++;
    while (from < to && !load<u8>(alphas + 4 * (to - 1))) to--;
    const visible = sprite.visibleIn(v);
    visible.from = from;
    visible.to = to;
  }
}
