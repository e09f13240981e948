import { IDENTITY, invert, type Matrix, multiply, transformPoint } from "../../geometry/matrix.ts";
import type { Point } from "../../geometry/point.ts";
import type { Size } from "../../geometry/rectangle.ts";
import type { SceneActor } from "../../scene/actor.ts";
import { type CameraState, viewMatrix } from "../../scene/camera.ts";
import { drawList } from "../../scene/draw_list.ts";
import type { Moment, Scene } from "../../scene/scene.ts";
import { type WorldState, worldStates } from "../../scene/world.ts";

function holds(matrix: Matrix, { width, height }: Size, point: Point): boolean {
  const back = invert(matrix);
  const { x, y } = back ? transformPoint(back, point) : { x: -1, y: -1 };
  return x >= 0 && x < width && y >= 0 && y < height;
}

/** A moment of a scene, as it lies on the stage. */
export class Sight {
  readonly moment: Moment;
  #worlds?: WorldState[];

  /** `camera` stands in for the scene's own. */
  constructor(readonly scene: Scene, readonly frame: number, camera?: CameraState) {
    this.moment = scene.momentAt(scene.timeOf(frame));
    this.moment.camera &&= camera ?? this.moment.camera;
  }

  get worlds(): WorldState[] {
    return this.#worlds ??= worldStates(this.scene, this.moment);
  }

  /** Takes the world to the stage, for an actor. */
  viewOf({ parallax }: Pick<SceneActor, "parallax">): Matrix {
    const { camera } = this.moment;
    return camera ? viewMatrix(this.scene.data, camera, parallax) : IDENTITY;
  }

  /** Takes an actor's x and y to the stage. */
  spaceOf(actor: SceneActor): Matrix {
    return multiply(this.viewOf(actor), this.worlds[actor.index].parentMatrix);
  }

  /** The actor at a point of the stage. Scenery may lie in front, so it is the smallest there, and not the nearest. */
  actorAt(point: Point): SceneActor | undefined {
    const area = ({ width, height, matrix: { a, b, c, d } }: WorldState) => width * height * Math.abs(a * d - b * c);
    const [smallest] = this.worlds.filter((world) =>
      world.visible && world.alpha && holds(multiply(this.viewOf(world.state.actor), world.matrix), world, point)
    ).reverse().sort((a, b) => area(a) - area(b));
    const tile = () => drawList(this.scene, this.moment).findLast((draw) => holds(draw.matrix, draw, point));
    return smallest?.state.actor ?? this.scene.actorsById.get(tile()?.actor!);
  }
}
