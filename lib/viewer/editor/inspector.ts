import { counted } from "../../base/numbers.ts";
import { tracedActor, tracedCamera } from "../../scene/traced.ts";
import { element } from "../dom.ts";
import type { Lines } from "../protocol.ts";
import type { Editor } from "./editor.ts";

const MOST_LINES = 200;
const LONGEST_LINE = 400;

const KEYS = [
  ["Space", "Play or pause"],
  ["← →", "Step; with Shift, ten frames"],
  ["↑ ↓", "Select an actor"],
  [", .", "Go to a label"],
  ["I O X", "Loop from here, to here, or all"],
  ["[ ]", "Speed"],
  ["+ − 0", "Zoom; with Shift, ↑ ↓ zoom time"],
  ["P B T G", "Paths, boxes, trails, ghost"],
  ["Ctrl Z", "Undo; with Shift, redo"],
];

function table(className: string, rows: (readonly unknown[])[]): HTMLElement {
  const cells = rows.flatMap(([name, value]) => [element("dt", {}, String(name)), element("dd", {}, String(value))]);
  return element("dl", { className }, ...cells);
}

/** Some lines of the file, without the indent that they share. Those in `marked` stand out. */
function excerpt(text: string, [first, last]: Lines, marked?: Lines): HTMLElement {
  const from = marked && marked[0] - first > MOST_LINES - 20 ? marked[0] - 20 : first;
  const lines = text.split("\n", Math.min(last, from + MOST_LINES - 1)).slice(from - 1);
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((index) => index >= 0));
  const rows = lines.map((line, i) => {
    const isMarked = marked && from + i >= marked[0] && from + i <= marked[1];
    const code = element("code", {}, line.slice(indent, indent + LONGEST_LINE));
    code.style.setProperty("--indent", String(Math.max(line.search(/\S/) - indent, 0)));
    return element("li", { className: isMarked ? "marked" : "" }, element("span", {}, String(from + i)), code);
  });
  return element("ol", { className: "source" }, ...rows);
}

/** The side of the page: what fails, and the selected actor's values and its place in the file. */
export class Inspector {
  readonly #failures = element("section", { className: "failures" });
  readonly #subject = element("section", { className: "subject" });
  readonly #values = element("div");
  readonly element = element("aside", {}, this.#failures, this.#subject);

  constructor(readonly editor: Editor) {
    editor.on(["checks"], () => this.#showFailures());
    editor.on(["scene", "selection"], () => this.#showSubject());
    editor.playhead.addEventListener("change", () => this.#showValues());
  }

  #showFailures(): void {
    const { editor } = this;
    const buttons = (editor.checks?.failures ?? []).map(({ message, time, actor, line }) =>
      element(
        "button",
        {
          onclick() {
            editor.select(actor);
            editor.playhead.seek(editor.shown!.reel.scene.frameAt(time));
          },
        },
        line !== undefined && element("b", {}, `Line ${line}`),
        message,
      )
    );
    this.#failures.replaceChildren(...buttons);
    this.#failures.hidden = !buttons.length;
  }

  #showSubject(): void {
    const { shown, selected, selection, outline, connection: { file } } = this.editor;
    const { snapshot: { text }, reel: { scene } } = shown!;
    const own = outline?.lines;
    // A handle may be that of a path which is written elsewhere.
    const isApart = own && selection.lines && (selection.lines[0] < own[0] || selection.lines[1] > own[1]);
    const lines = isApart ? selection.lines : own;
    const about = `${scene.width} × ${scene.height} at ${scene.fps} fps, ${counted(scene.actors.length, "actor")}`;
    this.#subject.replaceChildren(
      element("h2", {}, selected?.id ?? (outline ? "camera" : "Scene")),
      element(
        "p",
        { className: "place" },
        lines ? `${file}:${(selection.lines ?? lines)[0]}` : selected ? file : about,
      ),
      this.#values,
      lines && text ? excerpt(text, lines, selection.lines) : selected ? "" : table("keys", KEYS),
    );
    this.#showValues();
    this.#subject.querySelector(".marked")?.scrollIntoView({ block: "nearest" });
  }

  #showValues(): void {
    const { shown, selected, time } = this.editor;
    if (!shown) return;
    const { scene } = shown.reel;
    const camera = scene.camera && tracedCamera(scene.camera.at(time));
    const rows = selected
      ? Object.entries(tracedActor(scene.stateOf(selected, time))).slice(1)
      : Object.entries(camera ?? {}).map(([name, value]) => [`camera ${name}`, value]);
    this.#values.replaceChildren(table("values", rows));
  }
}
