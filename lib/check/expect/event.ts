import { didYouMean } from "../../base/did_you_mean.ts";
import { rounded } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { withDescendants } from "../../behavior/cues.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Behaviors } from "../../scene/behaviors.ts";
import { SLACK } from "../../scene/motion.ts";
import { ownTime, type Scene } from "../../scene/scene.ts";
import type { TraceEvent } from "../../scene/trace_event.ts";
import { actorsMatching, type Check, type Expectations, frameSpan, moment } from "./expectation.ts";

type EventJson = Expectations["event"];

/** Something that has to happen. */
interface Awaited {
  /** As in `"fly" of "bat" to have expired`. */
  words: string;
  actor?: string;
  happens(before: number, time: number): boolean;
  /** Why it does not happen in any frame, if there is more to say than that. */
  excuse(): string | undefined;
}

/** An actor, or a path that moves. */
interface Owner {
  id?: string;
  delay: number;
  behaviors: Behaviors;
}

const namesIn = ({ behaviors }: Owner): string[] => withDescendants(behaviors.motions).map(({ name }) => name!);

function awaitBehavior(type: string, name: string, owners: Owner[], scene: Scene): Awaited {
  const happens = (before: number, time: number) => {
    const events: TraceEvent[] = [];
    for (const owner of owners) {
      owner.behaviors.addEvents(events, ownTime(owner, before), ownTime(owner, time), "actor", "");
    }
    return events.some((event) => event.type === type && event.behavior === name);
  };
  const excuse = () => {
    const last = scene.timeOf(scene.frameCount - 1);
    const ends = owners.flatMap(({ behaviors, delay }) =>
      behaviors.motions.filter((motion) => motion.name === name).map((motion) => motion.ends + delay)
    ).reduce((first, each) => Math.min(first, each), Infinity);
    const known = ends < Infinity;
    if (type !== "expired" || !(known || happens(last, scene.timeOf(scene.frameCount)))) return undefined;
    const needed = Math.ceil(scene.timeOf(known ? scene.frameAt(ends) + 1 : scene.frameCount));
    return `the scenario ends first: it expires in the first frame after its end${
      known ? ` at ${rounded(ends)} ms` : ""
    }` +
      `, which takes a "duration" of ${needed}`;
  };
  const actor = owners[0]?.id;
  return {
    words: `${quote(name)}${actor === undefined ? "" : ` of ${quote(actor)}`} to have ${type}`,
    actor,
    happens,
    excuse,
  };
}

/** With an `actor`, each that matches must have the event. With none, anyone's will do. */
function awaitBehaviors(
  json: Extract<EventJson, { behavior: unknown }>,
  scene: Scene,
  location: JsonLocation,
): Awaited[] {
  const name = String(json.behavior);
  const actors = json.actor === undefined ? scene.actors : actorsMatching(scene, json.actor, location.at("actor"));
  const owners: Owner[] = actors.map(({ id, delay, declared: { behaviors } }) => ({ id, delay, behaviors }));
  const paths = scene.movingPaths.map(({ behaviors }) => ({ delay: 0, behaviors: behaviors! }));
  const groups = json.actor === undefined ? [[...owners, ...paths]] : owners.map((owner) => [owner]);
  const hasIt = (owner: Owner) => namesIn(owner).includes(name);
  const lacking = groups.find((group) => !group.some(hasIt));
  if (lacking) {
    location.at("behavior").fail(
      `Unknown behavior ${quote(name)}${didYouMean(name, new Set(lacking.flatMap(namesIn)))}`,
    );
  }
  return groups.map((group) => awaitBehavior(json.event, name, group.filter(hasIt), scene));
}

function windowOf(from: number | undefined, to: number): string {
  return `${from === undefined ? "" : ` from ${rounded(from)} ms on`}${to === Infinity ? "" : ` by ${rounded(to)} ms`}`;
}

/** Each time at which a label is reached, with the frame whose trace has it, or else the last. */
function* arrivals(name: string, scene: Scene): Generator<{ time: number; frame: number }> {
  for (let frame = 0; frame <= scene.frameCount; frame++) {
    for (const label of scene.labelsBetween(scene.timeOf(frame - 1), Math.min(scene.timeOf(frame), scene.duration))) {
      if (label.name === name) yield { time: label.time, frame: Math.min(frame, scene.frameCount - 1) };
    }
  }
}

/** A label is reached in a span. It goes by the label's own time, as a player does, and not by a frame's. */
function expectLabel(name: string, from: number | undefined, to: number, scene: Scene): Check {
  return () => {
    let nearest;
    for (nearest of arrivals(name, scene)) {
      if (nearest.time > to + SLACK) break;
      if (nearest.time >= (from ?? 0) - SLACK) return undefined;
    }
    const frame = nearest?.frame ?? scene.frameCount - 1;
    const found = nearest
      ? `that happens at ${rounded(nearest.time)} ms`
      : `it has not by the end, at ${rounded(scene.duration)} ms`;
    const message = `Expected the label ${quote(name)} to be reached${windowOf(from, to)}, but ${found}`;
    return { message, frame, time: scene.timeOf(frame) };
  };
}

/** The trace has an event in some frame of a span. */
export function expectEvent(json: EventJson, scene: Scene, location: JsonLocation): Check {
  const { from } = json;
  const to = Math.min(json.by ?? Infinity, json.to ?? Infinity);
  const [first, last] = frameSpan(scene, { from, to }, location);
  if (json.event === "label") return expectLabel(json.name.normalize(), from, to, scene);
  const all = awaitBehaviors(json, scene, location);
  const firstIn = ({ happens }: Awaited, begin: number, end: number) => {
    for (let frame = begin; frame <= end; frame++) {
      if (happens(scene.timeOf(frame - 1), scene.timeOf(frame))) return frame;
    }
  };
  return () => {
    const missed = all.find((awaited) => firstIn(awaited, first, last) === undefined);
    if (!missed) return undefined;
    const elsewhere = firstIn(missed, last + 1, scene.frameCount - 1) ?? firstIn(missed, 0, first - 1);
    const frame = elsewhere ?? scene.frameCount - 1;
    const time = scene.timeOf(frame);
    const found = elsewhere !== undefined
      ? `that happens at ${moment(frame, time)}`
      : (to >= scene.duration && missed.excuse()) || `it has not by the last ${moment(frame, time)}`;
    return { message: `Expected ${missed.words}${windowOf(from, to)}, but ${found}`, actor: missed.actor, frame, time };
  };
}
