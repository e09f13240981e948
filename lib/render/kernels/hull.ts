// An octagon round all that is visible of a sprite. The clear corners that it leaves out are often a quarter of a run.
import { uOf, vOf } from "./vectors.ts";

/** A place or a step as u, v, u + v and u - v, in 32-bit floats. */
function projected(place: v128): v128 {
  const u = f32(uOf(place)), v = f32(vOf(place));
  return f32x4(u, v, u + v, u - v);
}

@unmanaged
export class Hull {
  private least: v128;
  private most: v128;

  emptyHull(): void {
    this.least = f32x4.splat(Infinity);
    this.most = f32x4.splat(-Infinity);
  }

  /** Takes in a pixel. That shows up to 1 from its centre along u and v, and a quarter more covers all rounding. */
  enclose(u: i32, v: i32): void {
    const center = projected(f64x2(u + 0.5, v + 0.5)), reach = f32x4(1.25, 1.25, 2.25, 2.25);
    this.least = f32x4.min(this.least, f32x4.sub(center, reach));
    this.most = f32x4.max(this.most, f32x4.add(center, reach));
  }

  /** The x at which a tame item's row enters it, and the x at which it leaves. */
  @inline
  crossings(start: v128, step: v128): v128 {
    const origin = projected(start), direction = projected(step);
    const near = f32x4.div(f32x4.sub(this.least, origin), direction),
      far = f32x4.div(f32x4.sub(this.most, origin), direction);
    return f64x2(greatest(f32x4.pmin(near, far)), -greatest(f32x4.neg(f32x4.pmax(near, far))));
  }
}

function greatest(xs: v128): f64 {
  const two = f32x4.pmax(xs, v128.shuffle<f32>(xs, xs, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmax(two, v128.shuffle<f32>(two, two, 1, 0, 3, 2)), 0);
}
