import { rounded } from "../../base/numbers.ts";
import type { SceneActor } from "../../scene/actor.ts";
import { element } from "../dom.ts";
import type { Bar, Failure, Outline } from "../protocol.ts";
import type { Editor } from "./editor.ts";
import { followPointer } from "./follow_pointer.ts";

/** In screen pixels. */
const ROW_HEIGHT = 22;
const PADDING = 3;
const MOST_ROWS = 8;
/** A bar's end moves by this many ms at a time. */
const SNAP = 10;

/** Puts something at a time, or over some time. The page's CSS knows the scale. */
export function placed(item: HTMLElement, start: number, length?: number): HTMLElement {
  item.style.setProperty("--start", String(start));
  if (length !== undefined) item.style.setProperty("--length", String(length));
  return item;
}

/** The mark of an expectation that fails. */
export function failureMark({ message, time }: Failure, editor: Editor): HTMLElement {
  const mark = element("button", { className: "failure", title: message, ariaLabel: message }, "!");
  mark.onpointerdown = (event) => event.stopPropagation();
  mark.onclick = () => editor.playhead.seek(editor.shown!.reel.scene.frameAt(time));
  return placed(mark, time);
}

const rowsByOutline = new WeakMap<Outline, number[]>();

/** The row of each bar: the first in which it has room. What takes no time is a mark over the first. */
function rowsOf(outline: Outline): number[] {
  const ends: number[] = [];
  const rowFor = ({ start, end }: Bar) => {
    if (end === start) return 0;
    const free = ends.findIndex((each) => each <= start + 1e-6);
    const row = Math.min(free < 0 ? ends.length : free, MOST_ROWS - 1);
    ends[row] = end ?? Infinity;
    return row;
  };
  if (!rowsByOutline.has(outline)) rowsByOutline.set(outline, outline.bars.map(rowFor));
  return rowsByOutline.get(outline)!;
}

/** Whether the lanes of an actor's other copies show, and the way to change that. */
interface Fold {
  isOpen: boolean;
  toggle(): void;
}

/** The lane of an actor, or of the camera. */
export class Lane {
  readonly height: number;

  constructor(readonly outline: Outline, readonly actor?: SceneActor, readonly fold?: Fold) {
    this.height = (rowsOf(outline).reduce((most, row) => Math.max(most, row), 0) + 1) * ROW_HEIGHT + 2 * PADDING;
  }

  /** `span` is the time that its width stands for. */
  render(editor: Editor, span: number): HTMLElement {
    const { outline, actor, fold } = this;
    const [rows, delay] = [rowsOf(outline), actor?.delay ?? 0];
    const track = element("div", { className: "track" });
    if (actor) {
      const { from, to, until } = actor.declared;
      const [start, end] = [Math.max(from + delay, 0), Math.min(Math.min(to, until) + delay, span)];
      track.append(placed(element("div", { className: "life" }), start, Math.max(end - start, 0)));
    }
    outline.bars.forEach((bar, i) => {
      if (bar.start + delay > span) return;
      const item = this.#bar(bar, editor, span, track);
      item.style.top = `${PADDING + rows[i] * ROW_HEIGHT}px`;
      track.append(placed(item, bar.start + delay, Math.min((bar.end ?? Infinity) + delay, span) - bar.start - delay));
    });
    const isOwn = ({ actor: id }: Failure) => {
      const other = editor.shown!.reel.scene.actorsById.get(id!);
      return actor && (other === actor || (fold?.isOpen === false && other?.declared === actor.declared));
    };
    track.append(...editor.checks?.failures.filter(isOwn).map((failure) => failureMark(failure, editor)) ?? []);
    const select = () => editor.select(actor?.id, actor ? undefined : outline.lines);
    const name = element(
      "div",
      { className: "name" },
      element("button", { className: "id", title: actor?.id ?? "", onclick: select }, actor?.id ?? "camera"),
      fold && element(
        "button",
        {
          className: "fold",
          title: "Show or fold its copies",
          ariaExpanded: String(fold.isOpen),
          onclick: fold.toggle,
        },
        `× ${actor!.declared.data.copies}`,
      ),
    );
    let depth = 0;
    for (let above = actor?.parent; above; above = above.parent) depth++;
    name.style.setProperty("--depth", String(depth));
    const lane = element("div", { className: actor ? "lane" : "lane camera" }, name, track);
    lane.classList.toggle("selected", actor !== undefined && actor === editor.selected);
    lane.style.height = `${this.height}px`;
    return lane;
  }

  #bar({ kind, title, start, end, lines, grip }: Bar, editor: Editor, span: number, track: HTMLElement): HTMLElement {
    const isMark = start === end;
    const length = isMark ? "" : end === null ? ", for ever" : `, for ${rounded(end - start)} ms`;
    const bar = element(
      "div",
      {
        className: `${isMark ? "mark" : "bar"} ${kind}`,
        title: `${title}\nat ${rounded(start + (this.actor?.delay ?? 0))} ms${length}`,
      },
      !isMark && element("span", {}, title),
    );
    bar.onpointerdown = (press) => {
      const scale = span / track.clientWidth;
      press.stopPropagation();
      editor.select(this.actor?.id, lines);
      if (press.button !== 0 || !(press.target as Element).matches(".end")) return;
      followPointer(press, () => editor.drag(grip!), ({ x }) => ({ x: Math.round(x * scale / SNAP) * SNAP, y: 0 }));
    };
    if (grip !== undefined && end! + (this.actor?.delay ?? 0) <= span) bar.append(element("div", { className: "end" }));
    return bar;
  }
}
