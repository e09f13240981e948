import { createHash, type Hash } from "node:crypto";
import type { Bitmap } from "../image/bitmap.ts";
import { blankRegions, HASH_DIGITS, type Region } from "./frame_hash.ts";

/** The state of the sum is kept after every so many bytes. */
const STRETCH = 1 << 17;

/** Hashes one frame after another. A sum runs from the top down, so it is taken up again just above the first change. */
export class FrameHasher {
  /** The last frame's sum as it stood before each stretch, as far as those were kept. */
  readonly #sums: Hash[] = [createHash("sha256")];

  constructor(readonly ignored: readonly Region[]) {}

  /** The hash of a picture, whose first `unchangedRows` are those of the one before. */
  hash(picture: Bitmap, unchangedRows: number): string {
    const { data } = blankRegions(picture, this.ignored);
    const sums = this.#sums;
    sums.length = Math.min(sums.length, Math.floor(4 * picture.width * unchangedRows / STRETCH) + 1);
    const sum = sums.at(-1)!.copy();
    let at = (sums.length - 1) * STRETCH;
    // Where all of this frame changed, as under a moving camera, the next is unlikely to have a use for them.
    while (unchangedRows && at + STRETCH <= data.length) sums.push(sum.update(data.subarray(at, at += STRETCH)).copy());
    return sum.update(data.subarray(at)).digest("hex").slice(0, HASH_DIGITS);
  }
}
