import { distance, type Point } from "../geometry/point.ts";
import { Sample } from "./shapes/sample.ts";
import type { Shape } from "./shapes/shape.ts";
import type { Track } from "./track.ts";

/** The point of a path that is nearest to some other point. */
export interface NearestPoint extends Point {
  /** How far it is from that other point. */
  distance: number;
  /** How far along the path it is, as `getPositionFromLength` takes it. */
  length: number;
  /** How far along the path it is, as `getPosition` takes it. */
  time: number;
}

const SAMPLES = 32;

/** Each `u` at which the shape stops nearing the target and starts to leave it, found by halving; and both ends. */
function candidates(shape: Shape, target: Point): number[] {
  const sample = new Sample();
  const leaving = (u: number): boolean => {
    shape.sampleAt(u, sample);
    return (sample.x - target.x) * sample.dx + (sample.y - target.y) * sample.dy >= 0;
  };
  const cuts = [...Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES), ...shape.extrema()].sort((a, b) =>
    a - b
  );
  const found = [...cuts];
  for (let i = 1; i < cuts.length; i++) {
    // Stay off the cuts themselves: at a cusp the direction belongs to one side only.
    let [low, high] = [cuts[i - 1] + 1e-9, cuts[i] - 1e-9];
    if (low >= high || leaving(low) || !leaving(high)) continue;
    for (let halvings = 0; halvings < 50; halvings++) {
      const middle = (low + high) / 2;
      if (leaving(middle)) high = middle;
      else low = middle;
    }
    found.push(high);
  }
  return found;
}

/** The point of a track that is nearest to `target`. */
export function nearestPoint(track: Track, target: Point): NearestPoint {
  let best = { ...track.start, distance: distance(track.start, target), length: 0, time: 0 };
  for (const [shape, offset] of track.stretches()) {
    for (const u of candidates(shape, target)) {
      const point = shape.pointAt(u);
      if (distance(point, target) >= best.distance) continue;
      const length = Math.min(offset + shape.distanceAt(u), track.length);
      best = { ...point, distance: distance(point, target), length, time: length / track.length };
    }
  }
  return best;
}
