import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import { finite, object, pair, v } from "../base/schema.ts";
import { type Point, pointOf } from "../geometry/point.ts";
import type { Interpolator, StepPosition } from "./interpolator.ts";
import { EASING_NAMES, linearEasing, namedEasing } from "./named_easings.ts";

/**
 * An interpolator in JSON: Penner's, GSAP's or CAAT's name (`"easeOutQuad"`, `"power2.out"`, `"ExponentialIn(3)"`), a CSS
 * timing function (`"ease-in"`, `"steps(4)"`), or CAAT's form, whose `params` are the arguments of a `create` method.
 */
export type InterpolatorJson = string | { type: string; params?: (number | boolean | Point | [number, number])[] };

type Parameter = number | boolean | Point | undefined;

/** CAAT's thirteen, each with the defaults of the arguments that come before its switches. */
const TYPES = {
  Linear: [],
  BackOut: [],
  ExponentialIn: [2],
  ExponentialOut: [2],
  ExponentialInOut: [2],
  QuadricBezier: [undefined, undefined, undefined],
  CubicBezier: [undefined, undefined, undefined, undefined],
  ElasticIn: [1, 0.3],
  ElasticOut: [1, 0.3],
  ElasticInOut: [1, 0.3],
  BounceIn: [],
  BounceOut: [],
  BounceInOut: [],
} satisfies Record<string, Parameter[]>;

const CSS_KEYWORDS = new Map([
  ["linear", "Linear"],
  ["ease", "cubic-bezier(0.25, 0.1, 0.25, 1)"],
  ["ease-in", "cubic-bezier(0.42, 0, 1, 1)"],
  ["ease-out", "cubic-bezier(0, 0, 0.58, 1)"],
  ["ease-in-out", "cubic-bezier(0.42, 0, 0.58, 1)"],
  ["step-start", "steps(1, start)"],
  ["step-end", "steps(1, end)"],
]);

/** Every name that stands alone. */
const INTERPOLATOR_NAMES: string[] = [...Object.keys(TYPES), ...CSS_KEYWORDS.keys(), ...EASING_NAMES];

/** Checks the shape of an `InterpolatorJson`. */
export const interpolatorSchema: v.GenericSchema<InterpolatorJson> = v.union([
  v.pipe(v.string(), v.examples(INTERPOLATOR_NAMES)),
  object({
    type: v.string(),
    params: v.optional(v.array(v.union([finite, v.boolean(), pair, object({ x: finite, y: finite })]))),
  }),
]);

function create(interpolator: Interpolator, type: string, params: Parameter[]): Interpolator {
  if (!Object.hasOwn(TYPES, type)) {
    const hint = didYouMean(type, [...INTERPOLATOR_NAMES, "cubic-bezier", "steps"]);
    const examples = '; expected a name such as "easeOutQuad", "sine.inOut", "BounceOut", "ease-in" or "steps(4)"';
    throw new InputError(`Unknown interpolator ${quote(type)}${hint || examples}`);
  }
  const name = type as keyof typeof TYPES;
  const defaults: Parameter[] = TYPES[name];
  const switches = params.slice(defaults.length);
  if (switches.length > (name === "Linear" ? 2 : 1) || switches.some((value) => typeof value !== "boolean")) {
    throw new InputError(
      `Cannot make the interpolator ${type}: it takes ${defaults.length} values, then true or false for ping-pong`,
    );
  }
  const factory = interpolator[`create${name}Interpolator`] as (...params: Parameter[]) => Interpolator;
  return factory.call(interpolator, ...defaults.map((value, i) => params[i] ?? value), ...switches);
}

/** Sets an interpolator up from JSON of the right shape. */
export function configureInterpolator(interpolator: Interpolator, json: InterpolatorJson): Interpolator {
  if (typeof json !== "string") {
    return create(
      interpolator,
      json.type,
      (json.params ?? []).map((value) => Array.isArray(value) ? pointOf(value) : value),
    );
  }
  const text = CSS_KEYWORDS.get(json.trim()) ?? json.trim();
  const [, name = text, list] = /^([\w.-]+)\s*\((.*)\)$/s.exec(text) ?? [];
  const words = list?.split(",").map((word) => word.trim()) ?? [];
  const numbers = words.map((word) => word ? Number(word) : NaN);
  const easing = name === "linear" ? linearEasing(words) : namedEasing(name, numbers);
  if (easing) return interpolator.use(text, easing);
  const most = name === "steps" ? 2 : 4;
  if (words.length > most) throw new InputError(`Cannot make ${quote(text)}: it has more than ${most} values`);
  if (name === "steps") return interpolator.createStepsInterpolator(numbers[0], words[1] as StepPosition | undefined);
  if (name === "cubic-bezier") {
    return interpolator.createCssBezierInterpolator(numbers[0], numbers[1], numbers[2], numbers[3]);
  }
  return create(interpolator, name, numbers);
}
