import { clamp } from "../base/numbers.ts";
import { between, distance, type Point, towards, unit } from "./point.ts";

const edgesOf = (corners: readonly Point[]) => corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);

function distanceToEdge(point: Point, [a, b]: Point[]): number {
  const [edge, arm] = [towards(a, b), towards(a, point)];
  return distance(
    point,
    between(a, b, clamp((arm.x * edge.x + arm.y * edge.y) / (edge.x * edge.x + edge.y * edge.y) || 0, 0, 1)),
  );
}

/** The gap between two convex polygons. If they overlap it is negative: minus the least move that would part them. */
export function separation(a: readonly Point[], b: readonly Point[]): number {
  // Two convex shapes overlap exactly if their shadows do on the normal of every edge.
  const depth = Math.min(...[...edgesOf(a), ...edgesOf(b)].map(([from, to]) => {
    const { x, y } = unit(towards(from, to));
    const [first, second] = [a, b].map((corners) => corners.map((corner) => corner.y * x - corner.x * y));
    return Math.min(Math.max(...first) - Math.min(...second), Math.max(...second) - Math.min(...first));
  }));
  if (depth > 0) return -depth;
  const gaps = (corners: readonly Point[], other: readonly Point[]) =>
    corners.flatMap((corner) => edgesOf(other).map((edge) => distanceToEdge(corner, edge)));
  return Math.min(...gaps(a, b), ...gaps(b, a));
}

/** Whether a line through some points goes deeper into a convex polygon than `within`. */
export function crosses(line: readonly Point[], polygon: readonly Point[], within: number): boolean {
  return line.some((point, i) => i > 0 && separation(polygon, [line[i - 1], point]) < -within);
}

/** Whether a point is inside any polygon, by the even-odd rule. */
export function encloses(corners: readonly Point[], { x, y }: Point): boolean {
  const passed = edgesOf(corners).filter(([a, b]) =>
    a.y > y !== b.y > y && x < a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)
  );
  return passed.length % 2 === 1;
}
