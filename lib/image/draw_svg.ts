// The only file that knows resvg. Its WebAssembly can reach no file, URL or font, so a drawing is the same everywhere.
import { initWasm, Resvg } from "npm:@resvg/resvg-wasm@2.6.2";
import { type Bitmap, pixelsOf } from "./bitmap.ts";
import { type View, viewOfSvg } from "./headers/svg_header.ts";
import { imageError } from "./image_header.ts";

// @ts-ignore: a source import
await initWasm(await import.source("npm:@resvg/resvg-wasm@2.6.2/index_bg.wasm"));

/** resvg's colours are multiplied by their alpha. */
function unmultiplied(bitmap: Bitmap): Bitmap {
  const pixels = pixelsOf(bitmap);
  for (let i = 0; i < pixels.length; i++) {
    const alpha = pixels[i] >>> 24;
    if (alpha === 0 || alpha === 255) continue;
    for (let at = 4 * i; at < 4 * i + 3; at++) {
      bitmap.data[at] = Math.min(255, Math.round(bitmap.data[at] * 255 / alpha));
    }
  }
  return bitmap;
}

/** Draws an SVG file whose header has been read. `file` is for messages. */
export function drawSvg(bytes: Uint8Array, file: string, view: View): Bitmap {
  try {
    const drawing = new Resvg(viewOfSvg(bytes, view), { dpi: 96, font: { fontBuffers: [] } });
    const image = drawing.render();
    const bitmap = { width: image.width, height: image.height, data: image.pixels };
    image.free();
    drawing.free();
    return unmultiplied(bitmap);
  } catch (cause) {
    const reason = cause instanceof Error && cause.name === "Error"
      ? cause.message.replace("SVG data parsing failed cause ", "").replace(/ at (\d+):\d+/, " on line $1").slice(
        0,
        200,
      )
      : "the renderer failed";
    throw imageError(file, `the SVG cannot be drawn: ${reason}`, cause);
  }
}
