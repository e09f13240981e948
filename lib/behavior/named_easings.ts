// The easings that other tools have taught people to ask for: Robert Penner's, GSAP's, and CSS's linear().
import { InputError } from "../base/errors.ts";
import { lerp } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { EasingData } from "./easings.ts";

const OVERSHOOT = 1.70158;
const SIDES = { in: undefined, out: "out", inOut: "inOut" } as const;

type Side = keyof typeof SIDES;
/** Gives the curve that speeds up, for a side and for the numbers in brackets. */
type Family = (side: Side, ...numbers: number[]) => EasingData;

const power = (exponent: number): Family => () => ({ curve: "power", numbers: [exponent] });
const plain = (curve: EasingData["curve"]): Family => () => ({ curve });

/** Both ends of a swing that goes in and out take half of the time each, so its period is longer by half. */
const periodOf = (side: Side): number => side === "inOut" ? 0.45 : 0.3;

const SHARED = {
  quad: power(2),
  cubic: power(3),
  quart: power(4),
  quint: power(5),
  sine: plain("sine"),
  circ: plain("circle"),
  bounce: plain("bounce"),
};

const PENNER: Record<string, Family> = {
  ...SHARED,
  expo: plain("doubling"),
  back: (side) => ({ curve: "back", numbers: [side === "inOut" ? OVERSHOOT * 1.525 : OVERSHOOT] }),
  elastic: (side) => ({ curve: "mirroredElastic", numbers: [1, periodOf(side)] }),
};

const GSAP: Record<string, Family> = {
  ...SHARED,
  ...Object.fromEntries([0, 1, 2, 3, 4].map((strength) => [`power${strength}`, power(strength + 1)])),
  none: power(1),
  strong: power(5),
  expo: plain("softDoubling"),
  back: (_, overshoot = OVERSHOOT) => ({ curve: "back", numbers: [overshoot] }),
  elastic: (side, amplitude = 1, period = periodOf(side)) => (
    { curve: "mirroredElastic", numbers: [amplitude, period / Math.min(amplitude, 1)] }
  ),
};

const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Each name, with its family and its side. In GSAP a family's own name slows down. */
const NAMED = new Map<string, [Family, Side]>((Object.keys(SIDES) as Side[]).flatMap((side) =>
  [
    ...Object.entries(PENNER).map(([name, family]) => [`ease${capital(side)}${capital(name)}`, [family, side]]),
    ...Object.entries(GSAP).map(([name, family]) => [`${name}.${side}`, [family, side]]),
    ...side === "out" ? Object.entries(GSAP).map(([name, family]) => [name, [family, side]]) : [],
  ] as [string, [Family, Side]][]
));

/** Penner's names and GSAP's. */
export const EASING_NAMES: string[] = [...NAMED.keys()];

/** The easing of one of those names, with the numbers that followed it in brackets. */
export function namedEasing(name: string, numbers: number[]): EasingData | undefined {
  const [family, side] = NAMED.get(name) ?? [];
  if (!family || !side) return undefined;
  const [most, takes] = family === GSAP.elastic
    ? [2, "an amplitude and a period, both above 0"]
    : family === GSAP.back
    ? [1, "one number, the overshoot"]
    : [0, "no values"];
  if (numbers.length > most || numbers.some((number) => !Number.isFinite(number) || (most === 2 && number <= 0))) {
    throw new InputError(`Cannot make the interpolator ${name}: it takes ${takes}`);
  }
  return { ...family(side, ...numbers), side: SIDES[side] };
}

/** CSS's `linear()`, from the stops between its commas. Each is a value, and up to two percentages of the time. */
export function linearEasing(stops: string[]): EasingData {
  const points = stops.flatMap((stop) => {
    const words = stop.split(/\s+/);
    const times = words.filter((word) => /.%$/.test(word)).map((word) => Number(word.slice(0, -1)) / 100);
    const value = Number(words.find((word) => word && !word.endsWith("%")));
    if (words.length !== times.length + 1 || times.length > 2 || ![value, ...times].every(Number.isFinite)) {
      throw new InputError(`Cannot make linear(): expected a stop such as "0.5" or "0.5 25%", found ${quote(stop)}`);
    }
    return (times.length ? times : [undefined]).map((time) => ({ time, value }));
  });
  if (stops.length < 2) throw new InputError("Cannot make linear(): it needs at least two stops");
  points[0].time ??= 0;
  points[points.length - 1].time ??= 1;
  // No time is before an earlier one, and stops with none are spread evenly between their neighbours.
  const times = [points[0].time];
  points.forEach(({ time }, i) => {
    if (time === undefined || !i) return;
    const [known, from] = [times.length - 1, times[times.length - 1]];
    for (let j = known + 1; j <= i; j++) times.push(lerp(from, Math.max(time, from), (j - known) / (i - known)));
  });
  return { curve: "polyline", numbers: [...times, ...points.map(({ value }) => value)] };
}
