import type { OutputPaths } from "./output_paths.ts";
import type { Sheet, Source, Sprite } from "../sprite.ts";

/** A format's flag. */
export type FormatName = "css" | "less" | "scss" | "html" | "atlas" | "multiatlas" | "json" | "caat" | "cocos2d";

/** What a format is written from. */
export interface FormatInput {
  format: FormatName;
  sprite: Sprite;
  /** Every page at every ratio. */
  sheets: readonly Sheet[];
  /** The sheet that this file describes. If it describes several, the first page, and at 1x if it can be. */
  sheet: Sheet;
  paths: OutputPaths;
  /** The user's template, if there is one. */
  template?: { file: string; text: string };
}

/** How a format tells images apart. No two may get the same name. */
export interface Naming {
  what: string;
  of(sprite: Sprite): (source: Source) => string;
}

/** A kind of file that describes sheets. */
export interface Format {
  extension: string;
  /** What has a file of its own. */
  per: "sprite" | "ratio" | "sheet";
  /** Whether it can say that a frame is turned. */
  turns: boolean;
  naming: Naming;
  write(input: FormatInput): string | Promise<string>;
}

/** By file name alone, as glue's formats do. */
export const BY_FILE_NAME: Naming = { what: "frame name", of: () => ({ shortName }) => shortName };

/** By the path from the sprite's folder. */
export const BY_PATH: Naming = { what: "frame name", of: () => ({ name }) => name };

/** The text of a JSON file. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
