import { clamp } from "../base/numbers.ts";
import type { Point } from "../geometry/point.ts";
import type { Size } from "../geometry/rectangle.ts";
import { iconButton } from "./controls.ts";
import { element } from "./dom.ts";
import type { Shortcuts } from "./shortcuts.ts";

const ZOOMS = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48];

/** How far in, and where, some stages look. They share one so that they move together. It sends `change`. */
export class Viewport extends EventTarget {
  /** Screen pixels to one of the stage's. With none, the stage fits its pane. */
  zoom?: number;
  /** The zoom at which it does. */
  fitted = 1;
  /** The point of the stage that is in the middle of the pane. */
  center: Point;

  /** One that `roams` may look at what lies off the stage. */
  constructor(readonly size: Size, readonly roams = false) {
    super();
    this.center = { x: size.width / 2, y: size.height / 2 };
  }

  get scale(): number {
    return this.zoom ?? this.fitted;
  }

  look(zoom: number | undefined, center: Point = this.center): void {
    const { width, height } = this.size;
    this.zoom = zoom;
    this.center = zoom
      ? this.roams ? center : { x: clamp(center.x, 0, width), y: clamp(center.y, 0, height) }
      : { x: width / 2, y: height / 2 };
    this.dispatchEvent(new Event("change"));
  }

  /** Goes one step in or out, keeping a point where it is on the screen. */
  step(way: 1 | -1, { x, y }: Point = this.center): void {
    const { scale, center } = this;
    const zoom = way > 0 ? ZOOMS.find((each) => each > scale) : ZOOMS.findLast((each) => each < scale);
    if (zoom) this.look(zoom, { x: x + (center.x - x) * scale / zoom, y: y + (center.y - y) * scale / zoom });
  }
}

/** The buttons and the keys that zoom a viewport. */
export function zoomControls(viewport: Viewport): { element: HTMLElement; shortcuts: Shortcuts } {
  const [zoomIn, zoomOut, fit] = [() => viewport.step(1), () => viewport.step(-1), () => viewport.look(undefined)];
  const level = element("button", { className: "quiet level", title: "Fit (0)", onclick: fit }, "Fit");
  viewport.addEventListener(
    "change",
    () => level.textContent = viewport.zoom ? `${Math.round(100 * viewport.zoom)}%` : "Fit",
  );
  return {
    element: element(
      "div",
      { className: "zoom" },
      iconButton("M3 7h10v2H3z", "Zoom out", "-", zoomOut),
      level,
      iconButton("M3 7h4V3h2v4h4v2H9v4H7V9H3z", "Zoom in", "+", zoomIn),
    ),
    shortcuts: { "+": zoomIn, "=": zoomIn, "-": zoomOut, "0": fit },
  };
}
