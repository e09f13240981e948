import { type Matrix, multiply, transformPoint } from "../../geometry/matrix.ts";
import type { Point } from "../../geometry/point.ts";
import { cornersOf, type Size } from "../../geometry/rectangle.ts";
import { cos, sin } from "../../geometry/trig.ts";
import type { MapObject } from "./tile_map.ts";
import { ALIGNMENTS, type ObjectJson } from "./tiled_json.ts";
import { type Tile, tileMatrix } from "./tileset.ts";

const SHAPES = ["polygon", "polyline", "ellipse", "capsule", "point", "text"] as const;

/** With this many sides to a quarter, an outline is within 0.03% of a curve's radius. */
const SIDES = 32;

/** A rectangle whose corners are quarters of an ellipse. */
function roundedOutline({ width, height }: Size, radiusX: number, radiusY: number): Point[] {
  const centers = cornersOf({ x: radiusX, y: radiusY, width: width - 2 * radiusX, height: height - 2 * radiusY });
  return centers.flatMap(({ x, y }, corner) =>
    Array.from({ length: SIDES + 1 }, (_, i) => {
      const angle = (corner + 2 + i / SIDES) * Math.PI / 2;
      return { x: x + radiusX * cos(angle), y: y + radiusY * sin(angle) };
    })
  );
}

function outlineOf(shape: MapObject["shape"], json: ObjectJson): Point[] {
  const { width = 0, height = 0 } = json;
  const radius = Math.min(width, height) / 2;
  if (shape === "polygon" || shape === "polyline") return json[shape]!;
  if (shape === "ellipse") return roundedOutline({ width, height }, width / 2, height / 2);
  if (shape === "capsule") return roundedOutline({ width, height }, radius, radius);
  return shape === "point" ? [{ x: 0, y: 0 }] : cornersOf({ x: 0, y: 0, width, height });
}

/** An object with what it does not say itself taken from its template. Old files write "" and 0 for such keys. */
export function withTemplate(own: ObjectJson, template: ObjectJson): ObjectJson {
  const hasShape = SHAPES.some((shape) => own[shape]);
  const inherited = Object.entries(template).filter(([key]) => !hasShape || !SHAPES.some((shape) => shape === key));
  const [name, width, height] = [own.name || template.name, own.width || template.width, own.height || template.height];
  return { ...Object.fromEntries(inherited), ...own, name, width, height, gid: own.gid || template.gid };
}

/** Tiled steps along a picture's rows in this many parts of a pixel. */
const PARTS = 65_536;

/**
 * Moves a picture's edges by a hair, to where Tiled draws them. It rounds its step down, from the left edge on; and where
 * a pixel's centre falls between two of the picture's, it takes the earlier, and our compositor the later.
 */
function asTiledSamples(matrix: Matrix, ownWidth: number): Matrix {
  const step = PARTS * ownWidth / Math.abs(matrix.a);
  const drifts = !matrix.b && !matrix.c && matrix.a % ownWidth && step > 1000;
  const a = drifts ? matrix.a * step / Math.floor(step) : matrix.a;
  return { ...matrix, a, e: matrix.e + Math.max(matrix.a - a, 0) + 1 / PARTS, f: matrix.f + 1 / PARTS };
}

/** An object, given its tile if it is a tile object. It turns about its x and y. */
export function mapObject(json: ObjectJson, tile?: Tile): MapObject {
  const { id = 0, name = "", x = 0, y = 0, rotation = 0, opacity = 1, visible = true } = json;
  const angle = rotation * Math.PI / 180;
  // Quarter turns are exact, so that turned walls and tiles stay on whole pixels.
  const [a, b] = [cos(angle), sin(angle)].map((value) => rotation % 90 ? value : Math.round(value) + 0);
  const pose = { a, b, c: 0 - b, d: a, e: x, f: y };
  const posed = (points: Point[]) => points.map((point) => transformPoint(pose, point));
  const common = { id, name: name.normalize(), x, y, opacity };
  if (!tile) {
    const shape = SHAPES.find((shape) => json[shape]) ?? "rectangle";
    return { ...common, shape, outline: posed(outlineOf(shape, json)) };
  }
  const [width, height] = [json.width || tile.width, json.height || tile.height];
  const [across, down] = ALIGNMENTS[tile.tileset.json.objectalignment];
  const matrix = multiply(pose, tileMatrix(tile, json.gid!, { x: -across * width, y: -down * height, width, height }));
  const outline = cornersOf({ x: 0, y: 0, width: 1, height: 1 }).map((corner) => transformPoint(matrix, corner));
  const isOnPixels = width === tile.width && height === tile.height && [matrix.e, matrix.f].every(Number.isInteger);
  const drawn = isOnPixels ? matrix : asTiledSamples(matrix, tile.width);
  return { ...common, shape: "tile", outline, stamp: visible ? { frames: tile.frames, matrix: drawn } : undefined };
}
