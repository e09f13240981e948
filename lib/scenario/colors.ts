import { quote } from "../base/quote.ts";
import { parseColor } from "../image/color.ts";
import type { JsonLocation } from "./json_location.ts";

/** A CSS colour as a scene has it: `0xRRGGBB`, and its alpha from 0 to 255. */
export function readFill(text: string | undefined, location: JsonLocation): [rgb: number, alpha: number] | undefined {
  const color = text === undefined ? undefined : location.guard(() => parseColor(text));
  return color === undefined ? undefined : [(color & 255) << 16 | color & 0xff00 | color >> 16 & 255, color >>> 24];
}

/** A CSS colour as a tint. */
export function readTint(text: string, location: JsonLocation): number | undefined {
  const [tint, alpha = 255] = readFill(text, location) ?? [];
  return alpha === 255 ? tint : location.fail(`A tint cannot be translucent, as ${quote(text)} is; use "alpha"`);
}
