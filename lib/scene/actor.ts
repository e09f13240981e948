import type { Point } from "../geometry/point.ts";
import { CENTER, TOP_LEFT } from "../geometry/pose.ts";
import { Behaviors } from "./behaviors.ts";
import type { Resources } from "./motion.ts";
import type { ActorData } from "./scene_data.ts";

/** What an actor is declared to be, with the defaults filled in. It never changes. */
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
  readonly from: number;
  readonly to: number;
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
    this.from = data.from ?? -Infinity;
    this.to = data.to ?? Infinity;
    this.behaviors = new Behaviors(data.behaviors ?? [], resources);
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
  readonly declared: Declaration;
}
