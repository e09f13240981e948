import { quote } from "../base/quote.ts";
import { type BaseBehavior, GenericBehavior, GridBehavior } from "../behavior/behaviors.ts";
import { withDescendants } from "../behavior/cues.ts";
import { buildGaitAnimations, indexGaits } from "../behavior/grid_behavior.ts";
import type { Target } from "../behavior/target.ts";
import { radians } from "../geometry/angle.ts";
import { pointOf } from "../geometry/point.ts";
import { type Pose, TOP_LEFT } from "../geometry/pose.ts";
import { isNumberField } from "../scene/actor_state.ts";
import type { ActorData } from "../scene/scene_data.ts";
import { readFill } from "./colors.ts";
import type { JsonLocation } from "./json_location.ts";
import type { References } from "./references.ts";
import type { ActorJson } from "./schema.ts";

/** Names that a number of the user's cannot have: the trace and expectations use them. */
const RESERVED =
  /^(id|parent|visible|sprite|facing|flip|frame|time|events|actor|at|from|to|by|within|inside|apart|maxSpeed|event)$/;

function declareShape(
  { shape, fill, radius, width, height }: ActorJson,
  location: JsonLocation,
): Partial<ActorData> | undefined {
  if (radius !== undefined && shape !== "circle") return location.at("radius").fail('"radius" needs "shape": "circle"');
  if (!shape) return fill === undefined ? undefined : location.at("fill").fail('"fill" needs a "shape"');
  const color = readFill(fill, location.at("fill"));
  if (radius !== undefined && (width ?? height) !== undefined) {
    return location.at("radius").fail('A circle takes "radius" or a size, not both');
  }
  if (shape === "circle") {
    [width, height] = radius === undefined ? [width ?? height, height ?? width] : [2 * radius, 2 * radius];
  }
  if (width !== undefined && height !== undefined) return { shape, fill: color, width, height };
  return location.at("shape").fail(
    shape === "rect" ? 'A rect needs "width" and "height"' : 'A circle needs a "radius"',
  );
}

function declareLooks(
  json: ActorJson,
  actor: ActorData,
  pose: Pose,
  location: JsonLocation,
  references: References,
): void {
  const { sprite, animation, animations } = json;
  const { sprites } = references;
  const looks = (["sprite", "animation", "shape"] as const).filter((key) => json[key] !== undefined);
  if (looks.length > 1) location.at(looks[1]).fail(`An actor takes "${looks[0]}" or "${looks[1]}", not both`);
  Object.assign(actor, declareShape(json, location));
  if (sprite) actor.sprite = location.at("sprite").guard(() => sprites.sprite(sprite));
  if (animation) actor.animation = references.animationAt(animation, location.at("animation"));
  if (animations) {
    actor.gaits = indexGaits(buildGaitAnimations(animations, references.context(location, pose)), references);
  }
}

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
    if (RESERVED.test(property)) {
      location.at("behaviors").fail(`A generic behavior cannot drive ${quote(property)}: the name is taken`);
    } else if (property && !isNumberField(property) && !actor.values?.some(([name]) => name === property)) {
      (actor.values ??= []).push([property, start]);
    }
  }
}

/** Resolves an actor and its children. */
export function declareActor(json: ActorJson, location: JsonLocation, references: References): ActorData {
  const { id, x, y, scaleX, scaleY, alpha, visible, smooth, width, height, anchor, flip, from, to } = json;
  const rotation = json.rotation === undefined ? undefined : radians(json.rotation);
  const actor: ActorData = {
    ...{ id, x, y, rotation, scaleX, scaleY, alpha, visible, smooth, width, height, from, to },
    anchor: Array.isArray(anchor) ? pointOf(anchor) : anchor,
    flipX: flip === true || flip === "x" || flip === "both" || undefined,
    flipY: flip === "y" || flip === "both" || undefined,
  };
  if (from! > to!) location.at("to").fail(`The life span ends at ${to}, before it begins at ${from}`);
  references.claimId(id, location.at("id"));
  const anchors = { positionAnchor: TOP_LEFT, rotationAnchor: TOP_LEFT, scaleAnchor: TOP_LEFT };
  const pose = { x: x ?? 0, y: y ?? 0, rotation: rotation ?? 0, scaleX: 1, scaleY: 1, ...anchors };
  declareLooks(json, actor, pose, location, references);
  if (json.behaviors) {
    const behaviors = references.behaviors(json.behaviors, location, pose);
    declareStarts(behaviors, actor, pose, location, references);
    actor.behaviors = behaviors.map((behavior) => behavior.toData(references));
  }
  actor.children = json.children?.map((child, i) => declareActor(child, location.at("children", i), references));
  return actor;
}
