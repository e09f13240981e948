import { didYouMean } from "../../base/did_you_mean.ts";
import { InputError } from "../../base/errors.ts";
import { rounded, snapped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import type { Point } from "../../geometry/point.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { SceneActor } from "../../scene/actor.ts";
import type { Scene } from "../../scene/scene.ts";
import { worldCorners, worldStateAt } from "../../scene/world.ts";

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

/** How far a number may be off, unless `within` says. */
export const DEFAULT_WITHIN = 0.001;

/** The actor with an id. */
export function actorNamed(scene: Scene, id: string, location: JsonLocation): SceneActor {
  return location.guard(() => {
    const actor = scene.actorsById.get(id);
    if (!actor) throw new InputError(`Unknown actor ${quote(id)}${didYouMean(id, scene.actorsById.keys())}`);
    return actor;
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
export function drawnBoxes(scene: Scene, actor: SceneActor, time: number): Point[][] {
  const world = worldStateAt(scene, actor, time);
  if (!world.visible) return [];
  if (world.width || world.height || !actor.children.length) return [worldCorners(world)];
  return actor.children.flatMap((child) => drawnBoxes(scene, child, time));
}
