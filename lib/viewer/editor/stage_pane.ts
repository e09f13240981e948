import { scaleAndMove } from "../../geometry/matrix.ts";
import type { Size } from "../../geometry/rectangle.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import type { Draw } from "../../scene/draw.ts";
import { drawList } from "../../scene/draw_list.ts";
import type { Moment } from "../../scene/scene.ts";
import { element } from "../dom.ts";
import type { Reel } from "../reel.ts";
import { Stage } from "../stage.ts";
import { Viewport } from "../viewport.ts";
import type { Editor } from "./editor.ts";
import { type GuideChoice, paintGuides } from "./guides.ts";
import { Handles } from "./handles.ts";
import { Sight } from "./sight.ts";

/** What the golden draws at a moment and today's scene does not. It is seen through today's camera, so what stayed put is left out. */
function ghostOf(ghost: Reel, { time, camera }: Moment, today: Draw[]): Bitmap {
  const kept = new Set(today.map((draw) => JSON.stringify(draw)));
  const draws = drawList(ghost.scene, { ...ghost.scene.momentAt(time), camera });
  return ghost.paint(draws.filter((draw) => !kept.has(JSON.stringify(draw))));
}

/** The picture, with its ghost, its guides and its handles. Those may lie off the stage, so they fill the whole pane. */
export class StagePane {
  readonly element: HTMLElement;
  readonly viewport: Viewport;
  readonly #stage: Stage;
  readonly #guides = element("canvas", { className: "guides" });
  readonly #handles: Handles;
  #sight?: Sight;
  #request = 0;

  constructor(readonly editor: Editor, readonly choice: GuideChoice, size: Size) {
    this.viewport = new Viewport(size, true);
    this.#stage = new Stage(this.viewport, 2);
    this.#handles = new Handles(editor);
    this.element = this.#stage.element;
    this.element.append(this.#guides, this.#handles.element);
    this.#stage.canvases[0].className = "picture";
    this.#stage.canvases[1].className = "ghost";
    this.viewport.addEventListener("change", () => this.redraw());
    new ResizeObserver(() => this.redraw()).observe(this.element);
    this.element.addEventListener("pointerdown", (press) => this.#press(press), { capture: true });
  }

  /** Draws it all again, once, before the screen is next painted. */
  redraw(): void {
    this.#request ||= requestAnimationFrame(() => {
      this.#request = 0;
      this.draw();
    });
  }

  draw(): void {
    const { shown, ghost, playhead, isDragging, selected, outline } = this.editor;
    // A camera that followed what is dragged would take it from under the pointer.
    const sight = this.#sight = new Sight(
      shown!.reel.scene,
      playhead.frame,
      isDragging ? this.#sight?.moment.camera : undefined,
    );
    try {
      const draws = drawList(sight.scene, sight.moment);
      this.#stage.show([shown!.reel.paint(draws), ghost && ghostOf(ghost, sight.moment, draws)]);
    } catch (error) {
      this.editor.notify((error as Error).message, true);
    }
    const [{ offsetLeft, offsetTop }, { scale }] = [this.#stage.sheet, this.viewport];
    const screen = scaleAndMove(scale, scale, offsetLeft, offsetTop);
    const arms = this.#handles.place(sight, screen);
    this.#guides.hidden = !outline && !Object.values(this.choice).includes(true);
    if (!this.#guides.hidden) paintGuides(this.#blankGuides(), sight, screen, this.choice, { selected, arms });
  }

  #blankGuides(): CanvasRenderingContext2D {
    const canvas = this.#guides;
    const [width, height] = [this.element.clientWidth, this.element.clientHeight].map((side) =>
      Math.round(side * devicePixelRatio)
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d")!;
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    return context;
  }

  /** A click selects. A drag moves the actor that was selected already, or else pans. */
  #press(press: PointerEvent): void {
    if (press.button !== 0 || !this.#sight || (press.target as Element).matches(".handle")) return;
    const [{ editor }, sight] = [this, this.#sight];
    const actor = sight.actorAt(this.#stage.pointAt(press));
    if (actor && actor === editor.selected) this.#handles.pressActor(press, sight.moment.states[actor.index]);
    addEventListener("pointerup", ({ clientX, clientY }) => {
      if (Math.abs(clientX - press.clientX) + Math.abs(clientY - press.clientY) < 4) editor.select(actor?.id);
    }, { once: true });
  }
}
