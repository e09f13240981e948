import names from "npm:color-name@2.1.1";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";

/** One pixel's value, as `pixelsOf` gives it. */
export type Color = number;

function channelsOf(text: string): number[] | undefined {
  if (text === "transparent") return [0, 0, 0, 0];
  if (Object.hasOwn(names, text)) return [...(names as Record<string, number[]>)[text]];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    return (text.length > 5 ? text : text.replace(/\w/g, "$&$&")).match(/\w\w/g)!.map((digits) => parseInt(digits, 16));
  }
  const parts = /^rgba?\((.*)\)$/.exec(text)?.[1].trim().split(/[\s,/]+/);
  if (!parts || parts.length < 3 || parts.length > 4 || !parts.every((part) => /^\d*\.?\d+%?$/.test(part))) {
    return undefined;
  }
  return parts.map((part, i) => Math.round(parseFloat(part) * 255 / (part.endsWith("%") ? 100 : i === 3 ? 1 : 255)));
}

/** Reads a CSS colour: `#rgb`, `#rrggbb`, either with alpha, `rgb()`, `rgba()` or a name. */
export function parseColor(text: string): Color {
  const channels = channelsOf(text.trim().toLowerCase());
  if (!channels || channels.some((channel) => channel > 255)) {
    const hint = didYouMean(text, Object.keys(names)) || '; expected "#rrggbb", "#rrggbbaa", "rgb(...)" or a CSS name';
    throw new InputError(`Unknown colour ${quote(text)}${hint}`);
  }
  const [red, green, blue, alpha = 255] = channels;
  return alpha && red | green << 8 | blue << 16 | alpha << 24;
}

/** A colour as `#rrggbbaa`. */
export function formatColor(color: Color): string {
  return `#${[0, 8, 16, 24].map((shift) => (color >> shift & 255).toString(16).padStart(2, "0")).join("")}`;
}
