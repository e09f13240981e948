import { clamp, lastAtMost } from "../../base/numbers.ts";
import type { SceneActor } from "../../scene/actor.ts";
import { element } from "../dom.ts";
import type { Editor } from "./editor.ts";
import { Lane } from "./lane.ts";
import { rulerParts } from "./ruler.ts";

/** There is a little room after the end, to drag the last bar into. */
const ROOM = 1.04;
const MOST_ZOOM = 64;

/** A lane for each actor, under a ruler. Only the lanes in view are in the page, so any number scroll smoothly. */
export class TimelinePane {
  readonly #ruler = element("div", {
    className: "track",
    role: "slider",
    tabIndex: 0,
    ariaLabel: "Frame",
    ariaValueMin: "0",
  });
  readonly #lanesElement = element("div", { className: "lanes" });
  readonly #needle = element("div", { className: "needle" });
  readonly #content = element(
    "div",
    { className: "content" },
    element("div", { className: "ruler" }, element("div", { className: "name" }), this.#ruler),
    this.#lanesElement,
    element("div", { className: "sweep" }, this.#needle),
  );
  readonly element = element("div", { className: "timeline" }, this.#content);
  /** An actor's copies are folded into the lane of the first, unless its written id is here. */
  readonly #unfolded = new Set<string>();
  #lanes: Lane[] = [];
  #tops = [0];
  #shown: (readonly [SceneActor | undefined, HTMLElement])[] = [];
  #inView = "";
  #span = 1;
  #zoom = 1;
  #drawnFor = "";

  constructor(readonly editor: Editor) {
    editor.on(["scene"], () => this.#build());
    editor.on(["checks", "status"], () => this.#renderIfOutdated());
    editor.on(["selection"], () => this.#reveal());
    editor.playhead.addEventListener("change", () => (this.#renderIfOutdated(), this.#showTime()));
    new ResizeObserver(() => this.#render()).observe(this.element);
    this.element.onscroll = () => this.#renderLanes();
    this.#content.onpointerdown = (press) => this.#scrub(press);
    this.element.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoomBy(event.deltaY < 0 ? 1.25 : 0.8, event.clientX);
    }, { passive: false });
  }

  /** Stretches time, keeping what is at some x of the screen there; by default, the playhead. */
  zoomBy(factor: number, x = this.#needle.getBoundingClientRect().left): void {
    const share = this.#shareAt(x);
    this.#zoom = clamp(this.#zoom * factor, 1, MOST_ZOOM);
    this.#content.style.width = `${100 * this.#zoom}%`;
    this.element.scrollLeft += (share - this.#shareAt(x)) * this.#ruler.clientWidth;
    this.#render();
  }

  #shareAt(x: number): number {
    const { left, width } = this.#ruler.getBoundingClientRect();
    return (x - left) / width;
  }

  /** The written ids of the copies whose folding hides an actor's lane. */
  #foldsOver(actor?: SceneActor): string[] {
    if (!actor?.suffix) return [];
    const { id, copies } = actor.declared.data;
    const isHidden = copies && !actor.suffix.endsWith("-0") && !this.#unfolded.has(id);
    return [...isHidden ? [id] : [], ...this.#foldsOver(actor.parent)];
  }

  #build(): void {
    const { snapshot: { camera }, reel: { scene }, outlineOf } = this.editor.shown!;
    const laneOf = (actor: SceneActor) => {
      const { id, copies = 1 } = actor.declared.data;
      const toggle = () => (this.#unfolded.delete(id) || this.#unfolded.add(id), this.#build());
      const isFirst = copies > 1 && actor.suffix.endsWith("-0");
      return new Lane(outlineOf(actor), actor, isFirst ? { isOpen: this.#unfolded.has(id), toggle } : undefined);
    };
    const inSight = scene.actors.filter((actor) => !this.#foldsOver(actor).length);
    this.#lanes = [...camera ? [new Lane(camera)] : [], ...inSight.map(laneOf)];
    this.#tops = [0];
    for (const { height } of this.#lanes) this.#tops.push(this.#tops[this.#tops.length - 1] + height);
    this.#lanesElement.style.height = `${this.#tops.at(-1)}px`;
    this.#render();
  }

  /** What it shows besides the scene. */
  get #state(): string {
    const { checks, isDragging, playhead } = this.editor;
    return JSON.stringify([checks?.failures ?? [], isDragging, playhead.range]);
  }

  /** Needless new elements would take a click, or the focus, away from the old ones. */
  #renderIfOutdated(): void {
    if (this.#state !== this.#drawnFor) this.#render();
  }

  #render(): void {
    this.#drawnFor = this.#state;
    const { shown, isDragging } = this.editor;
    if (!shown) return;
    // The scale holds still under a drag.
    if (!isDragging) this.#span = Math.max(shown.reel.scene.duration, 1) * ROOM;
    this.#content.style.setProperty("--span", String(this.#span));
    this.#ruler.replaceChildren(...rulerParts(this.editor, this.#span, this.#ruler.clientWidth));
    this.#renderLanes(true);
    this.#showTime();
  }

  #renderLanes(afresh = false): void {
    const { scrollTop, clientHeight } = this.element;
    const [first, last] = [scrollTop - 100, scrollTop + clientHeight + 100].map((y) => lastAtMost(this.#tops, y));
    if (this.#inView === (this.#inView = `${first} ${last}`) && !afresh) return;
    this.#lanesElement.style.paddingTop = `${this.#tops[first]}px`;
    this.#shown = this.#lanes.slice(first, last + 1).map((lane) => [lane.actor, lane.render(this.editor, this.#span)]);
    this.#lanesElement.replaceChildren(...this.#shown.map(([, lane]) => lane));
  }

  #reveal(): void {
    const { selected } = this.editor;
    const folds = this.#foldsOver(selected);
    for (const id of folds) this.#unfolded.add(id);
    if (folds.length) this.#build();
    const index = selected ? this.#lanes.findIndex(({ actor }) => actor === selected) : -1;
    if (index >= 0) {
      const room = this.element.clientHeight - this.#ruler.clientHeight;
      this.element.scrollTop = clamp(this.element.scrollTop, this.#tops[index + 1] - room, this.#tops[index]);
    }
    this.#renderLanes();
    for (const [actor, lane] of this.#shown) {
      lane.classList.toggle("selected", actor !== undefined && actor === selected);
    }
  }

  #showTime(): void {
    const { playhead: { frame, frameCount }, time } = this.editor;
    this.#needle.style.left = `${100 * time / this.#span}%`;
    [this.#ruler.ariaValueNow, this.#ruler.ariaValueMax] = [String(frame), String(frameCount - 1)];
  }

  /** A drag scrubs or, with Shift, marks the range to loop. */
  #scrub(press: PointerEvent): void {
    if (press.button !== 0 || (press.target as Element).closest(".name")) return;
    const { playhead } = this.editor;
    const frameAt = ({ clientX }: PointerEvent) =>
      Math.round(this.#shareAt(clientX) * this.#span * playhead.fps / 1000);
    const follow = (event: PointerEvent) => {
      if (press.shiftKey) playhead.loop(frameAt(press), frameAt(event));
      playhead.seek(frameAt(event));
    };
    this.#content.setPointerCapture(press.pointerId);
    this.#content.onpointermove = follow;
    this.#content.onlostpointercapture = () => this.#content.onpointermove = null;
    follow(press);
  }
}
