import type { Bitmap } from "../image/bitmap.ts";

/** Makes a canvas hold just these pixels. With none, it is empty. */
export function paint(canvas: HTMLCanvasElement, bitmap?: Bitmap): HTMLCanvasElement {
  const { width, height, data } = bitmap ?? { width: 0, height: 0 };
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  if (data) canvas.getContext("2d")!.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  return canvas;
}
