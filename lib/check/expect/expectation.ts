import { didYouMean } from "../../base/did_you_mean.ts";
import { InputError } from "../../base/errors.ts";
import { rounded, snapped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { described, finite, nonNegative, v } from "../../base/schema.ts";
import type { Point } from "../../geometry/point.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import { cornersOnStage, placementAt } from "../../scene/world.ts";
import type { Role } from "../../scene/actor.ts";
import type { Scene } from "../../scene/scene.ts";

/** Where and how an expectation first fails. */
export interface Breach {
  /** What was expected, and what was found. */
  message: string;
  /** The actor at fault. */
  actor?: string;
  /** The frame in which it fails; the one before, for a time between two. */
  frame: number;
  /** In ms. */
  time: number;
}

/** An expectation that is ready to run. State is a pure function of time, so each looks only at what it needs. */
export type Check = () => Breach | undefined;

/** A kind of expectation. */
export interface ExpectationKind<Json> {
  schema: v.GenericSchema<Json>;
  /** Resolves its references. Faults go to `location`, and the check is then not used. */
  prepare(json: Json, scene: Scene, location: JsonLocation): Check;
}

/** How far a number may be off, unless `within` says. */
export const DEFAULT_WITHIN = 0.001;

/** The keys of an expectation over time. */
export const spanEntries = {
  from: v.optional(described(nonNegative, "When it begins to apply, in ms.")),
  to: v.optional(described(nonNegative, "When it last applies, in ms.")),
  within: v.optional(described(nonNegative, "How far a number may be off. The default is 0.001.")),
};

/** `[x, y, width, height]`. */
export const rectangleSchema = v.strictTuple([finite, finite, nonNegative, nonNegative], "[x, y, width, height]");

/** The actor with an id. */
export function roleNamed(scene: Scene, id: string, location: JsonLocation): Role {
  return location.guard(() => {
    const role = scene.rolesById.get(id);
    if (!role) throw new InputError(`Unknown actor ${quote(id)}${didYouMean(id, scene.rolesById.keys())}`);
    return role;
  })!;
}

/** The first and last frame from one time to another. A span with no frame would hold whatever happened, so it is a fault. */
export function frameSpan(
  scene: Scene,
  { from = 0, to = Infinity }: { from?: number; to?: number },
  location: JsonLocation,
): [number, number] {
  const first = Math.ceil(snapped(from * scene.fps / 1000));
  const last = Math.min(scene.frameAt(to), scene.frameCount - 1);
  if (first > last) {
    location.fail(
      `No frame lies from ${from} to ${to === Infinity ? "the end" : to} ms; the scenario lasts ${scene.duration} ms`,
    );
  }
  return [first, last];
}

/** A moment in a message. */
export function moment(frame: number, time: number): string {
  return `frame ${frame} (${rounded(time)} ms)`;
}

/** How one moment fails: the actor, and the two halves of the message. */
interface Failure {
  actor: string;
  expected: string;
  found: string;
}

/** A failure at a moment, as it is reported. */
export function breachAt(frame: number, time: number, { actor, expected, found }: Failure): Breach {
  return { message: `Expected ${expected}, but at ${moment(frame, time)} ${found}`, actor, frame, time };
}

/** A check that tries each frame of a span. */
export function eachFrame(
  scene: Scene,
  [first, last]: [number, number],
  test: (time: number, frame: number) => Failure | undefined,
): Check {
  return () => {
    for (let frame = first; frame <= last; frame++) {
      const time = scene.timeOf(frame);
      const failure = test(time, frame);
      if (failure) return breachAt(frame, time, failure);
    }
  };
}

/** The boxes that an actor draws at a time: none while it is hidden, and its children's if it has no size of its own. */
export function drawnBoxes(scene: Scene, role: Role, time: number): Point[][] {
  const placement = placementAt(scene, role, time);
  if (!placement.visible) return [];
  if (placement.width || placement.height || !role.children.length) return [cornersOnStage(placement)];
  return role.children.flatMap((child) => drawnBoxes(scene, child, time));
}
