// Each reader takes a setting as text, from a flag, a variable or sprite.conf, or as a program's own value.
import { didYouMean } from "../../base/did_you_mean.ts";
import { plainName } from "../../base/plain_name.ts";
import type { Point } from "../../geometry/point.ts";
import type { Size } from "../../geometry/rectangle.ts";
import { globPattern } from "../sources/glob.ts";

/** What a reader throws: the end of a sentence that begins with the setting and its value. */
export class BadValue extends Error {}

/** Top, right, bottom and left. */
export type Edges = readonly [number, number, number, number];

function refuse(expected: string): never {
  throw new BadValue(`expected ${expected}`);
}

function truth(value: unknown): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(String(value))) return true;
  if (/^(false|0|no|off|)$/i.test(String(value))) return false;
}

function numbersIn(value: unknown): number[] {
  return (String(value).match(/[^\s,]+/g) ?? [""]).map((word) =>
    /^[-+]?(\d+\.?\d*|\.\d+)$/.test(word) ? Number(word) : NaN
  );
}

export const onOrOff = (value: unknown): boolean => truth(value) ?? refuse("true or false");

export const text = (value: unknown): string => typeof value === "string" ? value : refuse("text");

/** Windows' separators work everywhere. */
export const path = (value: unknown): string => text(value).replaceAll("\\", "/") || refuse("a path");

/** A format: off, on, or on with a folder of its own. */
export const switchOrFolder = (value: unknown): boolean | string => truth(value) ?? path(value);

/** A list of globs. In text they are parted by lines, or by commas outside braces. */
export function globs(value: unknown): readonly string[] {
  const list = Array.isArray(value) ? value.map(text) : text(value).split(/\n|,(?![^{}]*\})/);
  const plain = list.map((glob) => plainName(glob.trim())).filter(Boolean);
  // Windows' command prompt passes single quotes on.
  if (plain.some((glob) => /^(["']).*\1$/.test(glob))) refuse("a glob with no quotes round it");
  try {
    plain.forEach(globPattern);
  } catch {
    refuse("a glob, such as *.svg or drafts/*.png");
  }
  return plain;
}

export function oneOf<Choice extends string>(choices: readonly Choice[]): (value: unknown) => Choice {
  return (value) => {
    if (choices.includes(value as Choice)) return value as Choice;
    throw new BadValue(`unknown value${didYouMean(String(value), choices)}`);
  };
}

export function wholeNumber(least: number, most: number): (value: unknown) => number {
  return (value) => {
    const number = /^\d+$/.test(String(value)) ? Number(value) : NaN;
    return number >= least && number <= most ? number : refuse(`a whole number from ${least} to ${most}`);
  };
}

export function edges(value: unknown): Edges {
  const numbers = numbersIn(value);
  if (numbers.length > 4 || !numbers.every((number) => Number.isInteger(number) && number >= 0 && number <= 100_000)) {
    refuse("one to four whole numbers from 0 to 100,000, in CSS order");
  }
  const [top, right = top, bottom = top, left = right] = numbers;
  return [top, right, bottom, left];
}

/** In ascending order, with 1 among them. */
export function ratios(value: unknown): number[] {
  const numbers = numbersIn(value);
  if (!numbers.every((ratio) => ratio > 0 && ratio <= 16 && Math.round(ratio * 1000) / 1000 === ratio)) {
    refuse("numbers above 0 and up to 16, with at most three decimals, such as 2,1.5,1");
  }
  return [...new Set([1, ...numbers])].sort((a, b) => a - b);
}

export function size(value: unknown): Size {
  const [, width, height = width] = /^([1-9]\d{0,8})(?:x([1-9]\d{0,8}))?$/i.exec(String(value)) ??
    refuse("pixels, such as 2048 or 2048x1024");
  return { width: Number(width), height: Number(height) };
}

export function point(value: unknown): Point {
  const [x, y, ...rest] = numbersIn(typeof value === "object" && value ? Object.values(value) : value);
  return Number.isFinite(x + y) && !rest.length ? { x, y } : refuse("two fractions of the size, such as 0.5, 1");
}
