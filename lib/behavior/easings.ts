import { lerp } from "../base/numbers.ts";
import { pow } from "../geometry/pow.ts";
import { asin, sin, TAU } from "../geometry/trig.ts";

/** Turns a share of the time into a share of the way. Both mostly run from 0 to 1. */
export type Easing = (time: number) => number;

/** Makes the ends exact: a path wraps round if rounding takes it past either. */
const pinned = (ease: Easing): Easing => (u) => u === 0 || u === 1 ? u : ease(u);
/** The same curve, turned half round: "in" for "out", and "out" for "in". */
const opposite = (ease: Easing): Easing => (u) => 1 - ease(1 - u);
const inAndOut = (easeIn: Easing): Easing => (u) => u < 0.5 ? easeIn(2 * u) / 2 : 1 - easeIn(2 - 2 * u) / 2;

export const linear: Easing = (u) => u;

export const backOut: Easing = pinned((u) => 1 + (2.70158 * (u - 1) + 1.70158) * (u - 1) * (u - 1));

export const powerIn = (exponent: number): Easing => (u) => pow(u, exponent);
export const powerOut = (exponent: number): Easing => opposite(powerIn(exponent));
export const powerInOut = (exponent: number): Easing => inAndOut(powerIn(exponent));

/** A swing that passes -1 at 0 and fades to either side. An amplitude below 1 could not reach that, and counts as 1. */
function swing(amplitude: number, period: number): Easing {
  const height = Math.max(1, amplitude);
  const phase = asin(1 / height);
  return (v) => pow(2, -10 * Math.abs(v)) * height * sin(TAU * v / period - phase);
}

export function elasticIn(amplitude: number, period: number): Easing {
  const wave = swing(amplitude, period);
  return pinned((u) => -wave(u - 1));
}

export function elasticOut(amplitude: number, period: number): Easing {
  const wave = swing(amplitude, period);
  return pinned((u) => 1 + wave(u));
}

export function elasticInOut(amplitude: number, period: number): Easing {
  const wave = swing(amplitude, period);
  return pinned((u) => u <= 0.5 ? -wave(2 * u - 1) / 2 : 1 + wave(2 * u - 1) / 2);
}

/** Each arc of a bounce: where it ends, where it turns, and its value there. */
const BOUNCES = [[4 / 11, 0, 0], [8 / 11, 6 / 11, 3 / 4], [10 / 11, 9 / 11, 15 / 16], [Infinity, 21 / 22, 63 / 64]];

export const bounceOut: Easing = pinned((u) => {
  const [, turn, value] = BOUNCES.find(([end]) => u < end) ?? BOUNCES[0];
  return 121 / 16 * (u - turn) * (u - turn) + value;
});
export const bounceIn: Easing = opposite(bounceOut);
export const bounceInOut: Easing = inAndOut(bounceIn);

/** A quadric or cubic Bézier curve of plain numbers. */
export function bezier(a: number, b: number, c: number, d?: number): Easing {
  return (u) => {
    const first = lerp(lerp(a, b, u), lerp(b, c, u), u);
    return d === undefined ? first : lerp(first, lerp(lerp(b, c, u), lerp(c, d, u), u), u);
  };
}

/** CSS's `cubic-bezier()`. Its x never falls, so halving always finds the parameter, even where the curve stands upright. */
export function cssBezier(x1: number, y1: number, x2: number, y2: number): Easing {
  const [across, up] = [bezier(0, x1, x2, 1), bezier(0, y1, y2, 1)];
  return pinned((time) => {
    let u = 0.5;
    for (let step = 0.25, x; step > 1e-15 && (x = across(u)) !== time; step /= 2) u += x < time ? step : -step;
    return up(u);
  });
}

/** Where CSS's `steps()` jumps: at the start, at the end, at both or at neither. */
export type StepPosition = "jump-start" | "jump-end" | "jump-both" | "jump-none" | "start" | "end";

/** CSS's `steps()`. */
export function cssSteps(count: number, position: StepPosition): Easing {
  const early = position.endsWith("start") || position === "jump-both" ? 1 : 0;
  const jumps = count + (position === "jump-both" ? 1 : position === "jump-none" ? -1 : 0);
  // The small addition keeps rounding from putting a jump one frame late.
  return (u) => Math.min(Math.floor(u * count + 1e-9) + early, jumps) / jumps;
}
