import { invert, type Matrix, transformPoint } from "../../../lib/geometry/matrix.ts";
import { boxAround, cornersOf, type Rectangle, type Size } from "../../../lib/geometry/rectangle.ts";

/**
 * A run of pixels in one row of the stage. The centre of the pixel at `x` lies at (`u + du·x`, `v + dv·x`) in the
 * thing that is being drawn. That does not depend on where the run begins, so trimming a sprite changes no pixel.
 */
export interface Run {
  /** The index of the row's first pixel. */
  row: number;
  from: number;
  to: number;
  u: number;
  v: number;
  du: number;
  dv: number;
}

// A centre that falls exactly on an edge counts as just right of it and below it, however the thing is flipped or turned.
const CENTER_X = 0.5 + 1 / 0x100000;
const CENTER_Y = 0.5 + 1 / 0x300000;

/** Calls `draw` with each run of the stage that `area` may cover under `matrix`. A run may be a pixel too long at each end. */
export function scan(stage: Size, matrix: Matrix, area: Rectangle, draw: (run: Run) => void): void {
  const inverse = invert(matrix);
  if (!inverse) return;
  const { a: du, b: dv, c, d, e, f } = inverse;
  const box = boxAround(cornersOf(area).map((corner) => transformPoint(matrix, corner)));
  const bottom = Math.min(stage.height, Math.ceil(box.y1));
  const run: Run = { row: 0, from: 0, to: 0, u: 0.5, v: 0.5, du, dv };
  for (let y = Math.max(0, Math.floor(box.y)); y < bottom; y++) {
    const u = du * CENTER_X + c * (y + CENTER_Y) + e;
    const v = dv * CENTER_X + d * (y + CENTER_Y) + f;
    // Where the row crosses each pair of opposite edges. Beside a pair that it never crosses, these are infinite.
    const u0 = (area.x - u) / du, u1 = (area.x + area.width - u) / du;
    const v0 = (area.y - v) / dv, v1 = (area.y + area.height - v) / dv;
    const from = Math.max(0, Math.floor(Math.max(Math.min(u0, u1), Math.min(v0, v1))));
    const to = Math.min(stage.width, Math.ceil(Math.min(Math.max(u0, u1), Math.max(v0, v1))) + 1);
    if (!(from < to)) continue;
    run.row = y * stage.width;
    run.from = from | 0;
    run.to = to | 0;
    run.u = u;
    run.v = v;
    draw(run);
  }
}
