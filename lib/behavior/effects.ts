// What each kind of behavior writes at an eased share of its way. The live classes and a scene's motions both call these.
import { clamp, lerp, snapped } from "../base/numbers.ts";
import type { Point } from "../geometry/point.ts";
import { atan2, TAU } from "../geometry/trig.ts";
import { OPPOSITE, type Route, stepOf } from "../path/grid_step.ts";
import { Sample } from "../path/shapes/sample.ts";
import type { Track } from "../path/track.ts";
import type { Phase, Target } from "./target.ts";

/** The two ends of a number's change. */
export interface Change {
  start: number;
  end: number;
}

/** A turn. `offset` is added, and a sum from π up, or below -2π, is then brought back by one turn. */
export interface Turn extends Change {
  offset?: number;
  anchor?: Readonly<Point>;
}

/** Growth on one axis or on both. */
export interface Growth {
  x?: Change;
  y?: Change;
  anchor?: Readonly<Point>;
}

/** A way to follow a path. */
export interface Following {
  /** What is added to each point. */
  shift: Point;
  /** Past its ends it goes on straight, instead of wrapping round. */
  open?: boolean;
  /** Faces along the path. Art that faces one way is mirrored rather than turned upside down. */
  turn?: "free" | "left-to-right" | "right-to-left";
}

/** A flight under gravity, which at its middle is `height` above the straight line. */
export interface Jump {
  from: Point;
  to: Point;
  height: number;
}

/** A way to walk a grid code. */
export interface Walk {
  route: Route;
  cell: number;
  slide: boolean;
  /** Where the cell (0, 0) is, if not at the origin. */
  shift?: Point;
}

/** What CAAT's scale behaviors write for a scale of exactly 0. */
const LEAST_SCALE = 0.01;

/** The word for each direction, in the name of a gait. */
export const WAYS = { U: "up", D: "down", L: "left", R: "right" } as const;

/** A number at a share of its change. */
export function valueAt({ start, end }: Change, share: number): number {
  return lerp(start, end, share);
}

/** Gives a target a number by its name. */
export function setNumber(target: Target, name: string, value: number): void {
  if (target.setValue) target.setValue(name, value);
  else Reflect.set(target, name, value);
}

/** A turn's angle, before it is brought back. */
export function angleAt(turn: Turn, share: number): number {
  return valueAt(turn, share) + (turn.offset ?? 0);
}

/** Turns a target. */
export function rotate(turn: Turn, share: number, target: Target): void {
  const angle = angleAt(turn, share);
  target.rotation = turn.offset === undefined ? angle : angle + (angle >= Math.PI ? -TAU : angle < -TAU ? TAU : 0);
  if (turn.anchor) target.rotationAnchor = turn.anchor;
}

/** Grows or shrinks a target. */
export function scale({ x, y, anchor }: Growth, share: number, target: Target): void {
  if (x) target.scaleX = valueAt(x, share) || LEAST_SCALE;
  if (y) target.scaleY = valueAt(y, share) || LEAST_SCALE;
  if (anchor) target.scaleAnchor = anchor;
}

/** Serves every follower in turn. */
const sample = new Sample();

/** Puts a target on a track. On the way back it turns round. */
export function follow(
  { shift, open, turn }: Following,
  track: Track,
  share: number,
  target: Pick<Target, "x" | "y" | "rotation" | "flipped">,
  returning: boolean,
): void {
  // An easing that rounding takes just past an end must not wrap round to the other.
  const { x, y, dx, dy } = track.sampleAtShare(snapped(share), open, sample);
  target.x = x + shift.x;
  target.y = y + shift.y;
  if (!turn || track.length === 0) return;
  target.rotation = returning ? atan2(-dy, -dx) : atan2(dy, dx);
  if (turn === "free") return;
  const leftward = Math.abs(target.rotation) > Math.PI / 2 + 1e-9;
  if (leftward) target.rotation += turn === "left-to-right" ? Math.PI : -Math.PI;
  target.flipped = leftward === (turn === "left-to-right");
}

/** Puts a target on a jump's arc. */
export function jump({ from, to, height }: Jump, share: number, target: Point): void {
  target.x = lerp(from.x, to.x, share);
  target.y = lerp(from.y, to.y, share) - 4 * height * share * (1 - share);
}

/** Puts a target on a grid route, and says what it is doing: the step that it is taking or, with no sliding, last took. */
export function walk(
  { route, cell, slide, shift }: Walk,
  share: number,
  target: Pick<Target, "x" | "y" | "facing" | "gait">,
  phase?: Phase,
): void {
  const steps = snapped(clamp(share, 0, 1) * route.steps);
  // Until a loop's first step shows, its last one does.
  const lingering = phase?.again && (slide ? steps === 0 : steps < 1);
  const from = stepOf(route, lingering ? route.steps : Math.floor(steps));
  const { x, y, dir, action } = slide && !lingering ? stepOf(route, Math.ceil(steps)) : from;
  const facing = phase?.returning && action === "move" ? OPPOSITE[dir] : dir;
  target.x = lerp(from.x, x, steps % 1) * cell + (shift?.x ?? 0);
  target.y = lerp(from.y, y, steps % 1) * cell + (shift?.y ?? 0);
  target.facing = facing;
  target.gait = `${action === "move" && !phase?.ended ? "move" : "idle"}-${WAYS[facing]}`;
}
