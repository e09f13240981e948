import type { JsonPath } from "../../base/schema.ts";
import { type Point, pointOf } from "../../geometry/point.ts";
import type { Pair, PathJson } from "../../path/path_json.ts";
import { parseSvgData } from "../../path/svg_data.ts";
import type { WrittenNumber } from "./written_number.ts";

/** A point as it is written. One that can move along only one axis has only that number. */
export interface WrittenPoint {
  at: Point;
  x?: WrittenNumber;
  y?: WrittenNumber;
  isControl?: boolean;
}

/** The keys of a segment that hold points, in the order of the path. */
const POINT_KEYS = ["control", "controls", "center", "corner", "through", "toward", "to"];

/** The point of an `[x, y]`. */
export function pairPoint(pair: Pair, path: JsonPath): WrittenPoint {
  return { at: pointOf(pair), x: { path: [...path, 0], value: pair[0] }, y: { path: [...path, 1], value: pair[1] } };
}

function svgPoints(data: string, path: JsonPath): WrittenPoint[] {
  const points: WrittenPoint[] = [];
  let previous: Pair | undefined;
  parseSvgData(data, ({ kind, start, end, absolute, isEnd }, here) => {
    if (kind !== "x" && kind !== "y") return;
    if (kind === "x" || here !== previous) points.push({ at: pointOf(here), isControl: !isEnd });
    const point = points[points.length - 1];
    point.at[kind] = absolute;
    point[kind] = { path, value: Number(data.slice(start, end)), within: [start, end] };
    previous = here;
  });
  return points;
}

/** The points of the path that is written at some place. A grid code has none. */
export function pathPoints(json: string | PathJson, path: JsonPath): WrittenPoint[] {
  if (typeof json === "string") return svgPoints(json, path);
  if (json.svg !== undefined) return svgPoints(json.svg, [...path, "svg"]);
  if (!json.segments) return [];
  const start = json.start ? pairPoint(json.start, [...path, "start"]) : { at: { x: 0, y: 0 } };
  const rest = json.segments.flatMap((segment, i) =>
    POINT_KEYS.filter((key) => key in segment).flatMap((key) => {
      const [value, place] = [Reflect.get(segment, key) as Pair | Pair[], [...path, "segments", i, key]];
      const points = Array.isArray(value[0])
        ? (value as Pair[]).map((pair, j) => pairPoint(pair, [...place, j]))
        : [pairPoint(value as Pair, place)];
      return points.map((point) => ({ ...point, isControl: key !== "to" && key !== "through" }));
    })
  );
  return [start, ...rest];
}
