import { quote } from "../../base/quote.ts";
import type { AtlasAnimation } from "../atlas_data.ts";

/** In the order of their numbers in an .aseprite file. */
export const DIRECTIONS = ["forward", "reverse", "pingpong", "pingpong_reverse"] as const;

/** A named run of the frames of one Aseprite file. Both ends are included. */
export interface Tag {
  name: string;
  from: number;
  to: number;
  direction?: typeof DIRECTIONS[number];
  /** How many times it plays. With none, or 0, it loops. */
  repeat?: number;
}

/** A frame, and how long it shows, in ms. */
export interface TimedFrame {
  name: string;
  duration: number;
}

const MOST_TAG_FRAMES = 1_000_000;

/** An animation that is an error to play, and harmless to have. */
export function faultyTag(name: string, reason: string): AtlasAnimation {
  return { frames: [], fault: `Cannot play the tag ${quote(name)}: ${reason}` };
}

/** Makes the animations of one file's tags, which together may play only so many frames. */
export class TagPlayer {
  #left = MOST_TAG_FRAMES;

  /** Each way of a ping-pong is one repeat, and the frame that it turns on shows once. */
  play({ name, direction = "forward", repeat }: Tag, frames: TimedFrame[]): AtlasAnimation {
    const count = frames.length * (repeat || 1);
    if (count > this.#left) return faultyTag(name, "the tags play more than 1,000,000 frames");
    this.#left -= count;
    const pass = direction.endsWith("reverse") ? frames.toReversed() : frames;
    const bounces = direction.startsWith("pingpong");
    const passAt = (i: number) => bounces && i ? (i % 2 ? pass.toReversed() : pass).slice(1) : pass;
    const played = repeat
      ? Array.from({ length: repeat }, (_, i) => passAt(i)).flat()
      : [...pass, ...bounces ? passAt(1).slice(0, -1) : []];
    return { ...timedAnimation(played), loop: !repeat };
  }
}

/** A loop of these frames. */
export function timedAnimation(frames: TimedFrame[]): AtlasAnimation {
  return { frames: frames.map(({ name }) => name), durations: frames.map(({ duration }) => duration), loop: true };
}
