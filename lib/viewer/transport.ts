import { iconButton } from "./controls.ts";
import { element, icon } from "./dom.ts";
import type { Playhead } from "./playhead.ts";
import type { Shortcuts } from "./shortcuts.ts";

const ICONS = {
  play: "M4 2l10 6-10 6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  back: "M3 3h2v10H3zM13 3v10L6 8z",
  forward: "M11 3h2v10h-2zM3 3v10l7-5z",
};
const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

/** The buttons and the keys that move a playhead, and the readout of where it is. */
export function transport(playhead: Playhead): { element: HTMLElement; shortcuts: Shortcuts } {
  const step = (frames: number) => playhead.seek(playhead.frame + frames);
  const playOrPause = () => playhead.isPlaying ? playhead.pause() : playhead.play();
  const play = Object.assign(iconButton(ICONS.play, "Play", "Space", playOrPause), { className: "play" });
  const readout = element("output", { className: "readout", ariaLabel: "Position", ariaLive: "off" });
  const speed = element("select", { ariaLabel: "Speed", title: "Speed ([ and ])" });
  speed.append(...SPEEDS.map((value) => new Option(`${value}×`, String(value), false, value === playhead.speed)));
  const setSpeed = (index: number) => {
    if (index in SPEEDS) playhead.speed = SPEEDS[speed.selectedIndex = index];
    speed.blur();
  };
  speed.onchange = () => setSpeed(speed.selectedIndex);
  const show = () => {
    const { frame, fps, frameCount, isPlaying } = playhead;
    readout.replaceChildren(
      element("b", {}, `${Math.round(frame * 1000 / fps)} ms`),
      ` frame ${frame} of ${frameCount - 1}`,
    );
    const label = isPlaying ? "Pause" : "Play";
    if (play.ariaLabel === label) return;
    play.ariaLabel = label;
    play.replaceChildren(icon(isPlaying ? ICONS.pause : ICONS.play));
  };
  playhead.addEventListener("change", show);
  show();
  return {
    element: element(
      "div",
      { className: "transport" },
      iconButton(ICONS.back, "Step back", "←", () => step(-1)),
      play,
      iconButton(ICONS.forward, "Step forward", "→", () => step(1)),
      speed,
      readout,
    ),
    shortcuts: {
      " ": playOrPause,
      ArrowLeft: ({ shiftKey }) => step(shiftKey ? -10 : -1),
      ArrowRight: ({ shiftKey }) => step(shiftKey ? 10 : 1),
      Home: () => playhead.seek(0),
      End: () => playhead.seek(Infinity),
      "[": () => setSpeed(speed.selectedIndex - 1),
      "]": () => setSpeed(speed.selectedIndex + 1),
    },
  };
}
