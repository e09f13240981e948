import { finite, v } from "../base/schema.ts";

/** An angle in JSON: radians, or text such as `"90deg"`, `"0.25turn"` or `"1.5rad"`. */
export type Angle = number | string;

const ANGLE = /^\s*([-+]?(?:\d{1,11}(?:\.\d*)?|\.\d+))\s*(deg|turn|rad)\s*$/;
const EXPECTED = 'radians, or an angle such as "90deg"';

/** Checks an `Angle`. */
export const angleSchema: v.GenericSchema<Angle> = v.union(
  [finite, v.pipe(v.string(), v.regex(ANGLE, EXPECTED))],
  EXPECTED,
);

/** An `Angle` that has been checked, in radians. */
export function radians(angle: Angle): number {
  if (typeof angle === "number") return angle;
  const [, amount, unit] = ANGLE.exec(angle)!;
  return unit === "rad" ? Number(amount) : Number(amount) / (unit === "deg" ? 180 : 0.5) * Math.PI;
}
