import { checkFinite } from "../base/check_finite.ts";
import { moved, type Point, towards } from "../geometry/point.ts";
import { HANDLE_RADIUS, type PaintContext } from "./paint.ts";
import { PosedPath } from "./posed_path.ts";

/** Editing a path's control points with a pointer. */
export abstract class EditablePath extends PosedPath {
  /** Whether `paint` shows the control points, and `press` and `drag` move them. */
  interactive = true;
  #picked = -1;
  #pointer?: Point;

  /** Turns the handles on or off. */
  setInteractive(interactive: boolean): this {
    this.interactive = interactive;
    return this;
  }

  /** Strokes each segment in its colour and, if the path is interactive, paints its handles. */
  override paint(director: PaintContext | { ctx: PaintContext }, drawHandles: boolean = this.interactive): this {
    return super.paint(director, drawHandles);
  }

  /** Picks the first control point within 10 px of the pointer on both axes, or none. */
  press(x: number, y: number): void {
    checkFinite("press the path", { x, y });
    if (!this.interactive) return;
    const near = (offset: number) => offset >= -HANDLE_RADIUS && offset < HANDLE_RADIUS;
    this.#picked = this.handles().findIndex((handle) => near(x - handle.x) && near(y - handle.y));
    this.#pointer = undefined;
  }

  /** Moves the picked point by the pointer's change since the previous drag, then calls `callback`. */
  drag(x: number, y: number, callback?: (path: this) => void): void {
    const pointer = checkFinite("drag the path", { x, y });
    const handle = this.interactive ? this.handles()[this.#picked] : undefined;
    if (!handle) return;
    handle.moveTo(moved(handle, towards(this.#pointer ?? pointer, pointer)));
    this.#pointer = pointer;
    callback?.(this);
  }

  /** Lets go of the picked point. */
  release(): void {
    this.#picked = -1;
  }
}
