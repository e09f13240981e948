import { didYouMean } from "../../base/did_you_mean.ts";
import { quote } from "../../base/quote.ts";
import { described, finite, nonNegative, object, v, word } from "../../base/schema.ts";
import { type BaseBehavior, withDescendants } from "../../behavior/behaviors.ts";
import { cuesAt } from "../../behavior/cues.ts";
import { addEvents, behaviorName, type TraceEvent } from "../../scene/scene.ts";
import { type ExpectationKind, frameSpan, moment, roleNamed, spanEntries } from "./expectation.ts";

const schema = object({
  event: v.picklist(["started", "expired"]),
  behavior: described(v.union([word, finite]), "The behavior's id or, if it has none, its type."),
  actor: v.optional(described(word, "Whose behavior it is, if several share the id.")),
  by: v.optional(described(nonNegative, "The latest time for it, in ms.")),
  from: spanEntries.from,
  to: spanEntries.to,
});

/** The trace has an event in some frame of a span. */
export const eventExpectation: ExpectationKind<v.InferOutput<typeof schema>> = {
  schema,
  prepare(json, scene, location) {
    const { event, actor, from } = json;
    const name = String(json.behavior);
    const to = Math.min(json.by ?? Infinity, json.to ?? Infinity);
    const namesIn = (behaviors: BaseBehavior[]) => withDescendants(behaviors).map(behaviorName);
    const candidates = actor === undefined
      ? [...scene.roles, ...scene.paths.moving.map(({ behaviors }) => ({ id: undefined, behaviors }))]
      : [roleNamed(scene, actor, location.at("actor"))].filter(Boolean);
    const owners = candidates.filter(({ behaviors }) => namesIn(behaviors).includes(name));
    if (!owners.length && (candidates.length || actor === undefined)) {
      const known = new Set(candidates.flatMap(({ behaviors }) => namesIn(behaviors)));
      location.at("behavior").fail(`Unknown behavior ${quote(name)}${didYouMean(name, known)}`);
    }
    const [first, last] = frameSpan(scene, { from, to }, location);
    const happensIn = (frame: number) => {
      const events: TraceEvent[] = [];
      for (const { behaviors } of owners) {
        addEvents(events, cuesAt(behaviors, scene.timeOf(frame), scene.timeOf(frame - 1)), "actor", "");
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
  },
};
