import { didYouMean } from "../../base/did_you_mean.ts";
import { quote } from "../../base/quote.ts";
import { withDescendants } from "../../behavior/cues.ts";
import type { Expectations } from "../../scenario/expectation_schema.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Behaviors } from "../../scene/behaviors.ts";
import type { Scene } from "../../scene/scene.ts";
import type { TraceEvent } from "../../scene/trace_event.ts";
import { actorNamed, type Check, frameSpan, moment } from "./expectation.ts";

/** The trace has an event in some frame of a span. */
export function expectEvent(json: Expectations["event"], scene: Scene, location: JsonLocation): Check {
  const { event, actor, from } = json;
  const name = String(json.behavior);
  const to = Math.min(json.by ?? Infinity, json.to ?? Infinity);
  const namesIn = ({ motions }: Behaviors) => withDescendants(motions).map(({ name }) => name!);
  const actors = actor === undefined ? scene.actors : [actorNamed(scene, actor, location.at("actor"))].filter(Boolean);
  const candidates = [
    ...actors.map(({ id, declared: { behaviors } }) => ({ id, behaviors })),
    ...(actor === undefined ? scene.movingPaths : []).map(({ behaviors }) => ({
      id: undefined,
      behaviors: behaviors!,
    })),
  ];
  const owners = candidates.filter(({ behaviors }) => namesIn(behaviors).includes(name));
  if (!owners.length && (candidates.length || actor === undefined)) {
    const known = new Set(candidates.flatMap(({ behaviors }) => namesIn(behaviors)));
    location.at("behavior").fail(`Unknown behavior ${quote(name)}${didYouMean(name, known)}`);
  }
  const [first, last] = frameSpan(scene, { from, to }, location);
  const happensIn = (frame: number) => {
    const events: TraceEvent[] = [];
    for (const { behaviors } of owners) {
      behaviors.addEvents(events, scene.timeOf(frame - 1), scene.timeOf(frame), "actor", "");
    }
    return events.some(({ type, behavior }) => type === event && behavior === name);
  };
  const firstIn = (begin: number, end: number) => {
    for (let frame = begin; frame <= end; frame++) if (happensIn(frame)) return frame;
  };
  return () => {
    if (firstIn(first, last) !== undefined) return undefined;
    const elsewhere = firstIn(last + 1, scene.frameCount - 1) ?? firstIn(0, first - 1);
    const frame = elsewhere ?? scene.frameCount - 1;
    const time = scene.timeOf(frame);
    const owner = owners[0].id;
    const window = `${from === undefined ? "" : ` from ${from} ms on`}${to === Infinity ? "" : ` by ${to} ms`}`;
    const expected = `${quote(name)}${owner === undefined ? "" : ` of ${quote(owner)}`} to have ${event}${window}`;
    const found = elsewhere === undefined
      ? `it has not by the last ${moment(frame, time)}`
      : `that happens at ${moment(frame, time)}`;
    return { message: `Expected ${expected}, but ${found}`, actor: owner, frame, time };
  };
}
