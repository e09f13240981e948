// The only file that knows resvg. Its WebAssembly can reach no file, URL or font, so a drawing is the same everywhere.
import { initWasm, Resvg } from "npm:@resvg/resvg-wasm@2.6.2";
import type { Rectangle, Size } from "../geometry/rectangle.ts";
import { type Bitmap, copyArea, createBitmap, type RowCopy } from "./bitmap.ts";
import { sizedSvg, svgHeader } from "./headers/svg_header.ts";
import { imageError } from "./image_header.ts";

// @ts-ignore: a source import
await initWasm(await import.source("npm:@resvg/resvg-wasm@2.6.2/index_bg.wasm"));

/** A rectangle of a drawing at some zoom. */
export interface View extends Rectangle {
  zoom: number;
}

/** resvg's colours are multiplied by their alpha. */
const unmultiplying: RowCopy = (from, i, to, o, count) => {
  for (const end = i + count; i < end; i++, o++) {
    const pixel = from[i];
    const alpha = pixel >>> 24;
    const channel = (shift: number) => Math.min(255, Math.round((pixel >> shift & 255) * 255 / alpha)) << shift;
    to[o] = alpha % 255 ? channel(0) | channel(8) | channel(16) | alpha << 24 : pixel;
  }
};

function render(text: string, zoom: number): Bitmap {
  const drawing = new Resvg(text, { fitTo: { mode: "zoom", value: zoom }, dpi: 96, font: { fontBuffers: [] } });
  const image = drawing.render();
  const bitmap = { width: image.width, height: image.height, data: image.pixels };
  image.free();
  drawing.free();
  return bitmap;
}

/** Draws an SVG file whose header has been read. `file` is for messages. */
export function drawSvg(bytes: Uint8Array, file: string, { x, y, width, height, zoom }: View): Bitmap {
  const size = svgHeader(bytes) as Size;
  const bitmap = createBitmap(width, height);
  // resvg rounds the size, and refuses none.
  if (Math.min(size.width, size.height) * zoom < 0.5) return bitmap;
  let whole: Bitmap;
  try {
    whole = render(sizedSvg(bytes, size), zoom);
  } catch (cause) {
    const reason = cause instanceof Error && !(cause instanceof WebAssembly.RuntimeError)
      ? cause.message.replace("SVG data parsing failed cause ", "").slice(0, 200)
      : "the renderer failed";
    throw imageError(file, `the SVG cannot be drawn: ${reason}`, cause);
  }
  const area = { x, y, width: Math.min(width, whole.width - x), height: Math.min(height, whole.height - y) };
  copyArea(whole, area, bitmap, 0, 0, unmultiplying);
  return bitmap;
}
