import { IDENTITY, invert, type Matrix, multiply, transformPoint } from "../../geometry/matrix.ts";
import type { Point } from "../../geometry/point.ts";
import { FULL_PARALLAX } from "../../scene/camera.ts";
import { element } from "../dom.ts";
import type { Handle } from "../protocol.ts";
import type { Editor } from "./editor.ts";
import { followPointer } from "./follow_pointer.ts";
import type { Sight } from "./sight.ts";

const NAMES = { start: "Start", target: "Target", point: "Point", control: "Control point" };
const NUDGES: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The handles of the selected actor, or of the camera. They are buttons, so that the keyboard can reach and nudge them. */
export class Handles {
  readonly element = element("div", { className: "handles" });
  /** Each handle, with what takes its units to the pane. */
  #placed: { handle: Handle; matrix: Matrix }[] = [];

  constructor(readonly editor: Editor) {}

  /** Puts them in their places, and returns the arms of the control points. */
  place(sight: Sight, screen: Matrix): Point[][] {
    const { selected, outline } = this.editor;
    const space = multiply(screen, selected ? sight.spaceOf(selected) : sight.viewOf({ parallax: FULL_PARALLAX }));
    this.#placed = (outline?.handles ?? []).map((handle) => {
      const own = multiply(space, handle.matrix ?? IDENTITY);
      return { handle, matrix: handle.path === undefined ? own : multiply(own, sight.scene.paths[handle.path].matrix) };
    });
    const buttons = this.element.children as HTMLCollectionOf<HTMLElement>;
    while (buttons.length > this.#placed.length) buttons[buttons.length - 1].remove();
    while (buttons.length < this.#placed.length) this.element.append(this.#button(buttons.length));
    this.#placed.forEach(({ handle: { kind, at }, matrix }, i) => {
      const [{ x, y }, button] = [transformPoint(matrix, at), buttons[i]];
      button.className = `handle ${kind}`;
      button.title = button.ariaLabel = `${NAMES[kind]} at ${Math.round(100 * at.x) / 100}, ${
        Math.round(100 * at.y) / 100
      }`;
      button.style.translate = `${x}px ${y}px`;
    });
    return this.#placed.flatMap(({ handle: { at, arm }, matrix }) =>
      arm ? [[at, arm].map((point) => transformPoint(matrix, point))] : []
    );
  }

  /** Drags the selected actor by its start, if that is where it now stands. */
  pressActor(press: PointerEvent, { x, y }: Point): void {
    const start = this.#placed[0]?.handle;
    if (start?.kind === "start" && start.at.x === x && start.at.y === y) this.#press(0, press);
  }

  #button(index: number): HTMLElement {
    return element("button", {
      onpointerdown: (press) => press.button === 0 && this.#press(index, press),
      onkeydown: (event) => this.#nudge(index, event),
    });
  }

  #press(index: number, press: PointerEvent): void {
    const [{ editor }, { handle, matrix }] = [this, this.#placed[index]];
    const back = invert({ ...matrix, e: 0, f: 0 });
    editor.select(editor.selection.id, handle.lines);
    if (!back) return;
    // Whole pixels. With Shift, along only the axis that it has gone further on.
    followPointer(press, () => editor.drag(handle.grip), (moved, { shiftKey }) => {
      const { x, y } = transformPoint(back, moved);
      const isAcross = Math.abs(x) > Math.abs(y);
      return { x: shiftKey && !isAcross ? 0 : Math.round(x), y: shiftKey && isAcross ? 0 : Math.round(y) };
    });
  }

  #nudge(index: number, event: KeyboardEvent): void {
    const [way, step] = [NUDGES[event.key], event.shiftKey ? 10 : 1];
    if (!way || !(event.target as Element).matches(":focus-visible")) return;
    event.preventDefault();
    event.stopPropagation();
    if (this.editor.isDragging) return;
    const dragging = this.editor.drag(this.#placed[index].handle.grip);
    dragging.move({ x: way.x * step, y: way.y * step });
    dragging.drop();
  }
}
