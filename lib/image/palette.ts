import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, pixelsOf } from "./bitmap.ts";

/** A picture of one byte a pixel, each an index into at most 256 colours (`0xAABBGGRR`). */
export interface IndexedBitmap extends Size {
  data: Uint8Array;
  palette: number[];
}

/** A colour in use: how many pixels have it, and where it lies in the space in which distances are taken. */
interface Sample {
  weight: number;
  point: number[];
}

const AXES = [0, 1, 2, 3];
const MOST_SAMPLES = 40_000;
const REFINEMENTS = 4;

/** Premultiplied, so that an error counts for as much as it can be seen. */
function pointOf(color: number): number[] {
  const alpha = color >>> 24;
  return [(color & 255) * alpha / 255, (color >> 8 & 255) * alpha / 255, (color >> 16 & 255) * alpha / 255, alpha];
}

function colorOf([red, green, blue, alpha]: number[]): number {
  const channel = (value: number) => Math.round(value * 255 / alpha);
  return channel(red) | channel(green) << 8 | channel(blue) << 16 | Math.round(alpha) << 24;
}

function meanOf(samples: readonly Sample[]): number[] {
  const total = samples.reduce((sum, { weight }) => sum + weight, 0);
  return AXES.map((axis) => samples.reduce((sum, { weight, point }) => sum + weight * point[axis], 0) / total);
}

/** Opaque colours stay opaque, and the others translucent: a box or a match never crosses that line. */
const isOpaque = (point: number[]): boolean => point[3] === 255;

function nearest(centers: readonly number[][], point: number[]): number {
  let [best, least] = [0, Infinity];
  for (let i = 0; i < centers.length; i++) {
    const center = centers[i];
    let distance = isOpaque(center) === isOpaque(point) ? 0 : 1e6;
    for (let axis = 0; axis < 4 && distance < least; axis++) {
      distance += (center[axis] - point[axis]) * (center[axis] - point[axis]);
    }
    if (distance < least) [best, least] = [i, distance];
  }
  return best;
}

/** Splits the box with the greatest squared error at its mean, again and again; then refines by k-means. */
function cluster(samples: Sample[], count: number): number[][] {
  const boxOf = (members: Sample[]) => {
    const mean = meanOf(members);
    const errors = AXES.map((axis) =>
      members.reduce(
        (sum, { weight, point }) => sum + weight * (point[axis] - mean[axis]) * (point[axis] - mean[axis]),
        0,
      )
    );
    return { members, mean, error: Math.max(...errors), axis: errors.indexOf(Math.max(...errors)) };
  };
  const groups = (members: Sample[], key: (sample: Sample) => unknown) => [...Map.groupBy(members, key).values()];
  const boxes = groups(samples, ({ point }) => isOpaque(point)).map(boxOf);
  while (boxes.length < count && boxes.sort((a, b) => a.error - b.error).at(-1)!.error > 1e-6) {
    const { members, mean, axis } = boxes.pop()!;
    boxes.push(...groups(members, ({ point }) => point[axis] > mean[axis]).map(boxOf));
  }
  let centers = boxes.map((box) => box.mean);
  for (let round = 0; round < REFINEMENTS; round++) {
    centers = groups(samples, ({ point }) => nearest(centers, point)).map(meanOf);
  }
  return centers;
}

/** Keeps the count of samples in bounds, by pooling colours that differ only in their low bits. */
function samplesOf(counts: Map<number, number>): Sample[] {
  let samples = Array.from(counts, ([color, weight]) => ({ weight, point: pointOf(color) }));
  for (let shift = 2; samples.length > MOST_SAMPLES; shift++) {
    const key = ({ point }: Sample) =>
      point.reduce((bits, value) => bits << 6 | value >> shift, Number(isOpaque(point)));
    samples = Array.from(Map.groupBy(samples, key).values(), (pool) => (
      { weight: pool.reduce((sum, { weight }) => sum + weight, 0), point: meanOf(pool) }
    ));
  }
  return samples;
}

/** The most pixels that are counted. A larger picture is sampled, unless its colours prove to be few. */
const MOST_COUNTED = 2_000_000;

function countColors(pixels: Int32Array): Map<number, number> {
  const counts = new Map<number, number>();
  const stride = Math.floor(pixels.length / MOST_COUNTED) | 1;
  for (let i = 0, run; i < pixels.length; i += counts.size > 256 ? run + stride - 1 : run) {
    for (run = 1; pixels[i + run] === pixels[i];) run++;
    if (pixels[i] >>> 24) counts.set(pixels[i], (counts.get(pixels[i]) ?? 0) + run);
  }
  return counts;
}

/**
 * Reduces a picture to 256 colours with real alpha. Index 0 is transparent, if any pixel is or if asked. A picture with few enough colours
 * is kept exactly. There is no dithering: on sprites it shows as noise, and it spoils compression.
 */
export function toPalette(bitmap: Bitmap, keepTransparent = false): IndexedBitmap {
  const pixels = pixelsOf(bitmap);
  const counts = countColors(pixels);
  const reserved = keepTransparent || pixels.some((pixel) => pixel >>> 24 === 0) ? [0] : [];
  const room = 256 - reserved.length;
  const colors = counts.size <= room ? [...counts.keys()] : cluster(samplesOf(counts), room).map(colorOf);
  const centers = colors.map(pointOf);
  const known = new Map(colors.map((color, i) => [color, i]));
  const data = new Uint8Array(new SharedArrayBuffer(pixels.length));
  for (let i = 0; i < pixels.length; i++) {
    const pixel = pixels[i];
    if (pixel === pixels[i - 1]) data[i] = data[i - 1];
    else if (pixel >>> 24) {
      let index = known.get(pixel);
      if (index === undefined) index = nearest(centers, pointOf(pixel));
      if (known.size < MOST_COUNTED) known.set(pixel, index);
      data[i] = index + reserved.length;
    }
  }
  return { width: bitmap.width, height: bitmap.height, data, palette: [...reserved, ...colors] };
}
