import { clamp } from "../base/numbers.ts";
import { type Matrix, scaleAndMove } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import { Declaration } from "./actor.ts";
import { ActorState } from "./actor_state.ts";
import type { Scene } from "./scene.ts";
import type { CameraData, SceneData } from "./scene_data.ts";
import { worldPosition, worldStateAt } from "./world.ts";

/** Where the camera is. */
export interface CameraState {
  /** Of the world point at the stage's centre. */
  x: number;
  /** Of the world point at the stage's centre. */
  y: number;
  /** 2 shows the world twice as large. */
  zoom: number;
}

/** The parallax of what stands in the world. */
export const FULL_PARALLAX: Readonly<Point> = { x: 1, y: 1 };

/** An easing that overshoots must not turn the world inside out. */
const LEAST_ZOOM = 0.001;

/** Keeps a view inside a span or, if it is the larger, centred on it. */
function confine(center: number, view: number, start: number, size: number): number {
  return view >= size ? start + size / 2 : clamp(center, start + view / 2, start + size - view / 2);
}

/** A scene's camera. It moves as an actor does, and adds some share of the position of the one that it follows. */
export class Camera {
  readonly declared: Declaration;

  constructor(readonly data: CameraData, readonly scene: Scene) {
    this.declared = new Declaration(data, scene);
  }

  at(time: number): CameraState {
    const { scene, declared, data: { follow, offset, bounds } } = this;
    const state = new ActorState().reset(declared);
    declared.timeline?.write(state, time);
    const value = (name: string) => state.get(name) as number;
    const zoom = Math.max(value("zoom"), LEAST_ZOOM);
    let { x, y } = state;
    if (follow !== undefined) {
      const target = worldPosition(worldStateAt(scene, scene.actorsById.get(follow)!, time));
      x += value("followX") * (target.x + (offset?.x ?? 0));
      y += value("followY") * (target.y + (offset?.y ?? 0));
    }
    if (!bounds) return { x, y, zoom };
    return {
      x: confine(x, scene.width / zoom, bounds.x, bounds.width),
      y: confine(y, scene.height / zoom, bounds.y, bounds.height),
      zoom,
    };
  }
}

/** Takes the world to the stage, for whatever has this parallax. */
export function viewMatrix({ width, height, smooth }: SceneData, camera: CameraState, parallax: Point): Matrix {
  const zoom = parallax.x || parallax.y ? camera.zoom : 1;
  const shift = (center: number, position: number, share: number) => {
    const exact = center * (1 - zoom) - zoom * share * (position - center);
    return (smooth ? exact : Math.round(exact)) + 0;
  };
  return scaleAndMove(zoom, zoom, shift(width / 2, camera.x, parallax.x), shift(height / 2, camera.y, parallax.y));
}
