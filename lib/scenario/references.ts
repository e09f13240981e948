import type { AtlasData } from "../atlas/atlas_data.ts";
import { rounded } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { AnimationJson } from "../behavior/animation_json.ts";
import type { BehaviorJson } from "../behavior/behavior_json.ts";
import { type BaseBehavior, buildBehavior } from "../behavior/behaviors.ts";
import type { BuildContext } from "../behavior/build_context.ts";
import { endOf } from "../behavior/container_behavior.ts";
import type { FrameAnimation } from "../behavior/frame_animation.ts";
import type { Indexer } from "../behavior/motion_data.ts";
import type { Pose } from "../geometry/pose.ts";
import type { PathSegment } from "../path/path_segment.ts";
import type { JsonLocation } from "./json_location.ts";
import { PathLibrary } from "./path_library.ts";
import type { CheckedJson } from "./schema.ts";
import { SpriteLibrary } from "./sprite_library.ts";

/** Refuses a behavior that would do nothing, though a live one could be completed later, and warns of defaults that surprise. */
function review(json: BehaviorJson, behavior: BaseBehavior, location: JsonLocation): void {
  if (json.type === "path" && (json.path ?? json.SVG ?? json.speed) === undefined) {
    location.fail('A path behavior needs a "path"');
  }
  if (json.type === "generic" && !json.property) location.fail('A generic behavior needs a "property" to drive');
  if (json.type === "alpha" && !json.start && !json.end && (json.start === undefined || json.end === undefined)) {
    location.warn('This fades from 0 to 0, as "start" and "end" are 0 by default; give both');
  }
  if (json.type !== "container") return;
  const children = behavior.children!;
  children.forEach((child, i) => review(json.behaviors![i] as BehaviorJson, child, location.at("behaviors", i)));
  const end = children.reduce((latest, child) => Math.max(latest, endOf(child)), 0);
  if (json.duration === undefined && end > behavior.duration) {
    const needed = end < Infinity ? `take ${rounded(end)} ms` : "play for ever";
    location.warn(`This container stops after the default 1000 ms, and its behaviors ${needed}; give it a "duration"`);
  }
}

/** Resolves the sprites, animations and paths that a scenario names, and lists those that its scene will need. */
export class References implements Indexer {
  readonly sprites: SpriteLibrary;
  readonly paths: PathLibrary;
  /** Each with its place in the scene's list. */
  readonly animations = new Map<FrameAnimation, number>();
  readonly #ids = new Set<string>();

  constructor(
    json: CheckedJson,
    atlases: ReadonlyMap<string, AtlasData | undefined>,
    readonly frameTime: number,
    root: JsonLocation,
  ) {
    this.sprites = new SpriteLibrary(atlases);
    this.paths = new PathLibrary(
      json.paths ?? new Map(),
      root.at("paths"),
      (...args) => this.behaviors(...args).map((behavior) => behavior.toData(this)),
    );
    this.paths.buildAll();
  }

  path(path: PathSegment): number {
    return this.paths.indexOf(path);
  }

  animation(animation: FrameAnimation): number {
    if (!this.animations.has(animation)) this.animations.set(animation, this.animations.size);
    return this.animations.get(animation)!;
  }

  /** The place of the animation that some JSON names. */
  animationAt(json: AnimationJson, location: JsonLocation): number | undefined {
    return location.guard(() => this.animation(this.sprites.animation(json, location)));
  }

  /** Refuses an id that another actor has. */
  claimId(id: string, location: JsonLocation): void {
    if (this.#ids.has(id)) location.fail(`Another actor has the id ${quote(id)}`);
    this.#ids.add(id);
  }

  /** The `behaviors` of the actor or path at `location`, which is declared at `origin`. */
  behaviors(list: BehaviorJson[], location: JsonLocation, origin: Pose): BaseBehavior[] {
    return list.map((json, i) => {
      const own = location.at("behaviors", i);
      const behavior = buildBehavior(json, this.context(own, origin));
      review(json, behavior, own);
      return behavior;
    });
  }

  context(location: JsonLocation, origin: Pose): BuildContext {
    return {
      frameTime: this.frameTime,
      origin,
      path: (json) => this.paths.resolve(json),
      animation: (json) => this.sprites.animation(json, location),
      guard: (key, work) => location.at(...key).guard(work),
      inside: (key) => this.context(location.at(...key), origin),
    };
  }
}
