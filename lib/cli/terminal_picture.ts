import { type Bitmap, pixelsOf } from "../image/bitmap.ts";
import { resample } from "../image/resample.ts";
import { blend } from "../render/blend.ts";
import { isColorful, terminalSize } from "./terminal.ts";

/** From dark to light. A space is kept for what is transparent. */
const SHADES = ".:-=+*#%@";
const GROUND = 0xff202020 | 0;

const channels = (pixel: number): number[] => [pixel & 255, pixel >> 8 & 255, pixel >> 16 & 255];
const flattened = (pixel: number): number[] => channels(blend(GROUND, pixel, pixel >>> 24));

function colorCell(upper: number, lower: number): string {
  if (!(upper >>> 24) && !(lower >>> 24)) return " ";
  if (!(upper >>> 24)) return `\x1b[38;2;${flattened(lower).join(";")}m▄\x1b[0m`;
  return `\x1b[38;2;${flattened(upper).join(";")}${lower >>> 24 ? `;48;2;${flattened(lower).join(";")}` : ""}m▀\x1b[0m`;
}

function plainCell(upper: number, lower: number): string {
  const seen = [upper, lower].filter((pixel) => pixel >>> 24).flatMap(flattened);
  return seen.length
    ? SHADES[Math.floor(seen.reduce((sum, value) => sum + value) / seen.length / 256 * SHADES.length)]
    : " ";
}

/** A picture as text, two pixels to a character, shrunk to fit the terminal. It has colour where the output takes it. */
export function pictureText(picture: Bitmap): string {
  const { columns, rows } = terminalSize();
  const scale = Math.min(1, columns / picture.width, 2 * Math.max(rows - 2, 1) / picture.height);
  const small = resample(
    picture,
    Math.max(1, Math.floor(picture.width * scale)),
    Math.max(1, Math.floor(picture.height * scale)),
  );
  const [{ width, height }, pixels] = [small, pixelsOf(small)];
  const cell = isColorful(Deno.stdout) ? colorCell : plainCell;
  return Array.from(
    { length: Math.ceil(height / 2) },
    (_, row) =>
      Array.from({ length: width }, (_, x) => cell(pixels[2 * row * width + x], pixels[(2 * row + 1) * width + x] ?? 0))
        .join("").trimEnd(),
  ).join("\n");
}
