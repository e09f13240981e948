import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { distance, type Point } from "../../geometry/point.ts";
import type { Scene } from "../../scene/scene.ts";
import { tracedActor, tracedCamera } from "../../scene/traced.ts";

type Fields = Record<string, unknown>;

/** How one field differs: a number where it is furthest off, and anything else where it first does. */
interface Gap {
  size: number;
  time: number;
  was: unknown;
  is: unknown;
}

/** How an actor, or the camera, moves otherwise than it did. */
export interface MotionChange {
  /** The camera has none. */
  id?: string;
  /** How far off it is at the most, in pixels, and the frame in which it is. */
  pixels: number;
  frame: number;
  message: string;
}

/** Stands for x and y together. It is no name that a user's number can have. */
const PLACE = "";
const MOST_CLAUSES = 3;

/** A moment in a sentence. */
export const ms = (time: number): string => `${Math.round(time * 10) / 10} ms`;

const amount = (size: number): number => size < 1 ? rounded(size) : Math.round(size * 10) / 10;

function noteGaps(gaps: Map<string, Gap>, before: Fields, now: Fields, time: number, tolerance: number): void {
  for (const field of Object.keys({ ...now, ...before })) {
    const [was, is] = [before[field], now[field]];
    if (was === is) continue;
    const gap = typeof was === "number" && typeof is === "number" ? Math.abs(was - is) : Infinity;
    if (gap <= tolerance + 1e-9) continue;
    const isPlace = field === "x" || field === "y";
    const [name, size] = isPlace
      ? [PLACE, distance(before as unknown as Point, now as unknown as Point)]
      : [field, gap];
    // Rounding alone must not move the peak of a steady gap.
    if (!gaps.has(name) || size > gaps.get(name)!.size + 3e-4) gaps.set(name, { size, time, was, is });
  }
}

function clause(field: string, { size, time, was, is }: Gap): string {
  const shown = (value: unknown) => value === undefined ? "none" : quote(value);
  if (field === PLACE) return `is up to ${amount(size)} px off, at ${ms(time)}`;
  if (field === "visible") return `is now ${is ? "shown" : "hidden"} at ${ms(time)}`;
  if (field === "flip") return `is ${is ? "now" : "no longer"} flipped at ${ms(time)}`;
  if (size < Infinity) return `has its ${field} up to ${amount(size)} off, at ${ms(time)}`;
  return `has the ${field} ${shown(is)} at ${ms(time)}, and had ${shown(was)}`;
}

/** Measures some actors that two scenes both have, and their cameras, for as long as both last. The furthest off come first. */
export function motionChanges(before: Scene, now: Scene, ids: readonly string[], tolerance: number): MotionChange[] {
  const subjects = [...before.camera && now.camera ? [undefined] : [], ...ids];
  const gaps = subjects.map(() => new Map<string, Gap>());
  const fieldsOf = (scene: Scene, id: string | undefined, time: number): Fields =>
    id === undefined
      ? { ...tracedCamera(scene.camera!.at(time)) }
      : tracedActor(scene.stateOf(scene.actorsById.get(id)!, time));
  for (let frame = 0; frame < now.frameCount && now.timeOf(frame) <= before.duration; frame++) {
    const time = now.timeOf(frame);
    subjects.forEach((id, i) =>
      noteGaps(gaps[i], fieldsOf(before, id, time), fieldsOf(now, id, time), time, tolerance)
    );
  }
  return subjects.flatMap((id, i) => {
    const found = [...gaps[i]].sort(([a], [b]) => Number(b === PLACE) - Number(a === PLACE));
    if (!found.length) return [];
    const clauses = found.slice(0, MOST_CLAUSES).map(([field, gap]) => clause(field, gap));
    const message = `${id === undefined ? "The camera" : quote(id)} ${clauses.join("; it ")}`;
    return [{ id, message, pixels: gaps[i].get(PLACE)?.size ?? 0, frame: now.frameAt(found[0][1].time) }];
  }).sort((a, b) => b.pixels - a.pixels);
}
