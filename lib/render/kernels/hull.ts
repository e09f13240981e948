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

  get isEmpty(): bool {
    return f32x4.extract_lane(this.least, 0) == Infinity;
  }

  emptyHull(): void {
    this.least = f32x4.splat(Infinity);
    this.most = f32x4.splat(-Infinity);
  }

  /** Takes in the centre of a pixel. */
  enclose(u: i32, v: i32): void {
    const center = projected(f64x2(u + 0.5, v + 0.5));
    this.least = f32x4.min(this.least, center);
    this.most = f32x4.max(this.most, center);
  }

  /**
   * The x at which a tame item's row enters it, and the x at which it leaves. A pixel shows up to a half from its centre
   * along u and v, or up to 1 if it is smooth, and a quarter more covers all rounding.
   */
  @inline
  crossings(start: v128, step: v128, smooth: i32): v128 {
    const reach = smooth ? f32x4(1.25, 1.25, 2.25, 2.25) : f32x4(0.75, 0.75, 1.25, 1.25);
    const origin = projected(start), direction = projected(step);
    const near = f32x4.div(f32x4.sub(f32x4.sub(this.least, reach), origin), direction);
    const far = f32x4.div(f32x4.sub(f32x4.add(this.most, reach), origin), direction);
    // These are not numbers only if the row lies along a side, where nothing shows.
    if (!i32x4.all_true(v128.and(f32x4.eq(near, near), f32x4.eq(far, far)))) return f64x2.splat(0);
    return f64x2(greatest(f32x4.pmin(near, far)), -greatest(f32x4.neg(f32x4.pmax(near, far))));
  }
}

function greatest(xs: v128): f64 {
  const two = f32x4.pmax(xs, v128.shuffle<f32>(xs, xs, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmax(two, v128.shuffle<f32>(two, two, 1, 0, 3, 2)), 0);
}
