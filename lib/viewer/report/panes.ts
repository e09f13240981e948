import { SOURCE } from "../../check/golden/frame_verdicts.ts";
import type { Point } from "../../geometry/point.ts";
import { type Bitmap, pixelsOf } from "../../image/bitmap.ts";
import { element, onDrag, shareAcross } from "../dom.ts";
import { Stage } from "../stage.ts";
import type { Viewport } from "../viewport.ts";
import { differencePicture, LONE_PIXELS, ringsOf } from "./difference_picture.ts";
import type { Footage } from "./footage.ts";

/** The ways to compare two pictures. */
export const MODES = ["Side by side", "Wipe", "Onion skin", "Difference"] as const;
export type Mode = (typeof MODES)[number];

function colorAt(picture: Bitmap | undefined, { x, y }: Point): string {
  if (!picture || x < 0 || y < 0 || x >= picture.width || y >= picture.height) return "none";
  const pixel = pixelsOf(picture)[y * picture.width + x];
  return `#${[0, 8, 16, 24].map((shift) => (pixel >> shift & 255).toString(16).padStart(2, "0")).join("")}`;
}

/** One stage, with a caption above it. */
class Pane {
  readonly stage: Stage;
  readonly keys = element("span");
  readonly probe = element("output");
  readonly absent = element("p", { className: "absent" });
  readonly element: HTMLElement;

  constructor(viewport: Viewport) {
    this.stage = new Stage(viewport, 2);
    this.element = element(
      "figure",
      {},
      element("figcaption", {}, this.keys, this.probe),
      this.stage.element,
      this.absent,
    );
  }
}

/** The expected and the actual picture of a frame, in one pane or two. */
export class Panes {
  readonly element: HTMLElement;
  /** How much of the wipe is the golden's, and how much of the onion skin is not. */
  readonly slider = element("input", { type: "range", ariaLabel: "Mix", step: "any", value: "50" });
  mode: Mode = MODES[0];
  withMarks = true;
  readonly #panes: [Pane, Pane];
  #pictures: ReturnType<Footage["picturesOf"]> = {};
  #pointer?: Point;

  constructor(readonly footage: Footage, viewport: Viewport) {
    this.#panes = [new Pane(viewport), new Pane(viewport)];
    this.element = element("div", { className: "panes" }, ...this.#panes.map((pane) => pane.element));
    const [{ stage: { sheet } }, divider] = [this.#panes[0], element("div", { className: "divider" })];
    const mix = () => this.element.style.setProperty("--share", `${this.slider.value}%`);
    sheet.append(divider);
    onDrag(divider, (event) => {
      this.slider.valueAsNumber = 100 * shareAcross(sheet, event);
      mix();
    });
    this.slider.oninput = mix;
    this.slider.onpointerup = () => this.slider.blur();
    mix();
    for (const { stage } of this.#panes) {
      stage.element.onpointermove = (event) => this.#probe(stage.pointAt(event));
      stage.element.onpointerleave = () => this.#probe(undefined);
    }
  }

  show(frame: number): void {
    const { footage, footage: { review, now: { scene } }, mode } = this;
    const [{ expected, actual }, [left, right]] = [this.#pictures = footage.picturesOf(frame), this.#panes];
    const wantsSpots = this.withMarks && review.off[frame] > 0 && review.off[frame] <= LONE_PIXELS;
    const found = expected && actual && (wantsSpots || mode === "Difference")
      ? differencePicture(expected, actual, review.rules)
      : undefined;
    const marks = (shown = scene) => [
      ...this.withMarks ? footage.trails.map((trail) => trail.marksAt(scene.timeOf(frame), shown)) : [],
      ...wantsSpots && found ? ringsOf(found) : [],
    ];
    const key = (kind: string) => element("span", { className: `key ${kind}` }, kind === "old" ? "Expected" : "Actual");
    const noGolden = expected
      ? ""
      : review.sources[frame] === SOURCE.ended
      ? "The golden has ended."
      : "The goldens do not give a picture of this frame.";
    const noActual = actual ? "" : "The scenario has ended.";
    this.element.className = `panes ${mode === "Wipe" ? "wipe" : mode === "Onion skin" ? "onion" : ""}`;
    this.slider.hidden = mode !== "Wipe" && mode !== "Onion skin";
    right.element.hidden = mode !== "Side by side";
    if (mode === "Side by side") {
      left.stage.show([expected], marks(footage.before?.scene));
      right.stage.show([actual], marks());
      left.keys.replaceChildren(key("old"));
      right.keys.replaceChildren(key("new"));
      [left.absent.textContent, right.absent.textContent] = [noGolden, noActual];
    } else {
      left.stage.show(mode === "Difference" ? [found?.picture] : [expected, actual], marks());
      left.keys.replaceChildren(key("old"), key("new"));
      left.absent.textContent = noGolden || noActual || (mode === "Difference" && !found ? "The sizes differ." : "");
    }
    this.#probe(this.#pointer);
  }

  /** Shows the colours of the pixel under the pointer. */
  #probe(pointer: Point | undefined): void {
    const at = (this.#pointer = pointer) && { x: Math.floor(pointer!.x), y: Math.floor(pointer!.y) };
    const [was, is] = [this.#pictures.expected, this.#pictures.actual].map((picture) => at && colorAt(picture, at));
    const texts = this.mode === "Side by side" ? [was, is] : [`${was} → ${is}`];
    this.#panes.forEach(({ probe }, i) =>
      probe.value = at && (was !== "none" || is !== "none") ? `(${at.x}, ${at.y}) ${texts[i]}` : ""
    );
  }
}
