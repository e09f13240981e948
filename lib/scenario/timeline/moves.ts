// The steps that change an actor. Each adds its motions to the script, and says how long it takes.
import { GridBehavior } from "../../behavior/grid_behavior.ts";
import { Interpolator } from "../../behavior/interpolator.ts";
import type { Effect } from "../../behavior/motion_data.ts";
import type { PaceData } from "../../behavior/pace.ts";
import { copyOf, distance, moved, type Point, pointOf, towards } from "../../geometry/point.ts";
import { TOP_LEFT } from "../../geometry/pose.ts";
import { parseCommands } from "../../path/grid_code.ts";
import type { ActorState } from "../../scene/actor_state.ts";
import type { JsonLocation } from "../json_location.ts";
import type { References } from "../references.ts";
import type { Script } from "./script.ts";
import type { PaceJson, StepKinds, TargetsJson } from "./step_json.ts";
import type { Entry, Setting, Subject } from "./subject.ts";

/** A step in its place. */
export interface Placed {
  start: number;
  script: Script;
  subject: Subject;
  references: References;
  location: JsonLocation;
}

interface Timing {
  start: number;
  duration: number;
  pace?: PaceData;
}

/** Of a moving step, in ms. */
export const DEFAULT_DURATION = 1000;

const alongPosition = ({ subject }: Placed): Setting[] => [...subject.along("x"), ...subject.along("y")];

/** `length` is how far the step goes, in pixels, or else why it cannot have a speed. */
function timingOf({ duration, speed, ease }: PaceJson, length: number | string, { start, location }: Placed): Timing {
  const pace = ease === undefined ? undefined : location.at("ease").guard(() => Interpolator.parse(ease).pace.data);
  if (speed === undefined) return { start, duration: duration ?? DEFAULT_DURATION, pace };
  if (duration !== undefined) location.at("speed").fail('A step takes "speed" or "duration", not both');
  if (typeof length === "string") location.at("speed").fail(`${length}; give this step a "duration"`);
  return { start, duration: typeof length === "string" ? 0 : (pace?.pingpong ? 2 : 1) * length * 1000 / speed, pace };
}

/** How far a step to a point goes. While the camera follows an actor, that is known only once the actor has moved. */
function lengthTo(to: Point, here: ActorState, settings: Setting[], step: Placed): number | string {
  const shares = new Map(alongPosition(step));
  const following = settings.some(([name, value]) => shares.has(name) && here.get(name) !== value);
  return following ? "A camera that takes up or leaves an actor has no distance to go by" : distance(here, to);
}

/** The properties that an object's keys stand for, with those that must change along with them. */
function settingsOf(kind: Entry["kind"], json: TargetsJson, { subject, start, location }: Placed): Setting[] {
  const settings = new Map<string, Setting[1]>();
  if ("sprite" in json && "animation" in json) location.at(kind).fail('A step sets "sprite" or "animation", not both');
  if (!Object.keys(json).length) location.at(kind).fail(`This changes nothing: give "${kind}" a key such as "x"`);
  // A key for one axis counts for more than one for both.
  const rank = ([key]: [string, unknown]) => Number(key !== "scale" && key !== "follow");
  for (const [key, value] of Object.entries(json).sort((a, b) => rank(a) - rank(b))) {
    const own = subject.settings({ kind, key, value, time: start, location: location.at(kind, key) }) ?? [];
    for (const [name, value] of [...own, ...subject.along(key)]) settings.set(name, value);
  }
  return [...settings];
}

function addChanges(settings: Setting[], timing: Timing, here: ActorState, script: Script): void {
  for (const [name, end] of settings as [string, number][]) {
    const start = here.get(name) as number;
    script.add({
      ...timing,
      effect: name === "tint" ? { type: name, start, end } : { type: "number", name, start, end },
    });
  }
}

function change(kind: "to" | "by", targets: TargetsJson, json: PaceJson, step: Placed): number {
  const here = step.script.stateAt(step.start);
  const settings = settingsOf(kind, targets, step).map(([name, value]): Setting =>
    kind === "to" ? [name, value] : [name, (here.get(name) as number) + (value as number)]
  );
  const { x, y } = Object.fromEntries(settings) as Partial<Point>;
  const length = (x ?? y) === undefined && settings.length
    ? '"speed" is in pixels a second, and needs an "x" or a "y"'
    : lengthTo({ x: x ?? here.x, y: y ?? here.y }, here, settings, step);
  const timing = timingOf(json, length, step);
  addChanges(settings, timing, here, step.script);
  return timing.duration;
}

/**
 * Holds a camera's shares of its actor while a step moves it, or a pan that is under way would go on changing them.
 * A step that counts from `here` keeps them as they are, and any other lets go of the actor.
 */
function holdAlong(timing: Timing, step: Placed, here?: ActorState): void {
  for (const [name, alone] of alongPosition(step)) {
    const share = (here ? here.get(name) : alone) as number;
    step.script.add({ ...timing, effect: { type: "number", name, start: share, end: share } });
  }
}

function jump(json: StepKinds["jump"], step: Placed): number {
  const { script, start } = step;
  const here = script.stateAt(start);
  const to = json.relative ? moved(here, pointOf(json.jump)) : pointOf(json.jump);
  const along = json.relative ? [] : alongPosition(step);
  const timing = timingOf(json, lengthTo(to, here, along, step), step);
  script.add({ ...timing, effect: { type: "jump", from: copyOf(here), to, height: json.height } });
  if (json.relative) holdAlong(timing, step, here);
  else addChanges(along, timing, here, script);
  return timing.duration;
}

function path(json: StepKinds["path"], step: Placed): number {
  const { script, start, location, references } = step;
  const { relative, autoRotate } = json;
  const path = location.at("path").guard(() => references.paths.resolve(json.path));
  const timing = timingOf(json, json.speed && path ? path.track.length : 0, step);
  if (!path) return timing.duration;
  const index = references.path(path);
  if (references.paths.data[index].moving) {
    location.at("path").fail("A step cannot follow a path that moves; use a path behavior");
  }
  const here = relative ? script.stateAt(start) : undefined;
  const shift = here ? towards(path.track.start, here) : TOP_LEFT;
  const turn = autoRotate === true ? "free" : autoRotate || undefined;
  script.add({ ...timing, effect: { type: "path", path: index, shift, open: true, turn } });
  holdAlong(timing, step, here);
  return timing.duration;
}

function grid(json: StepKinds["grid"], step: Placed): number {
  const { script, start, location, references } = step;
  if (!location.at("grid").guard(() => parseCommands(json.grid))) return 0;
  const here = script.stateAt(start);
  const options = { ...json, code: json.grid, facing: json.facing ?? here.facing };
  const motion = new GridBehavior().configure(options, references.context(location)).toData(references);
  const effect = motion.effect as Effect & { type: "grid" };
  const paced = (json.duration ?? json.speed) !== undefined;
  if (paced && json.step) location.at("step").fail('A grid step takes one of "step", "duration" and "speed"');
  const timing = timingOf(
    paced ? json : { ...json, duration: motion.duration! },
    effect.route.steps * effect.cell,
    step,
  );
  const played = { ...timing, plays: motion.plays };
  script.add({ ...played, effect: { ...effect, shift: json.start ? undefined : copyOf(here) } });
  holdAlong(played, step, json.start ? undefined : here);
  return timing.duration && timing.duration * (motion.plays === null ? Infinity : motion.plays ?? 1);
}

/** Each kind of step that holds no others and needs no label. */
export const MOVES: {
  [Kind in Exclude<keyof StepKinds, "label" | "loop">]: (json: StepKinds[Kind], step: Placed) => number;
} = {
  wait: ({ wait }) => wait,
  set(json, step) {
    step.script.add({ start: step.start, duration: 0, set: settingsOf("set", json.set, step) });
    return 0;
  },
  to: (json, step) => change("to", json.to, json, step),
  by: (json, step) => change("by", json.by, json, step),
  jump,
  path,
  grid,
};
