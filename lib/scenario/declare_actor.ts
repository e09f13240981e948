import { rounded } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import { type BaseBehavior, GenericBehavior, GridBehavior } from "../behavior/behaviors.ts";
import { withDescendants } from "../behavior/cues.ts";
import type { Target } from "../behavior/target.ts";
import { radians } from "../geometry/angle.ts";
import { pointOf } from "../geometry/point.ts";
import { type Pose, TOP_LEFT } from "../geometry/pose.ts";
import { isNumberField, PROPERTIES } from "../scene/actor_state.ts";
import { SLACK } from "../scene/motion.ts";
import type { ActorData } from "../scene/scene_data.ts";
import type { CheckedActor } from "./actor_schema.ts";
import { readTint } from "./colors.ts";
import { declareLooks } from "./declare_looks.ts";
import type { JsonLocation } from "./json_location.ts";
import { declareMap } from "./maps/declare_map.ts";
import type { References } from "./references.ts";
import { actorSubject, flipsOf } from "./timeline/actor_subject.ts";
import { declareTimeline } from "./timeline/declare_timeline.ts";
import { Scope } from "./timeline/scope.ts";
import { PROPERTY_KEYS } from "./timeline/step_schema.ts";
import { warnOfUnits } from "./warn_of_units.ts";

/** Names that a number of the user's cannot have: the trace and expectations use them. */
const RESERVED =
  /^(id|parent|visible|sprite|facing|flip|frame|time|events|actor|at|from|to|by|within|inside|apart|maxSpeed|event)$/;

/** What an actor has before its behaviors start: the facing of its grid code, and the numbers of its generic ones. */
function declareStarts(
  behaviors: BaseBehavior[],
  actor: ActorData,
  pose: Pose,
  location: JsonLocation,
  references: References,
): void {
  const all = withDescendants(behaviors);
  const grid = all.find((behavior) => behavior instanceof GridBehavior);
  if (grid) {
    const first: Target = { ...pose };
    grid.setForTime(0, first);
    actor.facing = first.facing;
    actor.waiting = first.gaitAnimation ? references.animation(first.gaitAnimation) : actor.gaits?.[first.gait!];
  }
  for (const { property = "", start } of all.filter((each) => each instanceof GenericBehavior)) {
    const shadows = (property === "tint" && actor.tint !== undefined) || (property === "text" && actor.texts);
    if (RESERVED.test(property) || shadows) {
      location.at("behaviors").fail(`A generic behavior cannot drive ${quote(property)}: the name is taken`);
    } else if (property && !isNumberField(property) && !actor.values?.some(([name]) => name === property)) {
      (actor.values ??= []).push([property, start]);
    }
  }
}

function declareValues({ z, values = new Map() }: CheckedActor, actor: ActorData, location: JsonLocation): void {
  if (z !== undefined) actor.depth = z === "y" ? "y" : "z";
  if (typeof z === "number") (actor.values ??= []).push(["z", z]);
  for (const [name, value] of values) {
    if (!name || RESERVED.test(name) || PROPERTIES.includes(name) || PROPERTY_KEYS.set.includes(name)) {
      location.at("values", name).fail(`A number of your own cannot be called ${quote(name)}: the name is taken`);
    } else (actor.values ??= []).push([name, value]);
  }
}

function declareLifeSpan(
  json: CheckedActor,
  actor: ActorData,
  scope: Scope,
  location: JsonLocation,
  { labels }: References,
): void {
  if (json.to !== undefined && json.until !== undefined) {
    location.at("until").fail('An actor takes "to" or "until", not both');
  }
  labels.add(function* () {
    for (const key of ["from", "to", "until"] as const) {
      const written = json[key];
      if (written === undefined) continue;
      const time = yield* labels.timeOf(written, scope, location.at(key), -Infinity);
      // A label that falls on a frame must not miss it through rounding.
      actor[key] = time === written || Number.isInteger(time) ? time : time + (key === "to" ? SLACK : -SLACK);
    }
    const { from = -Infinity, until, to = until ?? Infinity } = actor;
    if (from <= to || !labels.sound) return;
    const message = `The life span ends at ${rounded(to)}, before it begins at ${rounded(from)}`;
    location.at(until === undefined ? "to" : "until").fail(message);
  }());
}

/** Resolves an actor and its children. Whatever rests on a label is filled in when the labels are resolved. */
export function declareActor(
  json: CheckedActor,
  location: JsonLocation,
  references: References,
  outer: Scope = references.labels.root,
): ActorData {
  const { id, x, y, scale, scaleX = scale, scaleY = scale, alpha, visible, smooth, width, height } = json;
  const { anchor, parallax, copies, stagger } = json;
  const rotation = json.rotation === undefined ? undefined : radians(json.rotation);
  const actor: ActorData = {
    id,
    x,
    y,
    rotation,
    scaleX,
    scaleY,
    alpha,
    visible,
    smooth,
    width,
    height,
    copies,
    stagger,
  };
  if (anchor) actor.anchor = anchor === "pivot" ? anchor : pointOf(anchor);
  if (json.flip) [actor.flipX, actor.flipY] = flipsOf(json.flip).map((flag) => flag || undefined);
  if (parallax !== undefined) actor.parallax = pointOf(typeof parallax === "number" ? [parallax, parallax] : parallax);
  if (json.tint !== undefined) actor.tint = readTint(json.tint, location.at("tint"));
  if (json.timeline) warnOfUnits(json, location);
  if (stagger !== undefined && !copies) location.at("stagger").fail('"stagger" needs "copies"');
  const scope = copies ? new Scope(outer, copies, stagger) : outer;
  references.claimIds(scope.suffixes.map((suffix) => id + suffix), location.at("id"));
  if ((json.from ?? json.to ?? json.until) !== undefined) declareLifeSpan(json, actor, scope, location, references);
  const addText = declareLooks(json, actor, location, references);
  declareMap(json, actor, location, references.maps);
  declareValues(json, actor, location);
  if (json.timeline) {
    const subject = actorSubject(json, actor, references, addText);
    declareTimeline(json.timeline, subject, scope, references, location.at("timeline"));
  }
  if (json.behaviors) {
    const anchors = { positionAnchor: TOP_LEFT, rotationAnchor: TOP_LEFT, scaleAnchor: TOP_LEFT };
    const pose = { x: actor.x ?? 0, y: actor.y ?? 0, rotation: rotation ?? 0, scaleX: 1, scaleY: 1, ...anchors };
    const { behaviors, data } = references.behaviors(json.behaviors, location, pose, scope);
    declareStarts(behaviors, actor, pose, location, references);
    actor.behaviors = data;
  }
  actor.children = json.children?.map((child, i) => declareActor(child, location.at("children", i), references, scope));
  return actor;
}
