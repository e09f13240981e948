import { sameAlphas } from "./color.ts";
import { Hull } from "./hull.ts";
import { take } from "./memory.ts";

/** A texture's stored pixels, upright and inside a border of one pixel. Places are those in the untrimmed sprite. */
@unmanaged
export class Sprite extends Hull {
  left: i32;
  top: i32;
  right: i32;
  bottom: i32;
  /** The pixel (u, v) is at `origin + 4·u + stride·v`. */
  origin: usize;
  stride: i32;
  opaque: bool;
  /** Only a smooth tile's border is not clear. */
  opaqueWithBorder: bool;
  /** Where the `Line` of v = 0 would be. The border's two lines have theirs too. */
  lines: usize;

  line(v: i32): Line {
    return changetype<Line>(this.lines + offsetof<Line>() * v);
  }

  pixelAddress(u: i32, v: i32): usize {
    return this.origin + 4 * u + this.stride * v;
  }
}

/** The columns of a line that hold all that is visible, and those of its longest opaque stretch. */
@unmanaged
export class Line {
  from: i32;
  to: i32;
  opaqueFrom: i32;
  opaqueTo: i32;
}

/** A sprite with a transparent border, or 0 if there is no room for it. */
export function newSprite(left: i32, top: i32, width: i32, height: i32): usize {
  const stride = 4 * (width + 2), lines = u64(height + 2);
  const address = take(offsetof<Sprite>() + offsetof<Line>() * lines);
  // Bilinear sampling reads one line past the border, and gives it no weight.
  const pixels = take(stride * (lines + 1));
  if (!address || !pixels) return 0;
  const sprite = changetype<Sprite>(address);
  sprite.left = left;
  sprite.top = top;
  sprite.right = left + width;
  sprite.bottom = top + height;
  sprite.stride = stride;
  sprite.lines = address + offsetof<Sprite>() - offsetof<Line>() * (top - 1);
  sprite.origin = pixels - 4 * (left - 1) - stride * (top - 1);
  memory.fill(pixels, 0, usize(stride * lines));
  return address;
}

/** The address of the border's top left pixel. */
export function pixelsOfSprite(sprite: Sprite): usize {
  return sprite.pixelAddress(sprite.left - 1, sprite.top - 1);
}

/** Notes where it is visible and where it is opaque, once the pixels are there. */
export function surveySprite(sprite: Sprite): void {
  sprite.opaque = sprite.opaqueWithBorder = true;
  sprite.emptyHull();
  for (let v = sprite.top - 1; v <= sprite.bottom; v++) {
    const line = sprite.line(v);
    surveyLine(line, sprite.pixelAddress(0, v), sprite.left - 1, sprite.right + 1);
    if (line.from < line.to) sprite.enclose(line.from, v), sprite.enclose(line.to - 1, v);
    if (line.opaqueFrom >= sprite.left || line.opaqueTo <= sprite.right) sprite.opaqueWithBorder = false;
    if (v < sprite.top || v == sprite.bottom) continue;
    if (line.opaqueFrom > sprite.left || line.opaqueTo < sprite.right) sprite.opaque = false;
  }
}

function surveyLine(line: Line, pixels: usize, first: i32, end: i32): void {
  let u = skip(pixels, first, end, 0);
  line.from =
    line.to =
    line.opaqueFrom =
    line.opaqueTo =
      u;
  for (; u < end; u = skip(pixels, u, end, 0)) {
    const from = u;
    u = skip(pixels, u, end, 255);
    if (u == from) u++;
    else if (u - from > line.opaqueTo - line.opaqueFrom) line.opaqueFrom = from, line.opaqueTo = u;
    line.to = u;
  }
}

/** The first column from `u` on that has another alpha. */
function skip(pixels: usize, u: i32, end: i32, alpha: u8): i32 {
  while (u + 4 <= end && sameAlphas(v128.load(pixels + 4 * u), i8x16.splat(alpha))) u += 4;
  while (u < end && load<u8>(pixels + 4 * u + 3) == alpha) u++;
  return u;
}
