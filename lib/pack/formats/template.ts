import { Environment } from "npm:minijinja-js@2.11.0";
import { InputError } from "../../base/errors.ts";
import { VERSION } from "../../base/version.ts";
import type { Sheet } from "../sprite.ts";
import { classNamer } from "./class_names.ts";
import type { FormatInput } from "./format.ts";
import { bridgeGaps, round } from "./jinja_gaps.ts";
import { percentFormat } from "./percent_format.ts";
import { sheetUrl } from "./sheet_url.ts";

/** Stops a template that would loop for hours. It is far more than 100,000 images need. */
const MOST_INSTRUCTIONS = 200_000_000;

/** A value in Jinja's own syntax. Only so can a mapping's keys, and a ratio, be floats as they are in glue. */
function literal(value: unknown, float = false): string {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item))}]`;
  if (typeof value !== "object") return float && Number.isInteger(value) ? `${value}.0` : JSON.stringify(value);
  const entries = value instanceof Map ? [...value] : Object.entries(value!);
  return `{ ${entries.map(([key, item]) => `${literal(key, true)}: ${literal(item, key === "ratio")}`)} }`;
}

/** The variables that glue gives a template. */
function contextOf(input: FormatInput): object {
  const { sprite, sheets, sheet, paths } = input;
  const classOf = classNamer(sprite);
  const byRatio = (describe: (each: Sheet) => object) => new Map(sheets.map((each) => [each.ratio, describe(each)]));
  const sheetValues = (each: Sheet) => (
    {
      sprite_path: sheetUrl(input, each),
      sprite_filename: paths.sheetName(each),
      width: each.width,
      height: each.height,
    }
  );
  const imageValues = ({ frames }: Sheet, i: number) => {
    const { picture, padded: { x, y, width, height } } = frames[i];
    return {
      filename: picture.source.shortName,
      last: i === frames.length - 1,
      x: 0 - x,
      y: 0 - y,
      abs_x: x,
      abs_y: y,
      width,
      height,
    };
  };
  return {
    version: VERSION,
    hash: paths.hash,
    name: sprite.name,
    ...sheetValues(sheet),
    ratios: byRatio((each) => ({
      ratio: each.ratio,
      fraction: `${Math.round(each.ratio * 100)}/100`,
      ...sheetValues(each),
    })),
    images: sheet.frames.map(({ picture: { source } }, i) => ({
      ...imageValues(sheet, i),
      label: classOf(source).label,
      pseudo: classOf(source).pseudo,
      original_width: source.width,
      original_height: source.height,
      ratios: byRatio((each) => imageValues(each, i)),
    })),
  };
}

/** Renders a user's Jinja template. */
export function renderTemplate(input: FormatInput, { file, text }: { file: string; text: string }): string {
  if (input.sheets.some((sheet) => sheet.page > 0)) {
    throw new InputError([{ file, message: "a template describes one page, and --max-size made several" }]);
  }
  const environment = new Environment();
  try {
    environment.enablePyCompat();
    environment.addFilter("format", percentFormat);
    environment.addFilter("round", round);
    environment.fuel = MOST_INSTRUCTIONS;
    // All on the first line, so that the template's line numbers hold.
    const variables = Object.entries(contextOf(input)).map(([name, value]) => `{% set ${name} = ${literal(value)} %}`);
    return environment.renderStr(variables.join("") + bridgeGaps(text), {});
  } catch (cause) {
    const [message] = String(cause instanceof Error ? cause.message : cause).trim().split("\n");
    const [, reason = message, line] = /^(.*) \(in <string>:(\d+)\)$/.exec(message) ?? [];
    throw new InputError([{
      file,
      line: line ? Number(line) : undefined,
      message: `cannot render the template: ${reason}`,
    }], { cause });
  } finally {
    environment.free();
  }
}
