import { clamp } from "../../base/numbers.ts";
import type { Point } from "../../geometry/point.ts";
import type { Rectangle } from "../../geometry/rectangle.ts";
import { type Bitmap, copyArea, createBitmap, crop } from "../../image/bitmap.ts";
import { orient } from "../../image/remap.ts";
import { type Texture, textureOf } from "../texture.ts";
import type { FrameEntry, Mesh } from "./atlas_file.ts";

/** The EXIF orientation that undoes each number of quarter turns clockwise. */
const UPRIGHT = [1, 8, 3, 6];

/** What a frame covers of its sheet. */
function storedArea({ frame, turns }: FrameEntry): Rectangle {
  return turns % 2 ? { ...frame, width: frame.height, height: frame.width } : frame;
}

/** Where the edges of a triangle cross a level line. */
function crossings(corners: Point[], y: number): number[] {
  return corners.flatMap((a, i) => {
    const b = corners[(i + 1) % 3];
    // From the upper end, so that two triangles agree on the edge that they share.
    const [top, bottom] = a.y < b.y ? [a, b] : [b, a];
    return top.y <= y && y < bottom.y ? [top.x + (bottom.x - top.x) * (y - top.y) / (bottom.y - top.y)] : [];
  });
}

/** The pixels of an area whose centres lie in a mesh. The rest may belong to other frames. */
function insideMesh(sheet: Bitmap, area: Rectangle, { points, triangles }: Mesh): Bitmap {
  const bitmap = createBitmap(area.width, area.height);
  for (let i = 0; i + 2 < triangles.length; i += 3) {
    const corners = triangles.slice(i, i + 3).map((index) => points[index]);
    const levels = corners.map(({ y }) => clamp(Math.round(y), area.y, area.y + area.height));
    for (let y = Math.max(area.y, Math.min(...levels) - 1); y < Math.max(...levels); y++) {
      const ends = crossings(corners, y + 0.5);
      const x = Math.max(area.x, Math.ceil(Math.min(...ends) - 0.5));
      const width = Math.min(area.x + area.width, Math.floor(Math.max(...ends) + 0.5)) - x;
      if (width > 0) copyArea(sheet, { x, y, width, height: 1 }, bitmap, x - area.x, y - area.y);
    }
  }
  return bitmap;
}

/** Why a frame cannot be cut from a sheet, if it cannot. */
export function frameFault(entry: FrameEntry, sheet: Bitmap): string | undefined {
  const { x, y, width, height } = storedArea(entry);
  if (x + width > sheet.width || y + height > sheet.height) {
    return `the frame, ${width}x${height} at (${x}, ${y}), reaches outside the ${sheet.width}x${sheet.height} image`;
  }
  const stray = entry.mesh?.triangles.find((index) => index >= entry.mesh!.points.length);
  if (stray !== undefined) return `a triangle uses vertex ${stray}, which the frame does not have`;
}

/** Whether a frame is stored in a way that a texture cannot say, so that its pixels must be copied. */
export function needsCopy({ mesh, turns, offset }: FrameEntry): boolean {
  return Boolean(mesh?.triangles.length) || turns > 1 || offset.x < 0 || offset.y < 0;
}

/** The texture of a frame that has no fault. */
export function cutFrame(entry: FrameEntry, sheet: Bitmap): Texture {
  const { frame, width, height, offset, pivot, turns, mesh } = entry;
  if (!needsCopy(entry)) return { sheet, frame, width, height, offset, pivot, rotated: turns === 1 };
  const area = storedArea(entry);
  const upright = orient(mesh?.triangles.length ? insideMesh(sheet, area, mesh) : crop(sheet, area), UPRIGHT[turns]);
  // What lies left of the sprite or above it is no part of it.
  const [x, y] = [clamp(0 - offset.x, 0, upright.width), clamp(0 - offset.y, 0, upright.height)];
  return {
    ...textureOf(upright),
    frame: { x, y, width: upright.width - x, height: upright.height - y },
    offset: { x: Math.max(offset.x, 0), y: Math.max(offset.y, 0) },
    width,
    height,
    pivot,
  };
}

/** Divides a sheet's colours by their alpha, in place. */
export function unpremultiply({ data }: Bitmap): void {
  for (let i = 0; i < data.length; i += 4) {
    const alpha = data[i + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let at = i; at < i + 3; at++) data[at] = Math.min(255, Math.round(data[at] * 255 / alpha));
  }
}
