import { take } from "./memory.ts";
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

/** One draw, made ready to paint. A place on the stage is (x, y), and one in the item's own pixels is (u, v). */
@unmanaged
export class Item {
  // From here to `method` is all that decides its pixels.
  sprite: Sprite;
  /** The tint, with the opacity for its alpha. */
  paint: u32;
  circle: bool;
  smooth: bool;
  tile: bool;
  /** Whether a pixel's centre must lie inside the edges. Otherwise it is smooth, and fades out past them. */
  hard: bool;
  top: i32;
  bottom: i32;
  width: f64;
  height: f64;
  /** How x and y move u and v, and what is added to them. */
  uByX: f64;
  vByX: f64;
  uByY: f64;
  vByY: f64;
  uAdded: f64;
  vAdded: f64;

  method: Method;
  /** The area that it may show in. */
  areaLeft: f64;
  areaTop: f64;
  areaRight: f64;
  areaBottom: f64;
  edgeLeft: f64;
  edgeTop: f64;
  edgeRight: f64;
  edgeBottom: f64;

  setLook(sprite: Sprite, circle: bool, smooth: bool, tile: bool, paint: u32, width: f64, height: f64): void {
    memory.fill(changetype<usize>(this), 0, offsetof<Item>());
    this.sprite = sprite;
    this.circle = circle;
    this.smooth = smooth;
    this.tile = tile;
    this.paint = paint;
    this.width = width;
    this.height = height;
  }

  /** Puts it on the stage by a matrix, and says whether it may show. */
  place(a: f64, b: f64, c: f64, d: f64, e: f64, f: f64, stageHeight: f64): bool {
    const area = a * d - b * c;
    if (area == 0 || !isFinite(area)) return false;
    this.uByX = d / area;
    this.vByX = -b / area;
    this.uByY = -c / area;
    this.vByY = a / area;
    this.uAdded = (c * f - d * e) / area;
    this.vAdded = (b * e - a * f) / area;
    if (changetype<usize>(this.sprite)) this.outlineSprite();
    else this.outlineShape();

    const y0 = b * this.areaLeft + d * this.areaTop + f, y1 = b * this.areaRight + d * this.areaTop + f;
    const y2 = b * this.areaLeft + d * this.areaBottom + f, y3 = b * this.areaRight + d * this.areaBottom + f;
    const top = max(0, floor(min(min(y0, y1), min(y2, y3))));
    const bottom = min(stageHeight, ceil(max(max(y0, y1), max(y2, y3))));
    this.top = i32(top);
    this.bottom = i32(bottom);
    return top < bottom;
  }

  /** The u of the centre of a row's first pixel. That of the pixel at x is this, plus `uByX·x`. */
  uOfRow(y: i32): f64 {
    return this.uByX * CENTER_X + this.uByY * (y + CENTER_Y) + this.uAdded;
  }

  vOfRow(y: i32): f64 {
    return this.vByX * CENTER_X + this.vByY * (y + CENTER_Y) + this.vAdded;
  }

  equals(other: Item): bool {
    for (let at: usize = 0; at < offsetof<Item>("method"); at += 8) {
      if (load<u64>(changetype<usize>(this) + at) != load<u64>(changetype<usize>(other) + at)) return false;
    }
    return true;
  }

  private outlineShape(): void {
    const reachU = this.smooth ? abs(this.uByX) + abs(this.uByY) : 0;
    const reachV = this.smooth ? abs(this.vByX) + abs(this.vByY) : 0;
    this.setArea(0, 0, this.width, this.height, reachU, reachV);
    if (!this.smooth && !this.circle) this.setEdges(0, 0, this.width, this.height);
    this.method = Method.Shape;
  }

  private outlineSprite(): void {
    const sprite = this.sprite, reach = this.smooth ? 0.5 : 0;
    this.setArea(sprite.left, sprite.top, sprite.right - sprite.left, sprite.bottom - sprite.top, reach, reach);
    if (!this.smooth) {
      this.setEdges(sprite.left, sprite.top, min<f64>(sprite.right, this.width), min<f64>(sprite.bottom, this.height));
    } else if (this.tile) this.setEdges(0, 0, this.width, this.height);
    this.method = this.isShifted() ? Method.Shifted : this.smooth ? Method.Smooth : Method.Nearest;
  }

  /**
   * Whether each row shows one line of the sprite, pixel for pixel. Adding x to u rounds it, so u must be small, and
   * clear of the places where a last bit would choose another pixel or weight.
   */
  private isShifted(): bool {
    if (this.uByX != 1 || this.vByX != 0 || this.uByY != 0) return false;
    // Below zero a place is rounded the other way, and past its pixels a smooth tile repeats them.
    if (this.sprite.left < 0 || this.sprite.top < 0) return false;
    if (this.smooth && this.tile && this.width > this.sprite.right) return false;
    const u = this.uOfRow(0), place = this.smooth ? u * 256 - 127.5 : u;
    return abs(u) < 1e6 && abs(place - nearest(place)) > 1e-7;
  }

  private setArea(left: f64, top: f64, width: f64, height: f64, reachU: f64, reachV: f64): void {
    this.areaLeft = left - reachU;
    this.areaTop = top - reachV;
    this.areaRight = this.areaLeft + (width + 2 * reachU);
    this.areaBottom = this.areaTop + (height + 2 * reachV);
  }

  private setEdges(left: f64, top: f64, right: f64, bottom: f64): void {
    this.hard = true;
    this.edgeLeft = left;
    this.edgeTop = top;
    this.edgeRight = right;
    this.edgeBottom = bottom;
  }
}

/** Items, from the back to the front. */
@unmanaged
export class List {
  count: i32;
  private room: i32;
  private items: usize;

  at(index: i32): Item {
    return changetype<Item>(this.items + offsetof<Item>() * index);
  }

  forget(): void {
    this.count = this.room = 0;
  }

  /** Empties it, and says whether there is room for this many. */
  reset(count: i32): bool {
    this.count = 0;
    if (count <= this.room) return true;
    this.items = take(2 * u64(count) * offsetof<Item>());
    this.room = this.items ? 2 * count : 0;
    return this.room > 0;
  }
}
