import { didYouMean } from "../base/did_you_mean.ts";
import { rounded } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { AnimationJson } from "../behavior/animation_json.ts";
import type { BehaviorJson } from "../behavior/behavior_json.ts";
import { type BaseBehavior, buildBehavior } from "../behavior/behaviors.ts";
import type { BuildContext } from "../behavior/build_context.ts";
import { endOf } from "../behavior/container_behavior.ts";
import type { FrameAnimation } from "../behavior/frame_animation.ts";
import type { Indexer, MotionData } from "../behavior/motion_data.ts";
import type { Pose } from "../geometry/pose.ts";
import type { PathSegment } from "../path/path_segment.ts";
import type { AnimationData } from "../scene/scene_data.ts";
import type { JsonLocation } from "./json_location.ts";
import { MapLibrary } from "./maps/map_library.ts";
import { PathLibrary } from "./path_library.ts";
import type { Assets } from "./read_assets.ts";
import type { TimedBehaviorJson } from "./scenario_json.ts";
import type { CheckedJson } from "./schema.ts";
import { SpriteLibrary } from "./sprite_library.ts";
import { TextLibrary } from "./text_library.ts";
import { Labels } from "./timeline/labels.ts";
import type { StepJson } from "./timeline/step_json.ts";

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

/** A step's time. */
export interface Placement {
  start: number;
  duration: number;
}

/** Resolves the sprites, animations, paths and labels that a scenario names, and lists those that its scene will need. */
export class References implements Indexer {
  readonly sprites: SpriteLibrary;
  readonly texts: TextLibrary;
  readonly maps: MapLibrary;
  readonly paths: PathLibrary;
  readonly labels = new Labels();
  /** When each step plays; one in a loop, in its first pass. */
  readonly placements = new Map<StepJson, Placement>();
  readonly animations: AnimationData[] = [];
  /** Each animation's place in that list, by itself and by its content. */
  readonly #places = new Map<FrameAnimation | string, number>();
  readonly #ids = new Set<string>();

  constructor(json: CheckedJson, { atlases, fonts, maps }: Assets, readonly frameTime: number, root: JsonLocation) {
    this.sprites = new SpriteLibrary(atlases);
    this.texts = new TextLibrary(fonts, this.sprites.textures);
    this.maps = new MapLibrary(maps, this.sprites.textures, (animation) => this.animation(animation));
    const buildBehaviors: PathLibrary["buildBehaviors"] = (...args) => this.behaviors(...args).data;
    this.paths = new PathLibrary(json.paths ?? new Map(), root.at("paths"), buildBehaviors, this.maps);
    this.paths.buildAll();
  }

  path(path: PathSegment): number {
    return this.paths.indexOf(path);
  }

  animation(animation: FrameAnimation): number {
    const places = this.#places;
    if (!places.has(animation)) {
      const { frames, durations, loop } = animation;
      const content = JSON.stringify([frames, durations, loop]);
      if (!places.has(content)) places.set(content, this.animations.push({ frames, durations, loop }) - 1);
      places.set(animation, places.get(content)!);
    }
    return places.get(animation)!;
  }

  /** The place of the animation that some JSON names. */
  animationAt(json: AnimationJson, location: JsonLocation): number | undefined {
    return location.guard(() => this.animation(this.sprites.animation(json, location)));
  }

  /** Takes the ids of an actor's copies, and refuses one that another actor has. */
  claimIds(ids: string[], location: JsonLocation): void {
    const taken = ids.find((id) => this.#ids.has(id));
    if (taken !== undefined) location.fail(`Another actor has the id ${quote(taken)}`);
    for (const id of ids) this.#ids.add(id);
  }

  /** Refuses an id that no actor has. */
  checkId(id: string, location: JsonLocation): void {
    if (!this.#ids.has(id)) location.fail(`Unknown actor ${quote(id)}${didYouMean(id, this.#ids)}`);
  }

  /** The `behaviors` of the actor or path at `location`, which is declared at `origin`; and the same for its scene. */
  behaviors(
    list: TimedBehaviorJson[],
    location: JsonLocation,
    origin: Pose,
    scope = this.labels.root,
  ): { behaviors: BaseBehavior[]; data: MotionData[] } {
    const behaviors = list.map((timed, i) => {
      const own = location.at("behaviors", i);
      const json = (typeof timed.delay === "string" ? { ...timed, delay: 0 } : timed) as BehaviorJson;
      const behavior = buildBehavior(json, this.context(own, origin));
      review(json, behavior, own);
      return behavior;
    });
    const data = behaviors.map((behavior) => behavior.toData(this));
    list.forEach(({ delay }, i) => {
      if (typeof delay !== "string") return;
      this.labels.later(delay, scope, location.at("behaviors", i, "delay"), (time) => data[i].start = time);
    });
    return { behaviors, data };
  }

  context(location: JsonLocation, origin?: Pose): BuildContext {
    const refusal = "In a container a delay counts from the container's start, so it cannot be a label";
    return {
      frameTime: this.frameTime,
      origin,
      delay: (json) => typeof json === "number" ? json : location.at("delay").fail(refusal) ?? 0,
      path: (json) => this.paths.resolve(json),
      animation: (json) => this.sprites.animation(json, location),
      guard: (key, work) => location.at(...key).guard(work),
      inside: (key) => this.context(location.at(...key), origin),
    };
  }
}
