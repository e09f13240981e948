import { lastAtMost, lerp } from "../base/numbers.ts";
import { pow } from "../geometry/pow.ts";
import { asin, cos, sin, TAU } from "../geometry/trig.ts";

/** Turns a share of the time into a share of the way. Both mostly run from 0 to 1. */
export type Easing = (time: number) => number;

/** Makes the ends exact: a path wraps round if rounding takes it past either. */
const pinned = (ease: Easing): Easing => (u) => u === 0 || u === 1 ? u : ease(u);
/** The same curve, turned half round: "in" for "out", and "out" for "in". */
const opposite = (ease: Easing): Easing => (u) => 1 - ease(1 - u);
const inAndOut = (easeIn: Easing): Easing => (u) => u < 0.5 ? easeIn(2 * u) / 2 : 1 - easeIn(2 - 2 * u) / 2;

/** A swing that passes -1 at 0 and fades to either side. An amplitude below 1 could not reach that, and counts as 1. */
function swing(amplitude: number, period: number): Easing {
  const height = Math.max(1, amplitude);
  const phase = asin(1 / height);
  return (v) => pow(2, -10 * Math.abs(v)) * height * sin(TAU * v / period - phase);
}

const swinging = (shape: (wave: Easing, u: number) => number) => (amplitude: number, period: number): Easing => {
  const wave = swing(amplitude, period);
  return pinned((u) => shape(wave, u));
};

/** Each arc of a bounce: where it ends, where it turns, and its value there. */
const BOUNCES = [[4 / 11, 0, 0], [8 / 11, 6 / 11, 3 / 4], [10 / 11, 9 / 11, 15 / 16], [Infinity, 21 / 22, 63 / 64]];

const bounceOut: Easing = pinned((u) => {
  const [, turn, value] = BOUNCES.find(([end]) => u < end) ?? BOUNCES[0];
  return 121 / 16 * (u - turn) * (u - turn) + value;
});

/** A quadric or cubic Bézier curve of plain numbers. */
function bezier(a: number, b: number, c: number, d?: number): Easing {
  return (u) => {
    const first = lerp(lerp(a, b, u), lerp(b, c, u), u);
    return d === undefined ? first : lerp(first, lerp(lerp(b, c, u), lerp(c, d, u), u), u);
  };
}

/** CSS's `cubic-bezier()`. Its x never falls, so halving always finds the parameter, even where the curve stands upright. */
function cssBezier(x1: number, y1: number, x2: number, y2: number): Easing {
  const [across, up] = [bezier(0, x1, x2, 1), bezier(0, y1, y2, 1)];
  return pinned((time) => {
    let u = 0.5;
    for (let step = 0.25, x; step > 1e-15 && (x = across(u)) !== time; step /= 2) u += x < time ? step : -step;
    return up(u);
  });
}

/** Straight lines through points, given as all of their times and then all of their values. It goes on past its ends. */
function polyline(...numbers: number[]): Easing {
  const [times, values] = [numbers.slice(0, numbers.length / 2), numbers.slice(numbers.length / 2)];
  return (u) => {
    const i = Math.min(lastAtMost(times, u), times.length - 2);
    const span = times[i + 1] - times[i];
    return span ? lerp(values[i], values[i + 1], (u - times[i]) / span) : values[i + 1];
  };
}

/** Every curve, by the name that clips know it by. Those with no side in their names speed up. */
const CURVES = {
  linear: () => (u) => u,
  inverse: () => (u) => 1 - u,
  power: (exponent) => (u) => pow(u, exponent),
  sine: () => pinned((u) => 1 - cos(u * Math.PI / 2)),
  circle: () => (u) => 1 - Math.sqrt(1 - u * u),
  doubling: () => pinned((u) => pow(2, 10 * (u - 1))),
  // GSAP's, which has no small jump at its start.
  softDoubling: () => pinned((u) => pow(2, 10 * (u - 1)) * u + pow(u, 6) * (1 - u)),
  back: (overshoot) => pinned((u) => u * u * ((overshoot + 1) * u - overshoot)),
  backOut: () => pinned((u) => 1 + (2.70158 * (u - 1) + 1.70158) * (u - 1) * (u - 1)),
  elastic: swinging((wave, u) => -wave(u - 1)),
  elasticOut: swinging((wave, u) => 1 + wave(u)),
  elasticInOut: swinging((wave, u) => u <= 0.5 ? -wave(2 * u - 1) / 2 : 1 + wave(2 * u - 1) / 2),
  // GSAP's, which is `elasticOut` turned round. It differs from `elastic` for an amplitude above 1.
  mirroredElastic: swinging((wave, u) => -wave(1 - u)),
  bounce: () => opposite(bounceOut),
  bounceOut: () => bounceOut,
  bezier,
  cssBezier,
  polyline,
  // The small addition keeps rounding from putting a jump one frame late.
  steps: (count, early, jumps) => (u) => Math.min(Math.floor(u * count + 1e-9) + early, jumps) / jumps,
} satisfies Record<string, (...numbers: number[]) => Easing>;

/** An easing as plain JSON. */
export interface EasingData {
  curve: keyof typeof CURVES;
  numbers?: number[];
  /** Makes a curve that speeds up slow down instead, or do both. */
  side?: "out" | "inOut";
}

/** The function for an easing. */
export function easingOf({ curve, numbers = [], side }: EasingData): Easing {
  const ease = (CURVES[curve] as (...numbers: number[]) => Easing)(...numbers);
  return side === "out" ? opposite(ease) : side ? inAndOut(ease) : ease;
}
