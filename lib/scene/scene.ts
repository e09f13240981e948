import { counted, snapped } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { BaseBehavior } from "../behavior/behaviors.ts";
import { type Cue, cuesAt, seek } from "../behavior/cues.ts";
import { type Color, parseColor } from "../image/color.ts";
import type { Texture } from "../atlas/texture.ts";
import { ActorState } from "./actor_state.ts";
import type { AtlasData } from "../atlas/atlas_data.ts";
import type { PathLibrary } from "../scenario/path_library.ts";
import { JsonLocation } from "../scenario/json_location.ts";
import { Role } from "./actor.ts";
import type { ActorJson, ScenarioJson } from "../scenario/schema.ts";
import { References } from "../scenario/references.ts";

/** All that a scene is built from. It is plain data, so it can go to a worker. */
export interface SceneSource {
  json: ScenarioJson;
  /** Undefined for one that could not be read. */
  atlases: Map<string, AtlasData | undefined>;
}

/** A behavior has started or expired since the frame before. */
export interface TraceEvent {
  /** Which of the two. */
  type: "started" | "expired";
  /** The actor that has the behavior. */
  actor?: string;
  /** Or the path that has it. */
  path?: string;
  /** The behavior's id or, if it has none, its type. */
  behavior: string;
}

/** When a frame is. Its events are those since `before`. */
export interface Instant {
  frame: number;
  time: number;
  before: number;
}

/** Every actor at one frame, and what has happened since the frame before. */
export interface Moment {
  frame: number;
  time: number;
  actors: ActorState[];
  events: TraceEvent[];
}

const MAX_FRAMES = 1_000_000;
const DEFAULT_FPS = 30;

/** What events call a behavior. */
export function behaviorName({ id, type }: BaseBehavior): string {
  return id === 0 ? type : String(id);
}

/** Adds the starts and ends among some cues that are news. */
export function addEvents(events: TraceEvent[], cues: readonly Cue[], owner: "actor" | "path", name: string): void {
  for (const { kind, fresh, behavior } of cues) {
    if (fresh && kind !== "run") {
      events.push({ type: kind === "start" ? "started" : "expired", [owner]: name, behavior: behaviorName(behavior) });
    }
  }
}

/** A scenario's cast and clock. Its state is a pure function of the time, and it touches no file. */
export class Scene {
  readonly width: number;
  readonly height: number;
  readonly background: Color;
  readonly fps: number;
  readonly duration: number;
  readonly frameCount: number;
  /** In the order of drawing: each child follows its parent. */
  readonly roles: Role[] = [];
  readonly rolesById = new Map<string, Role>();
  readonly paths: PathLibrary;
  readonly textures: ReadonlyMap<string, Texture>;

  /** Faults go to `location`. A scene that had any must not be used. */
  constructor(readonly source: SceneSource, location = new JsonLocation()) {
    const { stage, fps = DEFAULT_FPS, duration, actors = [] } = source.json;
    [this.width, this.height, this.fps, this.duration] = [stage.width, stage.height, fps, duration];
    this.background = location.at("stage", "background").guard(() => parseColor(stage.background ?? "transparent")) ??
      0;
    this.frameCount = this.frameAt(duration) + 1;
    if (this.frameCount > MAX_FRAMES) {
      location.at("duration").fail(
        `At ${fps} fps that is ${counted(this.frameCount, "frame")}, and the limit is 1,000,000`,
      );
    }
    const references = new References(source.json, source.atlases, 1000 / fps, location);
    [this.paths, this.textures] = [references.paths, references.sprites.textures];

    const cast = (json: ActorJson, at: JsonLocation, parent?: Role) => {
      const role = new Role(
        json,
        this.roles.length,
        parent,
        json.smooth ?? parent?.smooth ?? stage.smooth ?? false,
        at,
        references,
      );
      if (this.rolesById.has(role.id)) at.at("id").fail(`Another actor has the id ${quote(role.id)}`);
      this.roles.push(role);
      this.rolesById.set(role.id, role);
      parent?.children.push(role);
      json.children?.forEach((child, i) => cast(child, at.at("children", i), role));
    };
    actors.forEach((json, i) => cast(json, location.at("actors", i)));
  }

  /** The time of a frame, in ms. Nothing has happened by the frame before the first. */
  timeOf(frame: number): number {
    return frame < 0 ? -Infinity : snapped(frame * 1000 / this.fps);
  }

  /** The last frame that is not after a time. */
  frameAt(time: number): number {
    return Math.floor(snapped(time * this.fps / 1000));
  }

  /** A frame's time, and that of the frame before. */
  instantOf(frame: number): Instant {
    return { frame, time: this.timeOf(frame), before: this.timeOf(frame - 1) };
  }

  /** One actor at a time, in a new state or a given one. `events` gets what has happened to it since `before`. */
  stateOf(role: Role, time: number, before = time, events?: TraceEvent[], state = new ActorState()): ActorState {
    this.paths.poseAt(time);
    const cues = seek(role.behaviors, state.reset(role), time, before);
    if (events && cues.length) addEvents(events, cues, "actor", role.id);
    return this.dress(state, time);
  }

  /** Says whether an actor shows, and with which sprite, once its behaviors have been written. */
  dress(state: ActorState, time: number): ActorState {
    const { role } = state;
    state.visible = role.visible && time >= role.from && time <= role.to;
    const walking = state.gait ? state.gaitAnimation ?? role.gaits?.get(state.gait) : role.waiting;
    state.sprite = walking?.frameAt(time) ?? role.animation?.frameAt(time - Math.max(role.from, 0)) ?? role.sprite;
    const pivot = role.pivoted && state.sprite ? this.textures.get(state.sprite)!.pivot : undefined;
    if (pivot) state.positionAnchor = state.rotationAnchor = state.scaleAnchor = pivot;
    return state;
  }

  /** What has happened to the paths' own behaviors. */
  pathEvents({ time, before }: Instant): TraceEvent[] {
    const events: TraceEvent[] = [];
    for (const { name, behaviors } of this.paths.moving) {
      addEvents(events, cuesAt(behaviors, time, before), "path", name);
    }
    return events;
  }

  /** Every actor at an instant. */
  momentOf(instant: Instant): Moment {
    const { frame, time, before } = instant;
    const events = this.pathEvents(instant);
    return { frame, time, actors: this.roles.map((role) => this.stateOf(role, time, before, events)), events };
  }

  /** Every actor at a frame. */
  momentAt(frame: number): Moment {
    return this.momentOf(this.instantOf(frame));
  }
}
