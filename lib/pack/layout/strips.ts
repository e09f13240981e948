import type { Size } from "../../geometry/rectangle.ts";
import type { Arrangement } from "./layout.ts";

/** The sum of one side over all the sizes before each. */
function offsets(sizes: readonly Size[], side: keyof Size): number[] {
  let sum = 0;
  return sizes.map((size) => (sum += size[side]) - size[side]);
}

/** How far each falls short of the largest on one side. */
function shortfalls(sizes: readonly Size[], side: keyof Size): number[] {
  const most = sizes.reduce((largest, size) => Math.max(largest, size[side]), 0);
  return sizes.map((size) => most - size[side]);
}

const zip = (xs: number[], ys: number[]) => xs.map((x, i) => ({ x, y: ys[i] }));
const zeros = (sizes: readonly Size[]) => sizes.map(() => 0);

/** One column, flush left. */
export const vertical: Arrangement = (sizes) => zip(zeros(sizes), offsets(sizes, "height"));
/** One column, flush right. */
export const verticalRight: Arrangement = (sizes) => zip(shortfalls(sizes, "width"), offsets(sizes, "height"));
/** One row, flush with the top. */
export const horizontal: Arrangement = (sizes) => zip(offsets(sizes, "width"), zeros(sizes));
/** One row, flush with the bottom. */
export const horizontalBottom: Arrangement = (sizes) => zip(offsets(sizes, "width"), shortfalls(sizes, "height"));
/** Corner to corner, so that nothing lies beside, above or below any image. */
export const diagonal: Arrangement = (sizes) => zip(offsets(sizes, "width"), offsets(sizes, "height"));
