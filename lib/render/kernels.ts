import { KERNELS } from "./kernels_module.ts";

/** What kernels/kernels.ts exports, and describes. An address is signed here, and 0 means that memory has run out. */
export interface Kernels {
  memory: WebAssembly.Memory;
  BAND_ROWS: { value: number };
  MOST_LISTS: { value: number };
  start(width: number, height: number, background: number): number;
  memoryUsed(): number;
  newSprite(left: number, top: number, width: number, height: number): number;
  pixelsOfSprite(sprite: number): number;
  surveySprite(sprite: number): void;
  beginList(index: number, count: number): number;
  addItem(
    sprite: number,
    circle: boolean,
    smooth: boolean,
    tile: boolean,
    tint: number,
    opacity: number,
    width: number,
    height: number,
    ...matrix: [a: number, b: number, c: number, d: number, e: number, f: number]
  ): void;
  endList(index: number): void;
  /** The first row that may have changed, or `bottom`, or -1 if memory has run out. */
  paintRows(index: number, top: number, bottom: number): number;
}

/** The kernels, with a memory of their own. */
export function newKernels(): Kernels {
  return new WebAssembly.Instance(KERNELS).exports as unknown as Kernels;
}
