import { withDescendants } from "../behavior/cues.ts";
import type { Change, Jump, Walk } from "../behavior/effects.ts";
import type { Effect } from "../behavior/motion_data.ts";
import { between, copyOf, moved, type Point } from "../geometry/point.ts";
import { TOP_LEFT } from "../geometry/pose.ts";
import { stepOf } from "../path/grid_step.ts";
import { Bezier } from "../path/shapes/bezier.ts";
import { Line } from "../path/shapes/line.ts";
import type { Shape } from "../path/shapes/shape.ts";
import { Track } from "../path/track.ts";
import type { Declaration, SceneActor } from "./actor.ts";
import { ActorState } from "./actor_state.ts";
import { SLACK } from "./motion.ts";
import { ownTime, type Scene } from "./scene.ts";
import type { Step } from "./step.ts";
import type { Timeline } from "./timeline.ts";

/** A line along which a step or a behavior takes an actor. */
export interface Route {
  track: Track;
  /** What is added to it, in the space of the actor's parent. */
  shift: Point;
  /** Its place among the scene's paths, if it is one. */
  path?: number;
}

const trackOf = (shapes: Shape[]): Track => new Track(shapes.map((shape) => ({ shape, color: "" })), TOP_LEFT);

function walkTrack({ route, cell }: Walk): Track {
  const corners = [...route.before, route.steps].map((step) => moved(TOP_LEFT, stepOf(route, step), cell));
  return trackOf(corners.slice(1).map((corner, i) => new Line(corners[i], corner)));
}

/** A jump's arc is a parabola, and so a quadric curve. */
function jumpTrack({ from, to, height }: Jump): Track {
  return trackOf([new Bezier([from, moved(between(from, to, 0.5), { x: 0, y: -2 * height }), to])]);
}

/** The line of a step that changes x or y. The other of the two is as the timeline has it. */
function slideTrack(step: Step, { name, start, end }: Change & { name: string }, at: (time: number) => Point): Track {
  return trackOf([new Line({ ...at(step.begins), [name]: start }, { ...at(step.ends - 2 * SLACK), [name]: end })]);
}

function routeOf(effect: Effect | undefined, scene: Scene, drift: Point): Route[] {
  switch (effect?.type) {
    case "path":
      return [{ track: scene.paths[effect.path].track, shift: moved(drift, effect.shift), path: effect.path }];
    case "grid":
      return [{ track: walkTrack(effect), shift: moved(drift, effect.shift ?? TOP_LEFT) }];
    case "jump":
      return [{ track: jumpTrack(effect), shift: drift }];
    default:
      return [];
  }
}

function timelineRoutes(timeline: Timeline, declared: Declaration, scene: Scene, time: number, drift: Point): Route[] {
  const at = (moment: number) => {
    const state = new ActorState().reset(declared);
    declared.timeline!.write(state, moment);
    return copyOf(state);
  };
  return timeline.steps.flatMap((step) => {
    const { effect, pass, duration, count, data } = step;
    if (effect?.type === "number" && (effect.name === "x" || effect.name === "y") && count) {
      return [{ track: slideTrack(step, effect, at), shift: drift }];
    }
    if (!pass) return routeOf(effect, scene, drift);
    const play = Math.floor(step.playsAt(time));
    if (play < 0 || play >= count) return [];
    const { x = 0, y = 0 } = Object.fromEntries(data.drift ?? []);
    return timelineRoutes(pass, declared, scene, time - play * duration, moved(drift, { x, y }, play));
  });
}

/** The routes of an actor's steps and behaviors. Of a loop, it gives only the pass that is playing at a time. */
export function routesOf(scene: Scene, actor: SceneActor, time: number): Route[] {
  const { declared } = actor;
  scene.movePaths(time);
  return [
    ...declared.timeline ? timelineRoutes(declared.timeline, declared, scene, ownTime(actor, time), TOP_LEFT) : [],
    ...withDescendants(declared.behaviors.motions).flatMap(({ effect }) => routeOf(effect, scene, TOP_LEFT)),
  ];
}
