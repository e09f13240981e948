import type { Point } from "../../geometry/point.ts";
import type { Dragging } from "./editor.ts";

/** A press that moves less than this, in screen pixels, is a click. */
const LEAST_DRAG = 3;

/**
 * Follows a press until it is let go, or Escape is pressed. It listens to the window, since whatever was pressed may be
 * replaced meanwhile. `convert` turns the way that the pointer has come into the units of what is dragged.
 */
export function followPointer(
  press: PointerEvent,
  begin: () => Dragging,
  convert: (moved: Point, event: PointerEvent) => Point,
): void {
  const ended = new AbortController();
  const options = { signal: ended.signal, capture: true };
  let dragging: Dragging | undefined;
  const end = (way: "drop" | "cancel") => {
    ended.abort();
    dragging?.[way]();
  };
  press.stopPropagation();
  addEventListener("pointermove", (event) => {
    const moved = { x: event.clientX - press.clientX, y: event.clientY - press.clientY };
    if (Math.max(Math.abs(moved.x), Math.abs(moved.y)) >= LEAST_DRAG) dragging ??= begin();
    dragging?.move(convert(moved, event));
  }, options);
  addEventListener("pointerup", () => end("drop"), options);
  addEventListener("pointercancel", () => end("cancel"), options);
  addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    end("cancel");
  }, options);
}
