import { snapped } from "../base/numbers.ts";
import { FrameAnimation } from "../behavior/frame_animation.ts";
import { Declaration, type SceneActor } from "./actor.ts";
import { ActorState } from "./actor_state.ts";
import type { ActorData, SceneData, SpriteData } from "./scene_data.ts";
import { ScenePath } from "./scene_path.ts";
import type { TraceEvent } from "./trace_event.ts";

/** Every actor at one time. */
export interface Moment {
  time: number;
  /** In the order of the scene's `actors`. */
  states: ActorState[];
}

/** A scenario's actors and clock. Its state is a pure function of the time, and it knows no file, schema or pixel. */
export class Scene {
  readonly width: number;
  readonly height: number;
  readonly background: number;
  readonly fps: number;
  readonly duration: number;
  readonly frameCount: number;
  /** Each child follows its parent. */
  readonly actors: SceneActor[] = [];
  readonly actorsById = new Map<string, SceneActor>();
  readonly sprites: ReadonlyMap<string, SpriteData>;
  readonly animations: FrameAnimation[];
  readonly paths: ScenePath[];
  readonly movingPaths: ScenePath[];
  #pathsMovedTo = NaN;

  constructor(readonly data: SceneData) {
    [this.width, this.height, this.background] = [data.width, data.height, data.background];
    [this.fps, this.duration] = [data.fps, data.duration];
    this.frameCount = this.frameAt(data.duration) + 1;
    this.sprites = new Map(data.sprites.map((sprite) => [sprite.name, sprite]));
    this.animations = data.animations.map(({ frames, durations, loop }) => new FrameAnimation(frames, durations, loop));
    this.paths = data.paths.map((path) => new ScenePath(path, this));
    this.movingPaths = this.paths.filter(({ behaviors }) => behaviors);
    for (const actor of data.actors) this.#add(actor);
  }

  /** The time of a frame, in ms. Nothing has happened by the frame before the first. */
  timeOf(frame: number): number {
    return frame < 0 ? -Infinity : snapped(frame * 1000 / this.fps);
  }

  /** The last frame that is not after a time. */
  frameAt(time: number): number {
    return Math.floor(snapped(time * this.fps / 1000));
  }

  /** One actor at a time, in a new state or in one that is done with. */
  stateOf(actor: SceneActor, time: number, state = new ActorState()): ActorState {
    const { behaviors, from, to, data } = actor.declared;
    this.movePaths(time);
    behaviors.write(state.reset(actor), time);
    state.visible &&= time >= from && time <= to;
    const walking = state.gait
      ? state.gaitAnimation ?? this.#animation(data.gaits?.[state.gait])
      : this.#animation(data.waiting);
    state.sprite = walking?.frameAt(time) ?? this.#animation(data.animation)?.frameAt(time - Math.max(from, 0)) ??
      data.sprite;
    const pivot = data.anchor === "pivot" && state.sprite ? this.sprites.get(state.sprite)!.pivot : undefined;
    if (pivot) state.positionAnchor = state.rotationAnchor = state.scaleAnchor = pivot;
    return state;
  }

  /** Every actor at a time. Given an earlier moment that is done with, it uses those states again. */
  momentAt(time: number, spent?: Moment): Moment {
    return { time, states: this.actors.map((actor, i) => this.stateOf(actor, time, spent?.states[i])) };
  }

  /** What happens after one time, and by another: to the paths, and then to each actor in turn. */
  eventsBetween(before: number, time: number): TraceEvent[] {
    const events: TraceEvent[] = [];
    for (const { behaviors, data } of this.movingPaths) {
      behaviors!.addEvents(events, before, time, "path", data.moving!.name);
    }
    for (const { declared, id } of this.actors) declared.behaviors.addEvents(events, before, time, "actor", id);
    return events;
  }

  /** What has happened in a frame, since the one before. */
  eventsIn(frame: number): TraceEvent[] {
    return this.eventsBetween(this.timeOf(frame - 1), this.timeOf(frame));
  }

  /** Puts each moving path where it is at a time. */
  movePaths(time: number): void {
    if (time === this.#pathsMovedTo) return;
    this.#pathsMovedTo = time;
    for (const path of this.movingPaths) path.moveTo(time);
  }

  #animation(index: number | undefined): FrameAnimation | undefined {
    return index === undefined ? undefined : this.animations[index];
  }

  #add(data: ActorData, parent?: SceneActor): void {
    const actor: SceneActor = {
      id: data.id,
      index: this.actors.length,
      parent,
      children: [],
      smooth: data.smooth ?? parent?.smooth ?? this.data.smooth,
      declared: new Declaration(data, this),
    };
    this.actors.push(actor);
    this.actorsById.set(actor.id, actor);
    parent?.children.push(actor);
    for (const child of data.children ?? []) this.#add(child, actor);
  }
}
