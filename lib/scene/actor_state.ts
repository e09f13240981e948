import type { FrameAnimation } from "../behavior/frame_animation.ts";
import type { Gait, Target } from "../behavior/target.ts";
import type { Point } from "../geometry/point.ts";
import type { Direction } from "../path/grid_step.ts";
import type { SceneActor } from "./actor.ts";

/** The numbers that every actor has. */
export const NUMBER_FIELDS = ["x", "y", "rotation", "scaleX", "scaleY", "alpha"] as const;
type NumberField = (typeof NUMBER_FIELDS)[number];

/** Whether a name is one of the numbers that every actor has. */
export function isNumberField(name: string): name is NumberField {
  return (NUMBER_FIELDS as readonly string[]).includes(name);
}

/** An actor at one moment. It begins as the actor was declared, and behaviors then write to it. */
export class ActorState implements Target {
  // Numbers that begin as NaN are overwritten in location. Others take new memory for each fraction.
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
  facing: Direction | undefined;
  gait: Gait | undefined;
  gaitAnimation: FrameAnimation | undefined;
  /** The numbers that its generic behaviors drive. */
  values: Map<string, number> | undefined;

  /** Makes it an actor as that was declared. */
  reset(actor: SceneActor): this {
    const { declared } = this.actor = actor;
    const { data } = declared;
    this.x = declared.x;
    this.y = declared.y;
    this.rotation = declared.rotation;
    this.scaleX = declared.scaleX;
    this.scaleY = declared.scaleY;
    this.alpha = declared.alpha;
    this.positionAnchor = declared.positionAnchor;
    this.rotationAnchor = this.scaleAnchor = declared.centerAnchor;
    this.flipped = data.flipX ?? false;
    this.flipY = data.flipY ?? false;
    this.visible = data.visible ?? true;
    this.facing = data.facing;
    this.gait = this.gaitAnimation = undefined;
    this.values = data.values && new Map(data.values);
    return this;
  }

  setValue(name: string, value: number): void {
    if (isNumberField(name)) this[name] = value;
    else this.values?.set(name, value);
  }

  /** The value of one of its traced fields. */
  field(name: string): number | string | boolean | undefined {
    if (isNumberField(name) || name === "visible" || name === "sprite" || name === "facing") return this[name];
    return name === "flip" ? this.flipped : name === "parent" ? this.actor.parent?.id : this.values?.get(name);
  }
}
