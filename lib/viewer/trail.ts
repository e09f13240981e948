import { IDENTITY, type Matrix, transformPoint } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import type { SceneActor } from "../scene/actor.ts";
import { viewMatrix } from "../scene/camera.ts";
import type { Scene } from "../scene/scene.ts";
import { worldCorners, worldStateAt } from "../scene/world.ts";
import { shape } from "./dom.ts";

const MOST_POINTS = 600;

const spelled = ({ x, y }: Point): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

/** The line that the middle of an actor takes through the world, while it shows. */
export class Trail {
  readonly #line: string;

  /** `kind` is the class of its marks. */
  constructor(readonly scene: Scene, readonly actor: SceneActor, readonly kind: string) {
    const count = Math.min(scene.frameCount, MOST_POINTS);
    const points = Array.from({ length: count }, (_, i) => {
      const world = worldStateAt(scene, actor, scene.timeOf(Math.round(i * (scene.frameCount - 1) / (count - 1 || 1))));
      return world.visible ? transformPoint(world.matrix, { x: world.width / 2, y: world.height / 2 }) : undefined;
    });
    this.#line = points.map((point, i) => point ? `${points[i - 1] ? "L" : "M"}${spelled(point)}` : "").join("");
  }

  /** The line, and the actor's box on it, as the camera of `shown` sees them at a time. */
  marksAt(time: number, shown: Scene): SVGElement {
    const { scene, actor } = this;
    const { a, b, c, d, e, f }: Matrix = shown.camera
      ? viewMatrix(shown.data, shown.camera.at(time), actor.parallax)
      : IDENTITY;
    const world = worldStateAt(scene, actor, time);
    const box = world.visible ? `M${worldCorners(world).map(spelled).join("L")}z` : "";
    return shape(
      "g",
      { class: `trail ${this.kind}`, transform: `matrix(${[a, b, c, d, e, f]})` },
      shape("path", { class: "halo", d: this.#line }),
      shape("path", { class: "line", d: this.#line }),
      shape("path", { class: "box", d: box }),
    );
  }
}
