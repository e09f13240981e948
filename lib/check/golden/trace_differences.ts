import { quote } from "../../base/quote.ts";
import { isObject } from "../../base/schema.ts";
import type { TraceFrame } from "../../scene/traced.ts";

/** One way in which a frame of the trace differs from its golden. The values are as a message shows them. */
export interface TraceDifference {
  /** Counts from 0. */
  frame: number;
  /** In ms. */
  time: number;
  /** The actor, unless it is the frame's own field that differs. */
  actor?: string;
  /** The name of the field. */
  field: string;
  /** The golden's value. */
  expected: string;
  /** The value now. */
  actual: string;
}

function parsed(line: string): TraceFrame | undefined {
  try {
    const json = JSON.parse(line);
    return [json.actors, json.events].every((list) => Array.isArray(list) && list.every(isObject)) ? json : undefined;
  } catch {
    return undefined;
  }
}

const show = (value: unknown): string => value === undefined ? "absent" : quote(value);

function eventsOf({ events }: TraceFrame): string {
  return events.map(({ type, actor, path, behavior }) =>
    `${JSON.stringify(behavior)} of ${JSON.stringify(actor ?? path)} ${type}`
  ).join(
    ", ",
  ) || "none";
}

/** Compares a line of the trace with its golden by value, so that a golden that was reformatted still matches. */
export function traceDifferences(goldenLine: string, actualLine: string, tolerance: number): TraceDifference[] {
  const [golden, now] = [parsed(goldenLine), parsed(actualLine)!];
  const { frame, time } = now;
  if (!golden) {
    return [{ frame, time, field: "the frame", expected: `a damaged line, ${quote(goldenLine)}`, actual: "whole" }];
  }
  const differences: TraceDifference[] = [];
  const compare = (actor: string | undefined, field: string, expected: unknown, actual: unknown) => {
    const near = typeof expected === "number" && typeof actual === "number" &&
      Math.abs(expected - actual) <= tolerance + 1e-9;
    if (expected !== actual && !near) {
      differences.push({ frame, time, actor, field, expected: show(expected), actual: show(actual) });
    }
  };
  compare(undefined, "frame", golden.frame, frame);
  compare(undefined, "time", golden.time, time);
  const [before, after] = [golden, now].map(({ actors }) =>
    new Map(actors.map((actor) => [actor.id, new Map(Object.entries(actor))]))
  );
  for (const id of new Set([...after.keys(), ...before.keys()])) {
    const [expected, actual] = [before.get(id), after.get(id)];
    if (!expected || !actual) compare(id, "id", expected && id, actual && id);
    else {for (const field of new Set([...actual.keys(), ...expected.keys()])) {
        compare(id, field, expected.get(field), actual.get(field));
      }}
  }
  const moved = differences.length ? -1 : now.actors.findIndex(({ id }, i) => id !== golden.actors[i].id);
  if (moved >= 0) compare(undefined, `actors[${moved}]`, golden.actors[moved].id, now.actors[moved].id);
  const [expected, actual] = [eventsOf(golden), eventsOf(now)];
  if (expected !== actual) differences.push({ frame, time, field: "events", expected, actual });
  return differences;
}
