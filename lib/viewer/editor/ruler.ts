import { element } from "../dom.ts";
import { roundStep } from "../frame_strip.ts";
import type { Editor } from "./editor.ts";
import { failureMark, placed } from "./lane.ts";

/** The least room for a tick, and for a label's name, in screen pixels. */
const TICK_ROOM = 70;
const LETTER_ROOM = 6.5;
const MOST_LABELS = 2000;

/** What lies above the lanes: the times, the labels, the range that loops, and the expectations that fail. */
export function rulerParts(editor: Editor, span: number, width: number): HTMLElement[] {
  const { shown, checks, playhead: { range, fps } } = editor;
  const step = roundStep(span, width / TICK_ROOM);
  const ticks = Array.from(
    { length: Math.ceil(span / step - 0.5) },
    (_, i) => placed(element("span", { className: "time" }, `${i * step / 1000} s`), i * step),
  );
  // A label in a loop is shown where it first comes, which is the time that its name stands for.
  const labels = shown!.snapshot.labels.filter(([, time]) => time <= span).slice(0, MOST_LABELS);
  let taken = -Infinity;
  const flags = labels.map(([name, time]) => {
    const [x, room] = [time / span * width, name.length * LETTER_ROOM + 14];
    const fits = x >= taken;
    if (fits) taken = x + room;
    const flag = element("button", {
      className: fits ? "flag" : "flag bare",
      title: `${name}, at ${Math.round(time)} ms`,
    }, fits && name);
    flag.classList.toggle("last", x + room > width);
    flag.onpointerdown = (event) => event.stopPropagation();
    flag.onclick = () => editor.seekTime(time);
    return placed(flag, time);
  });
  const looped = range
    ? [placed(element("div", { className: "range" }), range[0] * 1000 / fps, (range[1] - range[0]) * 1000 / fps)]
    : [];
  return [...looped, ...ticks, ...flags, ...checks?.failures.map((failure) => failureMark(failure, editor)) ?? []];
}
