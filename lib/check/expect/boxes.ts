import { multiply } from "../../geometry/matrix.ts";
import type { Point } from "../../geometry/point.ts";
import { type Box, boxAround } from "../../geometry/rectangle.ts";
import type { SceneActor } from "../../scene/actor.ts";
import { type CameraState, viewMatrix } from "../../scene/camera.ts";
import type { Scene } from "../../scene/scene.ts";
import { worldCorners, worldStateAt } from "../../scene/world.ts";

/** The rectangle of an untrimmed picture, turned and scaled as it is drawn. */
export interface DrawnBox {
  /** The actor that was asked about. The box may be a child's. */
  id: string;
  corners: Point[];
  /** The upright box round it. */
  around: Box;
}

/**
 * The boxes that an actor draws at a time: none while it is hidden, and its children's if it has no size of its own.
 * They are in the world or, given a camera, on the stage.
 */
export function drawnBoxes(scene: Scene, actor: SceneActor, time: number, camera?: CameraState): DrawnBox[] {
  const cornersOf = (each: SceneActor): Point[][] => {
    const world = worldStateAt(scene, each, time);
    if (!world.visible) return [];
    if (!world.width && !world.height && each.children.length) return each.children.flatMap(cornersOf);
    if (camera) world.matrix = multiply(viewMatrix(scene.data, camera, each.parallax), world.matrix);
    return [worldCorners(world)];
  };
  return cornersOf(actor).map((corners) => ({ id: actor.id, corners, around: boxAround(corners) }));
}

/** A gap that two boxes are sure to have, and that is quick to find. It is not above 0 if they may overlap. */
export function leastGap({ around: a }: DrawnBox, { around: b }: DrawnBox): number {
  return Math.max(a.x - b.x1, b.x - a.x1, a.y - b.y1, b.y - a.y1);
}
