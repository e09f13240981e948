import { quote } from "../base/quote.ts";
import { type BaseBehavior, GenericBehavior, GridBehavior, withDescendants } from "../behavior/behaviors.ts";
import type { FrameAnimation } from "../behavior/frame_animation.ts";
import { buildGaitAnimations } from "../behavior/grid_behavior.ts";
import type { Target } from "../behavior/target.ts";
import { radians } from "../geometry/angle.ts";
import { type Point, pointOf } from "../geometry/point.ts";
import { CENTER, type Pose, TOP_LEFT } from "../geometry/pose.ts";
import { parseColor } from "../image/color.ts";
import type { Direction } from "../path/grid_code.ts";
import type { Figure } from "../render/draw_shape.ts";
import { isNumberField } from "./actor_state.ts";
import type { JsonLocation } from "../scenario/json_location.ts";
import type { ActorJson } from "../scenario/schema.ts";
import type { References } from "../scenario/references.ts";

/** Names that a generic behavior cannot give its number: the trace and expectations use them. */
const RESERVED =
  /^(id|parent|visible|sprite|facing|flip|frame|time|events|actor|at|from|to|by|within|inside|apart|maxSpeed|event)$/;

const WHITE = -1;

/** An actor as a scenario declares it, with every reference resolved. It never changes. */
export class Role {
  readonly id: string;
  readonly pose: Pose;
  readonly alpha: number;
  readonly visible: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly from: number;
  readonly to: number;
  readonly width?: number;
  readonly height?: number;
  readonly figure?: Figure;
  readonly sprite?: string;
  readonly animation?: FrameAnimation;
  readonly gaits?: Map<string, FrameAnimation>;
  /** Whether its anchors are the pivot of whichever sprite it shows. */
  readonly pivoted: boolean;
  readonly behaviors: BaseBehavior[];
  /** The way that it faces, and the animation that it shows, until its grid code starts. */
  readonly facing?: Direction;
  readonly waiting?: FrameAnimation;
  /** Each number that its generic behaviors drive, with its value until the first of them starts. */
  readonly values?: Map<string, number>;
  readonly children: Role[] = [];

  /** `index` is its place in the list of all actors, in which each child follows its parent. */
  constructor(
    json: ActorJson,
    readonly index: number,
    readonly parent: Role | undefined,
    readonly smooth: boolean,
    location: JsonLocation,
    references: References,
  ) {
    const {
      id,
      x = 0,
      y = 0,
      rotation = 0,
      scaleX = 1,
      scaleY = 1,
      anchor,
      flip,
      sprite,
      animation,
      from = -Infinity,
      to = Infinity,
    } = json;
    const point: Point | undefined = Array.isArray(anchor) ? pointOf(anchor) : undefined;
    const anchors = {
      positionAnchor: point ?? TOP_LEFT,
      rotationAnchor: point ?? CENTER,
      scaleAnchor: point ?? CENTER,
    };
    this.pose = { x, y, rotation: radians(rotation), scaleX, scaleY, ...anchors };
    this.id = id;
    this.alpha = json.alpha ?? 1;
    this.visible = json.visible ?? true;
    this.pivoted = anchor === "pivot";
    this.flipX = flip === true || flip === "x" || flip === "both";
    this.flipY = flip === "y" || flip === "both";
    this.from = from;
    this.to = to;
    if (from > to) location.at("to").fail(`The life span ends at ${to}, before it begins at ${from}`);

    const looks = (["sprite", "animation", "shape"] as const).filter((key) => json[key] !== undefined);
    if (looks.length > 1) location.at(looks[1]).fail(`An actor takes "${looks[0]}" or "${looks[1]}", not both`);
    this.figure = figureOf(json, location);
    this.width = (this.figure ?? json).width;
    this.height = (this.figure ?? json).height;
    if (sprite) this.sprite = location.at("sprite").guard(() => references.sprites.sprite(sprite));
    if (animation) this.animation = location.at("animation").guard(() => references.sprites.animation(animation));
    if (json.animations) this.gaits = buildGaitAnimations(json.animations, references.context(location, this.pose));

    this.behaviors = references.behaviors(json.behaviors ?? [], location, this.pose);
    const all = withDescendants(this.behaviors);
    const grid = all.find((behavior) => behavior instanceof GridBehavior);
    if (grid) {
      const first: Target = { ...this.pose };
      grid.setForTime(0, first);
      [this.facing, this.waiting] = [first.facing, first.gaitAnimation ?? this.gaits?.get(first.gait!)];
    }
    for (const behavior of all.filter((each) => each instanceof GenericBehavior)) {
      const { property = "", start } = behavior;
      if (RESERVED.test(property)) {
        location.at("behaviors").fail(`A generic behavior cannot drive ${quote(property)}: the name is taken`);
      } else if (property && !isNumberField(property) && !this.values?.has(property)) {
        (this.values ??= new Map()).set(property, start);
      }
    }
  }
}

function figureOf({ shape, fill, radius, width, height }: ActorJson, location: JsonLocation): Figure | undefined {
  if (radius !== undefined && shape !== "circle") return location.at("radius").fail('"radius" needs "shape": "circle"');
  if (!shape) return fill === undefined ? undefined : location.at("fill").fail('"fill" needs a "shape"');
  const color = fill === undefined ? WHITE : location.at("fill").guard(() => parseColor(fill)) ?? WHITE;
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
