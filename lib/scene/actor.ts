import type { Point } from "../geometry/point.ts";
import { CENTER, TOP_LEFT } from "../geometry/pose.ts";
import type { Direction } from "../path/grid_step.ts";
import { Behaviors } from "./behaviors.ts";
import type { Resources } from "./motion.ts";
import type { ActorData, TextData } from "./scene_data.ts";
import { Timeline } from "./timeline.ts";

/** What an actor is declared to be, with the defaults filled in. It never changes, and copies share it. */
export class Declaration {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly scaleX: number;
  readonly scaleY: number;
  readonly alpha: number;
  readonly positionAnchor: Readonly<Point>;
  /** For turning and for growing. */
  readonly centerAnchor: Readonly<Point>;
  /** Whether its sprite's own pivot, where it has one, is all three anchors. */
  readonly pivots: boolean;
  readonly flipped: boolean;
  readonly flipY: boolean;
  readonly visible: boolean;
  readonly facing?: Direction;
  readonly sprite?: string;
  readonly animation?: number;
  readonly waiting?: number;
  readonly values: ActorData["values"];
  readonly tint?: number;
  readonly text?: string;
  /** Each text that it ever shows. */
  readonly layouts?: ReadonlyMap<string, TextData>;
  readonly from: number;
  readonly to: number;
  readonly until: number;
  readonly timeline?: Timeline;
  readonly behaviors: Behaviors;

  constructor(readonly data: ActorData, resources: Resources) {
    const anchor = data.anchor === "pivot" ? undefined : data.anchor;
    this.x = data.x ?? 0;
    this.y = data.y ?? 0;
    this.rotation = data.rotation ?? 0;
    this.scaleX = data.scaleX ?? 1;
    this.scaleY = data.scaleY ?? 1;
    this.alpha = data.alpha ?? 1;
    this.positionAnchor = anchor ?? TOP_LEFT;
    this.centerAnchor = anchor ?? CENTER;
    this.pivots = data.anchor === "pivot";
    this.flipped = data.flipX ?? false;
    this.flipY = data.flipY ?? false;
    this.visible = data.visible ?? true;
    this.facing = data.facing;
    this.sprite = data.sprite;
    this.animation = data.animation;
    this.waiting = data.waiting;
    this.values = data.values;
    this.tint = data.tint;
    this.text = data.texts?.[0].text;
    this.layouts = data.texts && new Map(data.texts.map((layout) => [layout.text, layout]));
    this.from = data.from ?? -Infinity;
    this.to = data.to ?? Infinity;
    this.until = data.until ?? Infinity;
    this.timeline = data.timeline && new Timeline(data.timeline, resources);
    this.behaviors = new Behaviors(data.behaviors ?? [], resources);
  }

  /** The names of the traced fields that not every actor has. */
  get ownFields(): string[] {
    const looks = (["tint", "text"] as const).filter((name) => this[name] !== undefined);
    return [...looks, ...this.data.values?.map(([name]) => name) ?? []];
  }
}

/** An actor's place in a scene. */
export interface SceneActor {
  readonly id: string;
  /** In the list of all actors, in which each child follows its parent. */
  readonly index: number;
  readonly parent?: SceneActor;
  readonly children: SceneActor[];
  readonly smooth: boolean;
  /** How much of the camera's move it gets, along x and along y. */
  readonly parallax: Readonly<Point>;
  /** What a copy, or a child of one, has after its id and its labels: `-3`. */
  readonly suffix: string;
  /** How far such a one's clock is behind the scene's. */
  readonly delay: number;
  readonly declared: Declaration;
}
