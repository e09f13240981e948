import { counted } from "../../base/numbers.ts";
import { SOURCE, UNMEASURED } from "../../check/golden/frame_verdicts.ts";
import type { Review } from "../../check/report/report_data.ts";
import { choice, toggle } from "../controls.ts";
import { element } from "../dom.ts";
import { frameStrip } from "../frame_strip.ts";
import { Playhead } from "../playhead.ts";
import { listenForKeys } from "../shortcuts.ts";
import { transport } from "../transport.ts";
import { Viewport, zoomControls } from "../viewport.ts";
import type { Footage } from "./footage.ts";
import { MODES, Panes } from "./panes.ts";

/** The height of each frame's bar. The least difference is still plain to see. */
function levelsOf({ off }: Review): number[] {
  const most = off.reduce((most, count) => Math.max(most, count), 1);
  return off.map((count) => count === UNMEASURED ? 0.5 : count && 0.2 + 0.8 * count / most);
}

function verdictOf({ off, sources }: Review, frame: number): string {
  if (off[frame] > 0) return `${counted(off[frame], "pixel")} off`;
  if (off[frame] === UNMEASURED) return "Differs";
  return sources[frame] === SOURCE.same
    ? "Same"
    : sources[frame] === SOURCE.lost
    ? "Not compared"
    : "Within the tolerance";
}

/** Plays a scenario in step with its goldens, from the worst frame. It stops, and lets go of the keys, when `signal` aborts. */
export function comparison(footage: Footage, signal: AbortSignal): HTMLElement {
  const { review, review: { off, worst } } = footage;
  const [playhead, viewport] = [new Playhead(off.length, footage.now.scene.fps), new Viewport(footage.size)];
  const [panes, player, zoom] = [new Panes(footage, viewport), transport(playhead), zoomControls(viewport)];
  const verdict = element("output", { ariaLabel: "Verdict", ariaLive: "off" });
  const show = () => {
    panes.show(playhead.frame);
    verdict.value = verdictOf(review, playhead.frame);
    verdict.className = off[playhead.frame] ? "verdict differs" : "verdict";
  };
  const modes = choice(MODES, panes.mode, (mode) => {
    panes.mode = mode;
    show();
  });
  const marks = toggle("Marks", "M", true, (isOn) => {
    panes.withMarks = isOn;
    show();
  });
  const seekIfAny = (frame: number) => frame >= 0 && playhead.seek(frame);
  const next = () => seekIfAny(off.findIndex((count, frame) => count && frame > playhead.frame));
  const previous = () => seekIfAny(off.findLastIndex((count, frame) => count && frame < playhead.frame));
  const jump = (label: string, title: string, onclick: () => void) => element("button", { title, onclick }, label);
  listenForKeys({
    ...player.shortcuts,
    ...zoom.shortcuts,
    ...Object.fromEntries([...modes.querySelectorAll("button")].map((button, i) => [i + 1, () => button.click()])),
    m: () => marks.click(),
    n: next,
    p: previous,
    w: () => playhead.seek(worst),
  }, signal);
  signal.addEventListener("abort", () => playhead.pause());
  playhead.addEventListener("change", show);
  playhead.seek(worst);
  const jumps = element(
    "div",
    {},
    verdict,
    jump("Previous", "The last frame before this that differs (P)", previous),
    jump("Next", "The next frame that differs (N)", next),
    jump("Worst", "The worst frame (W)", () => playhead.seek(worst)),
  );
  return element(
    "section",
    { className: "review card" },
    element("div", { className: "bar" }, modes, marks, panes.slider, zoom.element),
    panes.element,
    element("div", { className: "bar" }, player.element, jumps),
    frameStrip(playhead, levelsOf(review)),
  );
}
