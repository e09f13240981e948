/** A picture in memory: rows from the top, four bytes a pixel (red, green, blue, alpha), not premultiplied. */
export interface Bitmap {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** `width * height * 4` bytes. */
  readonly data: Uint8Array;
}

/** A transparent picture. */
export function createBitmap(width: number, height: number): Bitmap {
  return { width, height, data: new Uint8Array(width * height * 4) };
}

/** The same memory, one number a pixel: `0xAABBGGRR`, as every machine that runs Deno is little-endian. */
export function pixelsOf({ data }: Bitmap): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length >>> 2);
}
