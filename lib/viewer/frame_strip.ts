import { element, onDrag, shape, shareAcross } from "./dom.ts";
import type { Playhead } from "./playhead.ts";

/** More frames than this share their bars. */
const MOST_BARS = 1500;
const MOST_TICKS = 12;

/** Bars as an SVG path, in a box that is 1 by 1. */
function barsPath(levels: readonly number[]): string {
  const count = Math.min(levels.length, MOST_BARS);
  const heights = new Array<number>(count).fill(0);
  levels.forEach((level, frame) => {
    const bar = Math.floor(frame * count / levels.length);
    heights[bar] = Math.max(heights[bar], level);
  });
  return heights.map((height, i) => height ? `M${i / count} 1v${-height}h${1 / count}V1z` : "").join("");
}

/** The least of 1, 2, 5, 10, 20, … that cuts a length into no more than so many parts. */
export function roundStep(length: number, most: number): number {
  let step = 1;
  for (let i = 0; length / step > Math.max(most, 1); i++) step *= i % 3 === 1 ? 2.5 : 2;
  return step;
}

/** Marks at round times. */
function ticks({ frameCount, fps }: Playhead): HTMLElement[] {
  const length = frameCount * 1000 / fps;
  const step = roundStep(length, MOST_TICKS);
  return Array.from({ length: Math.ceil(length / step - 0.4) }, (_, i) => {
    const tick = element("span", { className: "tick" }, `${i * step / 1000} s`);
    tick.style.left = `${100 * (i * step + 500 / fps) / length}%`;
    return tick;
  });
}

/** A strip to scrub on. Each frame may have a bar, whose level is from 0 to 1. */
export function frameStrip(playhead: Playhead, levels: readonly number[] = []): HTMLElement {
  const bars = shape(
    "svg",
    { viewBox: "0 0 1 1", preserveAspectRatio: "none" },
    shape("path", { d: barsPath(levels) }),
  );
  const needle = element("div", { className: "needle" });
  const strip = element(
    "div",
    { className: "strip", role: "slider", tabIndex: 0, ariaLabel: "Frame", ariaValueMin: "0" },
    ...ticks(playhead),
    bars,
    needle,
  );
  const show = () => {
    needle.style.left = `${100 * (playhead.frame + 0.5) / playhead.frameCount}%`;
    [strip.ariaValueNow, strip.ariaValueMax] = [String(playhead.frame), String(playhead.frameCount - 1)];
  };
  playhead.addEventListener("change", show);
  onDrag(strip, (event) => playhead.seek(Math.floor(shareAcross(strip, event) * playhead.frameCount)));
  show();
  return strip;
}
