import { checkCount } from "../base/check_finite.ts";
import { cssIdentifier } from "../base/css_text.ts";
import { InputError } from "../base/errors.ts";
import { snapped } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { Point } from "../geometry/point.ts";
import { TAU } from "../geometry/trig.ts";

/** What a behavior has set at one moment. */
export interface KeyFrameValues {
  /** In pixels. */
  x?: number;
  /** In pixels. */
  y?: number;
  /** In radians. */
  angle?: number;
  /** 1 is the natural width. */
  scaleX?: number;
  /** 1 is the natural height. */
  scaleY?: number;
  /** From 0 to 1. */
  alpha?: number;
  /** Whether the picture is mirrored left to right. */
  flipped?: boolean;
}

/** @internal One stop of a CSS animation. */
export interface KeyFrame {
  transform?: string;
  origin?: Point;
  opacity?: number;
  /** Whether its rotation is a heading, which whole turns do not change. */
  heading?: boolean;
}

function vendorOf(prefix: string): string {
  const bare = (prefix ?? "").replace(/^-|-$/g, "");
  return bare && `-${cssIdentifier(bare)}-`;
}

/** The declarations of one stop. */
export function keyframeBody(prefix: string, { transform, origin, opacity }: KeyFrame): string {
  return [
    transform && `${vendorOf(prefix)}transform:${transform}`,
    opacity !== undefined && `opacity: ${opacity}`,
    origin && `${vendorOf(prefix)}transform-origin:${snapped(origin.x * 100)}% ${snapped(origin.y * 100)}%`,
  ].filter(Boolean).join("; ");
}

/** Takes the whole turns out of a heading's jump from π to -π, or CSS would spin back between the two stops. */
function unwound(transform: string | undefined, last: { angle?: number }): string | undefined {
  return transform?.replace(/(?<=rotate\()[^r]+/, (text) => {
    const turns = last.angle === undefined ? 0 : Math.round((Number(text) - last.angle) / TAU);
    return String(last.angle = Number(text) - turns * TAU);
  });
}

/** A whole `@keyframes` rule, with `size + 1` evenly spaced stops. An empty prefix gives standard CSS. */
export function keyframesRule(prefix: string, name: string, size: number, frameAt: (time: number) => KeyFrame): string {
  if (typeof name !== "string" || !name) {
    throw new InputError(`Cannot write keyframes named ${quote(name)}: expected a name`);
  }
  const last = {};
  const stops = Array.from({ length: checkCount("write keyframes", size) + 1 }, (_, i) => {
    const frame = frameAt(i / size);
    const transform = frame.heading ? unwound(frame.transform, last) : frame.transform;
    return `${i * 100 / size}%{${keyframeBody(prefix, { ...frame, transform })}}\n`;
  });
  return `@${vendorOf(prefix)}keyframes ${cssIdentifier(name)} {\n${stops.join("")}}\n`;
}
