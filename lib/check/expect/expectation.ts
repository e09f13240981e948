import { didYouMean } from "../../base/did_you_mean.ts";
import { matchesPattern } from "../../base/matches_pattern.ts";
import { rounded, snapped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import type { ExpectationKinds } from "../../scenario/expectation_json.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { SceneActor } from "../../scene/actor.ts";
import type { Scene } from "../../scene/scene.ts";

/** Each kind of expectation, with its labels turned into ms. */
export type Expectations = ExpectationKinds<number>;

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

/** The actor with an id, or else those that match it as a pattern. That there are none is a fault. */
export function actorsMatching(scene: Scene, pattern: string, location: JsonLocation): SceneActor[] {
  const exact = scene.actorsById.get(pattern);
  const actors = exact ? [exact] : scene.actors.filter(({ id }) => matchesPattern(pattern, id));
  if (actors.length) return actors;
  const hint = scene.actorsById.has(`${pattern}-0`)
    ? `; for all of its copies, write ${quote(`${pattern}-*`)}`
    : didYouMean(pattern, scene.actorsById.keys());
  location.fail(`${pattern.includes("*") ? "No actor matches" : "Unknown actor"} ${quote(pattern)}${hint}`);
  return [];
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
      `No frame lies from ${rounded(from)} to ${
        to === Infinity ? "the end" : `${rounded(to)} ms`
      }; the scenario lasts ${rounded(scene.duration)} ms`,
    );
  }
  return [first, last];
}

/** The times to look at: that of `at`, or else those of each frame of the span. */
export function timesOf(
  scene: Scene,
  json: { at?: number; from?: number; to?: number },
  location: JsonLocation,
): () => Iterable<number> {
  const { at, from, to } = json;
  if (at !== undefined) {
    if ((from ?? to) !== undefined) location.at("at").fail('An expectation takes "at", or "from" and "to", not both');
    if (at > scene.duration) {
      location.at("at").fail(`${rounded(at)} ms is after the scenario's end at ${rounded(scene.duration)} ms`);
    }
    return () => [at];
  }
  const [first, last] = frameSpan(scene, json, location);
  return function* () {
    for (let frame = first; frame <= last; frame++) yield scene.timeOf(frame);
  };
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
