import type { Gait } from "../behavior/target.ts";
import type { Point } from "../geometry/point.ts";
import type { Direction } from "../path/grid_step.ts";
import type { Declaration, SceneActor } from "./actor.ts";
import type { MotionTarget } from "./motion.ts";
import type { Value } from "./scene_data.ts";
import { formatTint } from "./tint.ts";

/** The numbers that every actor has. */
export const NUMBER_FIELDS = ["x", "y", "rotation", "scaleX", "scaleY", "alpha"] as const;
type NumberField = (typeof NUMBER_FIELDS)[number];

/** What a timeline can set, besides the actor's `values`. Clips hold these names. */
export const PROPERTIES: readonly string[] = [
  ...NUMBER_FIELDS,
  ...["flipped", "flipY", "visible", "tint", "text", "animation", "animationStart", "facing", "gait", "walking"],
];

/** Whether a name is one of the numbers that every actor has. */
export function isNumberField(name: string): name is NumberField {
  return (NUMBER_FIELDS as readonly string[]).includes(name);
}

/** An actor at one moment. It begins as the actor was declared; its timeline, and then its behaviors, write to it. */
export class ActorState implements MotionTarget {
  // Numbers that begin as NaN are overwritten in place. Others take new memory for each fraction.
  x = NaN;
  y = NaN;
  rotation = NaN;
  scaleX = NaN;
  scaleY = NaN;
  alpha = NaN;
  actor!: SceneActor;
  positionAnchor!: Readonly<Point>;
  rotationAnchor!: Readonly<Point>;
  scaleAnchor!: Readonly<Point>;
  flipped = false;
  flipY = false;
  /** Its own flag and life span. A hidden parent hides it without changing this. */
  visible = false;
  sprite: string | undefined;
  /** A place in the scene's `animations`, and the time of its first frame if a step has started it. */
  animation: number | undefined;
  animationStart: number | undefined;
  facing: Direction | undefined;
  gait: Gait | undefined;
  walking: number | undefined;
  tint: number | undefined;
  text: string | undefined;
  /** Its `z`, its `reveal`, and the user's own numbers. */
  values: Map<string, number> | undefined;

  /** Makes it as an actor was declared. */
  reset(declared: Declaration): this {
    this.x = declared.x;
    this.y = declared.y;
    this.rotation = declared.rotation;
    this.scaleX = declared.scaleX;
    this.scaleY = declared.scaleY;
    this.alpha = declared.alpha;
    this.positionAnchor = declared.positionAnchor;
    this.rotationAnchor = this.scaleAnchor = declared.centerAnchor;
    this.flipped = declared.flipped;
    this.flipY = declared.flipY;
    this.visible = declared.visible;
    this.animation = declared.animation;
    this.facing = declared.facing;
    this.tint = declared.tint;
    this.text = declared.text;
    this.animationStart = this.gait = this.walking = undefined;
    this.values = declared.values && new Map(declared.values);
    return this;
  }

  /** Each is spelled out: `this[name]` is a search, which takes a sixth of a timeline's time. */
  setValue(name: string, value: number): void {
    if (name === "x") this.x = value;
    else if (name === "y") this.y = value;
    else if (name === "rotation") this.rotation = value;
    else if (name === "scaleX") this.scaleX = value;
    else if (name === "scaleY") this.scaleY = value;
    else if (name === "alpha") this.alpha = value;
    else this.values?.set(name, value);
  }

  /** One of its `PROPERTIES` or `values`. */
  get(name: string): Value {
    return (PROPERTIES.includes(name) ? Reflect.get(this, name) as Value : this.values?.get(name)) ?? null;
  }

  set(name: string, value: Value): void {
    if (PROPERTIES.includes(name)) Reflect.set(this, name, value ?? undefined);
    else this.values?.set(name, value as number);
  }

  /** The value of one of its traced fields. */
  field(name: string): number | string | boolean | undefined {
    if (isNumberField(name) || name === "visible" || name === "sprite" || name === "facing") return this[name];
    if (name === "tint" && this.tint !== undefined) return formatTint(this.tint);
    if (name === "text" && this.text !== undefined) return this.text;
    return name === "flip" ? this.flipped : name === "parent" ? this.actor.parent?.id : this.values?.get(name);
  }
}
