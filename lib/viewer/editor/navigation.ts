import { element } from "../dom.ts";
import type { Shortcuts } from "../shortcuts.ts";
import type { Editor } from "./editor.ts";

/** The buttons and the keys that choose the range to loop. */
export function loopControls({ playhead }: Editor): { element: HTMLElement; shortcuts: Shortcuts } {
  const loopFrom = () =>
    playhead.loop(playhead.frame, playhead.range && playhead.range[1] > playhead.frame ? playhead.range[1] : Infinity);
  const loopTo = () =>
    playhead.loop(playhead.range && playhead.range[0] < playhead.frame ? playhead.range[0] : 0, playhead.frame);
  const loopAll = () => playhead.loop(0, Infinity);
  const all = element("button", { title: "Loop the whole scene (X)", hidden: true, onclick: loopAll }, "All");
  playhead.addEventListener("change", () => all.hidden = !playhead.range);
  return {
    element: element(
      "div",
      { className: "looping", role: "group", title: "Or drag along the timeline with Shift" },
      "Loop",
      element("button", { title: "Loop from this frame (I)", onclick: loopFrom }, "From here"),
      element("button", { title: "Loop to this frame (O)", onclick: loopTo }, "To here"),
      all,
    ),
    shortcuts: { i: loopFrom, o: loopTo, x: loopAll },
  };
}

/** The keys that go from actor to actor, and from label to label. With Shift, up and down call `zoomTime`. */
export function navigationKeys(editor: Editor, zoomTime: (factor: number) => void): Shortcuts {
  const selectNext = (way: number) => {
    const actors = editor.shown?.reel.scene.actors ?? [];
    const next = actors.at(editor.selected ? (editor.selected.index + way) % actors.length : Math.min(way, 0));
    editor.select(next?.id);
  };
  const times = () => editor.shown?.snapshot.labels.map(([, time]) => time) ?? [];
  const before = () => editor.time - 1000 / editor.playhead.fps + 1e-6;
  return {
    ArrowUp: ({ shiftKey }) => shiftKey ? zoomTime(1.5) : selectNext(-1),
    ArrowDown: ({ shiftKey }) => shiftKey ? zoomTime(1 / 1.5) : selectNext(1),
    ",": () => editor.seekTime(times().findLast((time) => time <= before()) ?? 0),
    ".": () => editor.seekTime(times().find((time) => time > editor.time + 1e-6) ?? Infinity),
    Escape: () => editor.select(),
  };
}
