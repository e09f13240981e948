import { snapped } from "../base/numbers.ts";
import { FrameAnimation } from "../behavior/frame_animation.ts";
import { Declaration, type SceneActor } from "./actor.ts";
import { ActorState } from "./actor_state.ts";
import { Camera, type CameraState, FULL_PARALLAX } from "./camera.ts";
import { SLACK } from "./motion.ts";
import type { ActorData, SceneData, SpriteData } from "./scene_data.ts";
import { ScenePath } from "./scene_path.ts";
import { Timeline } from "./timeline.ts";
import type { LabelEvent, TraceEvent } from "./trace_event.ts";

/** A label, and when it comes. */
export interface TimedLabel extends Omit<LabelEvent, "type"> {
  time: number;
}

/** A timeline that has labels, on the clock of whoever has it. */
interface Labelled extends Pick<SceneActor, "suffix" | "delay"> {
  timeline: Timeline;
  actor?: string;
}

/** The time on an actor's own clock. */
export function ownTime({ delay }: { delay: number }, time: number): number {
  return delay ? snapped(time - delay) : time;
}

/** Every actor at one time. */
export interface Moment {
  time: number;
  /** In the order of the scene's `actors`. */
  states: ActorState[];
  camera?: CameraState;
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
  /** Those with no parent. */
  readonly roots: SceneActor[] = [];
  readonly actorsById = new Map<string, SceneActor>();
  readonly sprites: ReadonlyMap<string, SpriteData>;
  readonly animations: FrameAnimation[];
  readonly paths: ScenePath[];
  readonly movingPaths: ScenePath[];
  readonly camera?: Camera;
  /** Whether any actor has a `z`. */
  readonly hasDepth: boolean;
  readonly #labelled: Labelled[];
  #pathsMovedTo = NaN;

  constructor(readonly data: SceneData) {
    [this.width, this.height, this.background] = [data.width, data.height, data.background];
    [this.fps, this.duration] = [data.fps, data.duration];
    this.frameCount = this.frameAt(data.duration) + 1;
    this.sprites = new Map(data.sprites.map((sprite) => [sprite.name, sprite]));
    this.animations = data.animations.map(({ frames, durations, loop }) => new FrameAnimation(frames, durations, loop));
    this.paths = data.paths.map((path) => new ScenePath(path, this));
    this.movingPaths = this.paths.filter(({ behaviors }) => behaviors);
    this.#addAll(data.actors, new Map());
    this.hasDepth = this.actors.some(({ declared }) => declared.data.depth);
    this.camera = data.camera && new Camera(data.camera, this);
    const fixed = new Timeline(data.labels?.map(([label, start]) => ({ label, start, duration: 0 })) ?? [], this);
    this.#labelled = [
      ...[fixed, this.camera?.declared.timeline].map((timeline) => ({ timeline, suffix: "", delay: 0 })),
      ...this.actors.map(({ id, suffix, delay, declared: { timeline } }) => ({ timeline, suffix, delay, actor: id })),
    ].filter((each): each is Labelled => Boolean(each.timeline?.labelled.length));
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
  stateOf(actor: SceneActor, sceneTime: number, state = new ActorState()): ActorState {
    const { declared } = state.actor = actor;
    const { timeline, behaviors, from, to, until } = declared;
    const time = ownTime(actor, sceneTime);
    this.movePaths(sceneTime);
    state.reset(declared);
    timeline?.write(state, time);
    behaviors.write(state, time);
    state.visible &&= time >= from && time <= to && time < until;
    state.sprite = this.#spriteOf(state, declared, time);
    const pivot = declared.pivots && state.sprite ? this.sprites.get(state.sprite)!.pivot : undefined;
    if (pivot) state.positionAnchor = state.rotationAnchor = state.scaleAnchor = pivot;
    return state;
  }

  /** Every actor at a time. Given an earlier moment that is done with, it uses those states again. */
  momentAt(time: number, spent?: Moment): Moment {
    const states = this.actors.map((actor, i) => this.stateOf(actor, time, spent?.states[i]));
    return { time, states, camera: this.camera?.at(time) };
  }

  /** What happens after one time, and by another: to the paths, to each actor in turn, and then the labels. */
  eventsBetween(before: number, time: number): TraceEvent[] {
    const events: TraceEvent[] = [];
    for (const { behaviors, data } of this.movingPaths) {
      behaviors!.addEvents(events, before, time, "path", data.moving!.name);
    }
    for (const actor of this.actors) {
      actor.declared.behaviors.addEvents(events, ownTime(actor, before), ownTime(actor, time), "actor", actor.id);
    }
    for (const { name, actor } of this.labelsBetween(before, time)) {
      events.push({ type: "label", name, ...actor !== undefined && { actor } } as TraceEvent);
    }
    return events;
  }

  /** The labels that come after one time, and by another, in the order of their times. */
  labelsBetween(before: number, time: number): TimedLabel[] {
    const labels: TimedLabel[] = [];
    for (const { timeline, actor, suffix, delay } of this.#labelled) {
      timeline.findLabels(before, time, (name, at) => labels.push({ name: name + suffix, actor, time: at }), delay);
    }
    // One pass's end and the next one's start may differ by rounding, in either direction.
    return labels.sort((a, b) => Math.abs(a.time - b.time) > SLACK ? a.time - b.time : 0);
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

  /** What a grid code has it show, or else its animation, or else its sprite. */
  #spriteOf(state: ActorState, { data, from, sprite, waiting }: Declaration, time: number): string | undefined {
    const { gait, animation, animationStart = Math.max(from, 0) } = state;
    const walking = gait ? state.walking ?? data.gaits?.[gait] : waiting;
    if (walking !== undefined) return this.animations[walking].frameAt(time);
    return animation === undefined ? sprite : this.animations[animation].frameAt(time - animationStart);
  }

  /** Adds some siblings, with their copies and their children. */
  #addAll(siblings: ActorData[], declarations: Map<ActorData, Declaration>, parent?: SceneActor): void {
    for (const data of siblings) {
      if (!declarations.has(data)) declarations.set(data, new Declaration(data, this));
      for (let copy = 0; copy < (data.copies ?? 1); copy++) {
        const suffix = (parent?.suffix ?? "") + (data.copies ? `-${copy}` : "");
        const actor: SceneActor = {
          id: data.id + suffix,
          index: this.actors.length,
          parent,
          children: [],
          smooth: data.smooth ?? parent?.smooth ?? this.data.smooth,
          parallax: data.parallax ?? parent?.parallax ?? FULL_PARALLAX,
          suffix,
          delay: (parent?.delay ?? 0) + copy * (data.stagger ?? 0),
          declared: declarations.get(data)!,
        };
        this.actors.push(actor);
        this.actorsById.set(actor.id, actor);
        (parent?.children ?? this.roots).push(actor);
        if (data.children) this.#addAll(data.children, declarations, actor);
      }
    }
  }
}
