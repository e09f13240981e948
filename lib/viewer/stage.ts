import { distance, type Point } from "../geometry/point.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { element, onDrag, shape } from "./dom.ts";
import { paint } from "./paint.ts";
import type { Viewport } from "./viewport.ts";

/** The room that is left around a stage that fits, in screen pixels. */
const MARGIN = 12;

/** A pane that shows pictures one over another, and marks over those. Dragging pans it, and Ctrl with the wheel zooms. */
export class Stage {
  readonly element: HTMLElement;
  /** What has the stage's size and place on the screen. `--zoom` is set on it. */
  readonly sheet: HTMLElement;
  readonly canvases: HTMLCanvasElement[];
  readonly #marks: SVGElement;

  constructor(readonly viewport: Viewport, layers = 1) {
    const { width, height } = viewport.size;
    this.canvases = Array.from({ length: layers }, () => element("canvas"));
    this.#marks = shape("svg", { viewBox: `0 0 ${width} ${height}`, class: "marks" });
    this.sheet = element("div", { className: "sheet" }, ...this.canvases, this.#marks);
    this.element = element("div", { className: "stage" }, this.sheet);
    viewport.addEventListener("change", () => this.#place());
    new ResizeObserver(() => this.#place()).observe(this.element);
    let grip = viewport.center;
    onDrag(this.element, (event) => {
      const [at, { center, zoom }] = [this.pointAt(event), viewport];
      if (event.type === "pointerdown") grip = at;
      else if (zoom || (viewport.roams && distance(grip, at) * viewport.scale > 4)) {
        viewport.look(viewport.scale, { x: center.x + grip.x - at.x, y: center.y + grip.y - at.y });
      }
    });
    this.element.ondblclick = (event) =>
      viewport.look(viewport.zoom ? undefined : Math.ceil(4 * viewport.scale), this.pointAt(event));
    this.element.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      viewport.step(event.deltaY < 0 ? 1 : -1, this.pointAt(event));
    }, { passive: false });
  }

  /** Shows a picture on each layer, and some marks, which are in the stage's pixels. */
  show(pictures: readonly (Bitmap | undefined)[], marks: readonly SVGElement[] = []): void {
    this.canvases.forEach((canvas, i) => {
      paint(canvas, pictures[i]).style.width = `calc(${canvas.width}px * var(--zoom))`;
    });
    this.#marks.replaceChildren(...marks);
  }

  /** The point of the stage under the pointer. */
  pointAt({ clientX, clientY }: MouseEvent): Point {
    const [{ left, top }, { scale }] = [this.sheet.getBoundingClientRect(), this.viewport];
    return { x: (clientX - left) / scale, y: (clientY - top) / scale };
  }

  #place(): void {
    const [{ clientWidth, clientHeight }, { viewport }] = [this.element, this];
    if (!clientWidth) return;
    const { width, height } = viewport.size;
    const most = Math.min((clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height);
    // Pixel art is even only at a whole number of the screen's pixels.
    const sharp = Math.floor(most * devicePixelRatio) / devicePixelRatio;
    viewport.fitted = sharp >= 0.75 * most ? sharp : most;
    const { scale, center } = viewport;
    const [left, top] = [clientWidth / 2 - center.x * scale, clientHeight / 2 - center.y * scale].map(Math.round);
    this.sheet.style.cssText = `--zoom: ${scale}; left: ${left}px; top: ${top}px; width: ${width * scale}px; height: ${
      height * scale
    }px`;
    this.element.classList.toggle("zoomed", viewport.zoom !== undefined);
    this.element.classList.toggle("reduced", scale * devicePixelRatio < 1);
  }
}
