import { InputError, type Problem } from "../base/errors.ts";
import type { Rectangle } from "../geometry/rectangle.ts";
import { type Bitmap, clearHidden, crop, visibleBounds } from "../image/bitmap.ts";
import { decodeImage } from "../image/decode_image.ts";
import type { Task } from "../system/workers.ts";

/** An image to decode. */
export interface Encoded {
  file: string;
  content: Uint8Array | Bitmap;
  trim: boolean;
}

/** Its pixels and the part of it that they are, or why there are none. */
export type Decoded = { bitmap: Bitmap; area: Rectangle } | { problems: readonly Problem[] };

async function decode({ file, content, trim }: Encoded): Promise<Decoded> {
  try {
    const whole = content instanceof Uint8Array
      ? await decodeImage(content, file)
      : clearHidden({ width: content.width, height: content.height, data: new Uint8Array(content.data) });
    // As in glue, an image with nothing to see keeps its size.
    const area = trim ? visibleBounds(whole) : undefined;
    return area
      ? { bitmap: crop(whole, area), area }
      : { bitmap: whole, area: { x: 0, y: 0, width: whole.width, height: whole.height } };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

const task: Task<undefined, Encoded[], Decoded[]> = {
  url: import.meta.url,
  prepare: () => async (batch) => {
    const results = [];
    for (const image of batch) results.push(await decode(image));
    return results;
  },
};
export default task;
